// Duff, Grimes and Lewis, "Users' Guide for the Harwell-Boeing Sparse Matrix Collection", and "The Rutherford-Boeing
// Sparse Matrix Collection". Both formats hold a matrix by columns, under a header of four or five lines.
import type { SparseMatrix } from '@thalweg/linalg';
import { assemble, makeEntries } from '../entries.js';
import { badData, counted } from '../errors.js';
import { checkDimension } from '../limits.js';
import { CardReader } from './cards.js';
import { type Format, parseFormat } from './format.js';

export interface HarwellBoeing {
  readonly matrix: SparseMatrix;
  /** How many right-hand sides the file holds. */
  readonly sides: number;
  /** How many of the matrix's values were blank fields. */
  readonly blanks: number;
  /** Reads on to the only one. Call it once. */
  readSide(): Float64Array;
}

const COUNTS = /^\s*\d+(?:\s+\d+){2,4}\s*$/;
const SIZES = /^\s*([rcipq])([suhzr])([ae])\s+(\d+)\s+(\d+)\s+(\d+)(?:\s+\d+)?\s*$/i;
const FORMATS = /\((?:[^()]|\([^()]*\))*\)/g;
const MIRRORS: Readonly<Record<string, number>> = { s: 1, h: 1, z: -1, u: 0, r: 0 };

export function looksLikeHarwellBoeing(bytes: Uint8Array): boolean {
  const cards = new CardReader(bytes);
  const [, counts = '', sizes = ''] = [cards.next(), cards.next(), cards.next()];
  return COUNTS.test(counts) && SIZES.test(sizes);
}

/** Reads a file that `looksLikeHarwellBoeing`. */
export function readHarwellBoeing(bytes: Uint8Array): HarwellBoeing {
  const cards = new CardReader(bytes);
  const [, counts = '', sizes = '', formatLine = ''] = [cards.next(), cards.next(), cards.next(), cards.next()];
  const [, field, symmetry, storage, ...numbers] = SIZES.exec(sizes.toLowerCase()) ?? [];
  const [rows, columns, count] = numbers.map(Number);
  const mirror = MIRRORS[symmetry];
  if (field === 'c') throw badData('complex matrices are not supported.', 3);
  if (field === 'q') throw badData('the file holds only a pattern, and its values are in another file.', 3);
  if (storage === 'e') throw badData('matrices of unassembled finite elements are not supported.', 3);
  if (mirror !== 0 && rows !== columns)
    throw badData(`a symmetric matrix must be square, but this one is ${rows} × ${columns}.`, 3);
  // Each number takes a digit at the least.
  if (columns + count > cards.bytesLeft) {
    const promised = `${counted(columns, 'column')} and ${counted(count, 'entry', 'entries')}`;
    throw badData(
      `the header promises ${promised}, more than the file can hold. It is truncated, or the header is wrong.`,
      3,
    );
  }
  checkDimension('the dimension', rows, bytes.length, 3);

  const formats = formatLine.match(FORMATS) ?? [];
  const format = (index: number): Format => parseFormat(formats[index] ?? '', 4);
  const [, , , valueLines, sideLines] = counts.trim().split(/\s+/).map(Number);
  const sideLine = sideLines > 0 ? (cards.next() ?? '') : '';
  const entries = makeEntries(count, mirror);
  const starts = readStarts(cards, format(0), columns, count);
  for (let j = 0; j < columns; j++) entries.columnIndices.fill(j, starts[j], starts[j + 1]);
  cards.readNumbers({ what: 'row indices', count, format: format(1) }, (row, k) => {
    if (!Number.isInteger(row) || row < 1 || row > rows) {
      throw badData(`the row index ${row} is out of range: rows count from 1 to ${rows}.`, cards.line);
    }
    entries.rowIndices[k] = row - 1;
  });
  if (field === 'p') entries.values.fill(1);
  else {
    cards.readNumbers({ what: 'values', count, format: format(2), lines: valueLines }, (value, k) => {
      if (mirror < 0 && value !== 0 && entries.rowIndices[k] === entries.columnIndices[k]) {
        throw badData(
          `a skew-symmetric matrix has zeros on its diagonal, but this diagonal entry is ${value}.`,
          cards.line,
        );
      }
      entries.values[k] = value;
    });
  }
  entries.count = count;

  const sides = Number(/^.{3}\s*(\d+)/.exec(sideLine)?.[1] ?? 0);
  const readSide = (): Float64Array => {
    if (sides !== 1 || !/^f/i.test(sideLine))
      throw badData('The file holds a matrix, but not one full right-hand side.');
    const side = new Float64Array(rows);
    const block = { what: 'values of the right-hand side', count: rows, format: format(formats.length - 1) };
    cards.readNumbers({ ...block, lines: sideLines }, (value, i) => {
      side[i] = value;
    });
    return side;
  };
  return {
    matrix: assemble(entries, { rows, columns, mirror }, 'the second letter of its type to "U"'),
    sides,
    blanks: cards.blanks,
    readSide,
  };
}

/** Where each column starts among the entries, counted from 0. */
function readStarts(cards: CardReader, format: Format, columns: number, count: number): Int32Array {
  const starts = new Int32Array(columns + 1);
  cards.readNumbers({ what: 'column pointers', count: columns + 1, format }, (pointer, j) => {
    const least = j === columns ? count : j === 0 ? 0 : starts[j - 1];
    if (!Number.isInteger(pointer) || pointer - 1 < least || pointer - 1 > (j === 0 ? 0 : count)) {
      throw badData(`the column pointer ${pointer} is out of order: they rise from 1 to ${count + 1}.`, cards.line);
    }
    starts[j] = pointer - 1;
  });
  return starts;
}
