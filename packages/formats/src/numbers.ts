import { momentKind } from './moments.js';
import { plainKind, plainValue } from './plain-numbers.js';

/** The character between a number's whole part and its fraction. */
export type DecimalMark = '.' | ',';

/**
 * What a cell holds. A number is `whole` if it has no point or comma, and is named for its decimal mark if only one
 * reading fits. In `point-unsure` (1.234) and `comma-unsure` (1,234), the mark may also separate thousands.
 */
export type CellKind =
  'missing' | 'text' | 'whole' | 'point' | 'comma' | 'point-unsure' | 'comma-unsure' | 'date' | 'time';

const PLAIN = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
// The exact decimal form of a double is shorter.
const MAX_NUMBER_LENGTH = 2048;
const CURRENCY = '(?:[A-Z]{1,2}(?=\\$))?\\p{Sc}|USD|EUR|GBP|CHF|JPY|CNY|INR|CAD|AUD|SEK|NOK|DKK|PLN|CZK|kr\\.?|zł|Kč';
const SYMBOL = new RegExp(`(?<=^[-+−(]?)(?:${CURRENCY})\\s*|\\s?(?:[%‰％]|${CURRENCY})(?=\\)?$)`, 'u');
// Most text has a letter that no number has, and is known by that at once.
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

/** The kind of a cell that is still part of its text, if it is a plain number. */
export function kindAt(text: string, start: number, end: number): CellKind | undefined {
  return end - start > MAX_NUMBER_LENGTH ? 'text' : plainKind(text, start, end);
}

export function kindOf(cell: string): CellKind {
  const plain = kindAt(cell, 0, cell.length);
  if (plain) return plain;
  if (isMissing(cell)) return 'missing';
  if (!/[\d\uff10-\uff19]/.test(cell)) return 'text';
  if (WORDY.test(cell)) return momentKind(cell) ?? 'text';
  const text = respell(cell.replace(SYMBOL, ''));
  const point = SPELLINGS['.'].test(text);
  const comma = SPELLINGS[','].test(text);
  if (!point || !comma) return point ? 'point' : comma ? 'comma' : (momentKind(cell) ?? 'text');
  return text.includes(',') ? 'comma-unsure' : /\.\d/.test(text) ? 'point-unsure' : 'whole';
}

/** Whether a kind is that of a number. */
export function isNumeric(kind: CellKind): boolean {
  return kind !== 'text' && kind !== 'missing' && kind !== 'date' && kind !== 'time';
}

/** The correctly rounded value that a cell shows, or NaN if it is no number with this decimal mark. */
export function parseCell(cell: string, decimal: DecimalMark): number {
  if (cell.length > MAX_NUMBER_LENGTH) return Number.NaN;
  const plain = plainValue(cell, 0, cell.length, decimal);
  if (!Number.isNaN(plain)) return plain;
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
