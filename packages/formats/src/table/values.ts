// Reads the cells of a grid's columns as numbers.
import { ThalwegError } from '@thalweg/core';
import { badData, quote, quoteAll } from '../errors.js';
import { type DecimalMark, isMissing, isNumeric, kindOf, parseCell } from '../numbers.js';
import { checkSymbols, decimalMarkOf } from './column.js';
import type { Grid } from './grid.js';
import { MarkWatch } from './missing.js';
import { type Calendar, type Convert, calendarOf, dateConverter, timeConverter } from './timeline.js';

interface Source {
  readonly index: number;
  /** Its place among the columns that were asked for. */
  readonly place: number;
  /** The decimal mark of a column of numbers, or what converts one of dates or times. */
  readonly form: DecimalMark | Convert;
  /** Whether every plain number in the column has that mark or none, so that its value holds as it was found. */
  readonly isPlain: boolean;
  readonly watch: MarkWatch;
}

/** Gives some columns' numbers row by row, from the top, and refuses a cell that is neither a number nor missing. */
export class ValueReader {
  /** The numbers of the row that was read last, in the order asked for. They hold only if it was complete. */
  readonly values: Float64Array;
  private readonly sources: Source[];
  private readonly decided: string[] = [];

  constructor(
    private readonly grid: Grid,
    indices: readonly number[],
  ) {
    this.values = new Float64Array(indices.length);
    this.sources = indices.map((index, place) => {
      const form = this.formOf(index);
      const { numeric, examples } = grid.columns[index];
      const other = form === '.' ? 'comma' : 'point';
      const isPlain = typeof form === 'string' && numeric && !examples[other] && !examples[`${other}-unsure`];
      return { index, place, form, isPlain, watch: new MarkWatch() };
    });
    this.sources.sort((a, b) => a.index - b.index);
  }

  /** Reads a row, and tells whether it has a value in each of the columns. */
  read(row: number): boolean {
    const { grid } = this;
    const line = grid.lines[row];
    let complete = true;
    for (const { index, place, form, isPlain, watch } of this.sources) {
      if (index === 0 && line >= grid.wordsFrom) return false;
      let value = isPlain ? (grid.columns[index].values?.[row] ?? grid.record(row).number(index)) : Number.NaN;
      if (Number.isNaN(value)) {
        const cell = grid.record(row).cell(index);
        value = typeof form === 'string' ? parseCell(cell, form) : form(cell, line);
        if (!Number.isFinite(value) && !isMissing(cell)) throw this.fault(cell, index, value, line);
      }
      this.values[place] = value;
      if (Number.isNaN(value)) complete = false;
      else watch.add(value);
    }
    return complete;
  }

  /** What was decided about the columns, and what looks wrong in the rows so far. */
  notes(): string[] {
    const { columns, settings } = this.grid;
    const warnings = this.sources.flatMap(({ index, watch }) => watch.warnings(columns[index].name, settings.terms));
    return [...new Set([...this.decided, ...warnings])];
  }

  private formOf(index: number): Source['form'] {
    const { grid, decided } = this;
    const column = grid.columns[index];
    if (column.temporal && !column.examples.date) return timeConverter(grid, index, decided);
    if (column.temporal) {
      const own = calendarOf(grid, index);
      grid.origin ??= firstCalendar(grid, index) ?? own;
      return dateConverter(column.name, own, grid.origin, decided);
    }
    checkSymbols(column, decided);
    return grid.settings.decimal ?? decimalMarkOf(column, grid, decided);
  }

  private fault(cell: string, index: number, value: number, line: number): Error {
    const { columns, settings, encodingNotes } = this.grid;
    const { name, temporal, numeric, examples } = columns[index];
    let cause = 'is not a finite number.';
    if (temporal) cause = `is not a ${examples.date ? 'date' : 'time'} like the others.`;
    else if (Number.isNaN(value) && isNumeric(kindOf(cell))) {
      const when = settings.decimal ? 'when' : 'beside the decimal points of other columns, unless';
      cause = `is not a number ${when} ${settings.terms.option('decimal')} is "${settings.decimal ?? ','}".`;
    }
    if (temporal || numeric) cause += ` If it stands for no value, give it in ${settings.terms.option('missing')}.`;
    const encoding = /[^\0-\x7f]/.test(cell) ? encodingNotes : [];
    return badData([`${quote(cell)} in column ${quote(name)} ${cause}`, ...encoding].join(' '), line);
  }
}

/** The error for columns that leave no row, naming those that have gaps. */
export function noCompleteRow({ columns, lines }: Grid, indices: readonly number[]): Error {
  const names = indices.flatMap((j) => (columns[j].present < lines.length ? [columns[j].name] : []));
  return badData(`No row is left: each lacks a value in ${names.length > 1 ? 'one of ' : ''}${quoteAll(names)}.`);
}

/** That of the first column of dates before this one. */
function firstCalendar(grid: Grid, before: number): Calendar | undefined {
  for (const [index, column] of grid.columns.slice(0, before).entries()) {
    try {
      const calendar = column.temporal && column.examples.date ? calendarOf(grid, index) : undefined;
      if (calendar?.earliest) return calendar;
    } catch (error) {
      // A column that is not asked for may hold anything.
      if (!(error instanceof ThalwegError)) throw error;
    }
  }
  return undefined;
}
