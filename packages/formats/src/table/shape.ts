// What the rows of a table have in common, and how one row compares with that.
import { type CellKind, isNumeric } from '../numbers.js';
import { filledWidth, isBlankSeparated } from './records.js';
import { countValues, type Row } from './rows.js';

/** What a column mostly holds. A moment is a date or a time. */
export type Role = 'number' | 'moment' | 'text' | 'empty';

export interface Shape {
  readonly delimiter: string;
  /** The commonest number of cells in a row. */
  readonly width: number;
  /** That width, less the columns that trailing delimiters make. */
  readonly filled: number;
  readonly roles: readonly Role[];
  /** The first column that holds anything. */
  readonly lead: number;
  /** Whether that column holds values. Rows that start with text are harder to tell from settings and remarks. */
  readonly valueLed: boolean;
  /** How many values most rows have. */
  readonly usualValues: number;
}

// No letter but a digit, a fraction among words, a spreadsheet's error or an infinity: none of these is a name.
const FAULTY_NUMBER =
  /^(?=\D*\d)\P{L}+$|(?:^|\s)[+-]?\d+[.,]\d+$|^#[A-Z/0]+[!?]$|^[+-]?(?:[Ii]nf(?:inity)?|∞)$|^-?1\.#[A-Z]+\d*$/u;
// A number with a bound or a unit, such as <0.5 or 12 mg.
const MEASURE = /^[<>≤≥~]? ?[+-]?\d[\d.,]*(?: ?\S+)?$/;
const MAX_FAULT_LENGTH = 64;
const SHORT_BLOCK = 6;
const MIXED_SHARE = 1 / 8;

function roleOf(kind: CellKind = 'missing'): Role {
  return kind === 'missing' ? 'empty' : kind === 'text' ? 'text' : isNumeric(kind) ? 'number' : 'moment';
}

export const holdsValues = (role: Role | undefined): boolean => role === 'number' || role === 'moment';

/** The shape of a run's rows. `others` are rows that may fill more of its columns, and `mixed` columns count as text. */
export function shapeOf(run: Row[], others: Row[], delimiter: string, mixed?: ReadonlySet<number>): Shape {
  const width = commonestWidth(run);
  const regular = run.filter((row) => row.cells.length === width);
  const alike = [...regular, ...others.filter((row) => row.cells.length === width)];
  const filled = alike.reduce((most, row) => Math.max(most, filledWidth(row.cells)), 0);
  // The later half is clear of a header that has numbers for names.
  const later = regular.slice(Math.floor(regular.length / 2));
  const roleIn = (rows: readonly Row[], j: number): Role => {
    const counts = { number: 0, moment: 0, text: 0, empty: 0 };
    for (const row of rows) counts[roleOf(row.kinds[j])]++;
    if (counts.empty === rows.length) return 'empty';
    if (counts.text > counts.number + counts.moment) return 'text';
    return counts.number >= counts.moment ? 'number' : 'moment';
  };
  const roles = Array.from({ length: width }, (_, j) => {
    if (mixed?.has(j)) return 'text';
    // A last row may be a total, so a short run is judged whole.
    const role = roleIn(later.length > 2 ? later : regular, j);
    return role === 'empty' ? roleIn(regular, j) : role;
  });
  const lead = roles.findIndex((role) => role !== 'empty');
  const counts = regular.map(countValues).sort((a, b) => a - b);
  const usualValues = counts[Math.floor(counts.length / 2)];
  return { delimiter, width, filled, roles, lead, valueLed: holdsValues(roles[lead]), usualValues };
}

/**
 * The columns of a block of rows in which text and values take turns, as in codes and remarks. They say nothing of
 * where the table ends. Settings above or below the data differ from it once, and a fault here and there is rare.
 */
export function mixedColumns(block: readonly Row[], { roles }: Shape): Set<number> {
  const mixed = roles.flatMap((role, j) => {
    if (!holdsValues(role)) return [];
    const isText = block.map((row) => roleOf(row.kinds[j])).flatMap((own) => (own === 'empty' ? [] : own !== role));
    const texts = isText.filter(Boolean).length;
    const inner = isText.slice(isText.indexOf(false), isText.lastIndexOf(false)).filter(Boolean).length;
    const outvoted = isText.length < SHORT_BLOCK && 2 * texts >= isText.length;
    const sparse = 3 * isText.length <= 2 * block.length;
    return texts > 0 && (sparse || outvoted || (inner > 0 && MIXED_SHARE * isText.length <= texts)) ? j : [];
  });
  return new Set(mixed.length < roles.filter(holdsValues).length ? mixed : []);
}

