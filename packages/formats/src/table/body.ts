// Follows a table from its first row to its last, and accounts for the lines within and around it.
import { leadingOption, type Terms } from '@thalweg/core/terms';
import { badData, counted } from '../errors.js';
import { IntList } from '../int-list.js';
import { parseLoosely } from '../numbers.js';
import { startsTable } from './header.js';
import { isMarker } from './headings.js';
import type { Layout } from './layout.js';
import { LineTally } from './left-out.js';
import { tooManyCells } from './odd-headers.js';
import { areSame, filledWidth, isBlankSeparated } from './records.js';
import { adjoins, describe, type Extent, isRival, isTable, severalTables } from './rivals.js';
import { cellsAt, kindsOf, type Place, type Row, RowReader } from './rows.js';
import { countValues, type Run, RunFinder } from './runs.js';
import type { Sample } from './sample.js';
import { Sections } from './sections.js';
import { hasKey, isClean, isFull, isTypical, judge, looksLikeData, matchOf } from './shape.js';

// So many odd rows running are either all data, or not the table any more.
const MAX_STRAYS = 1000;
// A remark within the data, such as "Segment 2", is no longer than this.
const MAX_REMARK_LINES = 2;
// So many comments between two sweeps describe another measurement.
const PREAMBLE_COMMENTS = 5;
// How many times the last step the first column may move across a remark, and still go on.
const MAX_STEP_RATIO = 3;
const MAX_OTHER_TABLES = 100;
const MAX_REMARKS = 1000;
const END_MARK = /^[^\p{L}\d#+-]|\b(?:end|eof)\b|[:=]/iu;

/** The rows of a table. Making one reads the whole text once. */
export class Body {
  readonly positions = new IntList();
  readonly lines = new IntList();
  /** The most cells that a row may have. */
  readonly width: number;
  /** The first lines below the table. */
  readonly footer: Place[] = [];
  readonly leftOut = { comments: new LineTally(), within: new LineTally(), below: new LineTally() };
  readonly short = new LineTally();
  readonly notes: string[] = [];

  private readonly layout: Layout;
  private readonly sample: Sample;
  /** Whether the caller has said where the table ends, so that every row until there is data. */
  private readonly closed: boolean;
  /** The header's rows of words as they were written, before they were matched to the columns. */
  private readonly headerCells: string[][];
  /** The rows since the last one that was surely data. What follows them decides what they are. */
  private strays: Row[] = [];
  private first: Row | undefined;
  private previous: Row | undefined;
  private last: Row | undefined;
  private readonly sections: Sections;
  private values = 0;
  private gaps = 0;
  private commentsRunning = 0;

  constructor(layout: Layout, closed: boolean) {
    const { sample, header } = layout;
    this.layout = layout;
    this.sample = sample;
    this.closed = closed;
    this.sections = new Sections(sample.lead);
    this.headerCells = header.names
      .filter(({ position, kinds }) => position >= 0 && kinds.includes('text'))
      .map((names) => cellsAt(sample.page.text, names, sample.delimiter));
    const named = filledWidth(header.names[0]?.cells ?? []);
    const padded = header.names[0]?.cells.length === sample.width;
    this.width = named >= sample.filled && !padded ? named : Math.max(named, sample.width);

    const start = sample.rows[header.dataStart];
    if (!start) return;
    // Comments just above the first row are looked at again: they may be rows.
    const after = Math.max(sample.rows[header.dataStart - 1]?.line ?? 0, ...header.names.map(({ line }) => line));
    const from = sample.comments.find(
      (place) => place.line > after && place.line < start.line && this.isRowAfterAll(place),
    );
    const reader = new RowReader(sample.page, sample.delimiter, (place) => this.takeComment(place), from ?? start);
    let row = reader.next();
    while (row && this.take(row)) row = reader.next();
    this.finish(row, reader);
  }

  /** Takes the next row, and tells whether the table may go on. */
  private take(row: Row): boolean {
    const { sample } = this;
    const comments = this.commentsRunning;
    this.commentsRunning = 0;
    if (this.closed || !this.first) {
      if (this.isRepeat(row)) this.leftOut.within.add(row);
      else this.keep(row);
    } else if (!this.isRepeat(row) && this.isSurelyData(row)) {
      if (comments >= PREAMBLE_COMMENTS && this.restartsAt(row)) return false;
      if (this.strays.length > 0 && !this.bridgeTo(row)) return false;
      this.keep(row);
    } else if (this.strays.length < MAX_STRAYS) this.strays.push(row);
    else {
      if (!this.strays.every((stray) => this.mayBeRow(stray) && matchOf(stray, sample).values > 0)) return false;
      for (const stray of this.strays) this.keep(stray);
      this.strays = [row];
    }
    return true;
  }

  private isSurelyData(row: Row): boolean {
    const { sample } = this;
    if (this.strays.length > 0 || this.isApart(row)) return isTypical(row, sample);
    if (isClean(row, sample)) return true;
    if (isBlankSeparated(sample.delimiter)) return false;
    return judge(row, sample, sample.lead) === 'values' && filledWidth(row.cells) <= this.width;
  }

  /** Settles the strays before a row of data, and tells whether that row belongs to the same table. */
  private bridgeTo(row: Row): boolean {
    const { sample, strays } = this;
    const others = strays.filter((stray) => !this.isRepeat(stray));
    const renamed = others.some((stray) => startsTable(stray, sample) && (this.sample.valueLed || this.isApart(stray)));
    if (renamed) return false;
    // Among rows that start with text, settings below the table look like rows with gaps.
    const settings =
      !sample.valueLed && others.length > MAX_REMARK_LINES && others.some((stray) => this.isApart(stray));
    const areRows = others.every((stray) => (settings ? isClean(stray, sample) : this.mayBeRow(stray)));
    if (!areRows) {
      const repeats = others.length < strays.length;
      const remarks = others.length <= MAX_REMARK_LINES && !others.some((stray) => looksLikeData(stray, sample));
      if (!remarks || this.restartsAt(row) || !(repeats || this.goesOnAt(row))) return false;
    }
    for (const stray of strays) {
      if (areRows && !this.isRepeat(stray)) this.keep(stray);
      else this.leftOut.within.add(stray);
    }
    this.strays = [];
    return true;
  }

  /** Whether a stray with data on both sides is a row, with faults or gaps. */
  private mayBeRow(row: Row): boolean {
    const { sample } = this;
    if (looksLikeData(row, sample)) return true;
    if (!this.sample.valueLed) return filledWidth(row.cells) <= this.width;
    return isFull(row, sample) && !this.isApart(row) && (sample.filled === 1 || row.cells.filter(Boolean).length > 1);
  }

  /** How many of the last strays are still rows of the table. */
  private countLastRows(): number {
    const { sample, strays } = this;
    const gap = strays.findIndex((row) => this.isApart(row));
    const touching = gap < 0 ? strays : strays.slice(0, gap);
    // Labels such as X and Y may follow 21 and 22, and a total is found later.
    const areRows =
      sample.filled > 2 &&
      touching.every(
        (row) => isFull(row, sample) && matchOf(row, sample).values >= Math.max(1, Math.min(2, sample.usualValues - 1)),
      );
    // Words scattered under the columns of numbers show that the rows with no value there are remarks.
    const isScattered = (row: Row): boolean =>
      countValues(row) === 0 && matchOf(row, sample).words > 0 && 2 * row.cells.filter(Boolean).length <= sample.filled;
    const remarks = touching.some(isScattered);
    const isRow = (row: Row, i: number): boolean => {
      const cells = filledWidth(row.cells);
      if (this.isRepeat(row)) return false;
      if (i >= touching.length) {
        const fits = isBlankSeparated(sample.delimiter) ? cells === this.width : cells <= this.width;
        return this.sample.valueLed && fits && cells > Math.min(1, sample.filled - 1) && looksLikeData(row, sample);
      }
      if (sample.filled === 1) return !END_MARK.test(row.cells[0]) || looksLikeData(row, sample);
      if (this.sample.valueLed) return areRows || looksLikeData(row, sample);
      if (isMarker(row) || (hasKey(row, sample) && !isClean(row, sample))) return false;
      if (isFull(row, sample)) return !remarks || countValues(row) > 0;
      return (
        looksLikeData(row, sample) &&
        (touching.length === 1 ||
          countValues(row) >= sample.usualValues ||
          this.short.count > 0 ||
          cells > sample.filled)
      );
    };
    const end = strays.findIndex((row, i) => !isRow(row, i));
    // Among rows that start with text, an odd one does not end the table if others follow at once.
    const later = sample.valueLed
      ? -1
      : touching.findLastIndex(
          (row) => isFull(row, sample) && looksLikeData(row, sample) && countValues(row) > 0 && !hasKey(row, sample),
        );
    return end < 0 ? strays.length : Math.max(end, later + 1);
  }

  /** Ends the table, and looks for others below and above it. `stop` is a row of its shape that is not part of it. */
  private finish(stop: Row | undefined, reader: RowReader): void {
    const { sample, strays } = this;
    const { header } = this.layout;
    const count = this.countLastRows();
    for (const row of strays.slice(0, count)) this.keep(row);
    const { first, last } = this;
    if (!first || !last) return;
    const heading = header.names[0];
    const table: Extent = { first, last, heading, rows: this.lines.length, values: this.values };

    const rest = strays.slice(count);
    const finder = new RunFinder(sample.delimiter);
    const below = new Set<Run>();
    let resumed: Run | undefined;
    const leaveOut = (row: Row): void => {
      const run = finder.add(row);
      if (row === stop) resumed = run;
      if (run && run.rows > 1 && below.size < MAX_OTHER_TABLES && (isTable(run) || adjoins(run, rest[0])))
        below.add(run);
      if (this.footer.length < MAX_REMARKS) this.footer.push({ position: row.position, line: row.line });
      this.leftOut.below.add(row);
    };
    rest.forEach(leaveOut);
    for (let row = stop; row; row = reader.next()) leaveOut(row);

    const top = Math.min(first.line, ...header.names.map(({ line }) => line));
    const above = sample.runs.filter((run) => run.last.line < top);
    const neighbours = [heading ? undefined : sample.rows[header.dataStart - 1], rest[0]];
    const others = [...above, ...below];
    const rivals = others.filter((run) => isRival(run, table) || neighbours.some((row) => adjoins(run, row)));
    // Rows of the table's own shape are left out only behind a clear break, and if they are few.
    if (stop && resumed && isClean(stop, sample) && !rivals.includes(resumed)) {
      const clear = rest.length > MAX_REMARK_LINES || (resumed.heading && (rest.length > 1 || rest[0].afterGap));
      const few =
        resumed.rows < (sample.valueLed ? 2 : 3) ||
        4 * resumed.rows < table.rows ||
        (!this.sample.valueLed && sample.filled === 2);
      if (!clear || !few || this.goesOnAt(stop, 0)) rivals.push(resumed);
    }
    if (rivals.length > 0 && !this.closed) throw severalTables([table, ...rivals], sample.page.terms);

    const tables = others.filter(isTable).slice(0, 2);
    for (const run of tables)
      this.notes.push(
        `Other numbers stand on ${describe(run)}. ${leadingOption(sample.page.terms, 'lines')} chooses them.`,
      );
    if (!sample.valueLed && !sample.spaced && !this.closed) this.notes.push(...this.sections.judge(sample.page.terms));
  }

  private keep(row: Row): void {
    const { cells, line } = row;
    const { delimiter, filled } = this.sample;
    const advice = `If the line is not data, leave it out with ${this.sample.page.terms.option('lines')}.`;
    if (filledWidth(cells) > this.width) throw tooManyCells(filledWidth(cells), this.width, this.sample, line, advice);
    if (cells.length < filled) {
      if (isBlankSeparated(delimiter))
        throw tooFewCells(cells.length, this.width, line, advice, this.sample.page.terms);
      this.short.add(row);
    }
    this.positions.push(row.position);
    this.lines.push(line);
    this.values += countValues(row);
    if (row.afterGap && this.last) this.gaps++;
    if (!this.sample.valueLed) this.sections.add(row);
    this.first ??= row;
    this.previous = this.last;
    this.last = row;
  }

  /** An empty line sets a row apart, unless most rows have one. */
  private isApart(row: Row): boolean {
    return row.afterGap && !this.sample.spaced && 2 * this.gaps < this.lines.length;
  }

  /** Joining files repeats their header. */
  private isRepeat(row: Row): boolean {
    return this.headerCells.some((cells) => areSame(cells, row.cells));
  }

  /** Whether the first column starts again from its first value, as in a second sweep. */
  private restartsAt(row: Row): boolean {
    const { lead } = this.sample;
    const start = this.first?.cells[lead];
    return this.sample.valueLed && row.cells[lead] === start && this.last?.cells[lead] !== start;
  }

  /** Whether the first column goes on as it went. A sweep may turn back, by at most `back` times its last step. */
  private goesOnAt(row: Row, back = 1.5): boolean {
    const { lead, roles } = this.sample;
    if (roles[lead] === 'moment') return row.cells[lead] > (this.last?.cells[lead] ?? '');
    const [a, b, c] = [this.previous, this.last, row].map((each) => parseLoosely(each?.cells[lead] ?? ''));
    const ratio = (c - b) / (b - a);
    return ratio > -back && ratio <= MAX_STEP_RATIO;
  }

  private takeComment(place: Place): boolean {
    if (!this.layout.hasComments || this.isRowAfterAll(place)) return false;
    this.commentsRunning++;
    this.leftOut.comments.add(place);
    if (this.footer.length < MAX_REMARKS) this.footer.push(place);
    return true;
  }

  /** In a column of text, #12 and % are values. */
  private isRowAfterAll(place: Place): boolean {
    const { sample } = this;
    const { text } = sample.page;
    if (sample.roles[0] !== 'text' || !/^ *[#%]/.test(text.slice(place.position, place.position + 16))) return false;
    const cells = cellsAt(text, place, sample.delimiter);
    const row = { ...place, cells, kinds: kindsOf(cells, sample.page), afterGap: false };
    return /^[#%](?:\S|$)/.test(cells[0] ?? '') && cells.length === sample.width && matchOf(row, sample).values > 0;
  }
}

function tooFewCells(cells: number, columns: number, line: number, advice: string, terms: Terms): Error {
  return badData(
    `the row has ${counted(cells, 'cell')}, but the table has ${columns} columns. Blanks do not show which value is ` +
      `missing: write NA for it, or give ${terms.option('delimiter')}. ${advice}`,
    line,
  );
}
