import { ThalwegError } from '@thalweg/core';

/** The most bytes in a file, after unpacking. Every position and count then fits a 32-bit integer. */
export const MAX_BYTES = 2 ** 31 - 2;

/** The most bytes in a file that is read as one string: just under what V8 allows. */
export const MAX_TEXT_BYTES = 500 * 2 ** 20;

/** The most bytes in a workbook with its pictures, and in the XML of an .ods: about 1.5 million numbers. */
export const MAX_WORKBOOK_BYTES = 2 ** 28;

/** How many times its size a large file may unpack to. Numbers pack 3 to 20 times, and filler up to 1,032 times. */
export const MAX_PACKING_RATIO = 200;

/** How much of a file tells its format. It leaves room for thousands of lines of comments above a banner. */
export const HEAD_BYTES = 2 ** 20;

/** The most bytes that a file may have, from its first `HEAD_BYTES`. */
export type SizeLimit = (head: Uint8Array) => number;

/** The most cells in a row: several times the genes of a genome, and few enough to look at within a second. */
export const MAX_COLUMNS = 250_000;

/** The most characters in a line of a table, which leaves 64 for each cell of the widest. */
export const MAX_LINE_LENGTH = 2 ** 24;

/** The most comments and empty lines running: twice the rows of a spreadsheet, which may export them all. */
const MAX_IDLE_LINES = 2 ** 21;

/** The error for a file that is past a limit. `what` is a sentence without its end. */
export function tooLarge(what: string, advice = ''): ThalwegError {
  return new ThalwegError('too-large', `${what}, which is the limit. ${advice}`.trimEnd());
}

// A vector of this length takes 32 MiB. It leaves room for hashed features and for excerpts of wide data sets.
const FREE_DIMENSION = 2 ** 22;

/** Refuses a dimension that would let a small file claim a great deal of memory. */
export function checkDimension(what: string, size: number, fileBytes: number, line: number): void {
  const limit = Math.max(FREE_DIMENSION, fileBytes);
  if (size <= limit) return;
  throw new ThalwegError(
    'too-large',
    `Line ${line}: ${what} ${size} is too large. The limit for a file of ${fileBytes} bytes is ${limit}.`,
  );
}

/** Refuses a file that is longer than a limit. */
export function checkLength(bytes: number, limit: number): void {
  if (bytes <= limit) return;
  const size = limit < 2 ** 20 ? `${Math.round(limit / 2 ** 10)} KiB` : `${Math.round(limit / 2 ** 20)} MiB`;
  throw tooLarge(`The file holds more than ${size}`);
}

/** Refuses a file in which so many lines before this one hold nothing to read. */
export function checkIdleLines(count: number, line: number): void {
  if (count > MAX_IDLE_LINES)
    throw tooLarge(`More than ${MAX_IDLE_LINES} lines from line ${line - count} on are empty or comments`);
}
