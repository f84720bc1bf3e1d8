import { solve, sparseFromCompressedRows, sparseFromTriplets } from '@thalweg/standard';
import { expect, it } from 'vitest';

const entries = { rows: 2, columns: 2, columnIndices: [0, 1], values: [2, 4] };

it.each([
  ['triplets', sparseFromTriplets, { rowIndices: [0, 1] }],
  ['compressed rows', sparseFromCompressedRows, { rowStarts: [0, 1, 2] }],
])('a matrix from %s can be solved, and a wrong index is a ThalwegError', (_, construct, rows) => {
  expect([...solve(construct({ ...entries, ...rows }), [2, 2]).x]).toEqual([expect.closeTo(1), expect.closeTo(0.5)]);
  expect(() => construct({ ...entries, ...rows, columnIndices: [0, 7] })).toThrow(
    expect.objectContaining({ name: 'ThalwegError', code: 'invalid-argument', message: expect.stringContaining('7') }),
  );
});
