// Puts the steps together: the delimiter and the header, the rows, the summaries among them, and the notes.
import { leadingOption } from '@thalweg/core/terms';
import { badData, counted, quote } from '../errors.js';
import { isNumeric, kindOf } from '../numbers.js';
import { Body } from './body.js';
import type { Outline } from './grid.js';
import { findLayout, type Layout } from './layout.js';
import { LineTally } from './left-out.js';
import { declaredMarks, markTest } from './missing.js';
import type { Settings } from './options.js';
import { isBlankSeparated, SPACED_COMMAS } from './records.js';
import { cellsAt, lineAt, type Page, type Place, RowReader } from './rows.js';
import { findSummaries } from './summaries.js';

const MAX_DECLARATIONS = 2000;
// Fewer rows than this, with no names, are a table only under a title.
const SURE_ROWS = 3;
const MAX_TITLE_LINES = 3;

/** Finds the table in a text that has line feeds for line ends. */
export function findOutline(text: string, settings: Settings): Outline {
  const { ranges = [[1, Infinity]], missing, terms } = settings;
  const page = { text, ranges, marks: new Set(missing.filter((mark) => !isNumeric(kindOf(mark)))), terms };
  const layout = findLayout(page, settings.delimiter, settings.header);
  const { sample, header } = layout;
  const { delimiter } = sample;
  const closed = ranges[ranges.length - 1][1] < Infinity;
  const body = new Body(layout, closed);
  let positions = body.positions.view();
  let lines = body.lines.view();
  if (lines.length === 0) throw badData('The file has no rows of numbers below its header.');
  if (!closed) refuseProse(layout, body);
  const placeOf = (row: number): Place => ({ position: positions[row], line: lines[row] });

  const { tally: above, places } = linesAbove(layout, page, lines[0]);
  const unnamedNote =
    header.names.length === 0 && settings.header === undefined
      ? `No line names the ${counted(sample.filled, 'column')}, so the names are column1, column2 and so on.`
      : undefined;
  const notes = [...(unnamedNote ? [unnamedNote] : []), ...describeHeader(layout, above)];
  const marks = [...missing];
  for (const place of [...places, ...body.footer]) {
    for (const mark of declaredMarks(lineAt(text, place)).map(String)) {
      if (marks.includes(mark)) continue;
      marks.push(mark);
      notes.push(`${mark} was read as a missing value, as line ${place.line} declares.`);
    }
  }

  const isMark = markTest(marks);
  const cells = (row: number): string[] => {
    const written = cellsAt(text, placeOf(row), delimiter);
    return marks.length > 0 ? written.map((cell) => (isMark(cell) ? '' : cell)) : written;
  };
  const { sure = [], doubtful = undefined } = closed ? {} : findSummaries({ count: lines.length, cells }, sample);
  const summaries = new LineTally();
  for (const row of sure) summaries.add(placeOf(row));
  const trailing = sure[0] === lines.length - sure.length;
  notes.push(
    ...body.leftOut.comments.notes('Left out as comments', text),
    ...body.leftOut.within.notes('Left out between the rows', text),
    ...body.short.notes('Rows with too few cells were taken to lack their last values', text),
    ...summaries.notes(trailing ? 'Left out as a summary in the footer' : 'Left out as summaries of other rows', text),
    ...body.leftOut.below.notes('Left out as a footer', text),
    ...body.notes,
  );
  if (doubtful !== undefined) {
    const row = `Line ${lines[doubtful]}, ${quote(lineAt(text, placeOf(doubtful)))},`;
    notes.push(`${row} may sum up other rows, but was read as data. ${leadingOption(terms, 'lines')} leaves it out.`);
  }
  if (sure.length > 0) {
    const dropped = new Set(sure);
    positions = positions.filter((_, row) => !dropped.has(row));
    lines = lines.filter((_, row) => !dropped.has(row));
  }
  const headings = header.names.map((row) => row.cells);
  return { text, delimiter, headings, width: body.width, positions, lines, marks, notes, unnamedNote };
}

/** A report has numbers here and there, and some of its lines are bound to look alike. */
function refuseProse({ sample, header }: Layout, body: Body): void {
  const rows = body.lines.length;
  const others = header.dataStart + body.leftOut.below.count;
  const wordy = isBlankSeparated(sample.delimiter) && 2 * sample.usualValues < sample.filled;
  if (
    (header.names.length > 0 && !(wordy && rows < SURE_ROWS)) ||
    others <= MAX_TITLE_LINES ||
    (rows >= SURE_ROWS && !(wordy && rows < others))
  )
    return;
  const { line, position } = sample.rows[header.dataStart];
  throw badData(
    `The file has no long run of rows of one shape. The likeliest starts on line ${line}, with ${quote(lineAt(sample.page.text, { line, position }))}. ` +
      `If the file does hold a table, give its first and last line in ${sample.page.terms.option('lines')}.`,
  );
}

/** The lines above the first row, but for the names. `places` has the first of them, and the names too. */
function linesAbove({ sample, header }: Layout, page: Page, end: number): { tally: LineTally; places: Place[] } {
  const tally = new LineTally();
  const places: Place[] = [];
  const add = (place: Place): boolean => {
    if (place.line >= end) return false;
    if (place.line !== header.names[0]?.line) tally.add(place);
    if (places.length < MAX_DECLARATIONS) places.push(place);
    return true;
  };
  const ranges = page.ranges
    .map(([first, last]) => [first, Math.min(last, end - 1)] as const)
    .filter(([first]) => first < end);
  const reader = new RowReader({ ...page, ranges }, sample.delimiter, add);
  for (let row = reader.next(); row; row = reader.next()) add({ position: row.position, line: row.line });
  return { tally, places };
}

function describeHeader({ sample, header }: Layout, above: LineTally): string[] {
  const [names] = header.names;
  const source = names ? ` The names are those on line ${names.line}.` : '';
  const notes = above.notes('Left out above the data', sample.page.text).map((note) => note + source);
  if (header.note) notes.push(header.note);
  if (sample.delimiter === SPACED_COMMAS) {
    notes.push(
      `Only commas with a blank after them were taken to set off cells. ${leadingOption(sample.page.terms, 'delimiter')} overrules that.`,
    );
  }
  return notes;
}
