// A matrix or a factor as an operation on a workspace's vectors. It is copied in after them, where the kernels reach it.
import { factorBytes, type PackedFactor, packFactor, type SparseFactor, solveFactor } from './kernels/factor.js';
import type { SimdKernels } from './kernels/simd.js';
import { packedBytes, packMatrix } from './kernels/sparse.js';
import type { SparseMatrix } from './sparse-matrix.js';
import { at, type Vector } from './vector.js';
import type { Workspace } from './workspace.js';

export type SparseOperation = (out: Vector, v: Vector) => void;

/** Gives out = (LDLᵀ)⁻¹v. */
export function declareFactor(workspace: Workspace, factor: SparseFactor): SparseOperation {
  const bytes = factorBytes(factor);
  let kernels: SimdKernels | undefined;
  let packed: PackedFactor;
  workspace.reserve(bytes, (memory, address) => {
    kernels = memory?.kernels;
    packed = packFactor(factor, memory?.buffer ?? new ArrayBuffer(bytes), memory ? address : 0);
  });
  return (out, v) => {
    if (!kernels) return solveFactor(packed, out.data, v.data);
    const { words, values } = packed;
    kernels.solveFactor(v.data.length, at(out) as number, at(v) as number, words.byteOffset, values.byteOffset);
  };
}

/** Gives out = Av, for a matrix of the workspace's size. out must not be v. */
export function declareMatrix(workspace: Workspace, matrix: SparseMatrix): SparseOperation {
  let packed: SparseMatrix | number;
  workspace.reserve(packedBytes(matrix), (memory, address) => {
    packed = memory ? packMatrix(matrix, memory.buffer, address) : matrix;
  });
  return (out, v) => {
    workspace.engine.kernels.multiplyMatrix(matrix.rows, at(out), at(v), packed);
  };
}
