import { expect, it } from 'vitest';
import { decodeText, readMatrix } from '../src/index.js';
import { dense, latin1 } from './support.js';

it("takes a terminal's colour codes out of text and bytes", () => {
  const matrix = '\x1b[1;32m%%MatrixMarket matrix array real general\x1b[0m\n1 1\n\x1b[31m\x1b[K2.5\x1b[m\n';
  for (const input of [matrix, Buffer.from(matrix)]) expect(dense(readMatrix(input))).toEqual([[2.5]]);
  expect(decodeText(latin1('\x1b[32mgröße\x1b[0m [1m]'))).toBe('größe [1m]');
});
