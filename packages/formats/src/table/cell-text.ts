import type { DecimalMark } from '../numbers.js';

/** The delimiter of the text that a workbook's sheet or JSON is turned into, so that one set of rules reads all. */
export const CELL_DELIMITER = '\t';

/** A typed value as a cell of such a text, on one line. */
export function cellText(value: unknown, decimal: DecimalMark = '.'): string {
  if (value === null || value === undefined) return '';
  // With a further zero, the point in 1.234 cannot be taken to set off thousands.
  const digits = typeof value === 'number' && String(value).replace(/^-?\d{1,3}\.\d{3}$/, '$&0');
  if (digits) return digits.replace('.', decimal);
  const text = (typeof value === 'object' ? JSON.stringify(value) : String(value)).replace(/[\t\r\n]+/g, ' ');
  return /^\s*["#%/`=+|:-]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
