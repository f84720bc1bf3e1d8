import { suggest } from '@thalweg/core/internal';
import { badData, quote, quoteAll } from '../errors.js';
import { type Column, columnsOf, type Marks, settleMarks } from './column.js';
import { markTest } from './missing.js';
import { nameMatcher } from './names.js';
import type { Settings } from './options.js';
import { RecordReader } from './records.js';
import type { Calendar } from './timeline.js';

/** Where a table's rows are in a text, and what is said of them. */
export interface Outline {
  readonly text: string;
  readonly delimiter: string;
  /** The rows that name the columns, the likeliest first. */
  readonly headings: readonly (readonly string[])[];
  /** The most cells in a row. */
  readonly width: number;
  readonly positions: Int32Array;
  readonly lines: Int32Array;
  /** The marks for a missing value that the caller gives or the file declares. */
  readonly marks: readonly string[];
  readonly notes: readonly string[];
  /** Present if every cell has been looked at already. */
  readonly columns?: readonly Column[];
}

// Enough to find a slip among the names of any table that people look through.
const SUGGESTED_NAMES = 2000;
const SUGGESTED_LENGTH = 80;

/** A table's text with the place of each row. Cells are cut out when they are wanted, so none is kept as a string. */
export class Grid {
  readonly columns: Column[];
  /** What was decided or left out in reading the file. */
  readonly notes: string[];
  /** The line of each row. */
  readonly lines: Int32Array;
  readonly match: (name: string) => readonly number[];
  readonly marks: Marks;
  /** All dates count from the earliest in the first column of dates. It is found when a date is first wanted. */
  origin: Calendar | undefined;
  /** The line from which rows have words in a first column of numbers. They are skipped wherever that is used. */
  wordsFrom = Infinity;
  private readonly reader: RecordReader;
  private scanned = -1;

  /** `encodingNotes` say that the encoding was a guess. */
  constructor(
    readonly outline: Outline,
    readonly settings: Settings,
    readonly encodingNotes: readonly string[] = [],
  ) {
    const { headings, lines } = outline;
    this.lines = lines;
    this.notes = [...encodingNotes, ...outline.notes];
    this.reader = new RecordReader(outline.text, outline.delimiter, undefined, markTest(outline.marks));
    const columns = outline.columns ?? columnsOf(outline.width, headings);
    for (let row = outline.columns ? lines.length : 0; row < lines.length; row++) {
      const record = this.record(row);
      for (let j = Math.min(record.count, columns.length) - 1; j >= 0; j--) columns[j].add(record, j, lines[row]);
    }
    // Trailing delimiters make columns with no name and no values.
    const used = columns.findLastIndex((column) => column.present > 0 || column.headings[0]);
    this.columns = columns.slice(0, Math.max(1, used + 1));
    this.match = nameMatcher(this.columns);
    this.marks = settleMarks(this.columns, outline.delimiter, settings, this.notes);
  }

  /** The cells of a row, until another is asked for. There may be fewer than there are columns. */
  record(row: number): RecordReader {
    if (row === this.scanned) return this.reader;
    this.scanned = row;
    this.reader.position = this.outline.positions[row];
    return this.reader.scan();
  }

  /** The index of the column that a name, or a position counted from 1, stands for. */
  indexOf(nameOrPosition: string | number): number {
    const name = typeof nameOrPosition === 'number' ? `column${nameOrPosition}` : String(nameOrPosition);
    const matches = this.match(name);
    if (matches.length === 1) return matches[0];
    if (matches.length > 1) {
      const [one, other] = matches.map((j) => `${quote(this.columns[j].name)} (column${j + 1})`);
      throw badData(`The name ${quote(name)} fits both ${one} and ${other}. Use the name in brackets, or rename one.`);
    }
    const shown = this.columns.slice(0, SUGGESTED_NAMES);
    const names = shown.map((column) => column.name.slice(0, SUGGESTED_LENGTH).replace(/\s/g, ' '));
    const nearest = this.columns.some(({ headings }) => headings.length > 0) ? suggest(name, names, '') : '';
    const parts = [`There is no column ${quote(name)}.`, nearest, `The columns are ${quoteAll(names)}.`, ...this.notes];
    throw badData(parts.filter(Boolean).join(' '));
  }
}
