// For the other packages of this repository. Nothing here is published, so it may change freely.

export { Box } from './box.js';
export { isSparseMatrix } from './sparse-matrix.js';
export { declareMatrix, type SparseOperation } from './sparse-operators.js';
