import { readFileSync } from 'node:fs';
import { strFromU8, unzipSync } from 'fflate';
import { expect, it } from 'vitest';
import { dice, FUZZ_RUNS, mutate, survives } from '../../../test/support/fuzz.js';
import { readTableAsync } from '../src/index.js';
import {
  compoundFile,
  ods,
  odsNumber,
  odsRow,
  record,
  xls,
  xlsNumber,
  xlsx,
  xlsxParts,
  xlsxRows,
  zip,
} from './made-workbooks.js';

const fixture = (name) => readFileSync(new URL(`../../../test/fixtures/workbooks/${name}`, import.meta.url));
const LINE = xlsxRows(['x', 'y'], [1, 3], [2, 5], [3, 8]);
const PARTS = xlsxParts([{ xml: LINE }]);
const SHEET = 'xl/sheets/0.xml';
const numbers = () => xls([{ records: [xlsNumber(0, 0, 1), xlsNumber(1, 0, 2)] }]);

function changed(bytes, change) {
  const copy = Buffer.from(bytes);
  change(copy);
  return copy;
}

/** The workbook with a field of its sheet's entry in the zip directory changed. */
const declaring = (field, value, parts = PARTS, options = {}) =>
  changed(zip(parts, options), (bytes) => bytes.writeUInt32LE(value, bytes.lastIndexOf(SHEET) - 46 + field));

it.each([
  ['wrong checksum', () => changed(zip(PARTS, { level: 0 }), (bytes) => bytes.write('9', bytes.indexOf('>8<') + 1))],
  ['longer than it declares', () => declaring(24, 10)],
  ['zip directory is missing', () => zip(PARTS).subarray(0, -30)],
  ['Local file header not found', () => declaring(42, 1e6)],
  ['0.xml" ends early', () => zip({ ...PARTS, [SHEET]: `<worksheet>${LINE}` })],
  ['nested more than 100 deep', () => ods('<a>'.repeat(101))],
  ['outside its sheet', () => xlsx('<row r="1"><c r="XFE1"><v>1</v></c></row>')],
  ['outside its sheet', () => ods(odsRow('', 1e9) + odsRow(odsNumber(1)))],
  ['outside its sheet', () => ods(odsRow(odsNumber(1, 1e9)))],
  ['no whole number', () => ods(odsRow(odsNumber(1), -1))],
  ['a text that is not there', () => xlsx(xlsxRows(['<c t="s"><v>3</v></c>']))],
  ['sectors form a loop', () => changed(numbers(), (bytes) => bytes.writeUInt32LE(2, 512 + 4 * 9))],
  ['no workbook', () => changed(compoundFile('Other', Buffer.alloc(1)), (bytes) => bytes.writeUInt32LE(1, 1152 + 72))],
  ['a sector lies past its end', () => numbers().subarray(0, 2048)],
  ['malformed or truncated', () => xls([{ records: [record(0x203, 0, 0, 0, 1), xlsNumber(1, 0, 2)] }])],
  ['password', () => declaring(8, 0x80001)],
  ['password', () => xls([], [record(0x2f, 1)])],
  ['password', () => compoundFile('EncryptedPackage', Buffer.alloc(1))],
  ['password', () => zip({ 'content.xml': '', 'META-INF/manifest.xml': '<m:encryption-data/>' })],
  ['older than Excel 97', () => compoundFile('Book', record(0x809, 0x500))],
  ['no workbook', () => compoundFile('WordDocument', Buffer.alloc(1))],
])('says %j', async (cause, make) => {
  await expect(readTableAsync(make())).rejects.toMatchObject({
    code: 'invalid-data',
    message: expect.stringContaining(cause),
  });
});

it.each([
  ['8388608 filled cells', () => ods(odsRow(odsNumber(1, 16_384), 1e6))],
  ['10000 sheets', () => ods('</table:table><table:table>'.repeat(10_000))],
  ['200 times its size', () => declaring(24, 2 ** 26)],
  ['64 MiB', () => declaring(24, 2 ** 26 + 1, { ...PARTS, 'xl/media/a.png': 'x'.repeat(2 ** 21) }, { level: 0 })],
  ['32 MiB', () => Buffer.concat([numbers(), Buffer.alloc(2 ** 25)])],
  [
    'MiB of text',
    () =>
      xlsx(xlsxRows(new Array(3000).fill('<c t="s"><v>0</v></c>')), {
        strings: `<si><t>${'a'.repeat(30_000)}</t></si>`,
      }),
  ],
])('refuses more than %s', { timeout: 60_000 }, async (limit, make) => {
  await expect(readTableAsync(make())).rejects.toMatchObject({
    code: 'too-large',
    message: expect.stringContaining(limit),
  });
});

// A change to the packed bytes meets the checksum, so these change what is inside.
it.each(['kinds.xlsx', 'kinds.ods'])(
  'damaged XML in %s gives a result or a ThalwegError',
  { timeout: 3_600_000 },
  async (name) => {
    const members = Object.entries(unzipSync(fixture(name))).filter(([part]) => /\.(?:xml|rels)$/.test(part));
    const parts = Object.fromEntries(members.map(([part, bytes]) => [part, strFromU8(bytes)]));
    const read = Object.keys(parts).filter((part) => /content|sheet1|styles|workbook|Strings/.test(part));
    const tokens = [...'<>"/=:-', '0', '1e999', '1e300', '-1', '99999999999', 'NaN', '__proto__'];
    const roll = dice();
    let results = 0;
    for (let run = 0; run < FUZZ_RUNS / 4; run++) {
      const part = read[roll(read.length)];
      const number = () => (roll(40) === 0 ? tokens[7 + roll(7)] : undefined);
      const text = roll(2)
        ? mutate([parts[part]], tokens, roll)
        : parts[part].replace(/(?<=[">])[\d.]+(?=["<])/g, (old) => number() ?? old);
      if (await survives([part, text], () => readTableAsync(zip({ ...parts, [part]: text }, { level: 0 })))) results++;
    }
    expect(results).toBeGreaterThan(0);
  },
);

it.each(['kinds.xls', 'merged.xls'])(
  'damaged bytes in %s give a result or a ThalwegError',
  { timeout: 3_600_000 },
  async (name) => {
    const roll = dice();
    let results = 0;
    for (let run = 0; run < FUZZ_RUNS; run++) {
      const bytes = fixture(name);
      const changes = Array.from({ length: 1 + roll(8) }, () => [
        roll(bytes.length),
        [0, 0x7f, 0xff, roll(256)][roll(4)],
      ]);
      for (const [at, byte] of changes) bytes[at] = byte;
      if (await survives(changes, () => readTableAsync(bytes))) results++;
    }
    expect(results).toBeGreaterThan(0);
  },
);
