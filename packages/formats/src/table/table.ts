import { ThalwegError } from '@thalweg/core';
import { decode, type FileContent } from '../decode.js';
import { openAnyGrid } from '../workbook/open.js';
import type { Grid } from './grid.js';
import { openGrid } from './open.js';
import type { TableOptions } from './options.js';
import { noCompleteRow, ValueReader } from './values.js';

/** Some columns of a table as numbers, from the rows that have a value in each of them. */
export interface SelectedColumns {
  /** The columns, in the order asked for. */
  readonly columns: Float64Array[];
  /** The file's line for each row that was kept, counted from 1. */
  readonly lines: Int32Array;
  /** How many rows were dropped for a missing value in one of these columns. */
  readonly skippedRows: number;
  /** The table's notes, and what was decided about these columns. */
  readonly notes: string[];
}

/** A table from a file. A column is judged only when it is selected, so the others may hold anything. */
export interface Table {
  /** The names of the columns: the header's, or column1, column2 and so on. */
  readonly names: readonly string[];
  /** The number of rows, with those that lack a value. */
  readonly rows: number;
  /** What was decided or left out, in sentences for the user. */
  readonly notes: readonly string[];
  /** Whether a name stands for a column. Letter case, spaces, punctuation and a unit in brackets do not matter. */
  has(name: string): boolean;
  /** The named columns as numbers. Throws for an unknown name, or a cell that is neither a number nor missing. */
  select(names: readonly string[]): SelectedColumns;
}

/** Reads a table that is set off by commas, semicolons, tabs, bars or spaces, or is JSON or in NIST's .dat layout. */
export function readTable(input: FileContent, options: TableOptions = {}): Table {
  return tableOf(openGrid(decode(input, options), options));
}

/** As `readTable`, and reads a workbook too. */
export async function readTableAsync(input: FileContent, options: TableOptions = {}): Promise<Table> {
  return tableOf(await openAnyGrid(input, options));
}

export function tableOf(grid: Grid): Table {
  return {
    names: grid.columns.map(({ name }) => name),
    rows: grid.lines.length,
    notes: grid.notes,
    has: (name) => grid.match(name).length > 0,
    select: (names) => selectColumns(grid, names),
  };
}

function selectColumns(grid: Grid, names: readonly string[]): SelectedColumns {
  if (!Array.isArray(names) || names.some((name) => typeof name !== 'string')) {
    throw new ThalwegError('invalid-argument', 'select takes an array of column names.');
  }
  const indices = names.map((name) => grid.indexOf(name));
  const rows = grid.lines.length;
  const reader = new ValueReader(grid, indices);
  const most = indices.reduce((least, j) => Math.min(least, grid.columns[j].present), rows);
  const columns = indices.map(() => new Float64Array(most));
  const lines = new Int32Array(most);
  let kept = 0;
  for (let row = 0; row < rows; row++) {
    if (!reader.read(row)) continue;
    for (let k = 0; k < columns.length; k++) columns[k][kept] = reader.values[k];
    lines[kept++] = grid.lines[row];
  }
  if (kept === 0) throw noCompleteRow(grid, indices);
  return {
    columns: kept === most ? columns : columns.map((column) => column.slice(0, kept)),
    lines: kept === most ? lines : lines.slice(0, kept),
    skippedRows: rows - kept,
    notes: [...grid.notes, ...reader.notes()],
  };
}
