// Only a workbook loads this module, and with it the parsers.
import { ThalwegError } from '@thalweg/core';
import { quote } from '../errors.js';
import { CELL_DELIMITER } from '../table/cell-text.js';
import type { Grid } from '../table/grid.js';
import { gridOf } from '../table/open.js';
import type { Settings } from '../table/options.js';
import { chooseSheet } from './choose-sheet.js';
import { sheetText } from './sheet-text.js';
import { sheetsOf } from './sheets.js';

/** The table in the sheet that is wanted, or in the one with the data. */
export function readWorkbook(bytes: Uint8Array, wanted: string | number | undefined, settings: Settings): Grid {
  const { name, cells, notes } = chooseSheet(sheetsOf(bytes), wanted, settings.terms);
  let cause: string | undefined;
  try {
    const sheet = sheetText(cells, settings.decimal);
    cause = sheet.unsavedNote;
    return gridOf(sheet.text, { ...settings, delimiter: CELL_DELIMITER }, [...notes, ...sheet.notes]);
  } catch (error) {
    if (!(error instanceof ThalwegError)) throw error;
    throw new ThalwegError(error.code, `Sheet ${quote(name)}: ${error.message}${cause ? ` ${cause}` : ''}`);
  }
}
