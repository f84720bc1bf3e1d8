import { ThalwegError } from '@thalweg/core';
import { printable } from '@thalweg/core/printable';
import { leadingOption, type Terms } from '@thalweg/core/terms';

// Enough to recognize a value, and short enough for a one-line message.
const QUOTED_LENGTH = 40;
const LISTED_ITEMS = 12;

/** A fault in a file's content. Lines count from 1. */
export function badData(message: string, line?: number): ThalwegError {
  return new ThalwegError('invalid-data', printable(line === undefined ? message : `Line ${line}: ${message}`));
}

/** An option's value that cannot be used. `valid` completes "must be". */
export function badOption(terms: Terms, name: string, value: unknown, valid: string): ThalwegError {
  return new ThalwegError(
    'invalid-argument',
    `${leadingOption(terms, name)} is ${quote(String(value))}, but must be ${valid}.`,
  );
}

/** A file's text as it stands in a message: on one line, and cut short. */
export function quote(text: string): string {
  return printable(JSON.stringify(text.length > QUOTED_LENGTH ? `${text.slice(0, QUOTED_LENGTH)}…` : text));
}

/** The first few of some texts, quoted. */
export function quoteAll(texts: readonly string[]): string {
  const rest = texts.length > LISTED_ITEMS ? ', …' : '';
  return texts.slice(0, LISTED_ITEMS).map(quote).join(', ') + rest;
}

/** "1 row", "2 rows". */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count} ${count === 1 ? one : many}`;
}
