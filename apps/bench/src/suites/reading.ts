// The time and peak memory of the file readers.
import { appendFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { ThalwegError } from '@thalweg/core';
import { readMatrixMarket, readTable } from '@thalweg/formats';
import { loadConfig } from '../../../../packages/node/src/index.js';
import type { Options } from '../options.js';
import { capture, inFreshProcess, JOB_FLAG, type Job, peakBytes } from '../processes.js';
import { printTable } from '../table.js';
import { printCleanTables, readColumns } from './reading-tables.js';

interface Case {
  readonly name: string;
  readonly head: string;
  readonly lines: number;
  readonly line: (k: number) => string;
}

const BATCH_LINES = 10_000;
const ENTRIES_PER_COLUMN = 5;
// A prime, so that stepping by it visits every entry once.
const STRIDE = 1_000_003;

function matrixCase(symmetry: string, order: 'by column' | 'shuffled', lines: number): Case {
  const n = lines / ENTRIES_PER_COLUMN + ENTRIES_PER_COLUMN;
  const line = (k: number): string => {
    const entry = order === 'shuffled' ? (k * STRIDE) % lines : k;
    const column = Math.floor(entry / ENTRIES_PER_COLUMN) + 1;
    return `${column + (entry % ENTRIES_PER_COLUMN)} ${column} ${Math.sin(entry)}\n`;
  };
  const head = `%%MatrixMarket matrix coordinate real ${symmetry}\n${n} ${n} ${lines}\n`;
  return { name: `${symmetry} matrix, ${order}`, head, lines, line };
}

function tableCase(lines: number): Case {
  return { name: 'table', head: 'x,y,remark\n', lines, line: (k) => `${k / 8},${Math.sin(k)},run ${k}\n` };
}

/** The processor's time, which other work on the machine changes less than the clock's. */
function secondsSince(start: NodeJS.CpuUsage): number {
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1e6;
}

/** Runs in a process of its own, since a process's peak memory never falls. The sizes are in bytes. */
const readFile: Job<{ path: string; name: string }, Record<'seconds' | 'file' | 'result' | 'peak', number>> = {
  name: 'read-file',
  run({ path, name }) {
    const before = process.memoryUsage.rss();
    const bytes = readFileSync(path);
    const start = process.cpuUsage();
    const parts = name === 'table' ? readTable(bytes).select(['x', 'y']).columns : readMatrixMarket(bytes);
    const seconds = secondsSince(start);
    const result = Object.values(parts).reduce((sum, part) => sum + (part.byteLength ?? 0), 0);
    return { seconds, file: bytes.length, result, peak: peakBytes() - before };
  },
};

/** Reads a table and selects all its columns, or loads a config. */
const readWhole: Job<string, { seconds: number; peak: number; refused: boolean }> = {
  name: 'read-whole',
  async run(path) {
    const before = process.memoryUsage.rss();
    const start = process.cpuUsage();
    let refused = false;
    try {
      if (/\.(?:json|yaml)$/.test(path)) await loadConfig(path);
      else {
        const table = readTable(readFileSync(path));
        table.select(path.includes('short') ? table.names.slice(0, 2) : table.names);
      }
    } catch (error) {
      if (!(error instanceof ThalwegError)) throw error;
      refused = true;
    }
    return { seconds: secondsSince(start), peak: peakBytes() - before, refused };
  },
};

export const jobs = [readFile, readWhole, readColumns];

const SMALL_HEAP = '--max-old-space-size=512';

function inSmallHeap(path: string, content: string | Uint8Array): Awaited<ReturnType<typeof readWhole.run>> {
  writeFileSync(path, content);
  return JSON.parse(
    capture(process.execPath, [SMALL_HEAP, process.argv[1], JOB_FLAG, readWhole.name, JSON.stringify(path)]),
  );
}

const listOf = (count: number, item: (k: number) => string | number, mark = ','): string =>
  Array.from({ length: count }, (_, k) => item(k)).join(mark);

const PAST_LIMITS: readonly (readonly [name: string, file: string, content: () => string | Uint8Array])[] = [
  [
    'Twelve levels of YAML aliases',
    'a.yaml',
    () => `a0: &a0 []\n${listOf(12, (k) => `a${k + 1}: &a${k + 1} [${listOf(9, () => `*a${k}`)}]`, '\n')}`,
  ],
  ['A YAML config 100,000 deep', 'a.yaml', () => `a: ${'['.repeat(1e5)}`],
  ['A JSON config 100,000 deep', 'a.json', () => '['.repeat(1e5)],
  ['One row of 5 million cells', 'input', () => '1,'.repeat(5e6)],
  ['400 MB of comments', 'input', () => Buffer.alloc(4e8, '# a, b\r\n')],
  [
    '3 MB of gzip with 3 GB of filler',
    'input',
    () => Buffer.concat(new Array(30).fill(gzipSync(Buffer.alloc(1e8, ' ')))),
  ],
  ['10 million JSON records', 'input', () => `[${'{},'.repeat(1e7)}{}]`],
];

const namesOf = (count: number): string => listOf(count, (j) => `c${j}`);
const rowsOf = (rows: number, columns: number): string =>
  listOf(rows, (i) => listOf(columns, (j) => Math.sin(i + 7 * j).toFixed(6)), '\n');

const GROWING: readonly (readonly [name: string, file: string, size: number, content: (size: number) => string])[] = [
  ['Rows, of 3 columns', 'input', 100_000, (size) => `${namesOf(3)}\n${rowsOf(size, 3)}`],
  ['Columns, of 20 rows, all selected', 'input', 5000, (size) => `${namesOf(size)}\n${rowsOf(20, size)}`],
  ['Names, over as many rows of 2 cells', 'short', 20_000, (size) => `${namesOf(size)}\n${rowsOf(size, 2)}`],
];

function printLimits(folder: string, quick: boolean): void {
  const past = PAST_LIMITS.slice(0, quick ? 1 : undefined).map(([name, file, content]) => {
    const { seconds, refused } = inSmallHeap(join(folder, file), content());
    return [name, refused ? 'refused' : 'read', seconds.toFixed(2)];
  });
  printTable('Past a limit, with a heap of 512 MB', ['Input', 'Outcome', 'Seconds'], past);
  const growing = GROWING.slice(0, quick ? 1 : undefined).map(([name, file, full, content]) => {
    const size = quick ? full / 100 : full;
    const [small, large] = [size, 10 * size].map((each) => inSmallHeap(join(folder, file), content(each)));
    if (small.refused || large.refused) throw new Error(`${name}: the table was refused.`);
    return [
      name,
      size,
      small.seconds.toFixed(2),
      (large.seconds / small.seconds).toFixed(1),
      (large.peak / small.peak).toFixed(1),
    ];
  });
  printTable('Ten times the size', ['What grows', 'From', 'Seconds', 'Time, times', 'Memory, times'], growing);
}

function measure({ name, head, lines, line }: Case, path: string): (string | number)[] {
  writeFileSync(path, head);
  for (let k = 0; k < lines; k += BATCH_LINES) {
    appendFileSync(path, Array.from({ length: BATCH_LINES }, (_, i) => line(k + i)).join(''));
  }
  const { seconds, file, result, peak } = inFreshProcess(readFile, { path, name });
  const megabytes = [file, result, peak].map((size) => Math.round(size / 1e6));
  return [name, lines, seconds.toFixed(2), ...megabytes, ((peak - file) / result).toFixed(1)];
}

export async function run({ quick }: Options): Promise<void> {
  const unit = quick ? 2 * BATCH_LINES : 1e6;
  const cases = [
    matrixCase('general', 'by column', unit),
    matrixCase('general', 'by column', 5 * unit),
    matrixCase('general', 'shuffled', 5 * unit),
    matrixCase('symmetric', 'by column', 5 * unit),
    matrixCase('symmetric', 'shuffled', 5 * unit),
    tableCase(unit),
    tableCase(2 * unit),
  ];
  const folder = mkdtempSync(join(tmpdir(), 'thalweg-'));
  try {
    const head = ['File', 'Lines', 'Seconds', 'File, MB', 'Result, MB', 'Peak, MB', '(Peak − file) / result'];
    printTable(
      'Reading a file',
      head,
      cases.map((each) => measure(each, join(folder, 'input'))),
    );
    printCleanTables(join(folder, 'input'), unit, Boolean(quick));
    printLimits(folder, Boolean(quick));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
