// What the SIMD kernels and their plain twins have in common. assembly/ says what each kernel does.
import type { Vector } from '../vector.js';

/** `V` is a vector: its byte address for the SIMD kernels, and its array for the plain ones. */
export interface KernelTable<V> {
  clear(n: number, out: V): void;
  scale(n: number, out: V, a: number, x: V): void;
  addScaled(n: number, out: V, x: V, a: number, y: V): void;
  combine(n: number, out: V, a: number, x: V, b: number, y: V): void;
  multiply(n: number, out: V, x: V, y: V): void;
  dot(n: number, x: V, y: V): number;
  addScaledDot(n: number, x: V, a: number, y: V, z: V): number;
  maxNorm(n: number, x: V): number;
  fingerprint(n: number, x: V): number;
  stepProducts(n: number, y: V, g: V, old: V, d: V): void;
  diagonalForms(n: number, diagonal: V, y: V, d: V): void;
  updateDiagonal(n: number, diagonal: V, y: V, d: V, a: number, b: number, c: number, floor: number): void;
  dotColumns(n: number, v: V, count: number): void;
  dotColumnsTwice(n: number, u: V, v: V, count: number): void;
  addColumns(n: number, out: V, a: number, v: V, count: number): void;
  /** `matrix` is what `declareMatrix` has made for these kernels. */
  multiplyMatrix(n: number, out: V, v: V, matrix: unknown): void;
  mask(n: number, out: V, v: V, free: V): void;
  restrictDirection(n: number, d: V, g: V, x: V, lower: V, upper: V, free: V): number;
  projectStep(n: number, out: V, x: V, a: number, d: V, g: V, lower: V, upper: V): void;
  pathGradient(n: number, out: V, g: V, x: V, d: V, lower: V, upper: V, free: V): number;
  straighten(n: number, d: V, x: V, old: V, a: number, lower: V, upper: V): void;
  measureFace(n: number, x: V, g: V, lower: V, upper: V): void;
  chooseFace(n: number, free: V, out: V, old: V, x: V, g: V, lower: V, upper: V, release: number): void;
}

export type KernelName = keyof KernelTable<unknown>;

/** One set of kernels, with the place where they take a list and leave their results. */
export interface Engine {
  readonly kernels: KernelTable<number | Float64Array>;
  /** Those of the last kernel that has several. */
  readonly results: Float64Array;
  /** Lists `count` columns from `first` on, with their weights, for the next column kernel. */
  list(columns: readonly Vector[], first: number, count: number, weights?: Float64Array): void;
}
