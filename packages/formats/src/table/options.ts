import { leadingOption, type Terms, termsOf } from '@thalweg/core/terms';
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
  /** The first of the hundred years that a year of two digits may stand for: 1969 unless given. */
  readonly firstYear?: number;
  /** A workbook's sheet: a name, or a position counted from 1. */
  readonly sheet?: string | number;
}

export type LineRange = readonly [first: number, last: number];

/** The options, checked and in one spelling. */
export interface Settings extends Pick<TableOptions, 'delimiter' | 'decimal' | 'header' | 'dateOrder' | 'firstYear'> {
  /** In ascending order. */
  readonly ranges: readonly LineRange[] | undefined;
  readonly missing: readonly string[];
  readonly terms: Terms;
}

const DELIMITER_NAMES = new Map(Object.entries({ tab: '\t', '\\t': '\t', space: BLANKS, comma: ',', semicolon: ';' }));

const isMarkList = (marks: unknown): boolean =>
  Array.isArray(marks) && marks.every((mark) => typeof mark === 'string' || typeof mark === 'number');

export function settle(options: TableOptions): Settings {
  const { decimal, header, dateOrder, firstYear, lines, missing = [] } = options;
  const terms = termsOf(options);
  const delimiter = DELIMITER_NAMES.get(options.delimiter ?? '') ?? options.delimiter;
  const check = (name: keyof TableOptions, holds: boolean, valid: string): void => {
    if (options[name] !== undefined && !holds) throw badOption(terms, name, options[name], valid);
  };
  check('decimal', decimal === '.' || decimal === ',', '"." or ","');
  const isCharacter = typeof delimiter === 'string' && /^[^"\r\d.]$/.test(delimiter);
  check('delimiter', isCharacter, 'one character other than a digit, point or quote, or "tab" or "space"');
  check('header', Number.isInteger(header) && Number(header) >= 0, "a line's number, or 0 for none");
  check('dateOrder', ['dmy', 'mdy', 'ymd'].includes(dateOrder ?? ''), '"dmy", "mdy" or "ymd"');
  check('firstYear', Number.isInteger(firstYear) && /^\d{4}$/.test(`${firstYear}`), 'a year of four digits');
  check('missing', isMarkList(missing), 'an array of texts or numbers');
  const ranges = typeof lines === 'string' ? parseRanges(lines) : undefined;
  check('lines', ranges !== undefined, 'a text with ascending ranges of lines, such as "12-40", "12-" or "2-9,12-20"');
  const marks = missing.map((mark) => String(mark).trim());
  return { delimiter, decimal, header, dateOrder, firstYear, ranges, missing: marks, terms };
}

/** The sentence that ends the note on a guess. */
export const overruling = ({ terms }: { terms: Terms }, name: keyof TableOptions, how = 'overrules that'): string =>
  `${leadingOption(terms, name)} ${how}.`;

/** Refuses the options that choose part of a table, which would be ignored for a file in this format. */
export function refuseTableOptions(options: TableOptions, format: string): void {
  const stray = (['lines', 'header', 'missing', 'sheet'] as const).find((name) => options[name] !== undefined);
  const valid = `left out, since the file is in ${format} format`;
  if (stray) throw badOption(termsOf(options), stray, options[stray], valid);
}

function parseRanges(lines: string): LineRange[] | undefined {
  const ranges: LineRange[] = [];
  for (const part of lines.split(',')) {
    const match = /^(?=.*\d)(\d*)(?:[-:–](\d*))?$/.exec(part.trim());
    const first = Number(match?.[1] || 1);
    const last = match?.[2] === undefined ? first : Number(match[2] || Infinity);
    if (!match || first <= (ranges.at(-1)?.[1] ?? 0) || last < first) return undefined;
    ranges.push([first, last]);
  }
  return ranges;
}
