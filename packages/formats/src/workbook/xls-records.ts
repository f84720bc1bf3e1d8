// The records of an .xls workbook, and the strings in them ([MS-XLS], 2.1.4 and 2.5.293).
import type { Bytes } from './bytes.js';
import { damaged } from './faults.js';

const HEADER_BYTES = 4;
const CONTINUE = 0x3c;
const FLAGS = { wide: 1, phonetic: 4, rich: 8 };

/** Goes through the records of a stream. Fields are read in order, and on into the records that continue one. */
export class RecordReader {
  private readonly stream: Bytes;
  private position = 0;
  private end = 0;

  constructor(stream: Bytes) {
    this.stream = stream;
  }

  get bytesLeft(): number {
    return this.end - this.position;
  }

  /** Moves to the next record, and gives its type. */
  next(): number {
    const start = this.end;
    this.position = start + HEADER_BYTES;
    this.end = this.position + this.stream.uint16(start + 2);
    return this.stream.uint16(start);
  }

  uint8(): number {
    return this.stream.uint8(this.take(1));
  }

  uint16(): number {
    return this.stream.uint16(this.take(2));
  }

  uint32(): number {
    return this.stream.uint32(this.take(4));
  }

  float64(): number {
    return this.stream.float64(this.take(8));
  }

  skip(count: number): void {
    for (let left = count; left > 0; ) {
      if (this.bytesLeft === 0) this.continueRecord();
      const step = Math.min(left, this.bytesLeft);
      this.position += step;
      left -= step;
    }
  }

  /** Whether anything is left of this record or of those that continue it. */
  hasMore(): boolean {
    return this.bytesLeft > 0 || this.stream.uint16(this.end) === CONTINUE;
  }

  /** Reads a string of so many characters, from its flags on. */
  string(length: number): string {
    const flags = this.uint8();
    const formatBytes = flags & FLAGS.rich ? 4 * this.uint16() : 0;
    const phoneticBytes = flags & FLAGS.phonetic ? this.uint32() : 0;
    let wide = flags & FLAGS.wide;
    const codes: number[] = [];
    while (codes.length < length) {
      // Each record that continues a string says anew whether its characters have two bytes.
      if (this.bytesLeft === 0) wide = this.uint8() & FLAGS.wide;
      codes.push(wide ? this.uint16() : this.uint8());
    }
    this.skip(formatBytes + phoneticBytes);
    return String.fromCharCode(...codes);
  }

  private take(count: number): number {
    if (this.bytesLeft === 0) this.continueRecord();
    if (count > this.bytesLeft) throw shortRecord();
    this.position += count;
    return this.position - count;
  }

  private continueRecord(): void {
    if (this.next() !== CONTINUE) throw shortRecord();
  }
}

const shortRecord = (): Error => damaged('a record is too short');
