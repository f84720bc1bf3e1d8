import { MAX_COLUMNS, MAX_LINE_LENGTH, tooLarge } from '../limits.js';
import type { CellKind } from '../numbers.js';
import { PlainNumber } from '../plain-numbers.js';

/** The delimiter of a table whose cells are set off by any run of spaces and tabs. */
export const BLANKS = ' ';
/** The delimiter of an aligned table whose cells hold single spaces: two spaces or more, or a tab. */
export const GAPS = '  ';
/** The delimiter of a table with decimal commas whose cells are set off by a comma and a blank. */
export const SPACED_COMMAS = ', ';
/** The delimiter of a table with one column. */
export const LINES = '\n';

const [NUL, TAB, LINE_FEED, RETURN, SPACE, QUOTE, COMMA] = [0, 0x09, 0x0a, 0x0d, 0x20, 0x22, 0x2c];

// `#N/A` and `#DIV/0!` are a spreadsheet's values, not comments. The last form is a rule, as under a Markdown header.
const COMMENT =
  / *(?! )(?:#(?!N\/A|NV\b|[A-Z/0]+[!?])|%|\/\/|```|(?=[+|: \t]*(?:---|===|--:|(?<=:)--))[-=+|: \t\r]*(?:\n|$))/y;

/** Where a row or a comment starts. Lines count from 1. */
export interface Place {
  readonly position: number;
  readonly line: number;
}

/** Cuts text into records of trimmed cells, keeping count of lines. A quoted cell may hold delimiters and line ends. */
export class RecordReader {
  position: number;
  line: number;
  /** How many cells the last record has, and where each lies within its quotes. */
  count = 0;
  readonly starts: number[] = [];
  readonly ends: number[] = [];
  /** The kind of each cell that is a plain number. */
  readonly kinds: (CellKind | undefined)[] = [];
  private readonly values: number[] = [];
  private readonly plain = new PlainNumber();
  private readonly quoted: boolean[] = [];
  private readonly separator: number;
  /** Whether the delimiter is a character of numbers. */
  private readonly isInNumbers: boolean;

  /** Each line of the text ends in a line feed. A cell that `isMark` knows as a missing value is given as empty. */
  constructor(
    private readonly text: string,
    private readonly delimiter: string,
    start: Place = { position: 0, line: 1 },
    private readonly isMark?: (cell: string) => boolean,
  ) {
    ({ position: this.position, line: this.line } = start);
    this.separator = delimiter.charCodeAt(0);
    this.isInNumbers = /[-+e]/i.test(delimiter);
  }

  get done(): boolean {
    return this.position >= this.text.length;
  }

  /** Whether the line that starts there starts like a comment. */
  atComment(position = this.position): boolean {
    COMMENT.lastIndex = position;
    return COMMENT.test(this.text);
  }

  skipLine(): void {
    this.position = this.lineEnd() + 1;
    this.line++;
  }

  /** Finds the cells of the next record, and makes no string of them. */
  scan(): this {
    const { text, isMark, separator } = this;
    for (this.count = 0; ; this.position++) {
      let start = this.position;
      let code = start < text.length ? text.charCodeAt(start) : LINE_FEED;
      if (code <= SPACE) start = this.position = this.afterPadding(start);
      if (separator === SPACE && (this.endsLine(start) || text.startsWith('# ', start))) break;
      if (code <= SPACE && !this.done) code = text.charCodeAt(start);
      const last = code === QUOTE && this.scanQuoted() ? text.charCodeAt(this.position) : this.scanBare();
      if (isMark?.(this.cell(this.count - 1))) this.addCell(this.starts[--this.count], 0, false);
      if (last === LINE_FEED || this.done) break;
    }
    this.skipLine();
    return this;
  }

  /** A cell of the last record, which is empty past its end. */
  cell(j: number): string {
    const cell = j < this.count ? this.text.slice(this.starts[j], this.ends[j]) : '';
    return (this.quoted[j] && /["\r]/.test(cell) ? cell.replace(/"(")|\r(\n)/g, '$1$2') : cell).trim();
  }

  /** The value of a cell that is a plain number, or NaN if it has to be read from its text. */
  number(j: number): number {
    return j < this.count ? this.values[j] : Number.NaN;
  }

  cells(): string[] {
    return Array.from({ length: this.count }, (_, j) => this.cell(j));
  }

  lineEnd(): number {
    const end = this.endsLine(this.position) ? this.position : this.text.indexOf('\n', this.position);
    return end < 0 ? this.text.length : end;
  }

  private addCell(start: number, end: number, quoted: boolean, isNumber = false): void {
    if (this.count === MAX_COLUMNS) throw tooLarge(`Line ${this.line} has more than ${MAX_COLUMNS} cells`);
    this.starts[this.count] = start;
    this.ends[this.count] = end;
    this.kinds[this.count] = isNumber ? this.plain.kind : undefined;
    this.values[this.count] = isNumber && this.plain.kind ? this.plain.value : Number.NaN;
    this.quoted[this.count++] = quoted;
  }

  /** Gives the character that ends the cell. */
  private scanBare(): number {
    const { text, separator, position: start } = this;
    const numberEnd = this.isInNumbers ? start : this.plain.read(text, start, separator !== COMMA);
    let end = numberEnd;
    let code = NUL;
    for (const { length } = text; end < length; end++) {
      code = text.charCodeAt(end);
      if (code === LINE_FEED || ((code === separator || code === TAB) && this.endsCell(code, end))) break;
    }
    this.position = end;
    while (end > numberEnd && isPadding(text.charCodeAt(end - 1))) end--;
    this.addCell(start, end, false, end === numberEnd && end > start);
    return code;
  }

  /** Takes a quoted cell, unless the quote is not closed at a cell's end, and so is a mere character. */
  private scanQuoted(): boolean {
    const { text, position } = this;
    let close = text.indexOf('"', position + 1);
    while (close >= 0 && text.startsWith('"', close + 1)) close = text.indexOf('"', close + 2);
    if (close < 0 || close - position > MAX_LINE_LENGTH) return false;
    const isEnd = (at: number): boolean => this.endsLine(at) || this.endsCell(text.charCodeAt(at), at);
    const end = isEnd(close + 1) ? close + 1 : this.afterPadding(close + 1);
    if (!isEnd(end)) return false;
    for (let at = position + 1; at < close; at++) if (text.charCodeAt(at) === LINE_FEED) this.line++;
    this.position = end;
    this.addCell(position + 1, close, true, this.plain.read(text, position + 1, true) === close);
    return true;
  }

  private afterPadding(start: number): number {
    let at = start;
    for (const { text } = this; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code !== SPACE && code !== RETURN && (code !== TAB || this.separator === TAB)) break;
    }
    return at;
  }

  private endsLine(at: number): boolean {
    return at >= this.text.length || this.text.charCodeAt(at) === LINE_FEED;
  }

  private endsCell(code: number, at: number): boolean {
    const { text, delimiter, separator } = this;
    if (separator === SPACE && code === TAB) return true;
    // A delimiter of two characters has a blank for its second.
    return code === separator && (delimiter.length === 1 || text.charCodeAt(at + 1) <= SPACE);
  }
}

const isPadding = (code: number): boolean => code === SPACE || code === RETURN || code === NUL;

/** Whether a delimiter is a run of blanks, so that an empty cell leaves no trace. */
export const isBlankSeparated = (delimiter: string): boolean => delimiter === BLANKS || delimiter === GAPS;

/** The number of cells up to the last one that holds anything. */
export const filledWidth = (cells: readonly string[]): number => cells.findLastIndex((cell) => cell !== '') + 1;

export const areSame = (cells: readonly string[], others: readonly string[]): boolean =>
  cells.length === others.length && cells.every((cell, j) => cell === others[j]);
