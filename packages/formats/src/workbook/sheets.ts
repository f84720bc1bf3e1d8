// Tells the kinds of workbook apart.
import { badData, quoteAll } from '../errors.js';
import { checkLength, MAX_WORKBOOK_BYTES } from '../limits.js';
import { isZip } from '../signatures.js';
import type { Sheet } from './cells.js';
import { encrypted } from './faults.js';
import { odsSheets } from './ods.js';
import { xlsSheets } from './xls.js';
import { xlsxSheets } from './xlsx.js';
import { ZipArchive } from './zip.js';

/** A workbook's tabs, in order. */
export function sheetsOf(bytes: Uint8Array): Sheet[] {
  checkLength(bytes.length, MAX_WORKBOOK_BYTES);
  if (!isZip(bytes)) return xlsSheets(bytes);
  const archive = new ZipArchive(bytes);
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
  archive.checkRatio();
  return isOds ? odsSheets(archive) : xlsxSheets(archive);
}
