// The container of .xls: a small file system, whose sectors are chained by an allocation table ([MS-CFB]).
// hucre does not export its reader of these, and the library cfb runs out of memory on a directory with one wrong link.
import { damaged } from './faults.js';

const HEADER = {
  sectorShift: 30,
  tableLength: 44,
  directory: 48,
  miniTable: 60,
  moreTableSectors: 68,
  tableSectors: 76,
  end: 512,
};
const ENTRY = { nameLength: 64, type: 66, left: 68, right: 72, child: 76, start: 116, size: 120, length: 128 };
const [STREAM, ROOT] = [2, 5];
// Higher numbers mark a free sector or the end of a chain, or an entry without a sibling.
const LAST_NUMBER = 0xfffffffa;
const END_OF_CHAIN = 0xfffffffe;
// A shorter stream lies in mini sectors, within the stream of the root entry.
const MINI_STREAM_BYTES = 4096;
const MINI_SECTOR_BYTES = 64;

const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
const uint32 = (view: DataView, at: number): number => view.getUint32(at, true);

/** A way to read each stream at the top of a compound file, by its name in lower case. */
export function streamsOf(bytes: Uint8Array): Map<string, () => Uint8Array> {
  const file = viewOf(bytes);
  const shift = file.getUint16(HEADER.sectorShift, true);
  if (shift !== 9 && shift !== 12) throw damaged('its sectors have an unknown size');
  const size = 2 ** shift;
  const sectors = bytes.subarray(size);
  const table = allocationTable(file, size);
  const read = (start: number): Uint8Array => readChain(sectors, size, table, start);
  const entries = read(uint32(file, HEADER.directory));
  const directory = viewOf(entries);
  const readMini = (start: number): Uint8Array => {
    const miniTable = viewOf(read(uint32(file, HEADER.miniTable)));
    const next = (sector: number): number => uint32(miniTable, 4 * sector);
    return readChain(read(uint32(directory, ENTRY.start)), MINI_SECTOR_BYTES, next, start);
  };

  const streams = new Map<string, () => Uint8Array>();
  // The root's children form a tree of siblings. An embedded workbook lies deeper, under the same name.
  const children = new Set([uint32(directory, ENTRY.child)]);
  for (const entry of children) {
    if (entry > LAST_NUMBER) continue;
    const at = entry * ENTRY.length;
    children.add(uint32(directory, at + ENTRY.left)).add(uint32(directory, at + ENTRY.right));
    if (directory.getUint8(at + ENTRY.type) !== STREAM) continue;
    const [name] = new TextDecoder('utf-16le').decode(entries.subarray(at, at + ENTRY.nameLength)).split('\0');
    const [start, length] = [uint32(directory, at + ENTRY.start), uint32(directory, at + ENTRY.size)];
    streams.set(name.toLowerCase(), () => (length < MINI_STREAM_BYTES ? readMini : read)(start).subarray(0, length));
  }
  return streams;
}

/** A function that gives the sector after a sector. */
function allocationTable(file: DataView, size: number): (sector: number) => number {
  const tableSectors: number[] = [];
  for (let at = HEADER.tableSectors; at < HEADER.end; at += 4) tableSectors.push(uint32(file, at));
  const perSector = size / 4;
  const needed = file.byteLength / size / perSector;
  for (let list = uint32(file, HEADER.moreTableSectors); list <= LAST_NUMBER && tableSectors.length < needed; ) {
    const start = (list + 1) * size;
    for (let k = 0; k < perSector - 1; k++) tableSectors.push(uint32(file, start + 4 * k));
    list = uint32(file, start + size - 4);
  }
  return (sector) =>
    uint32(file, ((tableSectors[Math.floor(sector / perSector)] ?? LAST_NUMBER) + 1) * size + 4 * (sector % perSector));
}

function readChain(sectors: Uint8Array, size: number, next: (sector: number) => number, start: number): Uint8Array {
  const chain: number[] = [];
  for (let sector = start; sector <= LAST_NUMBER; sector = next(sector)) {
    if (sector * size >= sectors.length) throw damaged('a sector lies past its end');
    if (chain.length * size >= sectors.length) throw damaged('its sectors form a loop');
    chain.push(sector);
  }
  const content = new Uint8Array(chain.length * size);
  let length = 0;
  for (const sector of chain) {
    // The file's last sector may be short.
    const piece = sectors.subarray(sector * size, (sector + 1) * size);
    content.set(piece, length);
    length += piece.length;
  }
  return content.subarray(0, length);
}

/** As much of a compound file around one stream as hucre needs: the allocation table, the directory, and the stream. */
export function wrapStream(name: string, stream: Uint8Array): Uint8Array {
  // With the larger of the two sizes of sector, the header can list the table of a stream of 400 MiB.
  const [shift, size] = [12, 2 ** 12];
  const streamSectors = Math.ceil(stream.length / size);
  const directory = Math.ceil((streamSectors + 1) / (size / 4 - 1));
  const last = directory + streamSectors;
  const bytes = new Uint8Array((last + 2) * size);
  const file = viewOf(bytes);
  const set = (at: number, value: number): void => file.setUint32(at, value, true);
  bytes.set([0xd0, 0xcf, 0x11, 0xe0, 0xa1, 0xb1, 0x1a, 0xe1]);
  set(HEADER.sectorShift, shift);
  set(HEADER.tableLength, directory);
  set(HEADER.directory, directory);
  for (let k = 0; k < directory; k++) set(HEADER.tableSectors + 4 * k, k);
  for (let k = 0; k <= last; k++) set(size + 4 * k, k > directory && k < last ? k + 1 : END_OF_CHAIN);
  const root = (directory + 1) * size;
  const entry = root + ENTRY.length;
  bytes[root + ENTRY.type] = ROOT;
  set(root + ENTRY.start, END_OF_CHAIN);
  for (let k = 0; k < name.length; k++) bytes[entry + 2 * k] = name.charCodeAt(k);
  bytes[entry + ENTRY.nameLength] = 2 * name.length + 2;
  bytes[entry + ENTRY.type] = STREAM;
  set(entry + ENTRY.start, directory + 1);
  set(entry + ENTRY.size, streamSectors * size);
  bytes.set(stream, root + size);
  return bytes;
}
