// What hucre does not tell of an .xls workbook: number formats, the date system, and the kind of each tab ([MS-XLS], 2.4).
import { badData } from '../errors.js';
import { placeOf, type Sheet } from './cells.js';
import { damaged, encrypted, MAX_SHEETS, outsideSheet, tooManySheets } from './faults.js';
import { type NumberFormat, PLAIN, styleFormats } from './number-format.js';
import type { DateSystem } from './serial-dates.js';

interface Tab {
  readonly hidden: boolean;
  kind: Sheet['kind'];
  /** The formats that are not plain, by the `placeOf` of their cells. */
  readonly formats: Map<number, NumberFormat>;
  /** The formulas that gave the empty text, which xlwt stores for every formula. */
  readonly placeholders: [row: number, column: number][];
  calculated: boolean;
}

interface BiffRecord {
  readonly type: number;
  readonly start: number;
  readonly data: DataView;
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
  RecalcId: 0x1c1,
  Number: 0x203,
  Label: 0x204,
  String: 0x207,
  RK: 0x27e,
  Format: 0x41e,
  BOF: 0x809,
};
const HEADER_BYTES = 4;
const BIFF8 = 0x600;
const COLUMNS = 256;
const DIALOG_FLAG = 0x10;
const EMPTY_TEXT = 3;
const KINDS: Readonly<Record<number, Sheet['kind']>> = { 0: 'worksheet', 2: 'chart' };

const word = (data: DataView, at: number): number => data.getUint16(at, true);

/** Also changes the records that hucre would misread, in place. */
export function surveyRecords(stream: Uint8Array): { readonly tabs: readonly Tab[]; readonly system: DateSystem } {
  const view = new DataView(stream.buffer, stream.byteOffset, stream.length);
  if (word(view, 0) !== RECORD.BOF || word(view, HEADER_BYTES) !== BIFF8)
    throw badData('The workbook is older than Excel 97, and is not read. Save it as .xlsx or CSV.');
  const tabs = new Map<number, Tab>();
  const ids: number[] = [];
  const codes = new Map<number, string>();
  let system: DateSystem = 1900;
  let calculated = false;
  for (const { type, start, data } of recordsOf(view, 0, view.byteLength)) {
    if (type === RECORD.FilePass) throw encrypted();
    if (type === RECORD.Date1904) system = word(data, 0) === 1 ? 1904 : 1900;
    else if (type === RECORD.RecalcId) calculated = true;
    else if (type === RECORD.Format) codes.set(word(data, 0), formatCode(data));
    else if (type === RECORD.XF) {
      ids.push(word(data, 2));
      // With styles, hucre would turn numbers into dates by its own reading of their formats.
      hide(view, start);
    } else if (type === RECORD.BoundSheet8) {
      const [first, hidden, kind] = [data.getUint32(0, true), (data.getUint8(4) & 3) !== 0, KINDS[data.getUint8(5)]];
      if (tabs.has(first)) throw damaged('two of its sheets are in one place');
      tabs.set(first, { hidden, kind: kind ?? 'macro sheet', formats: new Map(), placeholders: [], calculated: false });
      if (tabs.size > MAX_SHEETS) throw tooManySheets();
    }
  }
  const formats = styleFormats(ids, codes);
  // A sheet ends where the next begins, so that no record is read for more than one.
  const sorted = [...tabs].sort(([a], [b]) => a - b);
  sorted.forEach(([first, tab], k) => {
    tab.calculated = calculated;
    surveySheet(view, recordsOf(view, first, sorted[k + 1]?.[0] ?? view.byteLength), tab, formats);
  });
  return { tabs: [...tabs.values()], system };
}

function surveySheet(view: DataView, records: Iterable<BiffRecord>, tab: Tab, formats: readonly NumberFormat[]): void {
  let formula: number | undefined;
  for (const { type, start, data } of records) {
    if (type === RECORD.WsBool && data.getUint8(0) & DIALOG_FLAG) tab.kind = 'dialog';
    // hucre passes over rich text, which begins as a label does.
    if (type === RECORD.RString) view.setUint16(start, RECORD.Label, true);
    // hucre looks for a formula's text in the next record only, so the formula is stretched over any between them.
    if (type === RECORD.String && formula) view.setUint16(formula + 2, start - formula - HEADER_BYTES, true);
    if (type === RECORD.String) formula = undefined;
    if (type !== RECORD.Number && type !== RECORD.RK && type !== RECORD.MulRk && type !== RECORD.Formula) continue;
    const [row, column] = [word(data, 0), word(data, 2)];
    // Each cell of a MulRk has six bytes, and so has the rest of the record.
    const count = type === RECORD.MulRk ? data.byteLength / 6 - 1 : 1;
    if (column + count > COLUMNS) throw outsideSheet();
    for (let k = 0; k < count; k++) {
      const format = formats[word(data, 4 + 6 * k)] ?? PLAIN;
      if (format !== PLAIN) tab.formats.set(placeOf(row, column + k), format);
    }
    formula = type === RECORD.Formula ? start : undefined;
    if (formula && word(data, 12) === 0xffff && data.getUint8(6) === EMPTY_TEXT) tab.placeholders.push([row, column]);
    else if (formula) tab.calculated = true;
  }
}

/** The records between a BOF and its EOF. Those of a chart within are hidden, since hucre takes its points for cells. */
function* recordsOf(view: DataView, first: number, end: number): Generator<BiffRecord> {
  if (word(view, first) !== RECORD.BOF) throw damaged('a sheet is not where it should be');
  for (let start = first, depth = 0; start === first || depth > 0; ) {
    if (start + HEADER_BYTES > end) throw damaged('a part of it ends early');
    const [type, length] = [word(view, start), word(view, start + 2)];
    if (type === RECORD.BOF) depth++;
    if (depth > 1) hide(view, start);
    else yield { type, start, data: new DataView(view.buffer, view.byteOffset + start + HEADER_BYTES, length) };
    if (type === RECORD.EOF) depth--;
    start += HEADER_BYTES + length;
  }
}

/** Gives a record a type that does not exist. */
const hide = (view: DataView, start: number): void => view.setUint16(start, 0xffff);

/** After its number come the count of its characters, and whether each has two bytes. */
function formatCode(data: DataView): string {
  const isWide = data.getUint8(4) & 1;
  const codeAt = (_: unknown, k: number): number => (isWide ? word(data, 5 + 2 * k) : data.getUint8(5 + k));
  return String.fromCharCode(...Array.from({ length: word(data, 2) }, codeAt));
}
