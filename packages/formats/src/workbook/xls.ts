// The sheets of an .xls workbook of Excel 97 to 2003. hucre reads their values from a copy of the records.
import { readXls } from 'hucre/xlsx';
import { badData } from '../errors.js';
import { checkLength } from '../limits.js';
import { CellBudget, Cells, placeOf, type Sheet } from './cells.js';
import { streamsOf, wrapStream } from './compound-file.js';
import { encrypted } from './faults.js';
import { PLAIN } from './number-format.js';
import { surveyRecords } from './xls-survey.js';

// hucre makes an object of each record, and a heap of 512 MB has room for those of a file of this size.
const MAX_XLS_BYTES = 2 ** 25;

export async function xlsSheets(bytes: Uint8Array): Promise<Sheet[]> {
  checkLength(bytes.length, MAX_XLS_BYTES);
  const streams = streamsOf(bytes);
  // An .xlsx with a password is wrapped in this container.
  if (streams.has('encryptedpackage')) throw encrypted();
  const stream = (streams.get('workbook') ?? streams.get('book'))?.();
  if (!stream) throw badData('The file is an Office document, but no workbook. Save its table as CSV.');
  const { tabs, system } = surveyRecords(stream);
  const { sheets } = await readXls(wrapStream('Workbook', stream));
  const budget = new CellBudget();
  return sheets.map(({ name, rows, merges = [] }, k) => {
    const { hidden, kind, formats, placeholders, calculated } = tabs[k];
    const cells = new Cells(budget);
    rows.forEach((values, row) => {
      values.forEach((value, column) => {
        if (typeof value === 'number')
          cells.addSerial(row, column, value, (formats.get(placeOf(row, column)) ?? PLAIN)(value), system);
        else if (typeof value !== 'object') cells.add(row, column, value);
      });
    });
    for (const [row, column] of calculated ? [] : placeholders) cells.addPlaceholder(row, column, '');
    for (const { startRow, startCol, endRow } of merges) cells.merge(startRow, startCol, endRow);
    return { name, hidden, kind, cells };
  });
}
