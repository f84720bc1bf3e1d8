// linalg lies below core, so it reports misuse as a RangeError. Here that becomes a ThalwegError like any other.

import * as linalg from '@thalweg/linalg';
import { messageOf, ThalwegError } from '../support/errors.js';

function build<Input>(construct: (input: Input) => linalg.SparseMatrix, input: Input): linalg.SparseMatrix {
  try {
    return construct(input);
  } catch (error) {
    throw new ThalwegError('invalid-argument', messageOf(error), { cause: error });
  }
}

/** Builds a matrix from its entries, in linear time. Repeated entries are summed. The arguments are copied. */
export function sparseFromTriplets(triplets: linalg.Triplets): linalg.SparseMatrix {
  return build(linalg.sparseFromTriplets, triplets);
}

/** Builds a matrix from compressed rows (CSR), sorting each row and summing repeats. The arguments are copied. */
export function sparseFromCompressedRows(compressed: linalg.CompressedRows): linalg.SparseMatrix {
  return build(linalg.sparseFromCompressedRows, compressed);
}
