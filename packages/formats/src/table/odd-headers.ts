// Headers that only the rows beneath them explain: names that are numbers, and names that are too few.
import { leadingOption } from '@thalweg/core/terms';
import { badData, counted } from '../errors.js';
import { isNumeric, parseLoosely } from '../numbers.js';
import { isRemark, withCells } from './headings.js';
import { filledWidth, isBlankSeparated } from './records.js';
import { hasNumber, type Row } from './rows.js';
import type { Sample } from './sample.js';
import { holdsValues, isClean } from './shape.js';

/** What a row was taken for. With no names and no refusal, it is what it seems, and the note is a warning. */
export interface Reading {
  readonly names?: Row;
  readonly note?: string;
  readonly refusal?: Error;
}

// Data hardly starts with so many numbers that count from 0.
const SURE_COUNT = 4;
// Nobody types so many digits, and a program that writes them would write 0.0 too.
const MACHINE_DIGITS = /\.\d*0$|\.\d{10}/;

const cleanRowsBelow = (above: Row, sample: Sample): Row[] =>
  sample.rows.filter((row) => row.line > above.line && isClean(row, sample));

/** Whether the first row of numbers is in truth the names: pandas' column numbers, years or wavelengths. */
export function readNumberedHeader(row: Row, sample: Sample): Reading {
  const { cells, line } = row;
  const below = cleanRowsBelow(row, sample);
  if (cells.length < 2 || cells.length !== sample.width || below.length === 0) return {};
  const asNames = {
    names: row,
    note: `The numbers on line ${line} were taken as names. If they are data, set ${sample.page.terms.option('header')} to 0.`,
  };

  // pandas heads unnamed columns with their numbers, and its index with nothing.
  const start = cells[0] === '' ? 1 : 0;
  let end = start;
  while (cells[end] === String(end - start)) end++;
  const named = row.kinds.every((kind, j) => j < end || kind === 'text');
  if (end > start && named) {
    if (start === 1 || (end > 1 && sample.roles.slice(end).some(holdsValues))) return asNames;
    const fractions = cells
      .slice(0, end)
      .map((_, j) => below.map((other) => other.cells[j]).filter(Boolean))
      .filter((column) => column.length > 0 && column.every((cell) => /[.,e]/i.test(cell)));
    const written = fractions.some((column) => column.some((cell) => MACHINE_DIGITS.test(cell.replace(',', '.'))));
    if (end > 1 && (end > 2 ? fractions.length > 1 || written : fractions.length === 2 && written)) return asNames;
    const advice = `Set ${sample.page.terms.option('header')} to ${line} for names, or to 0 for data.`;
    if (end >= SURE_COUNT)
      return { refusal: badData(`the numbers 0 to ${end - 1} may be names or data. ${advice}`, line) };
    const note = `Line ${line} counts from 0, as pandas names columns, but was read as data. ${advice}`;
    if (end > 1) return { note };
  }

  return namesByRising(row, below, sample) ? asNames : {};
}

/** Years, wavelengths or the columns of a plate rise evenly, beside an empty corner or a name for the rows' labels. */
function namesByRising({ cells }: Row, below: readonly Row[], { roles, filled }: Sample): boolean {
  const corner = cells[0] === '' && below.every((other) => other.cells[0] !== '');
  const start = corner ? 1 : roles.findIndex(holdsValues);
  const values = cells.slice(start, filled).map(parseLoosely);
  const step = values[1] - values[0];
  const even = values.every((value, k) => Math.abs(value - values[0] - k * step) < 0.05 * Math.abs(step));
  if (start < 1 || !even || below.length < 2 || (values.length === 2 && step !== 1)) return false;
  if (corner && values[0] === 1 && step === 1 && values.length > 2) return true;
  const columns = values.map((_, k) => below.map((other) => parseLoosely(other.cells[start + k] ?? '')));
  const isYear = (value: number): boolean => Number.isInteger(value) && value > 1500 && value < 2500;
  if (values.every(isYear) && values.length > 2) return !columns.flat().filter(Number.isFinite).every(isYear);
  const apart = values.every((value, k) => isApart(value, columns[k]));
  return apart && (corner || values.every(isYear) || values.length >= SURE_COUNT);
}

