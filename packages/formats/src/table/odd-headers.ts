// Headers that only the rows beneath them explain: names that are numbers, and names that are too few.
import { badData, counted } from '../errors.js';
import { isNumeric, parseLoosely } from '../numbers.js';
import { overruling } from './options.js';
import { areSame, filledWidth, isBlankSeparated } from './records.js';
import { type Row, withCells } from './rows.js';
import type { Head, Sample } from './sample.js';
import { holdsValues, isClean, isFull, matchOf } from './shape.js';
import { least, most } from './statistics.js';

/** What a row was taken for. With no names and no refusal, it is what it seems, and the note is a warning. */
export interface Reading {
  readonly names?: Row;
  readonly note?: string;
  readonly refusal?: Error;
}

// Data hardly starts with so many numbers that count from 0.
const SURE_COUNT = 4;
// Nobody types so many digits, and a program that writes them would write 0.0 too.
const MACHINE_DIGITS = /[.,]\d*0$|[.,]\d{10}/;

const cleanRowsBelow = (above: Row, sample: Head): Row[] =>
  sample.rows.filter((row) => row.line > above.line && isClean(row, sample) && !areSame(row.cells, above.cells));

/** Whether a table's first row, which no names stand above, is itself the names. It is a guess unless it has only words. */
export function readFirstRow(row: Row, head: Head): Reading {
  const { cells, line } = row;
  const { values, faults, words } = matchOf(row, head);
  const below = cleanRowsBelow(row, head);
  const header = head.page.terms.option('header');
  const note = `The cells of line ${line} were taken as names. If they are data, set ${header} to 0.`;
  const guess = { names: row, note };
  if (!isFull(row, head) || (head.width === 1 && words === 0)) return {};
  if (values === 0 && words + Math.max(0, faults - 1) > 0) return { names: row };
  // R leaves the name of its row numbers empty.
  if (words > 0 || (values === 0 && (faults > 0 || (cells[0] === '' && row.kinds.includes('text'))))) return guess;
  if (below.length === 0) return {};

  // pandas heads unnamed columns with their numbers, and its index with nothing.
  const start = cells[0] === '' ? 1 : 0;
  let end = start;
  while (cells[end] === String(end - start)) end++;
  if (end > start && row.kinds.every((kind, j) => j < end || kind === 'text')) {
    const fractions = cells.slice(0, end).filter((_, j) => below.every((other) => /[.,e]|^$/i.test(other.cells[j])));
    const isWritten = below.some((other) => other.cells.slice(0, end).some((cell) => MACHINE_DIGITS.test(cell)));
    if (start === 1 || fractions.length + Number(isWritten) > (end > 2 ? 1 : 2)) return guess;
    const advice = `Set ${header} to ${line} for names, or to 0 for data.`;
    if (end >= SURE_COUNT)
      return { refusal: badData(`the numbers 0 to ${end - 1} may be names or data. ${advice}`, line) };
    if (end > 1)
      return { note: `Line ${line} counts from 0, as pandas names columns, but was read as data. ${advice}` };
  }
  return areNumberedNames(row, below, head) ? guess : {};
}

/** Years, wavelengths, doses or the columns of a plate rise along the row, and are unlike the numbers beneath them. */
function areNumberedNames({ cells }: Row, below: readonly Row[], { roles, filled }: Head): boolean {
  const corner = cells[0] === '' && below.every((other) => other.cells[0] !== '');
  const start = corner ? 1 : roles.findIndex(holdsValues);
  const values = cells.slice(start, filled).map(parseLoosely);
  const columns = values.map((_, k) => below.map((row) => parseLoosely(row.cells[start + k])).filter(Number.isFinite));
  const step = values[1] - values[0];
  const isEven = values.every((value, k) => Math.abs(value - values[0] - k * step) < 0.05 * Math.abs(step));
  const isSeries = isEven && (values.length > 2 || step === 1);
  const areYears = values.every(isYear) && !columns.flat().every(isYear);
  if (isSeries && areYears && (start > 0 || step <= 10)) return true;
  const isLabel = !areYears && below.some((row) => formOf(row.cells[0]) === formOf(cells[0]));
  if (start < 1 || below.length < 2 || isLabel) return false;
  if (isSeries && corner && values[0] === 1 && step === 1) return true;
  const rises = isEven || values.every((value, k) => k === 0 || value > values[k - 1]);
  const areUnlike = values.every((value, k) => isUnlike(value, columns[k]));
  return rises && areUnlike && (areYears || values.length > 2 || (corner && isSeries));
}

