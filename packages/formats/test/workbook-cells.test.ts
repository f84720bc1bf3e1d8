// What the cells of a workbook read as, in files from real programs and in files written by hand.
import { readFileSync } from 'node:fs';
import { readXls } from 'hucre/xlsx';
import { describe, expect, it } from 'vitest';
import { inspectFile, readTableAsync, readVectorAsync } from '../src/index.js';
import { wrapStream } from '../src/workbook/compound-file.js';
import { parseNumberFormat } from '../src/workbook/number-format.js';
import { sheetText } from '../src/workbook/sheet-text.js';
import { sheetsOf } from '../src/workbook/sheets.js';
import {
  BOF,
  EOF,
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

const fixture = (path) => readFileSync(new URL(`../../../test/fixtures/${path}`, import.meta.url));
const column = (table, name) => [...table.select([name]).columns[0]];
const written = async (book) => sheetText((await sheetsOf(book))[0].cells, undefined);
const cellsOf = async (book) => (await written(book)).text.split('\n').map((line) => line.split('\t'));
const LINE = xlsxRows(['x', 'y'], [1, 3], [2, 5], [3, 8]);
const HOUR = 3600;

describe.each(['kinds', 'kinds-1904'].flatMap((name) => ['xlsx', 'xls', 'ods'].map((end) => `${name}.${end}`)))(
  '%s',
  (name) => {
    const book = fixture(`workbooks/${name}`);

    it('gives the numbers that were typed', async () => {
      const table = await readTableAsync(book);
      const typed = {
        n: [1, -2.5, 1234567.125, 1e-7],
        percent: [5, -28.5, 0, 150],
        padded: [1.5, 2.5, -3, 4],
        third: [1.5, -2.5, 0, 4],
        second: [-50, -25, -12.5, -100],
        dash: [50, 0, -25, 100],
        quoted: [1.5, 2, 3, 7],
        escaped: [1.5, 2, 3, 7],
        day: [0, 1, 3, 28],
        unshown: [0, 6, 24, 48].map((hours) => hours * HOUR),
        clock: [HOUR, 2 * HOUR, 6 * HOUR + 0.5, 12 * HOUR],
        stamp: [1, 2, 3, 5].map((hours) => hours * HOUR),
        elapsed: [-6, 0, 1500, 9600].map((hours) => hours * HOUR),
        long: [12, 24, 12_000, 1_200_000].map((hours) => hours * HOUR),
        laps: [22, 23, 1, 2].map((hours) => hours * HOUR),
        gap: [1, 4],
      };
      expect(Object.fromEntries(Object.keys(typed).map((key) => [key, column(table, key)]))).toEqual(typed);
      expect(() => table.select(['error'])).toThrow(/Line 5: "#DIV\/0!"/);
      expect(table.notes.join(' ')).toContain('column O were read as seconds');
    });

    it('writes a time with all the dates of a column, or with none', async () => {
      expect((await cellsOf(book))[1].slice(8, 11)).toEqual([
        '2024-02-01',
        '2024-02-01 00:00:00',
        '2024-02-01 00:00:00',
      ]);
      const table = await readTableAsync(book);
      const seconds = (await cellsOf(book)).slice(1).map((cells) => Date.parse(`${cells[9]}Z`) / 1000);
      expect(column(table, table.names[9])).toEqual(seconds.map((each) => each - seconds[0]));
    });

    it('has its texts', async () => {
      expect((await cellsOf(book)).map((cells) => cells.at(-1))).toEqual(['text', 'a & <b>', 'größe', '温度', 'xy']);
    });

    it('gives its hidden sheet when asked', async () => {
      expect(column(await readTableAsync(book, { sheet: 'hidden', lines: '1-6' }), 'v')).toEqual([2, 5, 5, 5, 7]);
    });
  },
);

it.each([
  ['awkward-files/23-chartsheet.xlsx', 'y', [1.5, 4.5, 9.5, 16.5, 25.5, 36.5]],
  ['awkward-files/23-far-style-S.xlsx', 'y', [1.5, 4.5, 9.5, 16.5, 25.5, 36.5]],
  ['awkward-files/23-far-style-T.xlsx', 'y', [1.5, 4.5, 9.5, 16.5, 25.5, 36.5]],
  ['awkward-files/24-times-1900.xls', 't', [3600, 7200, 14_400, 28_800]],
  ['awkward-files/24-times-1904.xls', 't', [3600, 7200, 14_400, 28_800]],
  ['awkward-files/24-times-1900.xls', 'y', [5, 10, 15, 20]],
  ['awkward-files/24-elapsed1900.xlsx', 't', [0, 6, 23, 25, 50, 1400, 1500, 2000].map((hours) => hours * HOUR)],
  ['awkward-files/24-percent.xlsx', 'y', [5, 10, 15, 20, 25, 30]],
  ['workbooks/zip64.xlsx', 'y', [5, 10, 15, 20, 25, 30]],
])('%s has the column %s', async (path, name, values) => {
  expect(column(await readTableAsync(fixture(path)), name)).toEqual(values);
});

it.each([
  ['0.0_%', 1.5, 'plain'],
  ['0*%', 1.5, 'plain'],
  ['0\\%', 1.5, 'plain'],
  ['0" days; 5%"', 1.5, 'plain'],
  ['0 \\h', 1.5, 'plain'],
  ['[Red]0.00E+00', 1.5, 'plain'],
  ['[$USD-409] 0', 1.5, 'plain'],
  ['General', 1.5, 'plain'],
  ['0.0;[Red]-0.0;0.0%', 1.5, 'plain'],
  ['0.0;[Red]-0.0;0.0%', -1.5, 'plain'],
  ['0.0;[Red]-0.0;0.0%', 0, 'percent'],
  ['0%;0', 0, 'percent'],
  ['0%;0', -1, 'plain'],
  ['0%;"loss"', -1, 'percent'],
  ['0%;General@', -1, 'percent'],
  ['[<1]0%;0', 0.5, 'percent'],
  ['[<1]0%;0', 1, 'plain'],
  ['[>=10]0;[<>2]0%;0', 10, 'plain'],
  ['[>=10]0;[<>2]0%;0', 3, 'percent'],
  ['[>=10]0;[<>2]0%;0', 2, 'plain'],
  ['[$-409]mmm-yy;@', 1, 'date'],
  ['d/m/yy h:mm AM/PM', 1, 'date-time'],
  ['mm:ss.0', 1, 'clock'],
  ['[mm]:ss', 1, 'elapsed'],
])('the format %s shows %d as %s', (code, value, display) => expect(parseNumberFormat(code)(value)).toBe(display));

describe('cells', () => {
  it('may be shared or inline texts, truth values, errors or ISO dates', async () => {
    const strings = '<si><r><t>a</t></r><r><t xml:space="preserve"> b_x0021_</t></r><rPh><t>c</t></rPh></si>';
    const row = [
      '<c t="s"><v>0</v></c>',
      '<x:c t="inlineStr"><x:is><x:t><![CDATA[p<q]]></x:t></x:is></x:c>',
      '<c t="b"><v>1</v></c>',
      '<c t="e"><f>1/0</f><v>#DIV/0!</v></c>',
      '<c t="d"><v>2024-03-01T06:00:00Z</v></c>',
      '<c t="d"><v>PT36H30M</v></c>',
    ];
    expect(await cellsOf(xlsx(xlsxRows(row), { strings }))).toEqual([
      ['a b!', 'p<q', 'true', '"#DIV/0!"', '2024-03-01 06:00:00', '36:30:00'],
    ]);
  });

  it('have the dates that Excel shows around its 29 February 1900', async () => {
    const row = [1, 59, 61, 1e9].map((serial) => `<c s="1"><v>${serial}</v></c>`);
    expect(await cellsOf(xlsx(xlsxRows(row), { formats: ['d/m/yyyy'] }))).toEqual([
      ['1900-01-01', '1900-02-28', '1900-03-01', 'a date out of range'],
    ]);
  });

  it('may be stored in any order', async () => {
    const book = xls([{ records: [xlsNumber(1, 1, 4), xlsNumber(0, 1, 2), xlsNumber(1, 0, 3), xlsNumber(0, 0, 1)] }]);
    expect((await written(book)).text).toBe('1\t2\n3\t4');
  });

  it('may hold texts that span records', async () => {
    const { names } = await readTableAsync(fixture('workbooks/long-strings.xls'));
    expect((await cellsOf(fixture('workbooks/long-strings.xls')))[0]).toEqual([
      `${'a'.repeat(5000)}ж`,
      'b'.repeat(9000),
      `${'ж'.repeat(5000)}c`,
      ...names.slice(3),
    ]);
    expect(names.slice(3)).toEqual(['x', 'y']);
  });

  it('keep all their digits under a currency whose symbol has the letters of a date', async () => {
    const book = xlsx(xlsxRows(['<c s="1"><v>123456789.123456</v></c>']), { formats: ['0.00 [$din.-81A]'] });
    expect((await written(book)).text).toBe('123456789.123456');
  });

  it('of an .xls may be rich text, or the text of a shared formula', async () => {
    const text = (letter) => Buffer.from([1, 0, 0, letter.charCodeAt(0)]);
    const formula = [record(0x06, 0, 1, 0, 0, 0, 0, 0xffff), record(0x4bc, 0, 0), record(0x207, text('b'))];
    const book = xls([{ records: [record(0xd6, 0, 0, 0, text('a'), 0), ...formula, xlsNumber(0, 2, 1)] }]);
    expect((await written(book)).text).toBe('a\tb\t1');
  });

  it('of an .xls of several MiB all reach hucre', async () => {
    const records = Array.from({ length: 250_000 }, (_, k) => xlsNumber(k >> 2, k & 3, k));
    const tab = record(0x85, 25, 0, Buffer.from([0, 0, 1, 0, 65]));
    const book = wrapStream('Workbook', Buffer.concat([BOF, tab, EOF, BOF, ...records, EOF]));
    const [{ rows }] = (await readXls(book)).sheets;
    expect([rows.length, rows.at(-1)]).toEqual([62_500, [249_996, 249_997, 249_998, 249_999]]);
  });

  it('of an .ods may lie in grouped rows, and in rows that are repeated in print', async () => {
    const within = (element, value) => `<table:${element}>${odsRow(odsNumber(value))}</table:${element}>`;
    const book = ods(within('table-header-rows', 1) + within('table-row-group', 2) + odsRow(odsNumber(3)));
    expect((await written(book)).text).toBe('1\n2\n3');
  });

  it('are repeated as an .ods says', async () => {
    const empty = '<table:table-cell table:number-columns-repeated="16000"/>';
    const book = ods(odsRow(odsNumber(7, 2) + empty, 2) + odsRow(empty) + odsRow(odsNumber(1)) + odsRow(empty, 1e9));
    expect((await written(book)).text).toBe('7\t7\n7\t7\n\n1\t');
  });
});

describe('far from the table', () => {
  it('a value costs a line, and keeps its row', async () => {
    const book = xlsx(`${LINE}<row r="1048576"><c r="XFD1048576"><v>7</v></c></row>`);
    expect((await written(book)).text).toBe(`x\ty\n1\t3\n2\t5\n3\t8${'\n'.repeat(1_048_572)}\t\t\t7`);
    const table = await readTableAsync(book);
    expect(column(table, 'y')).toEqual([3, 5, 8]);
    expect(table.notes.join(' ')).toContain('The empty columns C to XFC count as one column.');
  });

  it('formats and merged ranges cost nothing', async () => {
    const far = '<row r="1048576" s="1"><c r="XFD1048576" s="1"/></row><mergeCell ref="D1:XFD1048576"/>';
    expect(await written(xlsx(`<cols><col min="1" max="16384" style="1"/></cols>${LINE}${far}`))).toEqual(
      await written(xlsx(LINE)),
    );
  });
});

describe('merged cells', () => {
  it.each(['awkward-files/25-merged.xlsx', 'workbooks/merged.xls', 'workbooks/merged.ods'])(
    'name a column in %s',
    async (path) => {
      const table = await readTableAsync(fixture(path));
      expect(table.names).toEqual(['Time', 'mean', 'sd']);
      expect(column(table, 'Time')).toEqual([1, 2, 3, 4, 5, 6]);
    },
  );

  it('do not turn a row of units into names', async () => {
    const book = xlsx(`${xlsxRows(['Run', 'Mass'], ['', 'kg'], [1, 2])}<mergeCell ref="A1:A2"/>`);
    expect((await written(book)).text).toBe('Run\tMass\n\tkg\n1\t2');
  });

  it('repeat a label, but not a number', async () => {
    const rows = xlsxRows(['a', 5, 1], ['', '', 2], ['', '', 3]);
    const { text, notes } = await written(xlsx(`${rows}<mergeCell ref="A1:A2"/><mergeCell ref="B1:B3"/>`));
    expect(text).toBe('a\t5\t1\na\t\t2\n\t\t3');
    expect(notes).toEqual([expect.stringMatching(/text .* A1.* each/), expect.stringMatching(/number .* B1.* first/)]);
  });
});

describe('formulas with no saved value', () => {
  it('are the cause where no table is left', async () => {
    const book = fixture('awkward-files/25-formula-nocache.xlsx');
    for (const read of [readTableAsync, readVectorAsync, inspectFile])
      await expect(read(book)).rejects.toThrow('without the values of 6 formulas, the first in B2');
  });

  it.each(['zero-formulas.xlsx', 'empty-formulas.xls'])('fail only their own column of %s', async (name) => {
    const table = await readTableAsync(fixture(`workbooks/${name}`));
    expect(column(table, 'z')).toEqual([1, 4, 9, 16]);
    expect(table.notes.join(' ')).toContain('4 formulas, the first in C2');
    expect(() => table.select(['y'])).toThrow('a formula with no saved value');
  });

  it('are told from results of zero and of no text', async () => {
    const formula = (value, type = 'n') => `<c t="${type}"><f>A1</f><v>${value}</v></c>`;
    const workbook = '<calcPr fullCalcOnLoad="1"/>';
    expect((await written(xlsx(xlsxRows([formula(0), formula(2)]), { workbook }))).text).toBe('0\t2');
    expect((await written(xlsx(xlsxRows([formula(0)])))).text).toBe('0');
    expect((await written(xlsx(xlsxRows([formula('', 'str'), 1])))).text).toBe('\t1');
    const emptyText = record(0x06, 0, 0, 0, 3, 0, 0, 0xffff);
    expect((await written(xls([{ records: [emptyText, xlsNumber(0, 1, 1)] }], [record(0x1c1)]))).text).toBe('\t1');
  });

  it('are found in an .ods', async () => {
    const book = ods(odsRow(`${odsNumber(1, 2)}<table:table-cell table:formula="of:=1"/>`));
    expect((await written(book)).unsavedNote).toContain('1 formula, the first in C1');
  });
});

describe('sheets', () => {
  const other = xlsxRows([1, 2], [3, 4]);

  it('of charts, dialogs and macros are passed over, and keep their positions', async () => {
    const tabs = ['chartsheet', 'dialogsheet', 'xlMacrosheet'].map((type) => ({ type, xml: other }));
    const book = zip(xlsxParts([...tabs, { xml: LINE }]));
    expect(column(await readTableAsync(book), 'y')).toEqual([3, 5, 8]);
    expect(column(await readTableAsync(book, { sheet: 4 }), 'y')).toEqual([3, 5, 8]);
    await expect(readTableAsync(book, { sheet: 1 })).rejects.toThrow('one of "S4", since that tab is a chart');
    await expect(readTableAsync(zip(xlsxParts(tabs)))).rejects.toThrow('no sheet of cells');
  });

  it("of those kinds are passed over in an .xls, as is a chart's copy of its cells", async () => {
    const numbers = (first) => [0, 1, 2].map((row) => xlsNumber(row, 0, first + 2 * row));
    const book = xls([
      { type: 2, records: numbers(10) },
      { type: 1, records: numbers(20) },
      { records: [record(0x81, 0x10), ...numbers(30)] },
      { records: [...numbers(5), BOF, ...numbers(40), EOF, xlsNumber(3, 0, 2)] },
    ]);
    expect([...(await readVectorAsync(book))]).toEqual([5, 7, 9, 2]);
  });

  it.each([
    ['It is empty.', []],
    ['It has only a header, in row 2, and no rows of data.', [[], ['x1', 'y']]],
    [
      'It has no numbers.',
      [
        ['x', 'y'],
        ['a', 'b'],
      ],
    ],
  ])('without data say %j', async (message, rows) => {
    for (const read of [readTableAsync, readVectorAsync])
      await expect(read(xlsx(xlsxRows(...rows)))).rejects.toMatchObject({ message: `Sheet "S1": ${message}` });
  });

  it('that are hidden count only if no other has numbers', async () => {
    const hidden = { xml: LINE, state: 'veryHidden' };
    expect((await readTableAsync(zip(xlsxParts([hidden, { xml: other }])))).rows).toBe(2);
    const table = await readTableAsync(zip(xlsxParts([{ xml: xlsxRows(['Cover']) }, hidden])));
    expect([table.rows, table.notes[0]]).toEqual([3, expect.stringContaining('the hidden sheet "S2"')]);
  });
});
