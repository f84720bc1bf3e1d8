import { gzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { readBlob, sizeLimit } from '../src/file-size.js';
import { HARWELL_BOEING, tar } from './files.js';
import { utf16 } from './support.js';

const MATRIX = '%%MatrixMarket matrix array real general\n1 1\n2\n';
const mebibytes = (head, ...formats) => Math.round(sizeLimit(...formats)(Buffer.from(head)) / 2 ** 20);

it.each([
  ['a table', 'x,y\n1,2\n', 500, 500, 500],
  ['Matrix Market', MATRIX, 500, 2048, 500],
  ['Matrix Market under a byte-order mark and a comment', `\ufeff% so\n${MATRIX}`, 500, 2048, 500],
  ['Matrix Market in UTF-16', utf16(`\ufeff${MATRIX}`), 500, 500, 500],
  ['the start of a packed matrix', gzipSync(MATRIX + '1\n'.repeat(2 ** 21)).subarray(0, -20), 500, 2048, 500],
  ['a packed table', gzipSync('x,y\n1,2\n'), 500, 500, 500],
  ['Harwell-Boeing', HARWELL_BOEING, 500, 2048, 500],
  ['an archive', tar({ 'A.mtx': MATRIX }), 500, 2048, 500],
  ['LIBSVM', '1 1:2 3:4\n', 500, 500, 2048],
  ['a workbook', 'PK\x03\x04', 256, 256, 256],
])('%s has its limit in each reader', (_, head, ...limits) => {
  expect([mebibytes(head), mebibytes(head, 'matrix'), mebibytes(head, 'libsvm')]).toEqual(limits);
});

it("refuses a browser's file without asking for its content", async () => {
  const head = new Blob(['x,y\n1,2\n']);
  const large = { size: 600 * 2 ** 20, slice: () => head, arrayBuffer: () => expect.unreachable() };
  await expect(readBlob(large, sizeLimit())).rejects.toThrow('more than 500 MiB');
  expect(Buffer.from(await readBlob(head, sizeLimit())).toString()).toBe('x,y\n1,2\n');
});
