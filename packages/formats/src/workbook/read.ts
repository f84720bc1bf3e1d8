// Only a workbook loads this module, and with it the libraries.
import { ThalwegError } from '@thalweg/core';
import { quote } from '../errors.js';
import { CELL_DELIMITER } from '../table/cell-text.js';
import type { Grid } from '../table/grid.js';
import { gridOf } from '../table/open.js';
import type { Settings } from '../table/options.js';
import type { Cells } from './cells.js';
import { chooseSheet } from './choose-sheet.js';
import { sheetText } from './sheet-text.js';
import { sheetsOf } from './sheets.js';

/** The table in the sheet that is wanted, or in the one with the data. */
export async function readWorkbook(
  bytes: Uint8Array,
  wanted: string | number | undefined,
  settings: Settings,
): Promise<Grid> {
  const { name, cells, notes } = chooseSheet(await sheetsOf(bytes), wanted, settings.terms);
  let cause: string | undefined;
  try {
    const sheet = sheetText(cells, settings.decimal);
    cause = sheet.unsavedNote;
    return gridOf(sheet.text, { ...settings, delimiter: CELL_DELIMITER }, [...notes, ...sheet.notes]);
  } catch (error) {
    if (!(error instanceof ThalwegError)) throw error;
    const message = (error.code === 'invalid-data' && lackOfData(cells)) || error.message;
    throw new ThalwegError(error.code, `Sheet ${quote(name)}: ${message}${cause ? ` ${cause}` : ''}`);
  }
}

/** Says so if a sheet holds words at most. The rules for text would advise a delimiter, which a sheet does not have. */
function lackOfData(cells: Cells): string | undefined {
  const rows: number[] = [];
  for (const row of cells.byRow()) {
    // A text that starts with a digit may be a number with its unit.
    if (
      row.some(({ value }) => typeof value !== 'boolean' && (typeof value !== 'string' || /^[-+\s.,]*\d/.test(value)))
    )
      return undefined;
    rows.push(row[0].row + 1);
  }
  if (rows.length === 0) return 'It is empty.';
  return rows.length === 1 ? `It has only a header, in row ${rows[0]}, and no rows of data.` : 'It has no numbers.';
}
