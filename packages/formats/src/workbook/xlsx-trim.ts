// hucre fills a grid from A1 to a sheet's last cell, even if that is only formatted: 500 MB for an empty S1048576.
// So it is given the filled cells alone, side by side, and their places are kept here.
import { parseCellRef } from 'hucre/xlsx';
import { quote } from '../errors.js';
import { damaged } from './faults.js';

/** Where a cell lies, and what hucre does not tell of it. */
export interface Slot {
  readonly row: number;
  readonly column: number;
  readonly style: number;
  readonly type: string;
  readonly isFormula: boolean;
  readonly hasValue: boolean;
}

export interface TrimmedSheet {
  readonly xml: string;
  /** One for each cell of `xml`, in order. */
  readonly slots: readonly Slot[];
}

/** The cells in a row of the trimmed sheet: enough that rows cost little, and few enough that a short last row does. */
export const TRIMMED_WIDTH = 64;

const TAG = /<(\/?)(?:\w+:)?(c|row|mergeCell)(?=[\s/>])([^<>]*)>/g;
const REFERENCE = /\sr\s*=\s*["']([^"']+)/;
const STYLE = /\ss\s*=\s*["'](\d+)/;
const TYPE = /\st\s*=\s*["'](\w+)/;
const FORMULA = /<(?:\w+:)?f[\s/>]/;
const VALUE = /<(?:\w+:)?(?:v(?:\s[^<>/]*)?>\s*[^<\s]|is[\s>])/;
// A formula may give the empty text.
const TEXT_VALUE = /<(?:\w+:)?v[\s/>]/;

export function trimSheet(xml: string, part: string): TrimmedSheet {
  if (!/(?:<\/(?:\w+:)?worksheet\s*|<(?:\w+:)?worksheet[^<>]*\/)>/.test(xml))
    throw damaged(`${quote(part)} ends early`);
  const slots: Slot[] = [];
  const rows: string[] = [];
  const cells: string[] = [];
  const endRow = (): number => rows.push(`<row>${cells.splice(0).join('')}</row>`);
  const merges: string[] = [];
  // A row or cell without a reference follows the one before it.
  let [row, column] = [-1, -1];
  let open: { readonly attributes: string; readonly end: number } | undefined;
  for (const { 0: tag, 1: closes, 2: name, 3: attributes, index } of xml.matchAll(TAG)) {
    if (Boolean(open) !== Boolean(closes && name === 'c')) throw damaged('the tags of a cell do not match');
    if (open) {
      const content = xml.slice(open.end, index);
      const type = TYPE.exec(open.attributes)?.[1] ?? 'n';
      const style = Number(STYLE.exec(open.attributes)?.[1] ?? 0);
      const isFormula = FORMULA.test(content);
      const hasValue = (type === 'str' ? TEXT_VALUE : VALUE).test(content);
      open = undefined;
      if (!hasValue && !isFormula) continue;
      if (cells.push(`<c t="${type}">${content}</c>`) === TRIMMED_WIDTH) endRow();
      slots.push({ row, column, style, type, isFormula, hasValue });
    } else if (!closes) {
      const reference = REFERENCE.exec(attributes)?.[1];
      if (name === 'mergeCell') merges.push(tag);
      else if (name === 'row') [row, column] = [reference ? Number(reference) - 1 : row + 1, -1];
      else {
        ({ row, col: column } = reference ? parseCellRef(reference) : { row, col: column + 1 });
        if (!attributes.endsWith('/')) open = { attributes, end: index + tag.length };
      }
    }
  }
  endRow();
  const data = `<sheetData>${rows.join('')}</sheetData>`;
  return { xml: `<worksheet>${data}<mergeCells>${merges.join('')}</mergeCells></worksheet>`, slots };
}
