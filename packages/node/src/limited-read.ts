// Reads a file or a stream up to a limit. A file is refused from its size, and a pipe as soon as it has given too much.
import { closeSync, fstatSync, openSync, readFileSync, readSync } from 'node:fs';
import { checkLength, HEAD_BYTES, type SizeLimit } from '@thalweg/formats/limits';

/** What a pipe holds at a time on Linux. */
const PIECE_BYTES = 2 ** 16;

/** Gathers the pieces of an input whose length is not known before its end. */
class Pieces {
  private readonly pieces: Uint8Array[] = [];
  private readonly limitFor: SizeLimit;
  private limit: number | undefined;
  private length = 0;

  constructor(limitFor: SizeLimit) {
    this.limitFor = limitFor;
  }

  /** `size` is the input's whole length, if that is known after all. */
  add(piece: Uint8Array, size: number = 0): void {
    this.pieces.push(piece);
    this.length += piece.length;
    if (this.length < HEAD_BYTES) return;
    this.limit ??= this.limitFor(Buffer.concat(this.pieces, HEAD_BYTES));
    checkLength(Math.max(this.length, size), this.limit);
  }

  /** An input shorter than the head is left for its reader to judge. */
  joined(): Uint8Array {
    return plain(Buffer.concat(this.pieces));
  }
}

const plain = ({ buffer, byteOffset, length }: Buffer): Uint8Array => new Uint8Array(buffer, byteOffset, length);

/** The length of an open file, or 0 for a pipe or a device. */
function sizeOf(descriptor: number): number {
  const status = fstatSync(descriptor);
  return status.isFile() ? status.size : 0;
}

function withFile<Value>(path: string, work: (descriptor: number) => Value): Value {
  const descriptor = openSync(path, 'r');
  try {
    return work(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

function headOf(descriptor: number, size: number): Uint8Array {
  const head = new Uint8Array(Math.min(size, HEAD_BYTES));
  return head.subarray(0, readSync(descriptor, head, 0, head.length, 0));
}

/** The start of a file on disk. */
export const readFileHead = (path: string): Uint8Array =>
  withFile(path, (descriptor) => headOf(descriptor, HEAD_BYTES));

export function readFileWithin(path: string, limit: SizeLimit): Uint8Array {
  return withFile(path, (descriptor) => {
    const size = sizeOf(descriptor);
    if (size > HEAD_BYTES) checkLength(size, limit(headOf(descriptor, size)));
    if (size > 0) return plain(readFileSync(descriptor));
    const pieces = new Pieces(limit);
    const buffer = new Uint8Array(PIECE_BYTES);
    for (let count = readSync(descriptor, buffer); count > 0; count = readSync(descriptor, buffer))
      pieces.add(buffer.slice(0, count));
    return pieces.joined();
  });
}

/** Standard input may be a file that the shell has opened, whose size is then known. */
export async function readStandardInput(limit: SizeLimit): Promise<Uint8Array> {
  const size = sizeOf(process.stdin.fd);
  const pieces = new Pieces(limit);
  for await (const piece of process.stdin) pieces.add(piece, size);
  return pieces.joined();
}
