// The cells of a sheet that hold something. Empty ones cost nothing, wherever they lie and however they are formatted.
import { cellRef } from 'hucre/xlsx';
import { IntList } from '../int-list.js';
import { tooLarge } from '../limits.js';
import { outsideSheet, SAVE_AS_CSV } from './faults.js';
import { DISPLAYS, type Display } from './number-format.js';
import { type DateSystem, daysOfSerial } from './serial-dates.js';

/** Stands for the value of a formula that was never calculated. */
export const UNSAVED: unique symbol = Symbol('unsaved');

/** An error such as #DIV/0! is a text. A date is its days since 1899-12-30, and a time its length in days. */
export type CellValue = number | string | boolean | typeof UNSAVED;

/** Rows and columns count from 0. */
export interface Cell {
  readonly row: number;
  readonly column: number;
  readonly value: CellValue;
  readonly display: Display;
}

export interface Sheet {
  readonly name: string;
  readonly hidden: boolean;
  /** Only a worksheet has data. */
  readonly kind: 'worksheet' | 'chart' | 'dialog' | 'macro sheet';
  readonly cells: Cells;
}

// LibreOffice's largest sheets.
const SHEET_ROWS = 2 ** 24;
export const SHEET_COLUMNS = 2 ** 14;
// A cell takes up to 24 bytes of the heap, and about as many as text, which a heap of 512 MB holds.
const MAX_CELLS = 2 ** 23;
// 27 years. A time of day on a larger serial number is part of a date, and on a smaller one is a duration.
const LONGEST_CLOCK_DAYS = 10_000;

/** Counts the cells of all the sheets that are read, since a few bytes can repeat a cell any number of times. */
export class CellBudget {
  private spent = 0;

  spend(count: number): void {
    this.spent += count;
    if (this.spent > MAX_CELLS) throw tooLarge(`The workbook has more than ${MAX_CELLS} filled cells`, SAVE_AS_CSV);
  }
}

export class Cells {
  /** The last row of each merged range that has several, by the `placeOf` of its first cell. */
  readonly mergedDown = new Map<number, number>();
  private readonly rows = new IntList();
  private readonly columns = new IntList();
  private readonly displays = new IntList();
  private readonly values: CellValue[] = [];
  private readonly placeholders = new IntList();
  private calculated = false;
  private lastPlace = -1;
  private ordered = true;
  private readonly budget: CellBudget;

  constructor(budget: CellBudget) {
    this.budget = budget;
  }

  add(row: number, column: number, value: CellValue, display: Display = 'plain'): void {
    if (value !== '') this.push(row, column, value, display);
  }

  /** Adds a number as the file stores it, which under a date's format is a serial number. */
  addSerial(row: number, column: number, value: number, display: Display, system: DateSystem): void {
    const shown = display === 'clock' && value >= LONGEST_CLOCK_DAYS ? 'date-time' : display;
    this.push(row, column, shown === 'date' || shown === 'date-time' ? daysOfSerial(value, system) : value, shown);
  }

  /**
   * Some libraries calculate nothing, and store one placeholder for every formula. This adds a formula whose value may
   * be that. It counts as unsaved unless `markCalculated` is called for the sheet.
   */
  addPlaceholder(row: number, column: number, value: CellValue, display: Display = 'plain'): void {
    this.placeholders.push(this.values.length);
    this.push(row, column, value, display);
  }

  markCalculated(): void {
    this.calculated = true;
  }

  merge(row: number, column: number, lastRow: number): void {
    if (!(lastRow > row)) return;
    this.budget.spend(1);
    this.mergedDown.set(placeOf(row, column), lastRow);
  }

  /** The rows that hold something, from the top, each with its cells from the left. */
  *byRow(): Generator<readonly Cell[]> {
    const [rows, columns, displays] = [this.rows.view(), this.columns.view(), this.displays.view()];
    const order = this.ordered
      ? undefined
      : rows.map((_, k) => k).sort((a, b) => rows[a] - rows[b] || columns[a] - columns[b] || a - b);
    if (!this.calculated) for (const k of this.placeholders.view()) this.values[k] = UNSAVED;
    let cells: Cell[] = [];
    for (let n = 0; n < rows.length; n++) {
      const k = order ? order[n] : n;
      if (this.values[k] === '') continue;
      if (cells.length > 0 && cells[0].row !== rows[k]) {
        yield cells;
        cells = [];
      }
      cells.push({ row: rows[k], column: columns[k], value: this.values[k], display: DISPLAYS[displays[k]] });
    }
    if (cells.length > 0) yield cells;
  }

  private push(row: number, column: number, value: CellValue, display: Display): void {
    if (!(Number.isInteger(row) && row >= 0 && row < SHEET_ROWS && column >= 0 && column < SHEET_COLUMNS))
      throw outsideSheet();
    this.budget.spend(1);
    const place = placeOf(row, column);
    this.ordered &&= place > this.lastPlace;
    this.lastPlace = place;
    this.rows.push(row);
    this.columns.push(column);
    this.displays.push(DISPLAYS.indexOf(display));
    this.values.push(value);
  }
}

export const placeOf = (row: number, column: number): number => row * SHEET_COLUMNS + column;

/** Such as B2. */
export const referenceOf = ({ row, column }: Cell): string => cellRef(row, column);
