import { damaged } from './faults.js';

/** Little-endian fields at positions that a file gives, and that may therefore lie outside it. */
export class Bytes {
  readonly length: number;
  private readonly bytes: Uint8Array;
  private readonly view: DataView;

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
    this.length = bytes.length;
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  uint8(at: number): number {
    return this.view.getUint8(this.checked(at, 1));
  }

  uint16(at: number): number {
    return this.view.getUint16(this.checked(at, 2), true);
  }

  uint32(at: number): number {
    return this.view.getUint32(this.checked(at, 4), true);
  }

  uint64(at: number): number {
    return this.uint32(at) + 2 ** 32 * this.uint32(at + 4);
  }

  float64(at: number): number {
    return this.view.getFloat64(this.checked(at, 8), true);
  }

  /** A view of some of the bytes. */
  range(at: number, length: number): Uint8Array {
    return this.bytes.subarray(this.checked(at, length), at + length);
  }

  private checked(at: number, length: number): number {
    if (!(at >= 0 && length >= 0 && at + length <= this.length)) throw damaged('a part of it ends early');
    return at;
  }
}
