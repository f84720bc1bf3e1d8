// The sheets of an .xlsx workbook. hucre reads their texts, values and merged ranges from a trimmed copy.
import type { Sheet as ReadSheet } from 'hucre';
import { readXlsx } from 'hucre/xlsx';
import { CellBudget, Cells, type Sheet, UNSAVED } from './cells.js';
import { damaged } from './faults.js';
import { PLAIN } from './number-format.js';
import { daysOfIsoDate, daysOfIsoDuration } from './serial-dates.js';
import { type Outline, outlineOf } from './xlsx-outline.js';
import { type Slot, TRIMMED_WIDTH, trimSheet } from './xlsx-trim.js';
import { type ZipArchive, zipOf } from './zip.js';

// hucre holds each part whole, and a heap of 512 MB has room for this much.
const MAX_UNPACKED_BYTES = 2 ** 26;

const link = (type: string, part: string): string => `<Relationship Id="${part}" Type="/${type}" Target="${part}"/>`;

export async function xlsxSheets(archive: ZipArchive): Promise<Sheet[]> {
  archive.limit = MAX_UNPACKED_BYTES;
  const outline = await outlineOf(archive);
  const parts: Record<string, string> = { strings: outline.strings ? await archive.text(outline.strings) : '<sst/>' };
  const slots: (readonly Slot[])[] = [];
  for (const [k, { kind, part }] of outline.tabs.entries()) {
    const xml = kind === 'worksheet' ? await archive.text(part) : '<worksheet/>';
    ({ xml: parts[k], slots: slots[k] } = trimSheet(xml, part));
  }
  // The copy has no styles, or hucre would turn numbers into dates by its own reading of their formats.
  const copy = await zipOf({
    ...parts,
    '[Content_Types].xml': '<Types/>',
    '_rels/.rels': `<Relationships>${link('officeDocument', 'book')}</Relationships>`,
    book: `<workbook><sheets>${slots.map((_, k) => `<sheet name="${k}" r:id="${k}"/>`).join('')}</sheets></workbook>`,
    '_rels/book.rels': `<Relationships>${link('sharedStrings', 'strings')}${slots.map((_, k) => link('worksheet', `${k}`)).join('')}</Relationships>`,
  });
  const { sheets } = await readXlsx(copy);
  const budget = new CellBudget();
  return outline.tabs.map((tab, k) => ({ ...tab, cells: cellsOf(sheets[k], slots[k], outline, budget) }));
}

function cellsOf({ rows, merges = [] }: ReadSheet, slots: readonly Slot[], book: Outline, budget: CellBudget): Cells {
  const cells = new Cells(budget);
  for (const [k, { row, column, style, type, isFormula, hasValue }] of slots.entries()) {
    const value = hasValue ? rows[Math.floor(k / TRIMMED_WIDTH)][k % TRIMMED_WIDTH] : UNSAVED;
    if (value === undefined || typeof value === 'object') throw damaged('a cell refers to a text that is not there');
    const display = (book.formats[style] ?? PLAIN)(typeof value === 'number' ? value : 1);
    // XlsxWriter stores 0 for every formula.
    const isPlaceholder = isFormula && book.asksToCalculate && value === 0;
    if (isFormula && hasValue && !isPlaceholder) cells.markCalculated();
    const iso = type === 'd' ? String(value) : '';
    if (isPlaceholder) cells.addPlaceholder(row, column, 0, display);
    else if (typeof value === 'number' && Number.isFinite(value))
      cells.addSerial(row, column, value, display, book.system);
    else if (iso && !Number.isNaN(daysOfIsoDate(iso)))
      cells.add(row, column, daysOfIsoDate(iso), display === 'date-time' || display === 'clock' ? 'date-time' : 'date');
    else if (iso && !Number.isNaN(daysOfIsoDuration(iso))) cells.add(row, column, daysOfIsoDuration(iso), 'elapsed');
    else cells.add(row, column, value);
  }
  for (const { startRow, startCol, endRow } of merges) cells.merge(startRow, startCol, endRow);
  return cells;
}
