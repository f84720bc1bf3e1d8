// Other blocks of numbers in a table's file. A small one is left out, but between two likely ones the caller must choose.
import { badData, counted, quote, quoteAll } from '../errors.js';
import { type Body, MAX_SECTIONS } from './body.js';
import type { Layout } from './layout.js';
import { formOf } from './odd-headers.js';
import { overruling } from './options.js';
import { filledWidth } from './records.js';
import { countValues, isClosed, type Page, type Row, startsWithText } from './rows.js';
import { type Run, RunFinder } from './runs.js';
import type { Sample } from './sample.js';
import { isClean } from './shape.js';
import { isSummaryLabel } from './statistics.js';

// A table with less than this share of another's values is a detail of it, such as a list of peaks.
const LIKELY_SHARE = 1 / 4;
const SURE_ROWS = 3;
const LISTED_TABLES = 4;
const MAX_OTHER_TABLES = 100;

const widthOf = ({ last }: Run): number => filledWidth(last.cells);
const rangeOf = ({ heading, first, last }: Run): string => `${(heading ?? first).line}-${last.line}`;
const byLine = (a: Run, b: Run): number => a.first.line - b.first.line;
const choosing = (run: Run, { terms }: Page): string =>
  `Choose with ${terms.option('lines')}, such as ${rangeOf(run)}.`;

function describe(table: Run): string {
  const names = table.heading ? `, under ${quoteAll(table.heading.cells.filter(Boolean).slice(0, 3))}` : '';
  return `lines ${rangeOf(table)} (${counted(table.rows, 'row')} of ${counted(widthOf(table), 'cell')}${names})`;
}

/** Whether a run is a table of its own, and no list of settings. */
function isTable(run: Run): boolean {
  if (startsWithText(run.last)) return run.rows >= SURE_ROWS && run.heading !== undefined && run.values >= 2 * run.rows;
  return run.rows >= (run.heading ? 2 : SURE_ROWS);
}

/** Whether a run may be what the caller wants as well as the table may. */
function isRival(run: Run, table: Run): boolean {
  // Bare numbers beside a table with names, or in a list of their own, are mostly an instrument's settings.
  const bare = (table.heading && !run.heading) || (widthOf(run) === 1 && widthOf(table) > 1);
  return run.values >= table.values * (bare ? 1 : LIKELY_SHARE);
}

/** Reads on below the table, and refuses a file in which the table is not the only likely one. Gives notes on the rest. */
export function lookAround({ sample, header }: Layout, body: Body): string[] {
  const { strays, stop } = body;
  const table = { ...(body.whole as Run), heading: header.names[0] };
  const finder = new RunFinder(sample.delimiter);
  const below = new Set<Run>();
  let resumed: Run | undefined;
  for (const row of body.rowsBelow()) {
    const run = finder.add(row);
    if (row === stop) resumed = run;
    if (run && below.size < MAX_OTHER_TABLES && isTable(run)) below.add(run);
  }
  const top = Math.min(table.first.line, ...header.names.map(({ line }) => line));
  const others = [...sample.runs.filter((run) => run.last.line < top && isTable(run)), ...below];
  const rivals = others.filter((run) => isRival(run, table));
  // Rows of the table's own shape are left out only behind a clear break, and if they are few or may be settings.
  if (stop && resumed && isClean(stop, sample) && !rivals.includes(resumed)) {
    const clear = strays.length >= SURE_ROWS || resumed.heading;
    const few = resumed.rows < Math.max(sample.valueLed ? 2 : SURE_ROWS, LIKELY_SHARE * table.rows);
    if (!clear || !(few || (!sample.valueLed && sample.filled === 2)) || body.goesOnAt(stop, 0)) rivals.push(resumed);
  }
  const { page } = sample;
  if (rivals.length > 0 && !isClosed(page)) {
    const sorted = [table, ...rivals].sort(byLine);
    const listed = [...sorted.slice(0, LISTED_TABLES).map(describe), ...(sorted.length > LISTED_TABLES ? ['…'] : [])];
    throw badData(`The file holds more than one block of numbers: ${listed.join('; ')}. ${choosing(sorted[0], page)}`);
  }
  const advice = overruling(page, 'lines', 'chooses them');
  const notes = others.map((run) => `Other numbers stand on ${describe(run)}. ${advice}`);
  const hasSections = !sample.valueLed && body.sections.length < MAX_SECTIONS && !isClosed(page);
  return [...notes.slice(0, 2), ...(hasSections ? judgeSections(body.sections, sample) : [])];
}

/** Rows that start with text and stand apart may be data, or settings that happen to fit. Their labels tell. */
function judgeSections(sections: readonly Run[], { lead, page, rows }: Sample): string[] {
  const labelOf = ({ cells }: Row): string => cells[lead] ?? '';
  const [main, ...rest] = sections.filter(Boolean).sort((a, b) => b.rows - a.rows);
  const others = rest.filter(({ first }) => !isSummaryLabel(labelOf(first))).sort(byLine);
  if (others.length === 0) return [];
  const isAlike = (row: Row): boolean => formOf(labelOf(row)) === formOf(labelOf(main.first));
  const isSparse = (run: Run): boolean => run.rows < SURE_ROWS || run.values / run.rows < countValues(main.first);
  const odd = others.find((section) => !isAlike(section.first) && isSparse(section));
  if (odd && rows.filter(isAlike).length >= SURE_ROWS && others.every((section) => section.rows < main.rows)) {
    const doubt = `${quote(labelOf(odd.first))} stands apart from the other rows, and may be data or a setting.`;
    throw badData(`${doubt} ${choosing(main, page)}`, odd.first.line);
  }
  const advice = overruling(page, 'lines', 'leaves them out');
  return [`The rows from line ${others[0].first.line} stand apart, and were read as data. ${advice}`];
}