function isApart(value: number, column: readonly number[]): boolean {
  const present = column.filter(Number.isFinite);
  const [least, most] = [Math.min(...present), Math.max(...present)];
  return value > 2 * most - least || value < 2 * least - most;
}

/** Matches words to the columns beneath them, when those are more. Gives nothing for a title or a setting. */
export function readShortHeader(row: Row, above: Row | undefined, sample: Sample): Reading {
  const { delimiter, filled, page } = sample;
  const count = filledWidth(row.cells);
  const spare = filled - count;
  if (spare < 1 || hasNumber(row) || isRemark(row, sample) || /[:=]$/.test(row.cells[0]) || count < 2) return {};
  const inList = above && !row.afterGap && count === 2 && filledWidth(above.cells) === 2;
  // Tabs that only align the numbers leave empty columns.
  const aligned = sample.roles.slice(sample.lead, count).includes('empty');
  if (inList || aligned || spare > count) return {};

  const below = cleanRowsBelow(row, sample);
  const labels = below.map(({ cells }) => cells[0]);
  const distinct = new Set(labels).size === labels.length;
  const counts = labels.every((label, i) => Number(label) === i + 1);
  const mayNameRows =
    spare === 1 && distinct && labels.every((label) => /^\d+$/.test(label) || !holdsValues(sample.roles[0]));
  const rowNames = {
    names: withCells(row, ['', ...row.cells], sample),
    note: `Line ${row.line} has no name for the first column, which was taken to name the rows, as R writes it. ${leadingOption(sample.page.terms, 'header')} matches the names from the left.`,
  };
  if (isBlankSeparated(delimiter)) {
    // Any title is words between blanks, so only the indent of a printed data frame tells.
    return mayNameRows && (counts || !holdsValues(sample.roles[0])) && page.text[row.position] === ' ' ? rowNames : {};
  }

  const extra = (test: (cell: string, j: number) => boolean): boolean =>
    below.every(({ cells }) => cells.every((cell, j) => j < count || test(cell, j)));
  const zeros = extra((cell) => !parseLoosely(cell));
  const constant = below.length > 1 && extra((cell, j) => cell === below[0].cells[j]);
  // A decimal comma cuts a number into two whole ones.
  const mayBeCut =
    delimiter === ',' && below.every(({ kinds }) => kinds.every((kind) => !isNumeric(kind) || kind === 'whole'));
  const fromLeft = {
    names: row,
    note: `Line ${row.line} names only ${count} of the ${filled} columns, and the names were matched from the left.`,
  };
  if (zeros || (!mayBeCut && (constant || !mayNameRows))) return fromLeft;
  if (!mayBeCut && (counts || !holdsValues(sample.roles[0]))) return rowNames;
  const advice = `If the names belong to the first columns, set ${sample.page.terms.option('header')} to ${row.line}.`;
  return { refusal: tooManyCells(filled, count, sample, below[0]?.line ?? row.line, advice) };
}

/** The error for a row that is wider than its table. */
export function tooManyCells(
  cells: number,
  columns: number,
  { delimiter, page: { terms } }: Sample,
  line: number,
  more: string,
): Error {
  const advice =
    delimiter === ','
      ? `A cell with a comma in it, such as a decimal comma or a thousands separator, needs quotes. ${leadingOption(terms, 'delimiter')} names another delimiter.`
      : `A cell with the delimiter in it needs quotes. ${leadingOption(terms, 'delimiter')} names another.`;
  return badData(
    `the row has ${cells} cells, but the table has ${counted(columns, 'column')}. ${advice} ${more}`,
    line,
  );
}
