// Writes a sheet as text with one line for each row, so that the rules for tables apply to it.
import { colToLetter } from 'hucre/xlsx';
import { badData, counted } from '../errors.js';
import { MAX_TEXT_BYTES, tooLarge } from '../limits.js';
import type { DecimalMark } from '../numbers.js';
import { CELL_DELIMITER } from '../table/cell-text.js';
import { type Cell, type Cells, placeOf, referenceOf, UNSAVED } from './cells.js';
import { SAVE_AS_CSV } from './faults.js';
import { SheetColumn } from './sheet-column.js';

export interface SheetText {
  readonly text: string;
  readonly notes: readonly string[];
  /** Says that formulas have no saved value, if any has none. It is among the notes too. */
  readonly unsavedNote: string | undefined;
}

/** Rows that lie near each other. They are padded to one width, as a spreadsheet's export pads all rows. */
interface Block {
  lastRow: number;
  lastColumn: number;
}

// More empty rows or columns than a screen shows. What lies beyond them is no part of the same table.
const FAR = 64;
// The text is held twice while its lines are joined, with up to two bytes for a character.
const MAX_LENGTH = Math.floor(MAX_TEXT_BYTES / 8);

export function sheetText(cells: Cells, decimal: DecimalMark | undefined): SheetText {
  const columns: SheetColumn[] = [];
  const blocks: Block[] = [];
  let firstUnsaved: Cell | undefined;
  for (const row of cells.byRow()) {
    for (const cell of row) {
      columns[cell.column] ??= new SheetColumn();
      columns[cell.column].survey(cell);
      if (cell.value === UNSAVED) firstUnsaved ??= cell;
    }
    const { row: lastRow, column: lastColumn } = row[row.length - 1];
    const block = blocks.at(-1);
    if (!block || lastRow - block.lastRow > FAR) blocks.push({ lastRow, lastColumn });
    else Object.assign(block, { lastRow, lastColumn: Math.max(lastColumn, block.lastColumn) });
  }
  const unsavedNote = firstUnsaved && describeUnsaved(firstUnsaved, columns);
  const notes = unsavedNote ? [unsavedNote] : [];
  columns.forEach(({ inSeconds }, j) => {
    if (inSeconds) notes.push(`The elapsed times in the sheet's column ${colToLetter(j)} were read as seconds.`);
  });
  const places = placesOf(columns, notes);

  const lines: string[] = [];
  let [length, lastRow, block] = [0, 0, 0];
  for (const row of withMergedTexts(cells, notes)) {
    if (row[0].row > blocks[block].lastRow) block++;
    const texts = new Array<string>(places[row.reduce(rightmost, blocks[block].lastColumn)] + 1).fill('');
    length += texts.length;
    for (const cell of row) {
      texts[places[cell.column]] = columns[cell.column].text(cell, decimal);
      // One long text may stand in any number of cells.
      length += texts[places[cell.column]].length;
      if (length > MAX_LENGTH)
        throw tooLarge(`The sheet holds more than ${MAX_TEXT_BYTES / 2 ** 23} MiB of text`, SAVE_AS_CSV);
    }
    lines.push('\n'.repeat(row[0].row - lastRow) + texts.join(CELL_DELIMITER));
    lastRow = row[0].row;
  }
  return { text: lines.join(''), notes, unsavedNote };
}

const rightmost = (most: number, { column }: Cell): number => Math.max(most, column);

/** Throws if the formulas leave no table, since every later message would then mislead. */
function describeUnsaved(first: Cell, columns: readonly SheetColumn[]): string {
  const count = columns.reduce((sum, { unsaved }) => sum + unsaved, 0);
  const description =
    `The workbook was saved without the values of ${counted(count, 'formula')}, the first in ${referenceOf(first)}. ` +
    'Open it in Excel or LibreOffice, recalculate it, and save it again.';
  const lost = columns.filter(({ numbers, unsaved }) => unsaved > numbers).length;
  if (lost > 0 && columns.filter(Boolean).length - lost < 2) throw badData(description);
  return description;
}

/** Each column's place in a line. A long run of empty columns shrinks to one, or every row would pay for it. */
function placesOf(columns: readonly SheetColumn[], notes: string[]): number[] {
  const places: number[] = [];
  const gaps: string[] = [];
  let [previous, place] = [-1, -1];
  columns.forEach((_, j) => {
    const isFar = j - previous - 1 > FAR;
    if (isFar) gaps.push(`${colToLetter(previous + 1)} to ${colToLetter(j - 1)}`);
    place += isFar ? 2 : j - previous;
    places[j] = place;
    previous = j;
  });
  const others = gaps.length > 1 ? `, and so does each of ${counted(gaps.length - 1, 'more such gap')}` : '';
  if (gaps.length > 0) notes.push(`The empty columns ${gaps[0]} count as one column${others}.`);
  return places;
}

/**
 * The rows that hold something, with a text that is merged down over several rows in each of them: a name over two rows
 * of the header, or the label of a group. A number stays in its first row, since it was measured once.
 */
function* withMergedTexts(cells: Cells, notes: string[]): Generator<readonly Cell[]> {
  let open: (readonly [cell: Cell, lastRow: number])[] = [];
  let above: readonly Cell[] = [];
  const said = new Set<boolean>();
  for (const own of cells.byRow()) {
    const { row } = own[0];
    const taken = open.length > 0 ? new Set(own.map(({ column }) => column)) : undefined;
    open = open.filter(([{ column }, lastRow]) => row <= lastRow && !taken?.has(column));
    const repeated: Cell[] = [];
    for (const [cell] of open.length > 0 && !isSecondHeading(own, above) ? open : []) {
      const isText = typeof cell.value === 'string';
      if (isText) repeated.push({ ...cell, row });
      if (said.has(isText)) continue;
      said.add(isText);
      const reading = isText ? 'A text that is merged over several rows' : 'A number that is merged over several rows';
      notes.push(`${reading}, as in ${referenceOf(cell)}, was read in ${isText ? 'each' : 'the first'} of them.`);
    }
    above = own;
    yield repeated.length > 0 ? [...own, ...repeated] : own;
    for (const cell of cells.mergedDown.size > 0 ? own : []) {
      const lastRow = cells.mergedDown.get(placeOf(row, cell.column));
      if (lastRow !== undefined) open.push([cell, lastRow]);
    }
  }
}

/** Whether a row is words under a row that names all its columns already, as units are. */
function isSecondHeading(row: readonly Cell[], above: readonly Cell[]): boolean {
  const named = new Set(above.filter(({ value }) => typeof value === 'string').map(({ column }) => column));
  return row.every(({ value, column }) => typeof value === 'string' && named.has(column));
}
