// Numbers of a sign, digits, a decimal mark and an exponent, read where they stand in a text. Nearly all cells are such,
// and to cut each out as a string and match it against patterns would take several times as long.
import type { CellKind, DecimalMark } from './numbers.js';

const [PLUS, COMMA, MINUS, POINT, ZERO, SMALL_E] = [0x2b, 0x2c, 0x2d, 0x2e, 0x30, 0x65];
const SMALL_LETTER_BIT = 0x20;
/** A whole number of this many digits is exact as a double, and so are these powers of ten. Their quotient is then correctly rounded. */
const EXACT_DIGITS = 15;
const POWERS_OF_TEN = Array.from({ length: EXACT_DIGITS + 1 }, (_, power) => Number(`1e${power}`));

function afterSign(text: string, at: number): number {
  const code = text.charCodeAt(at);
  return code === MINUS || code === PLUS ? at + 1 : at;
}

function afterDigits(text: string, start: number, end: number): number {
  let at = start;
  while (at < end && (text.charCodeAt(at) - ZERO) >>> 0 < 10) at++;
  return at;
}

/** The kind of the number between these positions, or undefined if they hold anything else. */
export function plainKind(text: string, start: number, end: number): CellKind | undefined {
  if (start >= end) return undefined;
  const first = afterSign(text, start);
  const markAt = afterDigits(text, first, end);
  const mark = markAt < end ? text.charCodeAt(markAt) : 0;
  const hasMark = mark === POINT || mark === COMMA;
  const last = hasMark ? afterDigits(text, markAt + 1, end) : markAt;
  const [whole, decimals] = [markAt - first, hasMark ? last - markAt - 1 : 0];
  if (decimals === 0 && (whole === 0 || mark === COMMA)) return undefined;
  if (last < end) {
    const digits = last + 1 < end ? afterSign(text, last + 1) : end;
    const isExponent = (text.charCodeAt(last) | SMALL_LETTER_BIT) === SMALL_E && digits < end;
    if (!isExponent || afterDigits(text, digits, end) < end) return undefined;
  } else if (decimals === 3 && whole > 0 && whole <= 3 && text.charCodeAt(first) !== ZERO) {
    return mark === POINT ? 'point-unsure' : 'comma-unsure';
  }
  return mark === POINT ? 'point' : mark === COMMA ? 'comma' : 'whole';
}

/** The correctly rounded value between these positions, or NaN unless they hold such a number with this decimal mark. */
export function plainValue(text: string, start: number, end: number, decimal: DecimalMark): number {
  if (start >= end) return Number.NaN;
  const [first, mark] = [afterSign(text, start), decimal.charCodeAt(0)];
  let [digits, markAt, at] = [0, -1, first];
  for (const limit = Math.min(end, first + EXACT_DIGITS + 1); at < limit; at++) {
    const code = text.charCodeAt(at);
    if ((code - ZERO) >>> 0 < 10) digits = 10 * digits + (code - ZERO);
    else if (code === mark && markAt < 0 && at + 1 < end) markAt = at;
    else break;
  }
  if (at === end && at > first && (markAt >= 0 || end - first <= EXACT_DIGITS)) {
    const size = markAt < 0 ? digits : digits / POWERS_OF_TEN[end - markAt - 1];
    return text.charCodeAt(start) === MINUS ? -size : size;
  }
  const kind = plainKind(text, start, end);
  if (kind === undefined || kind.startsWith(decimal === '.' ? 'comma' : 'point')) return Number.NaN;
  return Number(decimal === '.' ? text.slice(start, end) : text.slice(start, end).replace(',', '.'));
}
