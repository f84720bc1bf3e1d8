// The bytes of a checkpoint, as docs/checkpoints.md lays them out. All numbers are little-endian.
import { crc32 } from '@foxglove/crc';
import { FORMAT_VERSION, type Image, rejectCheckpoint, storedForm } from './image.js';
import { openImage } from './open-image.js';

const MAGIC = 'THALWEG\n';
const VERSION_AT = 8;
const CHECKSUM_AT = 12;
/** The checksum covers everything from here on. */
const HEADER_LENGTH_AT = 16;
const BODY_LENGTH_AT = 24;
const HEADER_AT = 32;

const checksumOf = (bytes: Uint8Array): number => crc32(bytes.subarray(HEADER_LENGTH_AT));

export function encodeCheckpoint(image: Image): Uint8Array {
  const { body } = image;
  const { version, header } = storedForm(image);
  const text = new TextEncoder().encode(JSON.stringify(header));
  const headerLength = 8 * Math.ceil(text.length / 8);
  const bytes = new Uint8Array(HEADER_AT + headerLength + body.byteLength);
  const view = new DataView(bytes.buffer);
  bytes.set(new TextEncoder().encode(MAGIC));
  view.setUint32(VERSION_AT, version, true);
  view.setBigUint64(HEADER_LENGTH_AT, BigInt(headerLength), true);
  view.setBigUint64(BODY_LENGTH_AT, BigInt(body.byteLength), true);
  bytes.fill(0x20, HEADER_AT, HEADER_AT + headerLength).set(text, HEADER_AT);
  for (let i = 0, at = HEADER_AT + headerLength; i < body.length; i++, at += 8) view.setFloat64(at, body[i], true);
  view.setUint32(CHECKSUM_AT, checksumOf(bytes), true);
  return bytes;
}

export function decodeCheckpoint(source: ArrayBufferView): Image {
  const bytes = new Uint8Array(source.buffer, source.byteOffset, source.byteLength);
  const view = new DataView(source.buffer, source.byteOffset, source.byteLength);
  if (!MAGIC.startsWith(String.fromCharCode(...bytes.subarray(0, MAGIC.length)))) {
    rejectCheckpoint('is not a Thalweg checkpoint, or its first bytes are damaged.');
  }
  if (bytes.length < HEADER_AT) rejectCheckpoint(`is damaged: it is cut short after ${bytes.length} bytes.`);
  const version = view.getUint32(VERSION_AT, true);
  if (version < 1 || version > FORMAT_VERSION) {
    rejectCheckpoint(
      `has format version ${version}, and this Thalweg reads versions up to ${FORMAT_VERSION}. It is damaged, or needs a newer Thalweg.`,
    );
  }
  const bodyAt = HEADER_AT + Number(view.getBigUint64(HEADER_LENGTH_AT, true));
  const length = bodyAt + Number(view.getBigUint64(BODY_LENGTH_AT, true));
  if (bytes.length !== length)
    rejectCheckpoint(`is damaged: it has ${bytes.length} bytes where it should have ${length}.`);
  if (view.getUint32(CHECKSUM_AT, true) !== checksumOf(bytes))
    rejectCheckpoint('is damaged: its checksum does not match.');
  if ((length - bodyAt) % 8 !== 0) rejectCheckpoint('is damaged: its body is not made of doubles.');

  const header = parseJson(new TextDecoder().decode(bytes.subarray(HEADER_AT, bodyAt)));
  const body = new Float64Array((length - bodyAt) / 8);
  for (let i = 0; i < body.length; i++) body[i] = view.getFloat64(bodyAt + 8 * i, true);
  return openImage({ version, header }, body);
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    rejectCheckpoint('is damaged: its header is not JSON.');
  }
}
