import { ThalwegError } from '@thalweg/core';
import { leadingOption, type Terms } from '@thalweg/core/terms';
import { decode, type FileContent, unpacked } from '../decode.js';
import { badData, badOption, quote, quoteAll } from '../errors.js';
import { isCompoundFile, isZip } from '../signatures.js';
import { CELL_DELIMITER } from '../table/cell-text.js';
import type { Grid } from '../table/grid.js';
import { gridOf, openGrid } from '../table/open.js';
import { settle, type TableOptions } from '../table/options.js';
import type { Sheet } from './library.js';
import { sheetText } from './sheet-text.js';

export const isWorkbook = (content: Uint8Array | string): content is Uint8Array =>
  typeof content !== 'string' && (isZip(content) || isCompoundFile(content));

/** The table in a workbook or in a text. */
export async function openAnyGrid(input: FileContent, options: TableOptions): Promise<Grid> {
  const content = unpacked(input);
  return isWorkbook(content) ? openWorkbook(content, options) : openGrid(decode(content, options), options);
}

export async function openWorkbook(bytes: Uint8Array, options: TableOptions): Promise<Grid> {
  const settings = { ...settle(options), delimiter: CELL_DELIMITER };
  const sheets = await (await import('./library.js')).readSheets(bytes);
  const sheet =
    options.sheet === undefined ? likeliest(sheets, settings.terms) : chosen(sheets, options.sheet, settings.terms);
  const notes =
    sheets.length > 1 && options.sheet === undefined
      ? [
          `Read the sheet ${quote(sheet.name)}, of ${namesOf(sheets)}. ${leadingOption(settings.terms, 'sheet')} chooses another.`,
        ]
      : [];
  try {
    return gridOf(sheetText(sheet, settings.decimal), settings, notes);
  } catch (error) {
    if (!(error instanceof ThalwegError)) throw error;
    throw new ThalwegError(error.code, `Sheet ${quote(sheet.name)}: ${error.message}`);
  }
}

const namesOf = (sheets: readonly Sheet[]): string => quoteAll(sheets.map(({ name }) => name));

function chosen(sheets: readonly Sheet[], wanted: string | number, terms: Terms): Sheet {
  const text = String(wanted);
  const named =
    typeof wanted === 'string' ? sheets.find(({ name }) => name.toLowerCase() === text.toLowerCase()) : undefined;
  const sheet = named ?? sheets[Number(text) - 1];
  if (!sheet)
    throw badOption(terms, 'sheet', wanted, `one of ${namesOf(sheets)}, or a position from 1 to ${sheets.length}`);
  return sheet;
}

/** The one sheet with rows of numbers. A cover or a list of settings has a number here and there. */
function likeliest(sheets: readonly Sheet[], terms: Terms): Sheet {
  const isValue = (cell: unknown): boolean =>
    typeof cell === 'number' ||
    cell instanceof Date ||
    (typeof cell === 'string' && /^[-+]?[\d.,]+$/.test(cell.trim()));
  const rowsWith = (sheet: Sheet, least: number): number =>
    sheet.rows.filter((row) => row.filter(isValue).length >= least).length;
  const visible = sheets.filter(({ hidden }) => !hidden);
  const most = visible.reduce((rows, sheet) => Math.max(rows, rowsWith(sheet, 2)), 0);
  const tables = visible.filter((sheet) => rowsWith(sheet, 2) > 1 || rowsWith(sheet, 1) > most);
  if (tables.length > 1)
    throw badData(`The sheets ${namesOf(tables)} all hold numbers. Choose one with ${terms.option('sheet')}.`);
  const sheet = tables[0] ?? visible.find((each) => rowsWith(each, 1) > 0) ?? sheets[0];
  if (!sheet) throw badData('The workbook has no sheet.');
  return sheet;
}
