// The container of .xlsx and .ods (PKWARE's APPNOTE.TXT). A member is unpacked piece by piece, and never held whole.
import { Inflate } from 'pako';
import { quote } from '../errors.js';
import { MAX_PACKING_RATIO, MAX_WORKBOOK_BYTES, tooLarge } from '../limits.js';
import { Bytes } from './bytes.js';
import { damaged, encrypted, SAVE_AS_CSV } from './faults.js';

interface Member {
  readonly name: string;
  readonly flags: number;
  readonly method: number;
  readonly checksum: number;
  readonly size: number;
  readonly packedSize: number;
  readonly offset: number;
}

const SIGNATURES = { member: 0x02014b50, end: 0x06054b50, zip64Locator: 0x07064b50 };
const LENGTHS = { localHeader: 30, member: 46, end: 22, zip64Locator: 20, comment: 0xffff };
const IN_ZIP64_FIELD = 0xffffffff;
const ZIP64_FIELD = 1;
const ENCRYPTED_FLAG = 1;
const STORED = 0;
// A member that is not packed is handed on in pieces of the size that pako gives for the others.
const PIECE_BYTES = 2 ** 16;
// XML of this size is parsed within about a second, whatever it is filled with.
const FREE_BYTES = 2 ** 25;

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  return crc;
});

/** Programs differ in the letter case and the slashes of a part's name. */
const keyOf = (name: string): string => name.replaceAll('\\', '/').toLowerCase();

export class ZipArchive {
  readonly names: readonly string[];
  private readonly file: Bytes;
  private readonly members: ReadonlyMap<string, Member>;
  private bytesRead = 0;

  constructor(bytes: Uint8Array) {
    this.file = new Bytes(bytes);
    const members = directoryOf(this.file);
    this.names = members.map(({ name }) => name);
    this.members = new Map(members.map((member) => [keyOf(member.name), member]));
  }

  has(name: string): boolean {
    return this.members.has(keyOf(name));
  }

  /** Refuses filler from the sizes in the directory, before anything is unpacked. */
  checkRatio(): void {
    let size = 0;
    for (const member of this.members.values()) size += member.size;
    this.checkRatioOf(size);
  }

  /** Hands a member's content to `take` in pieces, and verifies its length and checksum. */
  read(name: string, take: (piece: Uint8Array) => void): void {
    const member = this.members.get(keyOf(name));
    if (!member) throw damaged(`it lacks ${quote(name)}`);
    if (member.flags & ENCRYPTED_FLAG) throw encrypted();
    // Pictures are never read and so do not count. A part that many sheets point to counts each time.
    this.bytesRead += member.size;
    if (this.bytesRead > MAX_WORKBOOK_BYTES)
      throw tooLarge(`The workbook unpacks to more than ${MAX_WORKBOOK_BYTES / 2 ** 20} MiB`, SAVE_AS_CSV);
    this.checkRatioOf(this.bytesRead);

    const { file } = this;
    const start =
      member.offset + LENGTHS.localHeader + file.uint16(member.offset + 26) + file.uint16(member.offset + 28);
    const packed = file.range(start, member.packedSize);
    let length = 0;
    let crc = -1;
    const verified = (piece: Uint8Array): void => {
      length += piece.length;
      if (length > member.size) throw damaged(`${quote(name)} is longer than it declares`);
      crc = updateCrc(crc, piece);
      take(piece);
    };
    if (member.method === STORED) {
      for (let at = 0; at < packed.length; at += PIECE_BYTES) verified(packed.subarray(at, at + PIECE_BYTES));
    } else {
      const stream = new Inflate({ raw: true });
      stream.onData = verified;
      stream.push(packed, true);
    }
    if (length !== member.size || ~crc >>> 0 !== member.checksum) throw damaged(`${quote(name)} has a wrong checksum`);
  }

  private checkRatioOf(size: number): void {
    if (size > FREE_BYTES && size > MAX_PACKING_RATIO * this.file.length)
      throw tooLarge(`The workbook unpacks to more than ${MAX_PACKING_RATIO} times its size`, SAVE_AS_CSV);
  }
}

function updateCrc(previous: number, piece: Uint8Array): number {
  let crc = previous;
  for (let i = 0; i < piece.length; i++) crc = CRC_TABLE[(crc ^ piece[i]) & 0xff] ^ (crc >>> 8);
  return crc;
}

function directoryOf(file: Bytes): Member[] {
  let end = file.length - LENGTHS.end;
  const earliest = Math.max(0, end - LENGTHS.comment);
  while (end >= earliest && file.uint32(end) !== SIGNATURES.end) end--;
  if (end < earliest) throw damaged('its zip directory is missing');
  const locator = end - LENGTHS.zip64Locator;
  const isZip64 = locator >= 0 && file.uint32(locator) === SIGNATURES.zip64Locator;
  let at = isZip64 ? file.uint64(file.uint64(locator + 8) + 48) : file.uint32(end + 16);

  const members: Member[] = [];
  const decoder = new TextDecoder();
  for (let left = file.uint16(end + 10); left > 0 && file.uint32(at) === SIGNATURES.member; left--) {
    const [nameLength, extraLength, commentLength] = [28, 30, 32].map((field) => file.uint16(at + field));
    const extra = new Bytes(file.range(at + LENGTHS.member + nameLength, extraLength));
    const [size, packedSize, offset] = widened(
      [24, 20, 42].map((field) => file.uint32(at + field)),
      extra,
    );
    members.push({
      name: decoder.decode(file.range(at + LENGTHS.member, nameLength)),
      flags: file.uint16(at + 8),
      method: file.uint16(at + 10),
      checksum: file.uint32(at + 16),
      size,
      packedSize,
      offset,
    });
    at += LENGTHS.member + nameLength + extraLength + commentLength;
  }
  if (members.length === 0) throw damaged('its zip directory is empty');
  return members;
}

/** Programs that write a workbook as a stream put its sizes in Zip64's extra field, however small they are. */
function widened(values: number[], extra: Bytes): number[] {
  if (!values.includes(IN_ZIP64_FIELD)) return values;
  let at = 0;
  while (extra.uint16(at) !== ZIP64_FIELD) at += 4 + extra.uint16(at + 2);
  let taken = 0;
  return values.map((value) => (value === IN_ZIP64_FIELD ? extra.uint64(at + 4 + 8 * taken++) : value));
}
