// The second stage, for a text that is no plain table: it guesses the delimiter, the header and the rows, and says so.
import { badData, quote } from '../errors.js';
import { Body } from './body.js';
import type { Outline } from './grid.js';
import { findLayout, type Layout } from './layout.js';
import { LineTally } from './left-out.js';
import { declaredMarks } from './missing.js';
import { lookAround } from './neighbours.js';
import { overruling, type Settings } from './options.js';
import { isBlankSeparated, type Place, SPACED_COMMAS } from './records.js';
import { isClosed, lineAt, type Page, RowReader } from './rows.js';

// Fewer rows than this, with no names, are a table only under a title.
const SURE_ROWS = 3;
const MAX_TITLE_LINES = 3;

export function guessOutline(page: Page, settings: Settings): Outline {
  const { text } = page;
  const layout = findLayout(page, settings.delimiter, settings.header);
  const { header } = layout;
  const { delimiter } = layout.sample;
  const body = new Body(layout);
  const [positions, lines] = [body.positions.view(), body.lines.view()];
  if (lines.length === 0) throw badData('The file has no rows of numbers below its header.');
  const others = lookAround(layout, body);
  if (!isClosed(page)) refuseProse(layout, body);

  const [names] = header.names;
  const above = new LineTally();
  const isAbove = (place: Place): boolean => place.line < lines[0] && (place.line === names?.line || above.add(place));
  const reader = new RowReader(page, delimiter, isAbove);
  for (let row = reader.next(); row && isAbove(row); ) row = reader.next();
  const source = names ? `The names are those on line ${names.line}. ` : '';
  const spaced = `Only commas with a blank after them were taken to set off cells. ${overruling(page, 'delimiter')}`;
  const notes = above
    .notes('Left out above the data', text, source + overruling(page, 'header'))
    .concat(header.note ?? []);
  if (delimiter === SPACED_COMMAS) notes.push(spaced);
  const undoing = overruling(page, 'lines', 'overrules that, if it leaves out that line');
  const marks = [...settings.missing];
  for (const place of [...above.first, ...header.names.slice(0, 1), ...body.comments.first, ...body.below.first]) {
    for (const mark of declaredMarks(lineAt(text, place)).map(String)) {
      if (marks.includes(mark)) continue;
      marks.push(mark);
      notes.push(`${mark} was read as a missing value, as line ${place.line} declares. ${undoing}`);
    }
  }
  notes.push(
    ...body.comments.notes('Left out as comments', text),
    ...body.between.notes('Left out between the rows', text),
    ...body.short.notes('Rows with too few cells were taken to lack their last values', text),
    ...body.below.notes('Left out as a footer', text, overruling(page, 'lines', 'keeps every row up to a last line')),
    ...others,
  );
  const headings = header.names.map((row) => row.cells);
  return { text, delimiter, headings, width: body.width, positions, lines, marks, notes };
}

/** A report has numbers here and there, and some of its lines are bound to look alike. */
function refuseProse({ sample, header }: Layout, { lines: { length: rows }, below }: Body): void {
  const others = header.dataStart + below.count;
  const wordy = isBlankSeparated(sample.delimiter) && 2 * sample.usualValues < sample.filled;
  const isNamed = header.names.length > 0 && !(wordy && rows < SURE_ROWS);
  if (isNamed || others <= MAX_TITLE_LINES || (rows >= SURE_ROWS && !(wordy && rows < others))) return;
  const first = sample.rows[header.dataStart];
  const likeliest = `The likeliest starts on line ${first.line}, with ${quote(lineAt(sample.page.text, first))}.`;
  const advice = `If the file does hold a table, give its first and last line in ${sample.page.terms.option('lines')}.`;
  throw badData(`The file has no long run of rows of one shape. ${likeliest} ${advice}`);
}
