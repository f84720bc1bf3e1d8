import { endOfViews } from './arena.js';
import * as listed from './columns.js';
import * as plain from './kernels/columns.js';
import type { DiagonalForms } from './kernels/diagonal.js';
import type { SparseFactor } from './kernels/factor.js';
import { PLAIN } from './kernels/plain.js';
import type { StepProducts } from './kernels/reductions.js';
import type { SimdMemory } from './kernels/simd.js';
import type { Engine } from './kernels/table.js';
import { declareFactor } from './sparse-operators.js';
import { type Kernels, Storage } from './storage.js';
import { ONE_THREAD, type Threading } from './threads/pool.js';
import { at, Handle, type Vector } from './vector.js';

/** @internal */
type Load = (memory: SimdMemory | undefined, address: number) => void;

/**
 * The vectors of one run, all of one length, and the arithmetic on them.
 *
 * Vectors are declared first and given storage together by `allocate`, because WebAssembly memory cannot grow
 * without detaching its views. In every operation `out` may be one of the inputs, unless it says otherwise.
 */
export class Workspace {
  readonly size: number;
  private readonly handles: Handle[] = [];
  private storage: Storage | undefined = undefined;
  /** @internal */
  engine: Engine = PLAIN;
  /** Read by `allocate`. @internal */
  threadsWanted: number | 'auto' = 1;
  /** What has been reserved after the vectors, and who fills each part of it. */
  private reservedBytes = 0;
  private readonly loaders: [offset: number, load: Load][] = [];

  constructor(size: number) {
    this.size = size;
  }

  /** Declares a vector, which starts as zero. */
  vector(): Vector {
    if (this.storage) throw new RangeError('Vectors cannot be added during a run. Ask for them in create().');
    const handle = new Handle();
    this.handles.push(handle);
    return handle;
  }

  vectors(count: number): Vector[] {
    const vectors: Vector[] = [];
    for (let i = 0; i < count; i++) vectors.push(this.vector());
    return vectors;
  }

  /** Declares a finished factor LDLᵀ, and gives the operation out = (LDLᵀ)⁻¹v. */
  factor(factor: SparseFactor): (out: Vector, v: Vector) => void {
    if (this.storage) throw new RangeError('A factor cannot be added during a run. Declare it in create().');
    return declareFactor(this, factor);
  }

  /** Declares room after the vectors. `allocate` calls `load` with its address, if there is a WebAssembly memory. @internal */
  reserve(bytes: number, load: Load): void {
    this.loaders.push([this.reservedBytes, load]);
    // Each part starts with doubles.
    this.reservedBytes += 8 * Math.ceil(bytes / 8);
  }

  /** Declares a vector whose contents need not outlive an iteration. @internal */
  scratch(): Vector {
    const vector = this.vector() as Handle;
    vector.lasting = false;
    return vector;
  }

  /** Of a stretch of `declared`, the vectors that carry a run from one iteration to the next. @internal */
  lasting(first: number, end: number): readonly Vector[] {
    return this.handles.slice(first, end).filter(({ lasting }) => lasting);
  }

  /** Every vector, in the order of declaration. @internal */
  get declared(): readonly Vector[] {
    return this.handles;
  }

  /** @internal */
  get bytes(): number {
    return this.handles.length * this.size * 8 + this.reservedBytes;
  }

  get kernels(): Kernels {
    return this.storage?.arena.simd ? 'simd' : 'js';
  }

  /** @internal */
  get threading(): Threading {
    return this.storage?.threading ?? ONE_THREAD;
  }

  /** Gives the declared vectors their storage. The JS kernels take over where WebAssembly is refused or too small. */
  allocate(preferred: Kernels | 'auto' = 'auto'): void {
    const { size, handles } = this;
    this.storage = new Storage(size, handles.length, this.reservedBytes, preferred, this.threadsWanted);
    this.engine = this.storage.engine;
    const { views, simd, used } = this.storage.arena;
    for (let i = 0; i < handles.length; i++) {
      handles[i].view = views[i];
      handles[i].place = simd ? views[i].byteOffset | 0 : views[i];
      if (used) this.clear(handles[i]);
    }
    for (const [offset, load] of this.loaders) load(simd, endOfViews(size, handles.length) + offset);
  }

  /** Hands the storage back for another run to use. The vectors have no data afterwards. */
  release(): void {
    this.storage?.release();
    for (const handle of this.handles) {
      handle.view = undefined;
      handle.place = undefined;
    }
    this.storage = undefined;
    this.engine = PLAIN;
  }

  /** Exchanges the contents of two vectors without copying. */
  swap(x: Vector, y: Vector): void {
    const first = x as Handle;
    const second = y as Handle;
    const { view, place } = first;
    first.view = second.view;
    first.place = second.place;
    second.view = view;
    second.place = place;
  }

