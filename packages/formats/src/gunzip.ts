import { Inflate } from 'pako';
import { badData } from './errors.js';
import { checkLength, MAX_PACKING_RATIO, tooLarge } from './limits.js';

// Any file may unpack to what takes a moment.
const FREE_BYTES = 2 ** 26;

/** Unpacks gzip piece by piece, so that the limits hold. The library verifies each member's checksum and length. */
export function gunzip(packed: Uint8Array, limit: number): Uint8Array {
  const stream = new Inflate();
  let length = 0;
  // `total_in` starts anew with each member, and `next_in` does not.
  let taken = (): number => 0;
  stream.onStart = (state): void => {
    taken = (): number => state.next_in;
  };
  stream.onData = (piece): void => {
    length += piece.length;
    checkLength(length, limit);
    if (length > FREE_BYTES && length > MAX_PACKING_RATIO * taken()) {
      const advice = 'If it does hold data, unpack it first.';
      throw tooLarge(`The gzip file unpacks to more than ${MAX_PACKING_RATIO} times its size`, advice);
    }
    stream.chunks.push(piece);
  };
  const damaged = (cause: string): Error => badData(`The gzip file is truncated or damaged (${cause}).`);
  if (!stream.push(packed, true)) throw damaged(CAUSES.get(stream.msg) ?? stream.msg);
  // Tapes and some archivers pad a file with zeros.
  if (packed.subarray(taken()).some((byte) => byte !== 0)) throw damaged('other data follows its end');
  return stream.result;
}

// Unpacks to at most 1 MiB, so that little more than the head is ever made.
const HEAD_STEP_BYTES = 1024;

/** The first bytes that the start of a gzip file unpacks to. Damage is left for `gunzip` to report. */
export function unpackHead(start: Uint8Array, length: number): Uint8Array {
  const head = new Uint8Array(length);
  let filled = 0;
  const stream = new Inflate();
  stream.onData = (piece): void => {
    const part = piece.subarray(0, length - filled);
    head.set(part, filled);
    filled += part.length;
  };
  for (let at = 0; at < start.length && filled < length; at += HEAD_STEP_BYTES) {
    if (!stream.push(start.subarray(at, at + HEAD_STEP_BYTES))) break;
  }
  return head.subarray(0, filled);
}

const CAUSES = new Map([
  ['incorrect data check', 'wrong checksum'],
  ['incorrect length check', 'wrong length'],
  ['buffer error', 'it ends early'],
]);
