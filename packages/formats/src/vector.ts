import { leadingOption, termsOf } from '@thalweg/core/terms';
import type { SparseMatrix } from '@thalweg/linalg';
import { type DecodedText, decode, decodeBytes, type FileContent, type NoteOptions, unpacked } from './decode.js';
import { badData, counted, quote } from './errors.js';
import { looksLikeHarwellBoeing, readHarwellBoeing } from './harwell-boeing/read.js';
import { MAX_COLUMNS } from './limits.js';
import { findBanner } from './matrix-market/header.js';
import { readAfterBanner } from './matrix-market/read.js';
import { isNumeric, kindOf } from './numbers.js';
import type { Grid } from './table/grid.js';
import { openGrid, unnamedNote } from './table/open.js';
import { refuseTableOptions, settle, type TableOptions } from './table/options.js';
import { LINES } from './table/records.js';
import { ValueReader } from './table/values.js';
import { outOfArchive } from './tar.js';
import { isWorkbook, openWorkbook } from './workbook/open.js';

export interface VectorOptions extends TableOptions, NoteOptions {
  /** The table's column that holds the vector: a name, or a position counted from 1. */
  readonly column?: string | number;
}

// Replacing all the delimiters of a long row at once takes many times its size.
const PIECE_LENGTH = 2 ** 20;

/**
 * Reads a Matrix Market vector, plain numbers in one column, in one row or in square brackets, or the right-hand side
 * that a Harwell-Boeing file or a collection's archive holds.
 */
export function readVector(input: FileContent, options: VectorOptions = {}): Float64Array {
  const content = outOfArchive(input, 'right-hand side', options);
  const bytes = decodeBytes(content, options);
  const scanner = findBanner(bytes);
  if (!scanner && !looksLikeHarwellBoeing(bytes)) return fromGrid(gridFor(decode(content, options), options), options);
  refuseTableOptions(options, scanner ? 'Matrix Market' : 'Harwell-Boeing');
  return scanner ? fromMatrix(readAfterBanner(scanner)) : readHarwellBoeing(bytes).readSide();
}

/** As `readVector`, and reads a workbook too. */
export async function readVectorAsync(input: FileContent, options: VectorOptions = {}): Promise<Float64Array> {
  const content = unpacked(input);
  return isWorkbook(content) ? fromGrid(await openWorkbook(content, options), options) : readVector(content, options);
}

function gridFor(decoded: DecodedText, options: VectorOptions): Grid {
  const text = decoded.text.trim();
  // JSON and NumPy wrap a list, and may break it over lines anywhere.
  const list = /^\[([^[\]]*)\]$/.exec(text)?.[1];
  if (list !== undefined || (text.length > 2 * MAX_COLUMNS && !/[\r\n]/.test(text))) {
    const row = list ?? text;
    const delimiter = settle(options).delimiter ?? [';', ','].find((mark) => row.includes(mark)) ?? ' ';
    const decimal = options.decimal ?? (list === undefined ? undefined : '.');
    return openGrid(
      { ...decoded, text: asColumn(row, delimiter) },
      { ...options, decimal, delimiter: LINES, header: 0, lines: `1-${row.length}` },
    );
  }
  const grid = openGrid(decoded, options);
  if ((options.delimiter ?? options.column) !== undefined || !mayHaveDecimalCommas(grid)) return grid;
  if (options.decimal === undefined && (grid.lines.length === 1 || hasIndex(grid))) {
    throw badData(
      `the comma may be a decimal comma, or may set off two numbers. Give ${termsOf(options).option('decimal', 'delimiter')}.`,
      grid.lines[0],
    );
  }
  const twoColumns = options.decimal === '.' && (grid.lines.length === 1 || hasIndex(grid));
  return twoColumns ? grid : openGrid(decoded, { ...options, delimiter: LINES });
}

/** A row with one cell on each line, since it may be longer than a table may be wide. */
function asColumn(row: string, delimiter: string): string {
  const cells = row.trim();
  const pieces: string[] = [];
  for (let at = 0; at < cells.length; at += PIECE_LENGTH) {
    const piece = cells.slice(at, at + PIECE_LENGTH);
    pieces.push(
      delimiter === ' '
        ? piece.replace(/\s+/g, '\n')
        : piece
            .replace(/[\r\n]+/g, ' ')
            .split(delimiter)
            .join('\n'),
    );
  }
  const column = pieces.join('');
  // An empty line would be passed over, and every later value shifted.
  if (delimiter !== ' ' && /(?:^|\n)[ \t]*\n/.test(column))
    throw badData('A value of the vector is missing between two delimiters.');
  return column;
}

