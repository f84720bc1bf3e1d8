// The zip archive of an .xlsx or .ods, within limits. zip.js verifies checksums and sizes, which fflate does not.
import {
  ERR_EOCDR_NOT_FOUND,
  ERR_INVALID_CRC32,
  ERR_INVALID_UNCOMPRESSED_SIZE,
  type FileEntry,
  Uint8ArrayReader,
  Uint8ArrayWriter,
  ZipReader,
  ZipWriter,
} from '@zip.js/zip.js/lib/zip-core-custom.js';
import { quote } from '../errors.js';
import { MAX_PACKING_RATIO, tooLarge } from '../limits.js';
import { hasAt } from '../signatures.js';
import { damaged, encrypted, SAVE_AS_CSV } from './faults.js';

// XML of this size is parsed within about a second, whatever it is filled with.
const FREE_BYTES = 2 ** 25;

/** The commonest errors of zip.js, in plain words. */
export const ZIP_CAUSES: ReadonlyMap<string, string> = new Map([
  [ERR_EOCDR_NOT_FOUND, 'its zip directory is missing'],
  [ERR_INVALID_CRC32, 'a part of it has a wrong checksum'],
  [ERR_INVALID_UNCOMPRESSED_SIZE, 'a part of it is shorter or longer than it declares'],
]);

/** Programs differ in the letter case and the slashes of a part's name. */
const keyOf = (name: string): string => name.replaceAll('\\', '/').toLowerCase();

export class ZipArchive {
  /** The most bytes that all reads together may unpack. Pictures are never read, and so do not count. */
  limit = FREE_BYTES;
  readonly names: readonly string[];
  private readonly members: ReadonlyMap<string, FileEntry>;
  private bytesRead = 0;

  static async open(bytes: Uint8Array): Promise<ZipArchive> {
    const entries = await new ZipReader(new Uint8ArrayReader(bytes), {
      useWebWorkers: false,
      strictness: 'tolerant',
    }).getEntries();
    return new ZipArchive(entries.filter((entry): entry is FileEntry => !entry.directory));
  }

  private constructor(members: readonly FileEntry[]) {
    this.names = members.map(({ filename }) => filename);
    this.members = new Map(members.map((member) => [keyOf(member.filename), member]));
  }

  has(name: string): boolean {
    return this.members.has(keyOf(name));
  }

  /** Refuses filler from the sizes in the directory, before anything is unpacked. */
  checkRatio(fileBytes: number): void {
    const size = [...this.members.values()].reduce((sum, { uncompressedSize }) => sum + uncompressedSize, 0);
    if (size > Math.max(FREE_BYTES, MAX_PACKING_RATIO * fileBytes))
      throw tooLarge(`The workbook unpacks to more than ${MAX_PACKING_RATIO} times its size`, SAVE_AS_CSV);
  }

  /** Hands a member's text to `take` in pieces. */
  async read(name: string, take: (piece: string) => void): Promise<void> {
    const member = this.members.get(keyOf(name));
    if (!member) throw damaged(`it lacks ${quote(name)}`);
    if (member.encrypted) throw encrypted();
    this.bytesRead += member.uncompressedSize;
    if (this.bytesRead > this.limit)
      throw tooLarge(`The workbook unpacks to more than ${this.limit / 2 ** 20} MiB`, SAVE_AS_CSV);
    let decoder: TextDecoder | undefined;
    const write = (piece: Uint8Array): void => {
      decoder ??= new TextDecoder(
        hasAt(piece, 0, '\xff\xfe') ? 'utf-16le' : hasAt(piece, 0, '\xfe\xff') ? 'utf-16be' : 'utf-8',
      );
      take(decoder.decode(piece, { stream: true }));
    };
    await member.getData(new WritableStream({ write }), { checkCrc32: true });
  }

  async text(name: string): Promise<string> {
    const pieces: string[] = [];
    await this.read(name, (piece) => pieces.push(piece));
    return pieces.join('');
  }
}

/** An archive that holds these texts as they are. */
export async function zipOf(parts: Readonly<Record<string, string>>): Promise<Uint8Array> {
  const writer = new ZipWriter(new Uint8ArrayWriter(), { level: 0, useWebWorkers: false });
  for (const [name, text] of Object.entries(parts))
    await writer.add(name, new Uint8ArrayReader(new TextEncoder().encode(text)));
  return writer.close();
}
