// Numbers of a sign, digits, a decimal mark and an exponent, read where they stand in a text. Nearly all cells are such,
// and to cut each out as a string and match it against patterns would take several times as long.
import type { CellKind } from './numbers.js';

const [PLUS, COMMA, MINUS, POINT, ZERO, NINE, CAPITAL_E, SMALL_E] = [0x2b, 0x2c, 0x2d, 0x2e, 0x30, 0x39, 0x45, 0x65];
/** The exact decimal form of a double is shorter. */
export const MAX_NUMBER_LENGTH = 2048;
/** These are exact in double precision. */
export const POWERS_OF_TEN = Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));

const codeAt = (text: string, at: number): number => (at < text.length ? text.charCodeAt(at) : 0);
const isDigit = (code: number): boolean => (code - ZERO) >>> 0 < 10;
const isSign = (code: number): boolean => code === MINUS || code === PLUS;

function isMark(text: string, at: number, mayBeComma: boolean): boolean {
  const code = text.charCodeAt(at);
  return code === POINT || (code === COMMA && mayBeComma && isDigit(codeAt(text, at + 1)));
}

export class PlainNumber {
  /** Undefined if no number starts there. */
  kind: CellKind | undefined = undefined;
  /** Correctly rounded, or NaN if it takes more than doubles to find that. */
  value = Number.NaN;

  /** Reads the number that starts at a position, and gives the position after it, or that one if there is none. */
  read(text: string, start: number, mayHaveComma: boolean): number {
    const sign = codeAt(text, start);
    const first = isSign(sign) ? start + 1 : start;
    this.kind = undefined;
    if (sign > NINE) return start;
    // The digits are high·10^lowDigits + low. Nine digits are a small integer, which is faster than a double.
    let high = 0;
    let low = 0;
    let lowDigits = 0;
    let markAt = -1;
    let at = first;
    for (const { length } = text; at < length; at++) {
      const digit = text.charCodeAt(at) - 0x30;
      if (digit >>> 0 > 9) {
        if (markAt >= 0 || !isMark(text, at, mayHaveComma)) break;
        markAt = at;
      } else if (high < 1e8) high = 10 * high + digit;
      else {
        low = 10 * low + digit;
        lowDigits++;
      }
    }
    const decimals = markAt < 0 ? 0 : at - markAt - 1;
    const whole = (markAt < 0 ? at : markAt) - first;
    let exponent = 0;
    const end = at;
    const letter = codeAt(text, at);
    if (letter === SMALL_E || letter === CAPITAL_E) {
      const digits = isSign(codeAt(text, end + 1)) ? end + 2 : end + 1;
      for (let k = digits; isDigit(codeAt(text, k)); at = ++k) exponent = 10 * exponent + (text.charCodeAt(k) - ZERO);
      if (codeAt(text, end + 1) === MINUS) exponent = -exponent;
    }
    const size = scaled(high, low, lowDigits, exponent - decimals);
    this.value = sign === MINUS ? -size : size;
    const mayBeThousands = decimals === 3 && at === end && whole > 0 && whole <= 3 && text.charCodeAt(first) !== ZERO;
    if (whole + decimals === 0 || at - start > MAX_NUMBER_LENGTH) return start;
    if (markAt < 0) this.kind = 'whole';
    else if (text.charCodeAt(markAt) === POINT) this.kind = mayBeThousands ? 'point-unsure' : 'point';
    else this.kind = mayBeThousands ? 'comma-unsure' : 'comma';
    return at;
  }
}

/** (high·10^lowDigits + low)·10^power, or NaN where the rounding is in doubt. */
function scaled(high: number, low: number, lowDigits: number, power: number): number {
  if (Math.abs(power) >= POWERS_OF_TEN.length || lowDigits > 15) return Number.NaN;
  const shift = POWERS_OF_TEN[lowDigits];
  const divisor = POWERS_OF_TEN[Math.abs(power)];
  const digits = high * shift + low;
  // One product or quotient of exact numbers is correctly rounded (Clinger, "How to Read Floating Point Numbers Accurately").
  if (power > 0) return digits <= Number.MAX_SAFE_INTEGER ? digits * divisor : Number.NaN;
  const quotient = digits / divisor;
  if (digits <= Number.MAX_SAFE_INTEGER) return quotient;
  // Its remainder corrects any other quotient to about 100 bits.
  const errors = productError(high, shift) - productError(quotient, divisor);
  const correction = (high * shift - quotient * divisor + low + errors) / divisor;
  const doubt = quotient / 2 ** 90;
  return quotient + (correction - doubt) === quotient + (correction + doubt) ? quotient + correction : Number.NaN;
}

/** What rounding takes from a·b, exactly (Dekker, "A Floating-Point Technique for Extending the Available Precision"). */
function productError(a: number, b: number): number {
  const a1 = upperHalf(a);
  const b1 = upperHalf(b);
  return a1 * b1 - a * b + a1 * (b - b1) + (a - a1) * b1 + (a - a1) * (b - b1);
}

const upperHalf = (value: number): number => (2 ** 27 + 1) * value - ((2 ** 27 + 1) * value - value);
