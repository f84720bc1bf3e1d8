import type { Terms } from '@thalweg/core/terms';
import { checkIdleLines, MAX_LINE_LENGTH, tooLarge } from '../limits.js';
import { type CellKind, kindOf } from '../numbers.js';
import type { LineRange } from './options.js';
import { filledWidth, type Place, RecordReader } from './records.js';

export interface Row extends Place {
  readonly cells: readonly string[];
  readonly kinds: readonly CellKind[];
  /** Whether an empty row comes before it. */
  readonly afterGap: boolean;
}

/** A file's text, with what the caller says of it. */
export interface Page {
  /** Each line ends in a line feed. */
  readonly text: string;
  /** The lines to read, in ascending order. */
  readonly ranges: readonly LineRange[];
  /** The caller's marks for a missing value that are no numbers. */
  readonly marks: ReadonlySet<string>;
  readonly terms: Terms;
}

/** Reads the rows of a page that are not empty and are no comments. */
export class RowReader {
  private readonly records: RecordReader;
  private range = 0;

  /** `takeComment` hears of each line that starts like a comment, and says whether it is one. */
  constructor(
    private readonly page: Page,
    delimiter: string,
    private readonly takeComment?: (place: Place) => boolean,
    start?: Place,
  ) {
    this.records = new RecordReader(page.text, delimiter, start);
  }

  next(): Row | undefined {
    const { records } = this;
    let afterGap = false;
    for (let idle = 0; this.seekRange(); idle++) {
      const { position, line } = records;
      checkIdleLines(idle, line);
      if (records.lineEnd() - position > MAX_LINE_LENGTH)
        throw tooLarge(`Line ${line} has more than ${MAX_LINE_LENGTH} characters`);
      if (records.atComment() && this.takeComment?.({ position, line })) {
        records.skipLine();
        continue;
      }
      const cells = records.scan().cells();
      if (filledWidth(cells) > 0) return withCells({ position, line, afterGap }, cells, this.page);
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

/** The row of these cells at a place. */
export function withCells(place: Place & Partial<Row>, cells: readonly string[], { marks }: Page): Row {
  const kinds = cells.map((cell) => (marks.size > 0 && marks.has(cell) ? 'missing' : kindOf(cell)));
  return { position: place.position, line: place.line, afterGap: place.afterGap ?? false, cells, kinds };
}

/** Whether the caller has said where the table ends, so that every row until there is data. */
export const isClosed = ({ ranges }: Page): boolean => (ranges.at(-1)?.[1] ?? 0) < Infinity;

/** Whether a kind is that of a number, a date or a time. */
export const isValue = (kind: CellKind = 'missing'): boolean => kind !== 'text' && kind !== 'missing';

export const countValues = ({ kinds }: Row): number => kinds.filter(isValue).length;

export const startsWithText = ({ kinds }: Row): boolean => kinds.find((kind) => kind !== 'missing') === 'text';

/** The line that starts at a place, as it stands. */
export function lineAt(text: string, { position }: Place): string {
  const end = text.indexOf('\n', position);
  return text.slice(position, end < 0 ? text.length : end).replace(/\r$/, '');
}

/** The row that starts at a place, under this delimiter. */
export const rowAt = (page: Page, place: Place, delimiter: string): Row =>
  withCells(place, new RecordReader(page.text, delimiter, place).scan().cells(), page);
