// The time to read a clean CSV file into columns of numbers, beside udsv, a parser that is written for speed.
import { readFileSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { readTable } from '@thalweg/formats';
import { findNpmFile, NPM_VERSIONS } from '../peers/install.js';
import { inFreshProcess, type Job } from '../processes.js';
import { printTable } from '../table.js';
import { atMost, printTargets } from '../targets.js';

interface Udsv {
  inferSchema(text: string): unknown;
  initParser(schema: unknown): { typedCols(text: string): number[][] };
}

const ROUNDS = 5;
const TARGET = 1.2;

/** The first two columns are x and y. */
const FILES: readonly (readonly [name: string, head: string, line: (k: number) => string, end?: string])[] = [
  ['Two numbers of full precision and a remark', 'x,y,remark', (k) => `${k / 8},${Math.sin(k)},run ${k}`],
  ['Three short numbers', 'x,y,z', (k) => `${k},${Math.sin(k).toFixed(6)},${Math.cos(k).toFixed(4)}`],
  ['The same with CRLF', 'x,y,z', (k) => `${k},${Math.sin(k).toFixed(6)},${Math.cos(k).toFixed(4)}`, '\r\n'],
  ['Two numbers and a quoted name', 'x,y,name', (k) => `${k / 8},${Math.sin(k).toFixed(6)},"Plot ${k % 97}, north"`],
];

/** From the file's bytes to x and y, in a process of its own, as a user's one reading is. `udsv` is that library's path. */
export const readColumns: Job<{ path: string; udsv?: string }, { seconds: number; sums: number[] }> = {
  name: 'read-columns',
  async run({ path, udsv }) {
    const peer: Udsv | undefined = udsv === undefined ? undefined : await import(pathToFileURL(udsv).href);
    const bytes = readFileSync(path);
    const start = performance.now();
    const text = peer ? bytes.toString() : '';
    const columns = peer
      ? peer.initParser(peer.inferSchema(text)).typedCols(text)
      : readTable(bytes).select(['x', 'y']).columns;
    const seconds = (performance.now() - start) / 1000;
    return { seconds, sums: columns.slice(0, 2).map((column) => [...column].reduce((sum, value) => sum + value, 0)) };
  },
};

export function printCleanTables(path: string, rows: number, quick: boolean): void {
  const udsv = findNpmFile('udsv', 'dist/uDSV.mjs');
  if (!udsv) return;
  const times = FILES.slice(0, quick ? 1 : undefined).map(([name, head, line, end = '\n']) => {
    writeFileSync(path, [head, ...Array.from({ length: rows }, (_, k) => line(k)), ''].join(end));
    const rounds = Array.from({ length: quick ? 1 : ROUNDS }, () =>
      [{ path }, { path, udsv }].map((input) => inFreshProcess(readColumns, input)),
    );
    if (rounds.some(([ours, theirs]) => `${ours.sums}` !== `${theirs.sums}`))
      throw new Error(`${name}: the readers differ.`);
    const [ours, theirs] = [0, 1].map(
      (side) => rounds.map((round) => round[side].seconds).sort((a, b) => a - b)[rounds.length >> 1],
    );
    return { name, ours, theirs };
  });
  printTable(
    `A clean CSV file of ${rows} rows, by the median`,
    ['Each row', 'Thalweg, seconds', `udsv ${NPM_VERSIONS.udsv}, seconds`],
    times.map(({ name, ours, theirs }) => [name, ours.toFixed(2), theirs.toFixed(2)]),
  );
  printTargets(
    times.map(({ name, ours, theirs }) => atMost(`${name}, over udsv`, ours / theirs, TARGET)),
    quick,
  );
}
