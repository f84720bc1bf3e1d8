import type { SparseMatrix } from '@thalweg/linalg';
import { decodeBytes, type FileContent, type NoteOptions } from './decode.js';
import { counted } from './errors.js';
import { looksLikeHarwellBoeing, readHarwellBoeing } from './harwell-boeing/read.js';
import { findBanner, missingBanner } from './matrix-market/header.js';
import { readAfterBanner } from './matrix-market/read.js';
import { outOfArchive } from './tar.js';

/**
 * Reads a real matrix in Matrix Market, Harwell-Boeing or Rutherford-Boeing format, by itself or in a tar archive of
 * the SuiteSparse Matrix Collection. A symmetric one gives both triangles.
 */
export function readMatrix(input: FileContent, { onNote }: NoteOptions = {}): SparseMatrix {
  const bytes = decodeBytes(outOfArchive(input, 'matrix', { onNote }));
  const scanner = findBanner(bytes);
  if (scanner) return readAfterBanner(scanner);
  if (!looksLikeHarwellBoeing(bytes)) throw missingBanner(bytes, ', or a Harwell-Boeing header');
  const { matrix, sides, blanks } = readHarwellBoeing(bytes);
  if (blanks > 0) onNote?.(`Read ${counted(blanks, 'blank field')} as zero, as Fortran does.`);
  if (sides > 0) onNote?.(`Left out the ${counted(sides, 'right-hand side')} after the matrix.`);
  return matrix;
}
