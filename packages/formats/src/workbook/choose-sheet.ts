// Finds the sheet that the caller names, or else the one with the data.
import { leadingOption, type Terms } from '@thalweg/core/terms';
import { badData, badOption, quote, quoteAll } from '../errors.js';
import { type Cell, type Cells, type Sheet, UNSAVED } from './cells.js';

export interface Choice {
  readonly name: string;
  readonly cells: Cells;
  readonly notes: readonly string[];
}

interface Candidate {
  readonly sheet: Sheet;
  /** How many rows have at least one value, and how many at least two. */
  readonly rowsWithOne: number;
  readonly rowsWithTwo: number;
}

const namesOf = (sheets: readonly Sheet[]): string => quoteAll(sheets.map(({ name }) => name));

export function chooseSheet(sheets: readonly Sheet[], wanted: string | number | undefined, terms: Terms): Choice {
  const worksheets = sheets.filter(({ kind }) => kind === 'worksheet');
  if (worksheets.length === 0) throw badData('The workbook has no sheet of cells.');
  if (wanted !== undefined) {
    const sheet = named(sheets, wanted, terms);
    if (sheet.kind !== 'worksheet')
      throw badOption(terms, 'sheet', wanted, `one of ${namesOf(worksheets)}, since that tab is a ${sheet.kind}`);
    return { name: sheet.name, cells: sheet.cells, notes: [] };
  }
  const { sheet } = likeliest(worksheets, terms);
  const read = `Read the ${sheet.hidden ? 'hidden ' : ''}sheet ${quote(sheet.name)}, of ${namesOf(worksheets)}.`;
  const notes = worksheets.length > 1 ? [`${read} ${leadingOption(terms, 'sheet')} chooses another.`] : [];
  return { name: sheet.name, cells: sheet.cells, notes };
}

function named(sheets: readonly Sheet[], wanted: string | number, terms: Terms): Sheet {
  const text = String(wanted);
  const byName =
    typeof wanted === 'string' ? sheets.find(({ name }) => name.toLowerCase() === text.toLowerCase()) : undefined;
  const sheet = byName ?? sheets[Number(text) - 1];
  if (!sheet)
    throw badOption(terms, 'sheet', wanted, `one of ${namesOf(sheets)}, or a position from 1 to ${sheets.length}`);
  return sheet;
}

/** The one sheet with rows of numbers. Hidden sheets count only if no other has a number. */
function likeliest(sheets: readonly Sheet[], terms: Terms): Candidate {
  const visible = sheets.filter(({ hidden }) => !hidden).map(candidateOf);
  const shown = withNumbers(visible, terms);
  if (shown) return shown;
  const hidden = sheets.filter((sheet) => sheet.hidden).map(candidateOf);
  return withNumbers(hidden, terms) ?? visible[0] ?? hidden[0];
}

/** A cover or a list of settings has a number here and there. */
function withNumbers(candidates: readonly Candidate[], terms: Terms): Candidate | undefined {
  const most = candidates.reduce((rows, { rowsWithTwo }) => Math.max(rows, rowsWithTwo), 0);
  const tables = candidates.filter(({ rowsWithOne, rowsWithTwo }) => rowsWithTwo > 1 || rowsWithOne > most);
  if (tables.length > 1) {
    const names = namesOf(tables.map(({ sheet }) => sheet));
    throw badData(`The sheets ${names} all hold numbers. Choose one with ${terms.option('sheet')}.`);
  }
  return tables[0] ?? candidates.find(({ rowsWithOne }) => rowsWithOne > 0);
}

const isValue = ({ value }: Cell): boolean =>
  typeof value === 'number' || value === UNSAVED || (typeof value === 'string' && /^[-+]?[\d.,]+$/.test(value.trim()));

function candidateOf(sheet: Sheet): Candidate {
  let [rowsWithOne, rowsWithTwo] = [0, 0];
  for (const row of sheet.cells.byRow()) {
    const values = row.filter(isValue).length;
    if (values > 0) rowsWithOne++;
    if (values > 1) rowsWithTwo++;
  }
  return { sheet, rowsWithOne, rowsWithTwo };
}
