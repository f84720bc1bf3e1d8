// The sheets of an .xls workbook of Excel 97 to 2003 ([MS-XLS], chapter 2).
import { badData } from '../errors.js';
import { Bytes } from './bytes.js';
import { CellBudget, Cells, type Sheet, sharedString } from './cells.js';
import { streamsOf } from './compound-file.js';
import { damaged, encrypted, MAX_SHEETS, tooManySheets } from './faults.js';
import { type NumberFormat, PLAIN, styleFormats } from './number-format.js';
import type { DateSystem } from './serial-dates.js';
import { RecordReader } from './xls-records.js';

/** What the sheets of a workbook share. */
interface Book {
  readonly stream: Bytes;
  readonly system: DateSystem;
  /** Whether the file names the program that calculated it, as those of Excel and LibreOffice do. */
  readonly calculated: boolean;
  readonly strings: readonly string[];
  readonly formats: readonly NumberFormat[];
  readonly budget: CellBudget;
}

interface Tab extends Omit<Sheet, 'read'> {
  readonly start: number;
}

/** The types of record, by the specification's names. */
const RECORD = {
  Formula: 0x06,
  EOF: 0x0a,
  Date1904: 0x22,
  FilePass: 0x2f,
  WsBool: 0x81,
  BoundSheet8: 0x85,
  MulRk: 0xbd,
  RString: 0xd6,
  XF: 0xe0,
  MergeCells: 0xe5,
  SST: 0xfc,
  LabelSst: 0xfd,
  RecalcId: 0x1c1,
  Number: 0x203,
  Label: 0x204,
  BoolErr: 0x205,
  String: 0x207,
  RK: 0x27e,
  Format: 0x41e,
  BOF: 0x809,
};
const CELL_RECORDS = new Set(
  (['Formula', 'MulRk', 'RString', 'LabelSst', 'Number', 'Label', 'BoolErr', 'RK'] as const).map(
    (name) => RECORD[name],
  ),
);
const BIFF8 = 0x600;
const DIALOG_FLAG = 0x10;
const KINDS: Readonly<Record<number, Sheet['kind']>> = { 0: 'worksheet', 2: 'chart' };
const ERRORS: Readonly<Record<number, string>> = {
  0: '#NULL!',
  7: '#DIV/0!',
  15: '#VALUE!',
  23: '#REF!',
  29: '#NAME?',
  36: '#NUM!',
  42: '#N/A',
};
/** What a formula gave, if it is no number. Any other text follows in a record of its own. */
const RESULT = { truth: 1, error: 2, emptyText: 3 };

export function xlsSheets(bytes: Uint8Array): Sheet[] {
  const streams = streamsOf(bytes);
  // An .xlsx with a password is wrapped in this container.
  if (streams.has('encryptedpackage')) throw encrypted();
  const content = (streams.get('workbook') ?? streams.get('book'))?.();
  if (!content) throw badData('The file is an Office document, but no workbook. Save its table as CSV.');
  const stream = new Bytes(content);
  const records = new RecordReader(stream);
  if (records.next() !== RECORD.BOF || records.uint16() !== BIFF8)
    throw badData('The workbook is older than Excel 97, and is not read. Save it as .xlsx or CSV.');

  const tabs: Tab[] = [];
  const strings: string[] = [];
  const ids: number[] = [];
  const codes = new Map<number, string>();
  const budget = new CellBudget();
  let system: DateSystem = 1900;
  let calculated = false;
  for (let type = records.next(); type !== RECORD.EOF; type = records.next()) {
    if (type === RECORD.FilePass) throw encrypted();
    if (type === RECORD.BoundSheet8 && tabs.push(readTab(records)) > MAX_SHEETS) throw tooManySheets();
    if (type === RECORD.Date1904) system = records.uint16() === 1 ? 1904 : 1900;
    else if (type === RECORD.RecalcId) calculated = true;
    else if (type === RECORD.Format) codes.set(records.uint16(), records.string(records.uint16()));
    else if (type === RECORD.XF) ids.push(records.uint32() >>> 16);
    else if (type === RECORD.SST) {
      records.skip(4);
      for (let left = records.uint32(); left > 0 && records.hasMore(); left--) {
        budget.spend(1);
        strings.push(records.string(records.uint16()));
      }
    }
  }
  const book: Book = { stream, system, calculated, strings, formats: styleFormats(ids, codes), budget };
  // A sheet ends where the next begins, so that no record is read for more than one.
  const starts = tabs.map(({ start }) => start).sort((a, b) => a - b);
  if (new Set(starts).size < starts.length) throw damaged('two of its sheets are in one place');
  const ends = new Map(starts.map((start, k) => [start, starts[k + 1] ?? stream.length]));
  return tabs.map(({ start, ...tab }) => ({ ...tab, read: () => readCells(book, start, ends.get(start) ?? start) }));
}

