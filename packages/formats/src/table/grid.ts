import { suggest } from '@thalweg/core/internal';
import { badData, quote, quoteAll } from '../errors.js';
import { Column } from './column.js';
import { markTest } from './missing.js';
import { NameIndex } from './names.js';
import type { Settings } from './options.js';
import { RecordReader } from './records.js';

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
  /** Among those, the ones that say that the encoding was a guess, and that no line names the columns. */
  readonly encodingNotes?: readonly string[];
  readonly unnamedNote?: string;
}

// Enough to find a slip among the names of any table that people look through.
const SUGGESTED_NAMES = 2000;
const SUGGESTED_LENGTH = 80;

/** A table's text with the place of each row. Cells are cut out when they are wanted, so none is kept as a string. */
export class Grid {
  readonly columns: Column[];
  /** What was decided or left out in reading the file. */
  readonly notes: string[];
  readonly encodingNotes: readonly string[];
  readonly unnamedNote: string | undefined;
  /** The line of each row. */
  readonly lines: Int32Array;
  readonly delimiter: string;
  readonly settings: Settings;
  readonly names: NameIndex;
  private readonly positions: Int32Array;
  private readonly reader: RecordReader;
  private readonly isMark: ((cell: string) => boolean) | undefined;

  constructor(outline: Outline, settings: Settings) {
    const { headings, marks, lines } = outline;
    this.delimiter = outline.delimiter;
    this.settings = settings;
    this.lines = lines;
    this.positions = outline.positions;
    this.notes = [...outline.notes];
    this.encodingNotes = outline.encodingNotes ?? [];
    this.unnamedNote = outline.unnamedNote;
    this.reader = new RecordReader(outline.text, outline.delimiter);
    this.isMark = marks.length > 0 ? markTest(marks) : undefined;
    const columns = Array.from(
      { length: outline.width },
      (_, j) =>
        new Column(
          j,
          headings.map((cells) => cells[j] ?? ''),
        ),
    );
    for (let row = 0; row < lines.length; row++) {
      const cells = this.cells(row);
      for (let j = Math.min(cells.length, columns.length) - 1; j >= 0; j--) columns[j].add(cells[j], lines[row]);
    }
    // Trailing delimiters make columns with no name and no values.
    const used = columns.findLastIndex((column) => column.present > 0 || column.headings[0]);
    this.columns = columns.slice(0, Math.max(1, used + 1));
    this.names = new NameIndex(this.columns);
  }

  /** The cells of a row, with marks for a missing value made empty. There may be fewer than there are columns. */
  cells(row: number): string[] {
    const { isMark, reader } = this;
    reader.position = this.positions[row];
    const cells = reader.read();
    return isMark ? cells.map((cell) => (isMark(cell) ? '' : cell)) : cells;
  }

  /** The index of the column that a name, or a position counted from 1, stands for. */
  indexOf(nameOrPosition: string | number): number {
    const name = typeof nameOrPosition === 'number' ? `column${nameOrPosition}` : String(nameOrPosition);
    const matches = this.names.match(name);
    if (matches.length === 1) return matches[0];
    if (matches.length > 1) {
      const found = matches.slice(0, 2).map((j) => `${quote(this.columns[j].name)} (column${j + 1})`);
      throw badData(
        `The name ${quote(name)} fits both ${found.join(' and ')}. Use the name in brackets, or rename one.`,
      );
    }
    const names = this.columns
      .slice(0, SUGGESTED_NAMES)
      .map((column) => column.name.slice(0, SUGGESTED_LENGTH).replace(/\s/g, ' '));
    const nearest = this.columns.some(({ headings }) => headings.length > 0) ? suggest(name, names, '') : '';
    const parts = [`There is no column ${quote(name)}.`, nearest, `The columns are ${quoteAll(names)}.`, ...this.notes];
    throw badData(parts.filter(Boolean).join(' '));
  }
}
