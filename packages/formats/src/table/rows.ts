import type { Terms } from '@thalweg/core/terms';
import { checkIdleLines } from '../limits.js';
import { type CellKind, isNumeric, kindOf } from '../numbers.js';
import type { LineRange } from './options.js';
import { filledWidth, RecordReader } from './records.js';

/** Where a row or a comment starts. */
export interface Place {
  readonly position: number;
  readonly line: number;
}

export interface Row extends Place {
  readonly cells: readonly string[];
  readonly kinds: readonly CellKind[];
  /** Whether an empty row comes before it. */
  readonly afterGap: boolean;
}

/** A file's text, with what the caller says of it. */
export interface Page {
  /** Has line feeds for line ends. */
  readonly text: string;
  /** The lines to read, in ascending order. */
  readonly ranges: readonly LineRange[];
  /** The caller's marks for a missing value that are no numbers. */
  readonly marks: ReadonlySet<string>;
  readonly terms: Terms;
}

/** Reads the rows of a page that are not empty and are no comments. */
export class RowReader {
  private readonly page: Page;
  private readonly records: RecordReader;
  private readonly takeComment: (place: Place) => boolean;
  private range = 0;

  /** `takeComment` hears of each line that starts like a comment, and says whether it is one. */
  constructor(page: Page, delimiter: string, takeComment: (place: Place) => boolean, start?: Place) {
    this.page = page;
    this.records = new RecordReader(page.text, delimiter);
    this.takeComment = takeComment;
    if (start) ({ position: this.records.position, line: this.records.line } = start);
  }

  next(): Row | undefined {
    const { records } = this;
    let afterGap = false;
    for (let idle = 0; this.seekRange(); idle++) {
      const { position, line } = records;
      checkIdleLines(idle, line);
      records.checkLine();
      if (records.atComment() && this.takeComment({ position, line })) {
        records.skipLine();
        continue;
      }
      const cells = records.read();
      if (filledWidth(cells) > 0) return { cells, kinds: kindsOf(cells, this.page), position, line, afterGap };
      afterGap = true;
    }
    return undefined;
  }

  /** Moves on to a line that is to be read, and tells whether there is one. */
  private seekRange(): boolean {
    const { records } = this;
    const { ranges } = this.page;
    while (this.range < ranges.length && records.line > ranges[this.range][1]) this.range++;
    if (this.range === ranges.length) return false;
    while (records.line < ranges[this.range][0] && !records.done) records.skipLine();
    return !records.done;
  }
}

export function kindsOf(cells: readonly string[], { marks }: Page): CellKind[] {
  return cells.map((cell) => (marks.size > 0 && marks.has(cell) ? 'missing' : kindOf(cell)));
}

/** Whether a kind is that of a number, a date or a time. */
export function isValue(kind: CellKind | undefined): boolean {
  return kind !== undefined && kind !== 'text' && kind !== 'missing';
}

export const hasNumber = (row: Row): boolean => row.kinds.some(isNumeric);

/** The line that starts at a place, as it stands. */
export function lineAt(text: string, { position }: Place): string {
  const end = text.indexOf('\n', position);
  return text.slice(position, end < 0 ? text.length : end);
}

/** The cells of the row that starts at a place. */
export function cellsAt(text: string, { position }: Place, delimiter: string): string[] {
  const reader = new RecordReader(text, delimiter);
  reader.position = position;
  return reader.read();
}
