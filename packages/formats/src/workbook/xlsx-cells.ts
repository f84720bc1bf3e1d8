// The cells and the shared strings of an .xlsx workbook (ECMA-376, part 1, 18.3 and 18.4).
import { type CellBudget, Cells, sharedString, UNSAVED } from './cells.js';
import { type NumberFormat, PLAIN } from './number-format.js';
import { type DateSystem, daysOfIsoDate, daysOfIsoDuration } from './serial-dates.js';
import { type Attributes, isTrue, visitXml } from './xml.js';
import type { ZipArchive } from './zip.js';

/** What the sheets of a workbook share. */
export interface Book {
  readonly archive: ZipArchive;
  readonly system: DateSystem;
  /** Whether the file asks to be calculated on opening, as one does whose formulas have placeholders for values. */
  readonly asksToCalculate: boolean;
  readonly strings: readonly string[];
  readonly formats: readonly NumberFormat[];
  readonly budget: CellBudget;
}

/** A cell's element, as far as it has been read. */
interface Written {
  readonly attributes: Attributes;
  isFormula: boolean;
  text: string | undefined;
}

/** The pronunciation of Japanese text, and extensions, which use the names of other elements. */
const SKIPPED = new Set(['rPh', 'extLst']);
const RANGE = /^([A-Z]+)(\d+):[A-Z]+(\d+)$/i;

/** XML cannot hold control characters, so they are written as _x000D_. */
const unescaped = (text: string): string =>
  text.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)));

export function readSharedStrings(archive: ZipArchive, part: string, budget: CellBudget): string[] {
  const strings: string[] = [];
  let string = '';
  let inText = false;
  visitXml(archive, part, {
    skipped: SKIPPED,
    open(name) {
      inText = name === 't';
    },
    text(text) {
      if (inText) string += text;
    },
    close(name) {
      inText = false;
      if (name !== 'si') return;
      budget.spend(1);
      strings.push(unescaped(string));
      string = '';
    },
  });
  return strings;
}

export function readCells(book: Book, part: string): Cells {
  const cells = new Cells(book.budget);
  // A row or cell without a reference follows the one before it.
  let [row, column] = [-1, -1];
  let cell: Written | undefined;
  let inValue = false;
  visitXml(book.archive, part, {
    skipped: SKIPPED,
    open(name, attributes) {
      inValue = name === 'v' || name === 't';
      if (name === 'c') {
        column = attributes.r === undefined ? column + 1 : columnOf(attributes.r);
        cell = { attributes, isFormula: false, text: undefined };
      } else if (cell) {
        if (inValue) cell.text ??= '';
        else if (name === 'f') cell.isFormula = true;
      } else if (name === 'row') {
        row = attributes.r === undefined ? row + 1 : Number(attributes.r) - 1;
        column = -1;
      } else if (name === 'mergeCell') {
        const [, letters = '', first, last] = RANGE.exec(attributes.ref ?? '') ?? [];
        cells.merge(Number(first) - 1, columnOf(letters), Number(last) - 1);
      }
    },
    text(text) {
      if (inValue && cell) cell.text += text;
    },
    close(name) {
      inValue = false;
      if (name !== 'c' || !cell) return;
      addCell(cells, row, column, cell, book);
      cell = undefined;
    },
  });
  return cells;
}

/** The column, counted from 0, of a reference such as AB12. */
function columnOf(reference: string): number {
  let column = 0;
  for (let at = 0; reference.charCodeAt(at) >= 65; at++) column = 26 * column + (reference.charCodeAt(at) & 31);
  return column - 1;
}

function addCell(
  cells: Cells,
  row: number,
  column: number,
  { attributes, isFormula, text }: Written,
  book: Book,
): void {
  const { t: type = 'n', s: style = 0 } = attributes;
  const isText = type === 'str' || type === 'inlineStr';
  if (text === undefined || (!isText && text.trim() === '')) {
    if (isFormula) cells.add(row, column, UNSAVED);
    return;
  }
  const number = Number(text);
  const display = (book.formats[Number(style)] ?? PLAIN)(number);
  if (isFormula) {
    // XlsxWriter stores 0 for every formula.
    if (book.asksToCalculate && type === 'n' && number === 0) {
      cells.addPlaceholder(row, column, 0, display);
      return;
    }
    cells.markCalculated();
  }
  if (type === 'n' && Number.isFinite(number)) cells.addSerial(row, column, number, display, book.system);
  else if (type === 'b') cells.add(row, column, isTrue(text.trim()));
  else if (type === 's') cells.add(row, column, sharedString(book.strings, number));
  else if (type === 'd' && !Number.isNaN(daysOfIsoDate(text))) {
    cells.add(row, column, daysOfIsoDate(text), display === 'date-time' || display === 'clock' ? 'date-time' : 'date');
  } else if (type === 'd' && !Number.isNaN(daysOfIsoDuration(text))) {
    cells.add(row, column, daysOfIsoDuration(text), 'elapsed');
  } else cells.add(row, column, unescaped(text));
}
