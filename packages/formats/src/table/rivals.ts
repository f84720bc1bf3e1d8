// Other tables in the same file. A small one is left out, but between two likely ones the caller must choose.
import type { Terms } from '@thalweg/core/terms';
import { badData, counted, quoteAll } from '../errors.js';
import { filledWidth } from './records.js';
import type { Row } from './rows.js';
import { type Run, startsWithText } from './runs.js';

/** A table that another is measured against. */
export type Extent = Pick<Run, 'first' | 'last' | 'rows' | 'values' | 'heading'>;

// A table with less than this share of another's values is a detail of it, such as a list of peaks.
const LIKELY_SHARE = 1 / 4;
const SURE_ROWS = 3;
const LISTED_TABLES = 4;

const widthOf = ({ last }: Extent): number => filledWidth(last.cells);

/** Whether a run is a table of its own, and no list of settings. */
export function isTable(run: Run): boolean {
  if (startsWithText(run.last)) return run.rows >= SURE_ROWS && run.heading !== undefined && run.values >= 2 * run.rows;
  return run.rows >= (run.heading && widthOf(run) > 1 ? 2 : SURE_ROWS);
}

/** Whether a run may be what the caller wants as well as the table may. */
export function isRival(run: Run, table: Extent): boolean {
  if (!isTable(run)) return false;
  // Bare numbers beside a table with names, or in a list of their own, are mostly an instrument's settings.
  const bare = (table.heading && !run.heading) || (widthOf(run) === 1 && widthOf(table) > 1);
  return run.values >= table.values * (bare ? 1 : LIKELY_SHARE);
}

/** Whether a run is numbers of another width with nothing but empty lines between it and the table. */
export function adjoins(run: Run, neighbour: Row | undefined): boolean {
  return (
    run.rows > 1 && widthOf(run) > 1 && !startsWithText(run.last) && (neighbour === run.first || neighbour === run.last)
  );
}

const rangeOf = ({ heading, first, last }: Extent): string => `${(heading ?? first).line}-${last.line}`;

export function describe(table: Extent): string {
  const names = table.heading ? `, under ${quoteAll(table.heading.cells.filter(Boolean).slice(0, 3))}` : '';
  return `lines ${rangeOf(table)} (${counted(table.rows, 'row')} of ${counted(widthOf(table), 'cell')}${names})`;
}

export function severalTables(tables: readonly Extent[], terms: Terms): Error {
  const sorted = [...tables].sort((a, b) => a.first.line - b.first.line);
  const listed = sorted.slice(0, LISTED_TABLES).map(describe).join('; ');
  return badData(
    `The file holds more than one block of numbers: ${listed}${sorted.length > LISTED_TABLES ? '; …' : ''}. ` +
      `Choose with ${terms.option('lines')}, such as ${rangeOf(sorted[0])}.`,
  );
}
