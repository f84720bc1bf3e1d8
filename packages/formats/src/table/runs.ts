// The data are the long run of rows of one shape. Here are the runs, and what each weighs.
import { filledWidth, isBlankSeparated } from './records.js';
import { countValues, isValue, type Row, startsWithText } from './rows.js';

/** Rows of one shape that follow each other. */
export interface Run {
  readonly first: Row;
  last: Row;
  rows: number;
  /** How many values it holds, with little weight for rows that may be settings. */
  values: number;
  /** The row of words just above it, if there is one that could name its columns. */
  readonly heading: Row | undefined;
}

// A word and one value is how settings are written, so a few rows of data outweigh a long list of those.
const SETTING_WEIGHT = 0.05;
const MAX_SETTINGS_WEIGHT = 2;
const NAMED_WEIGHT = 4;
const LONE_ROW_WEIGHT = 0.1;

/** Cuts rows into runs, as they come. */
export class RunFinder {
  private run: Run | undefined;
  private previous: Row | undefined;

  constructor(private readonly delimiter: string) {}

  /** The run that the row joins or starts. A row with no value is in none. */
  add(row: Row): Run | undefined {
    const { previous } = this;
    this.previous = row;
    const values = countValues(row);
    // Words end a run, and a row of gaps does not.
    if (values === 0 && row.kinds.includes('text')) this.run = undefined;
    if (values === 0) return undefined;
    if (!this.run || !this.areAlike(this.run.last, row)) {
      const names = previous && !this.run && filledWidth(previous.cells) >= filledWidth(row.cells);
      this.run = { first: row, last: row, rows: 0, values: 0, heading: names ? previous : undefined };
    }
    this.run.last = row;
    this.run.rows++;
    this.run.values += values === 1 && startsWithText(row) ? SETTING_WEIGHT : values;
    return this.run;
  }

  private areAlike(above: Row, row: Row): boolean {
    // Some programs leave off a row's last cells when they are empty.
    const mayBeCut =
      !isBlankSeparated(this.delimiter) && !row.afterGap && above.cells.length > 1 && row.cells.length > 1;
    if (above.cells.length !== row.cells.length && !mayBeCut) return false;
    let [shared, unlike] = [0, 0];
    for (const [j, kind] of row.kinds.entries()) {
      const pair = [above.kinds[j], kind];
      if (pair.every(isValue)) shared++;
      else if (pair.some(isValue) && pair.includes('text')) unlike++;
    }
    return unlike === 0 || shared > unlike || (shared > 0 && startsWithText(above) === startsWithText(row));
  }
}

/** How strongly a run claims to be the table. */
export function weightOf({ values, rows, heading }: Run): number {
  if (!heading && values < rows / 2) return Math.min(values, MAX_SETTINGS_WEIGHT);
  return values * (heading ? NAMED_WEIGHT : rows === 1 ? LONE_ROW_WEIGHT : 1);
}
