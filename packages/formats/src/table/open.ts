import { termsOf } from '@thalweg/core/terms';
import { type DecodedText, withLineFeeds } from '../decode.js';
import { badData, badOption, counted, quote } from '../errors.js';
import { isNumeric, kindOf } from '../numbers.js';
import { Grid } from './grid.js';
import { jsonOutline } from './json.js';
import { overruling, type Settings, settle, type TableOptions } from './options.js';
import { guessOutline } from './outline.js';
import { readPlain } from './plain.js';
import { BLANKS } from './records.js';
import { isClosed } from './rows.js';
import { withoutSummaries } from './summaries.js';

const EXCEL_SEPARATOR = /^"?sep=(.)"?[,;\t\r ]*(?=\n)/i;
const NIST_HEADER = /^ *Data:(?=[ \t]+y(?:[ \t]+x\d*)+[ \t]*$)/m;
// Where a format shows what it is.
const HEAD_LENGTH = 2 ** 16;

/** Text in which numbers stand in rows, but not as a table's do. */
const FOREIGN_TEXTS: readonly (readonly [RegExp, string])[] = [
  [/^\s*<(?:!doctype html|html|table)\b/i, 'an HTML page, which is not read. Save its table as CSV'],
  [/^\s*<\?xml\b/, 'XML, which is not read. Export its data as CSV'],
  [/^##XYDATA= *\(X\+\+/m, 'JCAMP-DX with several y values in a line, which is not read. Export it as x, y pairs'],
  [/^\s*%%MatrixMarket +matrix +coordinate/i, 'a Matrix Market matrix, not a table'],
];

/** Finds the table in a file's text. */
export function openGrid(decoded: DecodedText, options: TableOptions): Grid {
  if (options.sheet !== undefined)
    throw badOption(termsOf(options), 'sheet', options.sheet, 'left out, since the file is no workbook');
  const settings = settle(options);
  const outline = jsonOutline(decoded.text, settings);
  if (outline) return new Grid(outline, settings, decoded.notes);

  const text = withLineFeeds(decoded.text);
  const head = text.slice(0, HEAD_LENGTH);
  const foreign = settings.ranges ? undefined : FOREIGN_TEXTS.find(([pattern]) => pattern.test(head));
  if (foreign) throw badData(`The file is ${foreign[1]}.`);
  const nist = NIST_HEADER.exec(head);
  if (nist) return nistGrid(text, nist, settings);
  const [line = '', delimiter] = EXCEL_SEPARATOR.exec(head) ?? [];
  const stated = { ...settings, delimiter: settings.delimiter ?? delimiter };
  return gridOf(text.slice(line.length), stated, [], decoded.notes);
}

/** The table in a text whose lines end in line feeds. `notes` are what is to be said of that text. */
export function gridOf(text: string, settings: Settings, notes: string[], encodingNotes?: readonly string[]): Grid {
  const { ranges = [[1, Infinity]], missing, terms } = settings;
  const page = { text, ranges, marks: new Set(missing.filter((mark) => !isNumeric(kindOf(mark)))), terms };
  const plain = readPlain(page, settings);
  const outline = plain ?? guessOutline(page, settings);
  const whole = new Grid({ ...outline, notes: [...notes, ...outline.notes] }, settings, encodingNotes);
  const grid = isClosed(page) ? whole : withoutSummaries(whole);
  if (outline.headings.length === 0 && settings.header === undefined) grid.notes.unshift(unnamedNote(grid));
  if (plain && grid.columns.length === 2) noteWordsAtEnd(grid);
  return grid;
}

export const unnamedNote = ({ columns, settings }: Grid): string =>
  `No line names the ${counted(columns.length, 'column')}, so the names are column1, column2 and so on. ${overruling(settings, 'header')}`;

/** A last "Slit,2" is a setting if the first column is used for its numbers, and a row if that only labels the rows. */
function noteWordsAtEnd(grid: Grid): void {
  const { name, texts, present, examples } = grid.columns[0];
  const { cell = '', line } = examples.text ?? {};
  if (present - texts < 2 || line !== grid.lines.at(-texts) || !/^(?!inf)\p{L}/iu.test(cell)) return;
  grid.wordsFrom = line ?? Infinity;
  const fate = 'They were kept as rows, and are skipped wherever that column is used';
  const advice = overruling(grid.settings, 'lines', 'leaves them out');
  grid.notes.push(`From line ${line} on, column ${quote(name)} has words. ${fate}. ${advice}`);
}

function nistGrid(text: string, header: RegExpExecArray, settings: Settings): Grid {
  // The description is blanked, not cut, so that the lines keep their numbers.
  const description = text.slice(0, header.index);
  const data = description.replace(/[^\n]+/g, '') + text.slice(header.index + header[0].length);
  const grid = gridOf(data, { ...settings, delimiter: BLANKS }, []);
  const promised = /^ *Number of Observations:\s*(\d+)/m.exec(description)?.[1];
  if (promised !== undefined && Number(promised) !== grid.lines.length) {
    grid.notes.push(`The description counts ${promised} observations, but the file holds ${grid.lines.length}.`);
  }
  return grid;
}
