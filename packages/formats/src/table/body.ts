// Follows a table from its first row to its last. A row is sure, or else a stray, which what follows it decides: before
// more rows it is a row with faults or a remark between them, and at the end a last row or the start of the footer.
import { badData, counted } from '../errors.js';
import { IntList } from '../int-list.js';
import { parseLoosely } from '../numbers.js';
import { startsTable } from './header.js';
import { isMarker } from './headings.js';
import type { Layout } from './layout.js';
import { LineTally } from './left-out.js';
import { isLikeNames, tooManyCells } from './odd-headers.js';
import { areSame, filledWidth, isBlankSeparated, type Place } from './records.js';
import { countValues, isClosed, type Row, RowReader, rowAt } from './rows.js';
import type { Run } from './runs.js';
import type { Sample } from './sample.js';
import { hasKey, isClean, isFull, isTypical, judge, looksLikeData, matchOf } from './shape.js';

// So many odd rows running are not the table any more.
const MAX_STRAYS = 1000;
// A remark within the data, such as "Segment 2", is no longer than this.
const MAX_REMARK_LINES = 2;
// So many comments between two sweeps describe another measurement.
const PREAMBLE_COMMENTS = 5;
// How many times the last step the first column may move across a remark, and still go on.
const MAX_STEP_RATIO = 3;
// A table in more parts than this uses empty lines to group its rows.
export const MAX_SECTIONS = 12;
const END_MARK = /^[^\p{L}\d#+-]|\b(?:end|eof)\b|[:=]/iu;

function extended(run: Run | undefined, row: Row): Run {
  const { first = row, rows = 0, values = 0 } = run ?? {};
  return { first, last: row, rows: rows + 1, values: values + countValues(row), heading: undefined };
}

export class Body {
  readonly positions = new IntList();
  readonly lines = new IntList();
  /** The most cells that a row may have. */
  readonly width: number;
  /** All the rows, and the parts into which empty lines divide them, up to the most that are judged. */
  whole: Run | undefined;
  readonly sections: Run[] = [];
  /** The rows since the last sure one. In the end they open the footer, where `stop` is the next of the table's shape. */
  strays: Row[] = [];
  stop: Row | undefined;
  readonly comments = new LineTally();
  readonly between = new LineTally();
  readonly below = new LineTally();
  readonly short = new LineTally();

  private readonly sample: Sample;
  private readonly reader: RowReader;
  /** The header's rows of words as they were written, before they were matched to the columns. */
  private readonly headerCells: (readonly string[])[];
  private previous: Row | undefined;
  private gaps = 0;

  constructor({ sample, header, hasComments }: Layout) {
    const { page, delimiter, rows } = sample;
    this.sample = sample;
    const worded = header.names.filter(({ position, kinds }) => position >= 0 && kinds.includes('text'));
    this.headerCells = worded.map((names) => rowAt(page, names, delimiter).cells);
    this.width = Math.max(filledWidth(header.names[0]?.cells ?? []), sample.width);

    // Comments just above the first row are looked at again: they may be rows.
    const start = rows[header.dataStart] ?? { position: page.text.length, line: 0 };
    const after = Math.max(rows[header.dataStart - 1]?.line ?? 0, ...header.names.map(({ line }) => line));
    const from = sample.comments.find((place) => place.line > after && this.isRowAfterAll(place)) ?? start;
    const takeComment = (place: Place): boolean =>
      hasComments && !this.isRowAfterAll(place) && this.comments.add(place);
    this.reader = new RowReader(page, delimiter, takeComment, from.line < start.line ? from : start);
    for (let seen = 0; ; seen = this.comments.count) {
      this.stop = this.reader.next();
      if (!this.stop || !this.take(this.stop, this.comments.count - seen)) break;
    }
    const apart = this.strays.findIndex((row) => this.isApart(row));
    const touching = this.strays.slice(0, apart < 0 ? Infinity : apart);
    const footer = this.strays.findIndex((row) => this.isRepeat(row) || !this.isLastRow(row, touching));
    for (const row of this.strays.splice(0, footer < 0 ? Infinity : footer)) this.keep(row);
  }

  /** Reads the rest of the page. */
  *rowsBelow(): Iterable<Row> {
    for (const row of this.strays) if (this.below.add(row)) yield row;
    for (let row = this.stop; row && this.below.add(row); row = this.reader.next()) yield row;
  }

  /** Whether the first column goes on as it went. A sweep may turn back, by at most `back` times its last step. */
  goesOnAt(row: Row, back = 1.5): boolean {
    const { lead, roles } = this.sample;
    const [a, b, c] = [this.previous, this.whole?.last, row].map((each) => each?.cells[lead] ?? '');
    const ratio = (parseLoosely(c) - parseLoosely(b)) / (parseLoosely(b) - parseLoosely(a));
    return roles[lead] === 'moment' ? c > b : ratio > -back && ratio <= MAX_STEP_RATIO;
  }

  /** Takes the next row, which follows so many comments, and tells whether the table may go on. */
  private take(row: Row, comments: number): boolean {
    if (isClosed(this.sample.page) || !this.whole) {
      if (this.isRepeat(row)) this.between.add(row);
      else this.keep(row);
    } else if (!this.isRepeat(row) && this.isSure(row)) {
      if (this.headerCells.some((names) => isLikeNames(names, row))) return false;
      if (comments >= PREAMBLE_COMMENTS && this.restartsAt(row)) return false;
      if (this.strays.length > 0 && !this.bridgeTo(row)) return false;
      this.keep(row);
    } else if (this.strays.length === MAX_STRAYS) return false;
    else this.strays.push(row);
    return true;
  }

  /** A row that touches the table and has its form is one of its rows, whatever faults it has. After a break it needs none. */
  private isSure(row: Row): boolean {
    const { sample, strays } = this;
    if (this.isApart(row) || strays.some((stray) => this.isBreak(stray))) return isTypical(row, sample);
    if (isClean(row, sample) && strays.length === 0) return true;
    if (!sample.valueLed) return isFull(row, sample) && !hasKey(row, sample) && matchOf(row, sample).values > 0;
    const fits = isBlankSeparated(sample.delimiter) ? isFull(row, sample) : filledWidth(row.cells) <= this.width;
    return fits && judge(row, sample, sample.lead) === 'values';
  }

  /** Settles the strays before a sure row, and tells whether that row belongs to the same table. */
  private bridgeTo(row: Row): boolean {
    const { sample, strays } = this;
    const others = strays.filter((stray) => !this.isRepeat(stray));
    if (others.some((stray) => this.isBreak(stray) && startsTable(stray, sample))) return false;
    // Among rows that start with text, settings below the table look like rows with gaps.
    const isShort = others.length <= MAX_REMARK_LINES;
    const settings = !isShort && others.some((stray) => this.isApart(stray));
    const areRows = others.every((stray) => (settings ? isClean(stray, sample) : this.mayBeRow(stray)));
    const goesOn = !this.restartsAt(row) && (others.length < strays.length || this.goesOnAt(row));
    if (!areRows && !(isShort && goesOn)) return false;
    for (const stray of strays.splice(0)) {
      if (areRows && !this.isRepeat(stray)) this.keep(stray);
      else this.between.add(stray);
    }
    return true;
  }

  /** Whether a stray with data on both sides is a row, with faults or gaps. */
  private mayBeRow(row: Row): boolean {
    const { sample } = this;
    if (looksLikeData(row, sample)) return true;
    if (!sample.valueLed) return filledWidth(row.cells) <= this.width;
    return isFull(row, sample) && !this.isApart(row) && (sample.filled === 1 || row.cells.filter(Boolean).length > 1);
  }

  /** Whether a stray with no data below it is still a row. `touching` are those that no empty line sets apart. */
  private isLastRow(row: Row, touching: readonly Row[]): boolean {
    const { sample } = this;
    const [cells, isData] = [filledWidth(row.cells), looksLikeData(row, sample)];
    if (!touching.includes(row)) return sample.valueLed && isData && cells > 1 && cells <= this.width;
    if (sample.filled === 1) return isData || !END_MARK.test(row.cells[0]);
    // Labels such as X and Y may follow 21 and 22. A word and one value is a setting.
    const enough = Math.max(1, Math.min(2, sample.usualValues - 1));
    const hasValues = (each: Row): boolean => isFull(each, sample) && matchOf(each, sample).values >= enough;
    if (sample.valueLed) return isData || (sample.filled > 2 && touching.every(hasValues));
    if (isMarker(row) || hasKey(row, sample)) return false;
    if (!isFull(row, sample)) return isData;
    return matchOf(row, sample).words === 0 || 2 * row.cells.filter(Boolean).length > sample.filled;
  }

  private keep(row: Row): void {
    const { sample, width, sections } = this;
    const [{ cells, line }, { terms }] = [row, sample.page];
    const advice = (): string => `If the line is not data, leave it out with ${terms.option('lines')}.`;
    if (filledWidth(cells) > width) throw tooManyCells(filledWidth(cells), width, sample, line, advice());
    if (cells.length < sample.filled && isBlankSeparated(sample.delimiter)) {
      const fault = `the row has ${counted(cells.length, 'cell')}, but the table has ${width} columns`;
      const cause = `Blanks do not show which value is missing: write NA for it, or give ${terms.option('delimiter')}`;
      throw badData(`${fault}. ${cause}. ${advice()}`, line);
    }
    if (cells.length < sample.filled) this.short.add(row);
    this.positions.push(row.position);
    this.lines.push(line);
    const gaps = row.afterGap && this.whole ? ++this.gaps : this.gaps;
    if (gaps < MAX_SECTIONS && countValues(row) > 0) sections[gaps] = extended(sections[gaps], row);
    this.previous = this.whole?.last;
    this.whole = extended(this.whole, row);
  }

  /** An empty line sets a row apart, unless most rows have one. */
  private isApart(row: Row): boolean {
    return row.afterGap && !this.sample.spaced && 2 * this.gaps < this.lines.length;
  }

  /** Among rows that start with text, one that touches the table may be odd in any way and still be a row. */
  private isBreak(stray: Row): boolean {
    return this.sample.valueLed || this.isApart(stray);
  }

  /** Joining files repeats their header. */
  private isRepeat(row: Row): boolean {
    return this.headerCells.some((cells) => areSame(cells, row.cells));
  }

  /** Whether the first column starts again from its first value, as in a second sweep. */
  private restartsAt(row: Row): boolean {
    const [start, last, next] = [this.whole?.first, this.whole?.last, row].map((each) => each?.cells[this.sample.lead]);
    return next === start && last !== start;
  }

  /** In a column of text, #12 and % are values. */
  private isRowAfterAll(place: Place): boolean {
    const { sample } = this;
    const row = sample.roles[0] === 'text' && rowAt(sample.page, place, sample.delimiter);
    return row && /^[#%](?:\S|$)/.test(row.cells[0]) && isFull(row, sample) && matchOf(row, sample).values > 0;
  }
}
