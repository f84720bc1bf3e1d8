import { type Terms, termsOf } from '@thalweg/core/terms';
import type { DecodeOptions } from '../decode.js';
import { badOption } from '../errors.js';
import type { DateOrder } from '../moments.js';
import type { DecimalMark } from '../numbers.js';
import { BLANKS } from './records.js';

export interface TableOptions extends DecodeOptions {
  /** The character between cells. A space, or 'space', means any run of blanks; 'tab' means a tab. */
  readonly delimiter?: string;
  /** The decimal mark. The other of the two then separates thousands. */
  readonly decimal?: DecimalMark;
  /** The lines to read, counted from 1: '12-40', '12-', '-40' or '2-9,12-20'. */
  readonly lines?: string;
  /** The line of names, or 0 if there is none. */
  readonly header?: number;
  /** Further marks for a missing value, such as -999 or 'n.d.'. */
  readonly missing?: readonly (string | number)[];
  /** The order in dates such as 01/02/2024. */
  readonly dateOrder?: DateOrder;
  /** A workbook's sheet: a name, or a position counted from 1. */
  readonly sheet?: string | number;
}

export type LineRange = readonly [first: number, last: number];

/** The options, checked and in one spelling. */
export interface Settings extends Pick<TableOptions, 'delimiter' | 'decimal' | 'header' | 'dateOrder'> {
  /** In ascending order. */
  readonly ranges: readonly LineRange[] | undefined;
  readonly missing: readonly string[];
  readonly terms: Terms;
}

const DELIMITER_NAMES = new Map([
  ['tab', '\t'],
  ['\\t', '\t'],
  ['space', BLANKS],
  ['comma', ','],
  ['semicolon', ';'],
]);

export function settle(options: TableOptions): Settings {
  const { decimal, header, dateOrder, lines, missing = [] } = options;
  const terms = termsOf(options);
  if (decimal !== undefined && decimal !== '.' && decimal !== ',')
    throw badOption(terms, 'decimal', decimal, '"." or ","');
  const delimiter = DELIMITER_NAMES.get(options.delimiter ?? '') ?? options.delimiter;
  if (delimiter !== undefined && !(typeof delimiter === 'string' && /^[^"\r\d.]$/.test(delimiter))) {
    throw badOption(
      terms,
      'delimiter',
      delimiter,
      'one character other than a digit, point or quote, or "tab" or "space"',
    );
  }
  if (header !== undefined && !(Number.isInteger(header) && header >= 0)) {
    throw badOption(terms, 'header', header, "a line's number, or 0 for none");
  }
  if (dateOrder !== undefined && !['dmy', 'mdy', 'ymd'].includes(dateOrder)) {
    throw badOption(terms, 'dateOrder', dateOrder, '"dmy", "mdy" or "ymd"');
  }
  if (!Array.isArray(missing) || missing.some((mark) => typeof mark !== 'string' && typeof mark !== 'number')) {
    throw badOption(terms, 'missing', missing, 'an array of texts or numbers');
  }
  const ranges = lines === undefined ? undefined : parseRanges(lines, terms);
  return { delimiter, decimal, header, dateOrder, ranges, missing: missing.map((mark) => String(mark).trim()), terms };
}

/** Refuses the options that choose part of a table, which would be ignored for a file in this format. */
export function refuseTableOptions(options: TableOptions, format: string): void {
  const stray = (['lines', 'header', 'missing', 'sheet'] as const).find((name) => options[name] !== undefined);
  if (stray)
    throw badOption(termsOf(options), stray, options[stray], `left out, since the file is in ${format} format`);
}

function parseRanges(lines: string, terms: Terms): LineRange[] {
  let previous = 0;
  return (typeof lines === 'string' ? lines.split(',') : ['']).map((part) => {
    const match = /^(?=.*\d)(\d*)(?:[-:–](\d*))?$/.exec(part.trim());
    const first = Number(match?.[1] || 1);
    const last = match?.[2] === undefined ? first : Number(match[2] || Infinity);
    if (!match || first <= previous || last < first) {
      throw badOption(
        terms,
        'lines',
        lines,
        'a text with ascending ranges of lines, such as "12-40", "12-" or "2-9,12-20"',
      );
    }
    previous = last;
    return [first, last];
  });
}
