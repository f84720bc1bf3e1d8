import { momentKind } from './moments.js';
import { MAX_NUMBER_LENGTH, PlainNumber } from './plain-numbers.js';

/** The character between a number's whole part and its fraction. */
export type DecimalMark = '.' | ',';

/**
 * What a cell holds. A number is `whole` if it has no point or comma, and is named for its decimal mark if only one
 * reading fits. In `point-unsure` (1.234) and `comma-unsure` (1,234), the mark may also separate thousands.
 */
export type CellKind =
  'missing' | 'text' | 'whole' | 'point' | 'comma' | 'point-unsure' | 'comma-unsure' | 'date' | 'time';

const PLAIN = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const CURRENCY = '(?:[A-Z]{1,2}(?=\\$))?\\p{Sc}|USD|EUR|GBP|CHF|JPY|CNY|INR|CAD|AUD|SEK|NOK|DKK|PLN|CZK|kr\\.?|zł|Kč';
const SYMBOL = new RegExp(`(?<=^[-+−(]?)(?:${CURRENCY})\\s*|\\s?(?:[%‰％]|${CURRENCY})(?=\\)?$)`, 'u');
// Most text starts with a word that is no month, weekday or sign for "no value", and is known by that at once.
const WORD =
  /^(?!nan|null|none|miss|jan|feb|mar|apr|may|ju[nl]|aug|sep|oct|nov|dec|mon|tue|wed|thu|fri|sat|sun)[a-z]{3}/i;
// No number has one of these letters.
const WORDY = /[a-cf-jl-qs-y]/;
const UNADORNED = /^[-+]?\d(?:.*\d)?$/;
const MISSING = /^(?:|na|n\/a|n\.a\.|#n\/a|#nv|<na>|[+-]?nan|null|none|missing|\\n|\?|\.|-{1,2}|–|—)$/i;

/** A number with one decimal mark, and perhaps thousands set off by the other mark, spaces or apostrophes. */
function spelling(decimal: string, other: string): RegExp {
  // Groups of two are the Indian way: 12,34,567.
  const grouped = `[1-9]\\d{0,2}([${other} '])(?:\\d{3}\\1)*\\d{3}|[1-9]\\d?${other}(?:\\d\\d${other})+\\d{3}`;
  return new RegExp(`^[+-]?(?:(?:\\d+|${grouped})(?:${decimal}\\d+)?|${decimal}\\d+|\\d+\\.)(?:e[+-]?\\d+)?$`, 'i');
}

const SPELLINGS = { '.': spelling('\\.', ','), ',': spelling(',', '\\.') };

/** Respells what typography, Fortran and accountants do to a number. */
function respell(text: string): string {
  return text
    .replace(/[\uff01-\uff5e]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - 0xfee0))
    .replace(/[\u2010-\u2013\u2212]/g, '-')
    .replace(/[\u00a0\u2009\u202f]/g, ' ')
    .replace(/\u2019/g, "'")
    .replace(/d(?=[+-]?\d+$)/i, 'e')
    .replace(/^\(([\d., ']+)\)$|^([\d., ']+)-$/, '-$1$2');
}

/** Whether a cell is empty, or holds one of the usual signs for "no value". */
export function isMissing(cell: string): boolean {
  return MISSING.test(cell);
}

/** The percent or currency sign of a number, or an empty text. */
export function symbolOf(cell: string): string {
  return UNADORNED.test(cell) ? '' : (SYMBOL.exec(cell)?.[0].trim() ?? '');
}

const plain = new PlainNumber();

export function kindOf(cell: string): CellKind {
  if (cell.length > MAX_NUMBER_LENGTH) return 'text';
  // The codes of currencies are in capitals.
  if (WORD.test(cell) && cell[2] >= 'a') return 'text';
  if (plain.read(cell, 0, true) === cell.length && plain.kind) return plain.kind;
  if (isMissing(cell)) return 'missing';
  if (!/[\d\uff10-\uff19]/.test(cell)) return 'text';
  const moment = momentKind(cell);
  if (moment || WORDY.test(cell)) return moment ?? 'text';
  const text = respell(cell.replace(SYMBOL, ''));
  const point = SPELLINGS['.'].test(text);
  const comma = SPELLINGS[','].test(text);
  if (!point || !comma) return point ? 'point' : comma ? 'comma' : 'text';
  return text.includes(',') ? 'comma-unsure' : /\.\d/.test(text) ? 'point-unsure' : 'whole';
}

/** Whether a kind is that of a number. */
export function isNumeric(kind: CellKind): boolean {
  return kind !== 'text' && kind !== 'missing' && kind !== 'date' && kind !== 'time';
}

/** The correctly rounded value that a cell shows, or NaN if it is no number with this decimal mark. */
export function parseCell(cell: string, decimal: DecimalMark): number {
  if (cell.length > MAX_NUMBER_LENGTH) return Number.NaN;
  if (decimal === '.' && PLAIN.test(cell)) return Number(cell);
  const text = respell(cell.replace(SYMBOL, ''));
  if (!SPELLINGS[decimal].test(text)) return Number.NaN;
  return Number(decimal === '.' ? text.replace(/[, ']/g, '') : text.replace(/[. ']/g, '').replace(',', '.'));
}

/** A cell's value before its column's decimal mark is known. That is good enough to compare it with its neighbours. */
export function parseLoosely(cell: string): number {
  const kind = kindOf(cell);
  return parseCell(cell, kind === 'comma' || kind === 'comma-unsure' ? ',' : '.');
}

/** The value of a number in a format that has a decimal point and no thousands separators, or NaN. */
export function parseStrict(token: string): number {
  const text = respell(token);
  return PLAIN.test(text) ? Number(text) : Number.NaN;
}

/** Writes a number so that it reads back exactly, with the sign of a zero. */
export function formatExactly(value: number): string {
  return Object.is(value, -0) ? '-0' : String(value);
}