const isYear = (value: number): boolean => Number.isInteger(value) && value > 1500 && value < 2500;

/** S12 is like S3, and D like A. */
export const formOf = (label: string): string => label.replace(/\d+/g, '0').replace(/^\p{L}$/u, 'a');

/** Whether a row has the words of a header, and years where that has years. */
export const isLikeNames = (names: readonly string[], { cells }: Row): boolean =>
  cells.length === names.length &&
  cells.every((cell, j) => cell === names[j] || [cell, names[j]].map(Number).every(isYear));

/** Whether a number is farther from some others than they are from each other, or the only whole one. */
function isUnlike(value: number, others: readonly number[]): boolean {
  if (Number.isInteger(value) && others.length >= SURE_COUNT && !others.some(Number.isInteger)) return true;
  return value > 2 * most(others) - least(others) || value < 2 * least(others) - most(others);
}

/** Matches words to the columns beneath them, when those are more. Gives nothing for a title or a setting. */
export function readShortHeader(row: Row, sample: Sample): Reading {
  const { delimiter, filled, page, roles } = sample;
  const count = filledWidth(row.cells);
  // Tabs that only align the numbers leave empty columns.
  const isAligned = roles.slice(sample.lead, count).includes('empty');
  const isSetting = row.kinds.some(isNumeric) || /[:=]$/.test(row.cells[0]);
  if (count < Math.max(2, filled / 2) || count >= filled || isAligned || isSetting) return {};

  const below = cleanRowsBelow(row, sample);
  const labels = below.map(({ cells }) => cells[0]);
  const areLabels = !holdsValues(roles[0]) || labels.every((label, i) => Number(label) === i + 1);
  const areNames = !holdsValues(roles[0]) || labels.every((label) => /^\d+$/.test(label));
  const mayNameRows = filled === count + 1 && areNames && new Set(labels).size === labels.length;
  const how = 'which was taken to name the rows, as R writes it';
  const note = `Line ${row.line} has no name for the first column, ${how}. ${overruling(page, 'header', 'matches the names from the left')}`;
  const rowNames = { names: withCells(row, ['', ...row.cells], page), note };
  // Any title is words between blanks, so only the indent of a printed data frame tells.
  if (isBlankSeparated(delimiter)) return mayNameRows && areLabels && page.text[row.position] === ' ' ? rowNames : {};

  const spare = below.map(({ cells }) => cells.slice(count));
  const isConstant = below.length > 1 && spare.every((cells) => areSame(cells, spare[0]));
  // A decimal comma cuts a number into two whole ones.
  const mayBeCut =
    delimiter === ',' && below.every(({ kinds }) => kinds.filter(isNumeric).every((kind) => kind === 'whole'));
  if (!spare.flat().some(parseLoosely) || (!mayBeCut && (isConstant || !mayNameRows))) {
    const few = `Line ${row.line} names only ${count} of the ${filled} columns`;
    return { names: row, note: `${few}, and the names were matched from the left.` };
  }
  if (!mayBeCut && areLabels) return rowNames;
  const advice = `If the names belong to the first columns, set ${page.terms.option('header')} to ${row.line}.`;
  return { refusal: tooManyCells(filled, count, sample, below[0]?.line ?? row.line, advice) };
}

/** The error for a row that is wider than its table. */
export function tooManyCells(cells: number, columns: number, sample: Sample, line: number, more: string): Error {
  const fault = `the row has ${cells} cells, but the table has ${counted(columns, 'column')}`;
  const comma = 'a comma in it, such as a decimal comma or a thousands separator,';
  const advice = `A cell with ${sample.delimiter === ',' ? comma : 'the delimiter in it'} needs quotes`;
  return badData(`${fault}. ${advice}. ${overruling(sample.page, 'delimiter', 'names another')} ${more}`, line);
}
