// The errors that the readers of all kinds of workbook share.
import type { ThalwegError } from '@thalweg/core';
import { badData } from '../errors.js';
import { tooLarge } from '../limits.js';

/** What to do about a workbook that is past a limit. */
export const SAVE_AS_CSV = 'Save its sheet as CSV.';

export const damaged = (cause: string): ThalwegError => badData(`The workbook is truncated or damaged (${cause}).`);

export const encrypted = (): ThalwegError =>
  badData('The workbook is protected by a password. Save it without one, or as CSV.');

export const outsideSheet = (): ThalwegError => damaged('a cell lies outside its sheet');

/** As many as LibreOffice allows. Each takes memory, even if it is empty. */
export const MAX_SHEETS = 10_000;

export const tooManySheets = (): ThalwegError =>
  tooLarge(`The workbook has more than ${MAX_SHEETS} sheets`, SAVE_AS_CSV);
