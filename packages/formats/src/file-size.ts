// The most bytes that a file may have, known from its head, so that a file past its limit need not be read.
import { unpackHead } from './gunzip.js';
import { looksLikeHarwellBoeing } from './harwell-boeing/read.js';
import { looksLikeLibsvm } from './libsvm.js';
import { checkLength, HEAD_BYTES, MAX_BYTES, MAX_TEXT_BYTES, MAX_WORKBOOK_BYTES, type SizeLimit } from './limits.js';
import { findBanner } from './matrix-market/header.js';
import { hasAt, isCompoundFile, isTar, isZip } from './signatures.js';

/** The formats that are read from their bytes, and so may be larger than a string. */
const LARGE_FORMATS = {
  matrix: (head: Uint8Array): boolean => isTar(head) || findBanner(head) !== undefined || looksLikeHarwellBoeing(head),
  libsvm: looksLikeLibsvm,
};

/** The limit for a reader that takes these formats, and perhaps tables and workbooks. */
export function sizeLimit(...formats: (keyof typeof LARGE_FORMATS)[]): SizeLimit {
  return (start) => {
    // What is packed is no longer than what it unpacks to, but for a few bytes of framing.
    const head = hasAt(start, 0, '\x1f\x8b') ? unpackHead(start, HEAD_BYTES) : start;
    if (isZip(head) || isCompoundFile(head)) return MAX_WORKBOOK_BYTES;
    const text = hasAt(head, 0, '\xef\xbb\xbf') ? head.subarray(3) : head;
    // UTF-16 looks like neither format here, and has the limit of text.
    return formats.some((format) => LARGE_FORMATS[format](text)) ? MAX_BYTES : MAX_TEXT_BYTES;
  };
}

/** The bytes of a browser's file, unless it is past its limit. */
export async function readBlob(file: Blob, limit: SizeLimit): Promise<Uint8Array> {
  checkLength(file.size, limit(new Uint8Array(await file.slice(0, HEAD_BYTES).arrayBuffer())));
  return new Uint8Array(await file.arrayBuffer());
}
