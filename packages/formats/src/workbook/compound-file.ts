// The container of .xls: a small file system, whose sectors are chained by an allocation table ([MS-CFB]).
import { Bytes } from './bytes.js';
import { damaged } from './faults.js';

const HEADER = { sectorShift: 30, directory: 48, miniTable: 60, moreTableSectors: 68, tableSectors: 76, end: 512 };
const ENTRY = { nameLength: 64, type: 66, left: 68, right: 72, child: 76, start: 116, size: 120, length: 128 };
const STREAM = 2;
// Higher numbers mark a free sector or the end of a chain, or an entry without a sibling.
const LAST_NUMBER = 0xfffffffa;
// A shorter stream lies in mini sectors, within the stream of the root entry.
const MINI_STREAM_BYTES = 4096;
const MINI_SECTOR_BYTES = 64;

/** A way to read each stream at the top of a compound file, by its name in lower case. */
export function streamsOf(bytes: Uint8Array): Map<string, () => Uint8Array> {
  const file = new Bytes(bytes);
  const shift = file.uint16(HEADER.sectorShift);
  if (shift !== 9 && shift !== 12) throw damaged('its sectors have an unknown size');
  const size = 2 ** shift;
  const sectors = bytes.subarray(size);
  const table = allocationTable(file, size);
  const read = (start: number): Uint8Array => readChain(sectors, size, table, start);
  const directory = new Bytes(read(file.uint32(HEADER.directory)));
  const readMini = (start: number): Uint8Array => {
    const miniTable = new Bytes(read(file.uint32(HEADER.miniTable)));
    const next = (sector: number): number => miniTable.uint32(4 * sector);
    return readChain(read(directory.uint32(ENTRY.start)), MINI_SECTOR_BYTES, next, start);
  };

  const streams = new Map<string, () => Uint8Array>();
  // The root's children form a tree of siblings. An embedded workbook lies deeper, under the same name.
  const children = new Set([directory.uint32(ENTRY.child)]);
  for (const entry of children) {
    if (entry > LAST_NUMBER) continue;
    const at = entry * ENTRY.length;
    children.add(directory.uint32(at + ENTRY.left)).add(directory.uint32(at + ENTRY.right));
    if (directory.uint8(at + ENTRY.type) !== STREAM) continue;
    const [name] = new TextDecoder('utf-16le').decode(directory.range(at, ENTRY.nameLength)).split('\0');
    const [start, length] = [directory.uint32(at + ENTRY.start), directory.uint32(at + ENTRY.size)];
    streams.set(name.toLowerCase(), () =>
      new Bytes((length < MINI_STREAM_BYTES ? readMini : read)(start)).range(0, length),
    );
  }
  return streams;
}

/** A function that gives the sector after a sector. */
function allocationTable(file: Bytes, size: number): (sector: number) => number {
  const tableSectors: number[] = [];
  for (let at = HEADER.tableSectors; at < HEADER.end; at += 4) tableSectors.push(file.uint32(at));
  const perSector = size / 4;
  const needed = file.length / size / perSector;
  for (let list = file.uint32(HEADER.moreTableSectors); list <= LAST_NUMBER && tableSectors.length < needed; ) {
    const start = (list + 1) * size;
    for (let k = 0; k < perSector - 1; k++) tableSectors.push(file.uint32(start + 4 * k));
    list = file.uint32(start + size - 4);
  }
  return (sector) => file.uint32((tableSectors[Math.floor(sector / perSector)] + 1) * size + 4 * (sector % perSector));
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