  /** out = 0 */
  clear(out: Vector): void {
    this.engine.kernels.clear(this.size, at(out));
  }

  /** out = x */
  copy(out: Vector, x: Vector): void {
    this.scale(out, 1, x);
  }

  /** out = a·x */
  scale(out: Vector, a: number, x: Vector): void {
    this.engine.kernels.scale(this.size, at(out), a, at(x));
  }

  /** out = x + a·y */
  addScaled(out: Vector, x: Vector, a: number, y: Vector): void {
    this.engine.kernels.addScaled(this.size, at(out), at(x), a, at(y));
  }

  /** out = a·x + b·y */
  combine(out: Vector, a: number, x: Vector, b: number, y: Vector): void {
    this.engine.kernels.combine(this.size, at(out), a, at(x), b, at(y));
  }

  /** outᵢ = xᵢ·yᵢ */
  multiply(out: Vector, x: Vector, y: Vector): void {
    this.engine.kernels.multiply(this.size, at(out), at(x), at(y));
  }

  /** xᵀy */
  dot(x: Vector, y: Vector): number {
    return this.engine.kernels.dot(this.size, at(x), at(y));
  }

  /** x += a·y, and then xᵀz, in one pass. z may be x. */
  addScaledDot(x: Vector, a: number, y: Vector, z: Vector): number {
    return this.engine.kernels.addScaledDot(this.size, at(x), a, at(y), at(z));
  }

  /** ‖x‖₂ */
  norm(x: Vector): number {
    return Math.sqrt(this.dot(x, x));
  }

  /** ‖x‖∞, or NaN if x holds one. */
  maxNorm(x: Vector): number {
    return this.engine.kernels.maxNorm(this.size, at(x));
  }

  /** A checksum that tells whether x has changed. @internal */
  fingerprint(x: Vector): number {
    return this.engine.kernels.fingerprint(this.size, at(x));
  }

  /** y = g − old, and the inner products of the step along d, in one pass. g must be finite. @internal */
  stepProducts(y: Vector, g: Vector, old: Vector, d: Vector, out: StepProducts): void {
    const { kernels, results } = this.engine;
    kernels.stepProducts(this.size, at(y), at(g), at(old), at(d));
    out.gg = results[0];
    out.yg = results[1];
    out.yy = results[2];
    out.dd = results[3];
    out.gradientNorm = results[4];
  }

  /** yᵀDy, dᵀD⁻¹d and Σ|dᵢyᵢ| for a diagonal D, in one pass. */
  diagonalForms(diagonal: Vector, y: Vector, d: Vector, out: DiagonalForms): void {
    const { kernels, results } = this.engine;
    kernels.diagonalForms(this.size, at(diagonal), at(y), at(d));
    out.direct = results[0];
    out.inverse = results[1];
    out.unsigned = results[2];
  }

  /** 1/Dᵢ ← a·max(1/Dᵢ − b·(dᵢ/Dᵢ)², floor/Dᵢ) + c·yᵢ²: the diagonal of a rank-two update of D⁻¹. */
  updateDiagonal(diagonal: Vector, y: Vector, d: Vector, a: number, b: number, c: number, floor: number): void {
    this.engine.kernels.updateDiagonal(this.size, at(diagonal), at(y), at(d), a, b, c, floor);
  }

  /** out[j] = columns[j]ᵀv for j below count. */
  dotColumns(columns: readonly Vector[], count: number, v: Vector, out: Float64Array): void {
    if (this.engine === PLAIN) plain.dotColumns(this.size, columns, count, v.data, out);
    else listed.dotColumns(this.engine, this.size, columns, count, v, out);
  }

  /** `dotColumns` with u and with v, reading each column once. */
  dotColumnsTwice(
    columns: readonly Vector[],
    count: number,
    u: Vector,
    outU: Float64Array,
    v: Vector,
    outV: Float64Array,
  ): void {
    if (this.engine === PLAIN) plain.dotColumnsTwice(this.size, columns, count, u.data, outU, v.data, outV);
    else listed.dotColumnsTwice(this.engine, this.size, columns, count, u, outU, v, outV);
  }

  /** out = a·v + Σ weights[j]·columns[j] for j below count. out must not be a column. */
  addColumns(
    out: Vector,
    a: number,
    v: Vector,
    columns: readonly Vector[],
    count: number,
    weights: Float64Array,
  ): void {
    if (this.engine === PLAIN) plain.addColumns(this.size, out.data, a, v.data, columns, count, weights);
    else listed.addColumns(this.engine, this.size, out, a, v, columns, count, weights);
  }
}
