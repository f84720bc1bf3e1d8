import type { ThalwegError } from '@thalweg/core';
import { badData, quote } from './errors.js';
import { checkIdleLines } from './limits.js';
import { parseStrict } from './numbers.js';
import { POWERS_OF_TEN } from './plain-numbers.js';

const LINE_FEED = 0x0a;
const RETURN = 0x0d;
const SPACE = 0x20;
const HASH = 0x23;
const PERCENT = 0x25;
const PLUS = 0x2b;
const MINUS = 0x2d;
const POINT = 0x2e;
const ZERO = 0x30;
const COLON = 0x3a;
const BACKTICK = 0x60;
const LETTER_D = 0x64;
const LETTER_E = 0x65;
const LOWER_CASE_BIT = 0x20;

// A call of TextDecoder costs as much as parsing a number, so one call serves a few thousand.
const WINDOW_BYTES = 2 ** 15;
// The exact decimal form of a double has fewer characters than this, and no keyword comes near it.
const MAX_TOKEN_BYTES = 2048;

/** Reads lines of blank-separated tokens from bytes, making no string for most numbers. */
export class Scanner {
  readonly bytes: Uint8Array;
  position = 0;
  /** The line of the position, counted from 1. */
  line = 1;
  private tokenStart = 0;
  private readonly decoder = new TextDecoder();
  /** A stretch of the bytes with one character for each, from which long numbers are cut. */
  private window = '';
  private windowStart = 0;
  private readonly byteDecoder = new TextDecoder('latin1');

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
  }

  /** Skips blanks, and tells whether the line ends there. */
  atLineEnd(): boolean {
    const { bytes } = this;
    for (; this.position < bytes.length; this.position++) {
      const byte = bytes[this.position];
      if (byte === LINE_FEED || byte === RETURN) return true;
      if (this.isNoBreakSpace(this.position)) this.position++;
      else if (byte > SPACE) return false;
    }
    return true;
  }

  /** Skips blanks, and tells whether a token follows on this line. A comment, or a Markdown code fence, is none. */
  hasToken(): boolean {
    if (this.atLineEnd()) return false;
    const byte = this.bytes[this.position];
    return byte !== PERCENT && byte !== HASH && byte !== BACKTICK;
  }

  /** Moves to the start of the next line, and tells whether there is one. */
  nextLine(): boolean {
    const { bytes } = this;
    let at = this.position;
    while (at < bytes.length && bytes[at] !== LINE_FEED && bytes[at] !== RETURN) at++;
    at += bytes[at] === RETURN && bytes[at + 1] === LINE_FEED ? 2 : 1;
    this.position = Math.min(at, bytes.length);
    if (at >= bytes.length) return false;
    this.line++;
    return true;
  }

  /** Moves to the next token, over blank lines and comments, and tells whether there is one. */
  seekToken(): boolean {
    for (let idle = 0; !this.hasToken(); idle++) {
      checkIdleLines(idle, this.line);
      if (!this.nextLine()) return false;
    }
    return true;
  }

  /** Reads the next token on this line as text, which is empty at the line's end. */
  word(): string {
    this.atLineEnd();
    this.tokenStart = this.position;
    while (!this.endsToken(this.position)) this.position++;
    return this.lastToken();
  }

  /** The text of the token read last. */
  lastToken(): string {
    const end = Math.min(this.position, this.tokenStart + MAX_TOKEN_BYTES);
    return this.decoder.decode(this.bytes.subarray(this.tokenStart, end)) + (end < this.position ? '…' : '');
  }

  /** Reads digits and a colon, as in `12:0.5`. Gives NaN, having read the whole token, if it does not start so. */
  key(): number {
    const { bytes } = this;
    let at = this.position;
    let key = 0;
    for (; isDigit(bytes[at]); at++) key = key * 10 + (bytes[at] - ZERO);
    if (at === this.position || bytes[at] !== COLON) {
      this.word();
      return Number.NaN;
    }
    this.position = at + 1;
    return key;
  }

  /** Reads the token that starts here as a correctly rounded number. Gives NaN if it is none. */
  number(): number {
    const { bytes } = this;
    let at = this.position;
    this.tokenStart = at;
    const sign = bytes[at] === MINUS ? -1 : 1;
    if (bytes[at] === MINUS || bytes[at] === PLUS) at++;

    let mantissa = 0;
    let digits = 0;
    let power = 0;
    for (; isDigit(bytes[at]); at++, digits++) mantissa = mantissa * 10 + (bytes[at] - ZERO);
    if (bytes[at] === POINT) {
      for (at++; isDigit(bytes[at]); at++, digits++, power--) mantissa = mantissa * 10 + (bytes[at] - ZERO);
    }
    const letter = bytes[at] | LOWER_CASE_BIT;
    if (letter === LETTER_E || letter === LETTER_D) {
      const direction = bytes[++at] === MINUS ? -1 : 1;
      if (bytes[at] === MINUS || bytes[at] === PLUS) at++;
      if (!isDigit(bytes[at])) digits = 0;
      let exponent = 0;
      for (; isDigit(bytes[at]); at++) exponent = exponent * 10 + (bytes[at] - ZERO);
      power += direction * exponent;
    }

    const plain = digits > 0 && this.endsToken(at);
    while (!this.endsToken(at)) at++;
    this.position = at;
    if (!plain || at - this.tokenStart > MAX_TOKEN_BYTES) return parseStrict(this.lastToken());
    // One product or quotient of two exact numbers is correctly rounded.
    if (mantissa <= Number.MAX_SAFE_INTEGER && Math.abs(power) < POWERS_OF_TEN.length) {
      return sign * (power < 0 ? mantissa / POWERS_OF_TEN[-power] : mantissa * POWERS_OF_TEN[power]);
    }
    const token = this.lastAsciiToken();
    // Number knows no D exponent.
    return letter === LETTER_D ? Number(token.replace(/d/i, 'e')) : Number(token);
  }

  /** An error at the current line. */
  error(message: string): ThalwegError {
    return badData(message, this.line);
  }

  /** The error for a last token that should have been a finite number. */
  notFinite(what: string): ThalwegError {
    const token = this.lastToken();
    const advice = /\d,\d/.test(token) ? ' This format has a decimal point, and no commas.' : '';
    return this.error(`${what} ${quote(token)} is not a finite number.${advice}`);
  }

  private lastAsciiToken(): string {
    const { tokenStart, position } = this;
    if (position > this.windowStart + this.window.length) {
      this.windowStart = tokenStart;
      this.window = this.byteDecoder.decode(this.bytes.subarray(tokenStart, position + WINDOW_BYTES));
    }
    return this.window.slice(tokenStart - this.windowStart, position - this.windowStart);
  }

  private endsToken(at: number): boolean {
    return at >= this.bytes.length || this.bytes[at] <= SPACE || this.isNoBreakSpace(at);
  }

  /** Text copied from a web page has these for spaces. */
  private isNoBreakSpace(at: number): boolean {
    return this.bytes[at] === 0xc2 && this.bytes[at + 1] === 0xa0;
  }
}

function isDigit(byte: number): boolean {
  return byte >= ZERO && byte < ZERO + 10;
}
