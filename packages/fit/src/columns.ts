// Lets plain columns stand where a table is expected.
import { ThalwegError } from '@thalweg/core';
import { isList, isRecord, show } from '@thalweg/core/internal';
import { pick } from './curve.js';
import type { FitColumns, FitTable } from './types.js';

export function badData(message: string): never {
  throw new ThalwegError('invalid-data', message);
}

export const isTable = (data: unknown): data is FitTable => isRecord(data) && typeof data.select === 'function';

function isComplete(column: Float64Array): boolean {
  for (let i = 0; i < column.length; i++) if (!Number.isFinite(column[i])) return false;
  return true;
}

/** The column itself if it can serve as it is, and otherwise a copy. */
function toNumbers(name: string, column: unknown): Float64Array {
  if (!isList(column)) badData(`The column "${name}" must be an array of numbers, but is ${show(column)}.`);
  if (column instanceof Float64Array && isComplete(column)) return column;
  const numbers = new Float64Array(column.length);
  for (let i = 0; i < numbers.length; i++) {
    const cell = column[i] ?? NaN;
    if (typeof cell !== 'number' || Math.abs(cell) === Infinity) {
      badData(`${name}[${i}] is ${show(cell)}, but must be a finite number, or NaN or null if it is missing.`);
    }
    numbers[i] = cell;
  }
  return numbers;
}

/** Its `lines` are the indices of the rows. */
export function tableOf(data: FitColumns): FitTable {
  return {
    names: Object.keys(data),
    has: (name) => Object.hasOwn(data, name),
    select(names) {
      const columns = names.map((name) => toNumbers(name, data[name]));
      const rows = columns[0].length;
      const odd = columns.findIndex(({ length }) => length !== rows);
      if (odd >= 0)
        badData(`The column "${names[odd]}" has ${columns[odd].length} rows, but "${names[0]}" has ${rows}.`);
      const all = new Int32Array(rows);
      for (let row = 0; row < rows; row++) all[row] = row;
      if (columns.every(isComplete)) return { columns, lines: all, skippedRows: 0, notes: [] };
      const lines = all.filter((row) => columns.every((column) => !Number.isNaN(column[row])));
      return {
        columns: columns.map((column) => pick(column, lines)),
        lines,
        skippedRows: rows - lines.length,
        notes: [],
      };
    },
  };
}
