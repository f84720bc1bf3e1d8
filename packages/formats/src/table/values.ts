// Reads the cells of a grid's columns as numbers.
import { ThalwegError } from '@thalweg/core';
import { badData, quote, quoteAll } from '../errors.js';
import { isMissing, isNumeric, kindOf, parseCell } from '../numbers.js';
import { checkSymbols, decimalMarkOf, type Marks, marksIn } from './column.js';
import type { Grid } from './grid.js';
import { MarkWatch } from './missing.js';
import { type Calendar, type Cells, type Convert, calendarOf, dateConverter, timeConverter } from './timeline.js';

interface Source {
  readonly index: number;
  /** Its place among the columns that were asked for. */
  readonly place: number;
  readonly convert: Convert;
  readonly watch: MarkWatch;
}

/** Gives some columns' numbers row by row, from the top, and refuses a cell that is neither a number nor missing. */
export class ValueReader {
  /** The numbers of the row that was read last, in the order asked for. They hold only if it was complete. */
  readonly values: Float64Array;
  private readonly grid: Grid;
  private readonly sources: Source[];
  private readonly decided: string[] = [];

  constructor(grid: Grid, indices: readonly number[]) {
    this.grid = grid;
    this.values = new Float64Array(indices.length);
    this.sources = indices
      .map((index, place) => ({ index, place, convert: this.converterFor(index), watch: new MarkWatch() }))
      .sort((a, b) => a.index - b.index);
  }

  /** Reads a row, and tells whether it has a value in each of the columns. */
  read(row: number, cells: readonly string[] = this.grid.cells(row)): boolean {
    const line = this.grid.lines[row];
    let complete = true;
    for (const { index, place, convert, watch } of this.sources) {
      if (index >= cells.length) return false;
      const value = convert(cells[index], line);
      this.values[place] = value;
      if (Number.isFinite(value)) watch.add(value);
      else if (isMissing(cells[index])) complete = false;
      else throw this.fault(cells[index], index, value, line);
    }
    return complete;
  }

  /** What was decided about the columns, and what looks wrong in the rows so far. */
  notes(): string[] {
    const warnings = this.sources.flatMap(({ index, watch }) =>
      watch.warnings(this.grid.columns[index].name, this.grid.settings.terms),
    );
    return [...new Set([...this.decided, ...warnings])];
  }

  private converterFor(index: number): Convert {
    const { grid, decided } = this;
    const column = grid.columns[index];
    if (column.temporal && !column.examples.date) return timeConverter(column.name, cellsOf(grid, index), decided);
    if (column.temporal) {
      const own = calendarFor(grid, index);
      return dateConverter(column.name, own, factsOf(grid).origin() ?? own, decided);
    }
    checkSymbols(column, decided);
    const decimal =
      grid.settings.decimal ?? decimalMarkOf(column, factsOf(grid).marks, grid.delimiter, decided, grid.settings.terms);
    return (cell) => parseCell(cell, decimal);
  }

  private fault(cell: string, index: number, value: number, line: number): Error {
    const { columns, settings, encodingNotes } = this.grid;
    const { name, temporal, numeric, examples } = columns[index];
    let cause = 'is not a finite number.';
    if (temporal) cause = `is not a ${examples.date ? 'date' : 'time'} like the others.`;
    else if (Number.isNaN(value) && isNumeric(kindOf(cell))) {
      cause = `is not a number when ${settings.terms.option('decimal')} is "${settings.decimal}".`;
    }
    const advice =
      temporal || numeric ? [`If it stands for no value, give it in ${settings.terms.option('missing')}.`] : [];
    const encoding = /[^\0-\x7f]/.test(cell) ? encodingNotes : [];
    return badData([`${quote(cell)} in column ${quote(name)} ${cause}`, ...advice, ...encoding].join(' '), line);
  }
}

/** The error for columns that leave no row, naming those that have gaps. */
export function noCompleteRow({ columns, lines }: Grid, indices: readonly number[]): Error {
  const names = indices.flatMap((j) => (columns[j].present < lines.length ? [columns[j].name] : []));
  return badData(`No row is left: each lacks a value in ${names.length > 1 ? 'one of ' : ''}${quoteAll(names)}.`);
}

/** What holds for all the columns of a grid. */
interface Facts {
  readonly marks: Marks;
  /** All dates count from the earliest in the first column of dates, so that their differences are right. */
  origin(): Calendar | undefined;
}

const known = new WeakMap<Grid, Facts>();

function factsOf(grid: Grid): Facts {
  let origin: [Calendar | undefined] | undefined;
  const facts = known.get(grid) ?? {
    marks: marksIn(grid.columns.filter((column) => column.numeric)),
    origin(): Calendar | undefined {
      origin ??= [firstCalendar(grid)];
      return origin[0];
    },
  };
  known.set(grid, facts);
  return facts;
}

function firstCalendar(grid: Grid): Calendar | undefined {
  for (const [index, column] of grid.columns.entries()) {
    if (!column.temporal || !column.examples.date) continue;
    try {
      const calendar = calendarFor(grid, index);
      if (calendar.earliest !== '') return calendar;
    } catch (error) {
      // A column that is not asked for may hold anything.
      if (!(error instanceof ThalwegError)) throw error;
    }
  }
  return undefined;
}

function calendarFor(grid: Grid, index: number): Calendar {
  return calendarOf(grid.columns[index].name, cellsOf(grid, index), grid.settings.dateOrder, grid.settings.terms);
}

function cellsOf(grid: Grid, index: number): Cells {
  return function* () {
    for (let row = 0; row < grid.lines.length; row++) yield [grid.cells(row)[index] ?? '', grid.lines[row]];
  };
}