function readTab(records: RecordReader): Tab {
  const start = records.uint32();
  const hidden = (records.uint8() & 3) !== 0;
  const kind = KINDS[records.uint8()] ?? 'macro sheet';
  return { start, hidden, kind, name: records.string(records.uint8()) };
}

function readCells(book: Book, start: number, end: number): Cells {
  const cells = new Cells(book.budget);
  if (book.calculated) cells.markCalculated();
  const records = new RecordReader(new Bytes(book.stream.range(start, end - start)));
  if (records.next() !== RECORD.BOF) throw damaged('a sheet is not where it should be');
  let [row, column] = [0, 0];
  // A chart on the sheet has its own BOF and EOF, and between them copies of the cells that it shows.
  for (let depth = 1; depth > 0; ) {
    const type = records.next();
    if (type === RECORD.BOF || type === RECORD.EOF) depth += type === RECORD.BOF ? 1 : -1;
    else if (depth > 1) continue;
    else if (CELL_RECORDS.has(type)) {
      [row, column] = [records.uint16(), records.uint16()];
      readCell(type, records, { cells, row, column }, book);
    } else if (type === RECORD.String) {
      // It follows the formula that gave it.
      cells.add(row, column, records.string(records.uint16()));
    } else if (type === RECORD.MergeCells) {
      for (let left = records.uint16(); left > 0; left--) {
        const [firstRow, lastRow, firstColumn] = [
          records.uint16(),
          records.uint16(),
          records.uint16(),
          records.uint16(),
        ];
        cells.merge(firstRow, firstColumn, lastRow);
      }
    } else if (type === RECORD.WsBool && records.uint8() & DIALOG_FLAG) return new Cells(book.budget);
  }
  return cells;
}

interface Target {
  readonly cells: Cells;
  readonly row: number;
  readonly column: number;
}

const scratch = new DataView(new ArrayBuffer(8));

function readCell(type: number, records: RecordReader, { cells, row, column }: Target, book: Book): void {
  const addNumber = (at: number, style: number, value: number): void =>
    cells.addSerial(row, at, value, (book.formats[style] ?? PLAIN)(value), book.system);
  const addFlag = (code: number, isError: boolean): void =>
    cells.add(row, column, isError ? (ERRORS[code] ?? '#VALUE!') : code !== 0);
  if (type === RECORD.RK || type === RECORD.MulRk) {
    // Each has six bytes, and two more end a MulRk.
    for (let at = column; records.bytesLeft >= 6; at++) addNumber(at, records.uint16(), rkNumber(records.uint32()));
    return;
  }
  const style = records.uint16();
  if (type === RECORD.Number) addNumber(column, style, records.float64());
  else if (type === RECORD.BoolErr) addFlag(records.uint8(), records.uint8() !== 0);
  else if (type === RECORD.LabelSst) cells.add(row, column, sharedString(book.strings, records.uint32()));
  else if (type !== RECORD.Formula) cells.add(row, column, records.string(records.uint16()));
  else {
    const [low, high] = [records.uint32(), records.uint32()];
    const result = high >>> 16 === 0xffff ? low & 0xff : undefined;
    // xlwt stores the empty text for every formula.
    if (result === RESULT.emptyText) cells.addPlaceholder(row, column, '');
    else cells.markCalculated();
    if (result === undefined) addNumber(column, style, doubleOf(high, low));
    else if (result === RESULT.truth || result === RESULT.error) addFlag((low >>> 16) & 0xff, result === RESULT.error);
  }
}

function doubleOf(high: number, low: number): number {
  scratch.setUint32(0, high);
  scratch.setUint32(4, low);
  return scratch.getFloat64(0);
}

/** A number in 30 bits: an integer or the upper part of a double, which may be 100 times too large. */
function rkNumber(bits: number): number {
  const value = bits & 2 ? bits >> 2 : doubleOf(bits & ~3, 0);
  return bits & 1 ? value / 100 : value;
}
