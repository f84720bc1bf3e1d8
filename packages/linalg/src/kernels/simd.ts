import { KERNELS_TEXT, MEMORY_FLAGS_AT } from '../generated/binary.js';
import { at } from '../vector.js';
import { LIST_LENGTH, ROW, ROWS_AT } from './layout.js';
import type { Engine, KernelTable } from './table.js';

/** The exports of assembly/. */
export interface SimdKernels extends KernelTable<number> {
  selectBlock(index: number): void;
  solveFactor(n: number, out: number, v: number, words: number, values: number): void;
}

/** The kernels bound to one memory, which never grows, so that its views stay attached. */
export interface SimdMemory extends Engine {
  readonly kernels: SimdKernels;
  readonly module: WebAssembly.Module;
  readonly memory: WebAssembly.Memory;
  readonly buffer: ArrayBuffer;
  readonly shared: boolean;
}

const PAGE_BYTES = 65_536;
/** One page short of the 32-bit address space, so that no end address wraps. */
const MAX_PAGES = 65_535;
/** Among the flags of an imported memory. */
const SHARED_FLAG = 2;

/** For an ordinary memory and for a shared one. Undefined until first needed; null where the host refuses it. */
const compiled: (WebAssembly.Module | null | undefined)[] = [];

/** Undoes `characterOf` in build-kernels.mjs. */
const byteOf = (code: string): number => 86 * (' !'.indexOf(code[0]) + 1) + code.charCodeAt(code.length - 1) - 40;

function compile(shared: boolean): WebAssembly.Module | null {
  try {
    const binary = Uint8Array.from(KERNELS_TEXT.match(/[ !]?./g) ?? [], byteOf);
    if (shared) binary[MEMORY_FLAGS_AT] |= SHARED_FLAG;
    return new WebAssembly.Module(binary);
  } catch {
    return null;
  }
}

/** The compiled kernels, or null where WebAssembly or its SIMD is refused. */
export function simdModule(shared: boolean): WebAssembly.Module | null {
  if (compiled[+shared] === undefined) compiled[+shared] = compile(shared);
  return compiled[+shared] ?? null;
}

/** A zeroed memory of at least this size, or undefined if the host cannot give one. */
export function createSimdMemory(bytes: number, shared: boolean): SimdMemory | undefined {
  const pages = Math.ceil(bytes / PAGE_BYTES);
  const module = simdModule(shared);
  if (module === null || pages > MAX_PAGES) return undefined;
  try {
    const memory = new WebAssembly.Memory({ initial: pages, maximum: pages, shared });
    const { buffer } = memory;
    const listedWeights = new Float64Array(buffer, 0, 2 * LIST_LENGTH);
    const listedAddresses = new Int32Array(buffer, 0, 4 * LIST_LENGTH);
    return {
      kernels: new WebAssembly.Instance(module, { env: { memory } }).exports as unknown as SimdKernels,
      results: new Float64Array(buffer, ROWS_AT, ROW),
      list(columns, first, count, weights): void {
        for (let j = 0; j < count; j++) listedAddresses[4 * j + 2] = at(columns[first + j]) as number;
        if (weights) for (let j = 0; j < count; j++) listedWeights[2 * j] = weights[first + j];
      },
      module,
      memory,
      buffer,
      shared,
    };
  } catch {
    return undefined;
  }
}