function fromMatrix({ rows, columns, rowStarts, columnIndices, values }: SparseMatrix): Float64Array {
  if (rows !== 1 && columns !== 1) {
    throw badData(`Expected a vector, with one row or one column, but the file holds a ${rows} × ${columns} matrix.`);
  }
  const vector = new Float64Array(rows * columns);
  for (let i = 0; i < rows; i++) {
    for (let k = rowStarts[i]; k < rowStarts[i + 1]; k++) vector[i + columnIndices[k]] = values[k];
  }
  return vector;
}

function fromGrid(grid: Grid, { column, onNote }: VectorOptions): Float64Array {
  const rows = grid.lines.length;
  const used = column === undefined ? columnsOfValues(grid) : [grid.indexOf(column)];
  const reader = new ValueReader(grid, used);
  const vector = new Float64Array(rows * used.length);
  for (let row = 0; row < rows; row++) {
    // Dropping the row would shift every later value.
    if (!reader.read(row)) {
      const k = Math.max(0, reader.values.findIndex(Number.isNaN));
      const { name, headings } = grid.columns[used[k]];
      const where = headings.length > 0 ? ` in column ${quote(name)}` : '';
      throw badData(`value ${row + k + 1} of the vector is missing${where}.`, grid.lines[row]);
    }
    vector.set(reader.values, row * used.length);
  }
  const chosen =
    used.length === 1 && grid.columns.length > 1 && column === undefined
      ? [`The vector is the column ${quote(grid.columns[used[0]].name)}.`]
      : [];
  // A vector needs no names.
  const notes = grid.notes.filter((note) => note !== unnamedNote(grid));
  for (const note of [...notes, ...chosen, ...reader.notes()]) onNote?.(note);
  return vector;
}

/** All the columns of one row but its label, or else the one column that is neither labels nor the rows' numbers. */
function columnsOfValues(grid: Grid): number[] {
  const { columns, lines } = grid;
  const all = columns.map((_, j) => j);
  if (all.length === 1) return all;
  if (lines.length === 1) return all.slice(/^(?!inf)\p{L}/iu.test(columns[0].examples.text?.cell ?? '') ? 1 : 0);
  const numeric = all.filter((j) => columns[j].numeric);
  if (numeric.length === 2 && numeric[0] === 0 && hasIndex(grid)) return numeric.slice(1);
  if (numeric.length !== 1) {
    throw badData(
      `Expected one column or one row of numbers, but the file has ${lines.length} rows and ${counted(numeric.length, 'column')} of them. ` +
        `${leadingOption(grid.settings.terms, 'column')} chooses one.`,
    );
  }
  // Whole numbers before a column that failed to be numbers only number its rows. Reading that column says why it failed.
  const [j] = numeric;
  const { whole, point, comma, 'point-unsure': unsure } = columns[j].examples;
  const later = all.slice(j + 1);
  const failed = later.find(
    (k) => columns[k].present === 0 || columns[k].numbers > 0 || /^\W*\d/.test(columns[k].examples.text?.cell ?? ''),
  );
  if (failed !== undefined && whole && !(point || comma || unsure)) return [failed];
  if (j === 0 && hasIndex(grid)) {
    throw badData(
      `The column ${quote(columns[0].name)} only counts the rows, and ${quote(columns[1].name)} holds no numbers. ` +
        `If the first is the vector, name it with ${grid.settings.terms.option('column')}.`,
    );
  }
  return numeric;
}

/** Whether the first column counts the rows, as pandas and R write it. */
function hasIndex(grid: Grid): boolean {
  const first = Number(grid.record(0).cell(0));
  return (first === 0 || first === 1) && grid.lines.every((_, row) => Number(grid.record(row).cell(0)) === first + row);
}

/** Whether two unnamed columns could as well be one with decimal commas. */
function mayHaveDecimalCommas(grid: Grid): boolean {
  if (grid.outline.delimiter !== ',' || grid.columns.length !== 2 || grid.columns[1].headings.length > 0) return false;
  return grid.lines.every((_, row) => isNumeric(kindOf(`${grid.record(row).cell(0)},${grid.record(row).cell(1)}`)));
}
