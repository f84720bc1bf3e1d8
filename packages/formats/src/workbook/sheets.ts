// Tells the kinds of workbook apart.
import { ThalwegError } from '@thalweg/core';
import { badData, quoteAll } from '../errors.js';
import { checkLength, MAX_WORKBOOK_BYTES } from '../limits.js';
import { isZip } from '../signatures.js';
import type { Sheet } from './cells.js';
import { damaged, encrypted } from './faults.js';
import { odsSheets } from './ods.js';
import { xlsSheets } from './xls.js';
import { xlsxSheets } from './xlsx.js';
import { ZIP_CAUSES, ZipArchive } from './zip.js';

// A library's message may quote any amount of the file.
const MAX_CAUSE_LENGTH = 100;

/** A workbook's tabs, in order. */
export async function sheetsOf(bytes: Uint8Array): Promise<Sheet[]> {
  try {
    return await readSheets(bytes);
  } catch (error) {
    if (error instanceof ThalwegError) throw error;
    // A position that the file gives lies outside it.
    if (error instanceof RangeError) throw damaged('a part of it ends early');
    const cause = String((error as Error).message);
    throw damaged(ZIP_CAUSES.get(cause) ?? cause.slice(0, MAX_CAUSE_LENGTH));
  }
}

async function readSheets(bytes: Uint8Array): Promise<Sheet[]> {
  checkLength(bytes.length, MAX_WORKBOOK_BYTES);
  if (!isZip(bytes)) return xlsSheets(bytes);
  const archive = await ZipArchive.open(bytes);
  // LibreOffice wraps the whole of a workbook with a password in this member.
  if (archive.has('encrypted-package')) throw encrypted();
  if (archive.has('xl/workbook.bin'))
    throw badData('The file is a binary workbook (.xlsb), which is not read. Save it as .xlsx or CSV.');
  const isOds = archive.has('content.xml');
  if (!isOds && !archive.names.some((name) => /^xl[\\/]/i.test(name))) {
    throw badData(
      `The file is a zip archive, and no workbook. Unpack it, and give one of its files: ${quoteAll(archive.names)}.`,
    );
  }
  archive.checkRatio(bytes.length);
  return isOds ? odsSheets(archive) : xlsxSheets(archive);
}
