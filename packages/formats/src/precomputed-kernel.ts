// For a precomputed kernel, LIBSVM's lines are `label 0:i 1:K(xi,x1) … L:K(xi,xL)`, where i numbers the example.
import type { SparseMatrix } from '@thalweg/linalg';

/** The value in column 0 of each row, if there are several rows and all have one. */
function firstColumn({ rows, rowStarts, columnIndices, values }: SparseMatrix): Float64Array | undefined {
  const starts = rowStarts.subarray(0, rows);
  const isFull = rows > 1 && starts.every((start, i) => start < rowStarts[i + 1] && columnIndices[start] === 0);
  return isFull ? Float64Array.from(starts, (start) => values[start]) : undefined;
}

/** Whether column 0 holds 1, 2, 3 and so on. */
export function countsRows(features: SparseMatrix): boolean {
  return firstColumn(features)?.every((id, i) => id === i + 1) ?? false;
}

/**
 * Whether a file with an index 0 is a kernel: its lines give every index, and its first values number the other
 * columns, in order or each of them once. `written` counts its pairs, with those whose value is 0.
 */
export function isPrecomputedKernel(features: SparseMatrix, written: number): boolean {
  const { rows, columns } = features;
  if (written !== rows * columns || rows >= columns) return false;
  const ids = firstColumn(features);
  return (rows === columns - 1 ? ids?.sort() : ids)?.every((id, i) => id === i + 1) ?? false;
}
