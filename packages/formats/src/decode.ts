import { ThalwegError } from '@thalweg/core';
import { leadingOption, type Terms, termsOf } from '@thalweg/core/terms';
import { badData, quote } from './errors.js';
import { gunzip } from './gunzip.js';
import { checkLength, MAX_BYTES, MAX_TEXT_BYTES } from './limits.js';
import { Scanner } from './scanner.js';
import { hasAt, refuseForeign } from './signatures.js';

/** A file's content: its bytes, or its text. */
export type FileContent = Uint8Array | ArrayBuffer | string;

export interface DecodeOptions {
  /** The encoding of bytes that have no byte-order mark, as TextDecoder names it: 'gbk', 'windows-1251'. */
  readonly encoding?: string;
  /** @internal The most bytes to accept, after unpacking. */
  readonly maxBytes?: number;
}

export interface NoteOptions {
  /** Receives each sentence about what was decided or left out. */
  readonly onNote?: (note: string) => void;
}

export interface DecodedText {
  readonly text: string;
  /** Says so if the encoding was a guess. */
  readonly notes: readonly string[];
}

// The head of a file is enough to tell UTF-16 and binary data from text.
const SNIFFED_BYTES = 4096;
const LONG_FILE_BYTES = 2 ** 23;
// Replacing all the line ends of a long text at once takes many times its size.
const PIECE_LENGTH = 2 ** 20;
const ESCAPE = '\x1b';
// Text that was saved from a terminal has its colours in it, from the first lines on.
const COLOUR_CODE = new RegExp(`${ESCAPE}\\[[\\d;]{0,32}[mK]`, 'g');

/**
 * The text of a file, which may be packed with gzip. A byte-order mark decides the encoding, then the option.
 * Without either, it is UTF-16 or UTF-8 if it looks so, and otherwise Windows-1252.
 */
export function decodeText(input: FileContent, options: DecodeOptions = {}): string {
  return decode(input, options).text;
}

/** As `decodeText`, with a note when the encoding was a guess. */
export function decode(input: FileContent, options: DecodeOptions): DecodedText {
  if (typeof input === 'string') return { text: withoutColours(input.replace(/^\ufeff+/, '')), notes: [] };
  const bytes = unpack(input, Math.min(options.maxBytes ?? Infinity, MAX_TEXT_BYTES));
  refuseForeign(bytes);
  // Filler is found sooner in the bytes than in a string, which a small heap may not even hold.
  if (bytes.length > LONG_FILE_BYTES && !new Scanner(bytes).seekToken())
    throw badData('The file is empty, or holds only comments.');
  const encoding = encodingOf(bytes, options);
  if (encoding !== undefined) return decode(decodeAs(bytes, encoding, termsOf(options)), options);
  try {
    return { text: withoutColours(new TextDecoder('utf-8', { fatal: true }).decode(bytes)), notes: [] };
  } catch {
    const note = `The file is not UTF-8, and was read as Windows-1252. ${leadingOption(termsOf(options), 'encoding')} names another code page.`;
    return { text: withoutColours(decodeAs(bytes, 'windows-1252', termsOf(options))), notes: [note] };
  }
}

/** The text of a file as bytes in which ASCII stands for itself. Most files already are, and are not copied. */
export function decodeBytes(input: FileContent, options: DecodeOptions = {}): Uint8Array {
  if (typeof input === 'string') return new TextEncoder().encode(decodeText(input));
  const bytes = unpack(input, MAX_BYTES);
  refuseForeign(bytes);
  const encoding = encodingOf(bytes, options) ?? 'utf-8';
  const mayHaveColours = bytes.subarray(0, SNIFFED_BYTES).includes(ESCAPE.charCodeAt(0));
  if (encoding !== 'utf-8' || mayHaveColours) return decodeBytes(decodeText(bytes, options));
  return hasAt(bytes, 0, '\xef\xbb\xbf') ? bytes.subarray(3) : bytes;
}

/** A file out of its gzip, so that looking at it twice unpacks it once. */
export function unpacked(input: FileContent, limit: number = MAX_BYTES): Uint8Array | string {
  return typeof input === 'string' ? input : unpack(input, limit);
}

function withoutColours(text: string): string {
  return text.slice(0, SNIFFED_BYTES).includes(ESCAPE) ? text.replace(COLOUR_CODE, '') : text;
}

function unpack(input: Uint8Array | ArrayBuffer, limit: number): Uint8Array {
  const given = asBytes(input);
  const bytes = hasAt(given, 0, '\x1f\x8b') ? gunzip(given, limit) : given;
  checkLength(bytes.length, limit);
  return bytes;
}

function asBytes(input: Uint8Array | ArrayBuffer): Uint8Array {
  if (ArrayBuffer.isView(input)) return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  const kind = Object.prototype.toString.call(input).slice('[object '.length, -1);
  if (kind.endsWith('ArrayBuffer')) return new Uint8Array(input);
  throw new ThalwegError(
    'invalid-argument',
    `Expected a file's content as a Uint8Array, an ArrayBuffer or a string, but got ${kind}.`,
  );
}

/** The encoding that the file marks or the caller names, or UTF-16 by its look. */
function encodingOf(bytes: Uint8Array, { encoding }: DecodeOptions): string | undefined {
  if (hasAt(bytes, 0, '\xef\xbb\xbf')) return 'utf-8';
  if (hasAt(bytes, 0, '\xff\xfe')) return 'utf-16le';
  if (hasAt(bytes, 0, '\xfe\xff')) return 'utf-16be';
  if (encoding !== undefined) return encoding;

  // In UTF-16, an ASCII character has a zero for its high byte. A quarter of the characters is ample evidence.
  const head = bytes.subarray(0, SNIFFED_BYTES);
  const ascii = [0, 0];
  for (let i = 0; i < head.length; i++) if (head[i] === 0 && head[i ^ 1] > 0) ascii[i & 1]++;
  if (Math.max(...ascii) > head.length / 8 && Math.min(...ascii) <= Math.max(...ascii) / 8) {
    return ascii[1] > ascii[0] ? 'utf-16le' : 'utf-16be';
  }
  // One byte in 32 is a control byte in random data, and almost none in text.
  if (head.filter(isControl).length > 1 + head.length / 128) throw badData('The file holds binary data, not text.');
  return undefined;
}

function decodeAs(bytes: Uint8Array, encoding: string, terms: Terms): string {
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(encoding);
  } catch (cause) {
    const message = `${leadingOption(terms, 'encoding')} is ${quote(String(encoding))}, which is unknown. Try "utf-8", "windows-1251" or "gbk".`;
    throw new ThalwegError('invalid-argument', message, { cause });
  }
  // Some releases of Node read Windows-1252 as Latin-1, which lacks € and the dashes, unless they stream.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** A control byte that text does not use. Zero is not one: exports pad with it. */
function isControl(byte: number): boolean {
  return byte > 0 && byte < 9;
}

/** Text whose lines end in LF or CRLF, without the end-of-file character of DOS. Most files are so, and are not copied. */
export function withLineFeeds(text: string): string {
  const whole = text.endsWith('\x1a') ? text.slice(0, -1) : text;
  if (!whole.includes('\r') || !/\r(?!\n)/.test(whole)) return whole;
  const pieces: string[] = [];
  for (let start = 0, end = 0; start < whole.length; start = end) {
    end = start + PIECE_LENGTH + (whole[start + PIECE_LENGTH] === '\n' ? 1 : 0);
    pieces.push(whole.slice(start, end).split('\r\n').join('\n').split('\r').join('\n'));
  }
  return pieces.join('');
}
