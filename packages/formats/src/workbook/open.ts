import { decode, type FileContent, unpacked } from '../decode.js';
import { MAX_TEXT_BYTES } from '../limits.js';
import { isCompoundFile, isZip } from '../signatures.js';
import type { Grid } from '../table/grid.js';
import { openGrid } from '../table/open.js';
import { settle, type TableOptions } from '../table/options.js';

export const isWorkbook = (content: Uint8Array | string): content is Uint8Array =>
  typeof content !== 'string' && (isZip(content) || isCompoundFile(content));

/** The table in a workbook or in a text. */
export async function openAnyGrid(input: FileContent, options: TableOptions): Promise<Grid> {
  const content = unpacked(input, MAX_TEXT_BYTES);
  return isWorkbook(content) ? openWorkbook(content, options) : openGrid(decode(content, options), options);
}

export async function openWorkbook(bytes: Uint8Array, options: TableOptions): Promise<Grid> {
  const settings = settle(options);
  return (await import('./read.js')).readWorkbook(bytes, options.sheet, settings);
}