/** Later rows weigh more, so that a short table outweighs the details above it. */
function commonestWidth(rows: readonly Row[]): number {
  const weights = new Map<number, number>([[0, 0]]);
  for (const [i, { cells }] of rows.entries()) weights.set(cells.length, (weights.get(cells.length) ?? 0) + i + 1);
  return [...weights].reduce((best, next) => (next[1] > best[1] ? next : best))[0];
}

/** What a row has in the columns of values: values of their kind, faults such as #DIV/0! and 1..5, and words. */
type Match = Record<'values' | 'faults' | 'words', number>;

export function matchOf(row: Row, shape: Shape): Match {
  const match = { values: 0, faults: 0, words: 0 };
  for (let j = 0; j < row.cells.length; j++) {
    const verdict = judge(row, shape, j);
    if (verdict) match[verdict]++;
  }
  return match;
}

/** How a cell stands to its column, if that holds values and the cell holds anything. */
export function judge(row: Row, { roles }: Shape, j: number): keyof Match | undefined {
  const role = roleOf(row.kinds[j]);
  if (!holdsValues(roles[j]) || role === 'empty') return undefined;
  if (role === roles[j]) return 'values';
  const cell = row.cells[j];
  // Dates have more spellings than are read, and they may name columns of numbers.
  if (roles[j] === 'moment') return /\d\D+\d|\d{4}|^\W?\d/.test(cell) && !/[([]/.test(cell) ? 'faults' : 'words';
  return role === 'text' && cell.length <= MAX_FAULT_LENGTH && FAULTY_NUMBER.test(cell) ? 'faults' : 'words';
}

/** Whether a row has a cell for each column, and no more. */
export function isFull({ cells }: Row, { delimiter, width, filled }: Shape): boolean {
  if (cells.length === width) return true;
  return !isBlankSeparated(delimiter) && cells.length >= filled && filledWidth(cells) <= filled;
}

/** Whether a row is surely one of the table's. */
export function isClean(row: Row, shape: Shape): boolean {
  const { values, faults, words } = matchOf(row, shape);
  return values > 0 && faults + words === 0 && isFull(row, shape);
}

/** Whether a clean row cannot be a setting either, such as "Gain, 4" padded to the table's width. */
export function isTypical(row: Row, shape: Shape): boolean {
  if (!isClean(row, shape)) return false;
  return shape.valueLed || (!hasKey(row, shape) && countValues(row) >= Math.min(2, shape.usualValues));
}

/** Whether a row starts with a setting's key, or with a whole setting. */
export function hasKey(row: Row, { lead, usualValues }: Shape): boolean {
  return (countValues(row) >= usualValues ? /[:=]$/ : /:(?:\s|$)|=/).test(row.cells[lead] ?? '');
}

/** Whether a row has words where the columns have values, as names and units do. */
export function isWords(row: Row, shape: Shape): boolean {
  const { values, faults, words } = matchOf(row, shape);
  return words > 0 && (values + faults === 0 || (words > values + faults && judge(row, shape, shape.lead) === 'words'));
}

/** Whether a row starts with a word where the others have a value, as a setting or a remark does. */
export function isLabelled(row: Row, shape: Shape): boolean {
  const first = row.kinds.findIndex((kind) => kind !== 'missing');
  if (first >= 0 && first < shape.lead) return row.kinds[first] === 'text';
  return judge(row, shape, shape.lead) === 'words' && !MEASURE.test(row.cells[shape.lead]);
}

/** Whether a row is meant as data, though it may have a fault or the wrong width. */
export function looksLikeData(row: Row, shape: Shape): boolean {
  const { values, faults, words } = matchOf(row, shape);
  if (!row.kinds.includes('text') && words === 0) return true;
  if (isLabelled(row, shape)) return false;
  if (isFull(row, shape) && words === 0 && shape.valueLed) return true;
  // A count among words, such as "40 rows written", is a remark.
  return isFull(row, shape) ? values + faults > 0 : values + faults > words && values > 0;
}
