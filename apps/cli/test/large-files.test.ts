// A file past its limit is refused before it is read. The files here are sparse, and take no room on the disk.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs, { closeSync, createWriteStream, openSync, truncateSync, writeFileSync } from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { afterEach, beforeAll, expect, test, vi } from 'vitest';
import { thalweg } from '../../../test/support/command-line.js';
import { installedCommand, scratchFolder } from '../../../test/support/distribution.js';

const MIB = 2 ** 20;
const MATRIX = '%%MatrixMarket matrix coordinate real general\n1 1 1\n1 1 2\n';
const folder = scratchFolder();

function file(name, head, bytes = head.length) {
  const path = join(folder, name);
  writeFileSync(path, head);
  truncateSync(path, bytes);
  return path;
}

const table = file('table.csv', 'x,y\n1,2\n', 600 * MIB);
const matrix = file('small.mtx', MATRIX);
const sif = file('LARGE.SIF', 'NAME          LARGE\n', 65 * MIB);

let executable: string;
beforeAll(async () => {
  executable = await installedCommand();
}, 300_000);

afterEach(() => {
  vi.restoreAllMocks();
  syncBuiltinESMExports();
});

test.each([
  ['fit', ['fit', table, '--model', 'linear'], '500 MiB'],
  ['check', ['check', table], '500 MiB'],
  ['check with no extension', ['check', file('table', 'x,y\n1,2\n', 600 * MIB)], '500 MiB'],
  ['--rhs', ['solve', matrix, '--rhs', table], '500 MiB'],
  ['--x0', ['solve', matrix, '--x0', table], '500 MiB'],
  ['--data', ['minimize', '--problem', 'logistic', '--data', table], '500 MiB'],
  ['solve', ['solve', file('huge.mtx', MATRIX, 2049 * MIB)], '2048 MiB'],
  ['a workbook', ['check', file('book.xlsx', 'PK\x03\x04', 257 * MIB)], '256 MiB'],
  ['SIF', ['minimize', sif], '64 MiB'],
  ['SIF with --set', ['minimize', sif, '--set', 'N=2'], '64 MiB'],
  ['--config', ['check', '--config', file('config.yaml', '{}', 600 * MIB)], '256 KiB'],
])('%s refuses from the size', async (_, args, limit) => {
  const wholeReads = vi.spyOn(fs, 'readFileSync');
  syncBuiltinESMExports();
  const { status, stderr } = await thalweg(args);
  expect([status, stderr]).toEqual([2, expect.stringContaining(`more than ${limit}`)]);
  expect(stderr).toContain(folder);
  expect(wholeReads.mock.results.filter(({ value }) => value?.length > 32 * MIB).length).toBe(0);
});

test.each([
  ['large.mtx', MATRIX, 'A matrix of 1 row'],
  ['large.svm', '1 1:2 3:4\n-1 2:1\n', 'LIBSVM data of 2 rows'],
])('%s is read past the limit of text', { timeout: 120_000 }, async (name, head, summary) => {
  expect((await thalweg(['check', file(name, head, 501 * MIB)])).stdout).toContain(summary);
});

async function command(args, stdin, feed?) {
  const child = spawn(process.execPath, [executable, ...args], { stdio: [stdin, 'pipe', 'pipe'] });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (text) => {
      output += text;
    });
  }
  await Promise.all([once(child, 'close'), feed?.(child)]);
  return output;
}

/** Writes twice the limit unless the reader leaves first, and gives the MiB that were taken. */
async function pour(stream, limitInMib) {
  let count = 0;
  const piece = Buffer.alloc(MIB, '1,2\n');
  function* pieces() {
    for (; count < 2 * limitInMib; count++) yield piece;
  }
  await pipeline(Readable.from(pieces(), { highWaterMark: 1 }), stream).catch((error) => {
    if (!['EPIPE', 'ECONNRESET', 'ERR_STREAM_PREMATURE_CLOSE'].includes(error.code)) throw error;
  });
  return count;
}

test('standard input is left at the limit', { timeout: 120_000 }, async () => {
  const feed = async ({ stdin }) => expect(await pour(stdin, 500)).toBeLessThan(510);
  expect(await command(['check', '-'], 'pipe', feed)).toContain('standard input: The file holds more than 500 MiB');
});

test('a file on standard input is refused after its head', async () => {
  const descriptor = openSync(table, 'r');
  expect(await command(['check', '-'], descriptor)).toContain('more than 500 MiB');
  // The command has moved the position that the two processes share.
  const rest = fs.readSync(descriptor, Buffer.alloc(200 * MIB));
  closeSync(descriptor);
  expect(rest).toBe(200 * MIB);
});

test.skipIf(process.platform === 'win32')('a named pipe is read once, and left at the limit', async () => {
  const [data, problem] = ['pipe', 'PIPE.SIF'].map((name) => join(folder, name));
  execFileSync('mkfifo', [data, problem]);
  const write = () => fs.promises.writeFile(data, 'x,y\n1,2\n3,5\n');
  expect(await command(['check', data], 'ignore', write)).toContain('A table of 2 rows');
  const feed = async () => expect(await pour(createWriteStream(problem), 64)).toBeLessThan(74);
  expect(await command(['minimize', problem], 'ignore', feed)).toContain('more than 64 MiB');
});
