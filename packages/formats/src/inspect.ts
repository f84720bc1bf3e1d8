// How a file is read, for a person to check before trusting a result.
import { ThalwegError } from '@thalweg/core';
import type { SparseMatrix } from '@thalweg/linalg';
import { decode, decodeBytes, type FileContent, unpacked } from './decode.js';
import { looksLikeHarwellBoeing } from './harwell-boeing/read.js';
import { looksLikeLibsvm, readExamples } from './libsvm.js';
import { readMatrix } from './matrix.js';
import { findBanner } from './matrix-market/header.js';
import { isTar } from './signatures.js';
import type { Grid } from './table/grid.js';
import { openGrid } from './table/open.js';
import type { TableOptions } from './table/options.js';
import { ValueReader } from './table/values.js';
import { isWorkbook, openWorkbook } from './workbook/open.js';

export interface ColumnSummary {
  readonly name: string;
  readonly kind: 'number' | 'date' | 'time' | 'text' | 'empty';
  /** How many rows have no value in it. */
  readonly missing: number;
  /** Its first cells: as numbers if it can be selected, and otherwise as they are written. Null is missing. */
  readonly first: readonly (number | string | null)[];
  /** Why a column of numbers, dates or times cannot be selected. */
  readonly fault?: string;
}

export type FileSummary = { readonly notes: readonly string[] } & (
  | {
      readonly format: 'table';
      readonly rows: number;
      /** The lines of the first and the last row. */
      readonly lines: readonly [first: number, last: number];
      readonly columns: readonly ColumnSummary[];
    }
  | { readonly format: 'matrix' | 'libsvm'; readonly rows: number; readonly columns: number; readonly entries: number }
);

const FIRST_ROWS = 5;

/** Reads a table, a workbook, a matrix or a LIBSVM file, and tells what it holds and what was left out. */
export async function inspectFile(input: FileContent, options: TableOptions = {}): Promise<FileSummary> {
  const content = unpacked(input);
  if (isWorkbook(content)) return summarize(await openWorkbook(content, options));
  const notes: string[] = [];
  const sizeOf = ({ rows, columns, values }: SparseMatrix) => ({ rows, columns, entries: values.length, notes });
  const bytes = typeof content !== 'string' && isTar(content) ? undefined : decodeBytes(content, options);
  if (!bytes || findBanner(bytes) || looksLikeHarwellBoeing(bytes)) {
    return { format: 'matrix', ...sizeOf(readMatrix(content, { onNote: (note) => notes.push(note) })) };
  }
  if (!looksLikeLibsvm(bytes)) return summarize(openGrid(decode(content, options), options));
  const { features, skippedRows } = readExamples(bytes);
  if (skippedRows > 0) notes.push(`Rows with a missing value were left out: ${skippedRows}.`);
  return { format: 'libsvm', ...sizeOf(features) };
}

function summarize(grid: Grid): FileSummary {
  const { lines } = grid;
  const faults = new Map<number, string>();
  const readers = new Map<number, ValueReader>();
  const attempt = (j: number, work: () => unknown): void => {
    try {
      work();
    } catch (error) {
      if (!(error instanceof ThalwegError)) throw error;
      faults.set(j, error.message);
      readers.delete(j);
    }
  };
  grid.columns.forEach(({ numeric, temporal }, j) => {
    if (numeric || temporal) attempt(j, () => readers.set(j, new ValueReader(grid, [j])));
  });

  const head: string[][] = [];
  const numbers = grid.columns.map((): (number | null)[] => []);
  for (let row = 0; row < lines.length; row++) {
    const record = grid.record(row);
    if (row < FIRST_ROWS) head.push(grid.columns.map((_, j) => record.cell(j)));
    for (const [j, reader] of readers) {
      if (j >= record.count && row >= FIRST_ROWS) break;
      attempt(j, () => {
        const complete = reader.read(row);
        if (row < FIRST_ROWS) numbers[j].push(complete ? reader.values[0] : null);
      });
    }
  }

  const columns = grid.columns.map(
    ({ name, numeric, temporal, present, examples }, j): ColumnSummary => ({
      name,
      kind: numeric ? 'number' : temporal ? (examples.date ? 'date' : 'time') : present > 0 ? 'text' : 'empty',
      missing: lines.length - present,
      first: readers.has(j) ? numbers[j] : head.map((cells) => cells[j] || null),
      ...(faults.has(j) && { fault: faults.get(j) }),
    }),
  );
  const notes = [...new Set([...grid.notes, ...[...readers.values()].flatMap((reader) => reader.notes())])];
  return { format: 'table', rows: lines.length, lines: [lines[0], lines[lines.length - 1]], columns, notes };
}
