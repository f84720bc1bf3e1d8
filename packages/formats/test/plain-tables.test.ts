// A rectangle of cells is taken as it stands, whatever its names and labels look like.
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readTable, readVector } from '../src/index.js';
import { expectRefusal } from './support.js';

const RUNS = {
  numRuns: Number(process.env.THALWEG_FUZZ_RUNS ?? 1500),
  seed: Number(process.env.THALWEG_FUZZ_SEED ?? 7),
};
const fixture = (name) =>
  readFileSync(new URL(`../../../test/fixtures/awkward-files/${name}`, import.meta.url), 'utf8');
const column = (text, name, options) => [...readTable(text, options).select([name]).columns[0]];
const some = (...items) => fc.constantFrom(...items);

const awkward = some(
  ...['Total', 'Average', 'mean', 'SD', 'Max', 'Sum', 'n', 'END', 'Source: us', 'Gain:', 'a=b', '[Data]', '<end>'],
  ...['#3', '# of cells', '%', '% fat', '// x', '---', 'big red wagon', 'runner 320', 'a;b', 'a|b', 'a\tb', 'a,b'],
  ...['inf', 'NA', '', '7', '2021', '0-1', '6+', '1.5', '4,6', '2024-03-01', '12:30', '=SUM(A1)', 'missing -999'],
);
const word = fc.stringMatching(/^[A-Za-zµé][a-z_ ()/]{0,8}[x-z]$/);
const text = fc.oneof(awkward, awkward, word, fc.string({ maxLength: 12 }), fc.string({ unit: 'grapheme' }));
// Of seven digits, so that no row is the sum or the mean of others by chance.
const number = fc.noBias(fc.tuple(fc.integer({ min: 1e6, max: 1e7 }), some(1, -1, 1e-2, -1e-4, 1e-7, 1e21)));

const tables = (name) =>
  fc
    .record({ width: fc.integer({ min: 1, max: 5 }), height: fc.integer({ min: 1, max: 14 }) })
    .chain(({ width, height }) => {
      const columnOf = (cell) => fc.array(cell, { minLength: height, maxLength: height });
      const numbers = fc.record({ name, values: columnOf(number.map(([digits, unit]) => digits * unit)) });
      return fc.record({
        numbers: fc.array(numbers, { minLength: width, maxLength: width }),
        labels: fc.array(fc.record({ name: text, values: columnOf(text), place: some(0, 0, 1, 9) }), { maxLength: 2 }),
        lineEnd: some('\n', '\r\n'),
        isEnded: fc.boolean(),
      });
    });

/** Whether the same bytes are what a program writes for another table. Those readings are tested below. */
function isAnotherFile(columns, { header }) {
  const [{ name, values }] = columns;
  const isComment = (cell) => /^ *(?:#|%|\/\/|---)/.test(cell);
  const hasNamesInComment = columns.length === 1 ? isComment(name) : /^# +(?!of )\S/.test(name);
  const hasRowsInComments =
    values.some(isComment) && values.every((cell) => isComment(cell) || /^(?:\d.*|NA|\W?)$/.test(cell));
  const hasPaddedTitle = !header && columns.at(-1).name.trim() === '';
  return hasNamesInComment || hasRowsInComments || hasPaddedTitle;
}

/** Writes the table as RFC 4180 says, with quotes only where they are needed. */
function expectWhole({ numbers, labels, lineEnd, isEnded }, options) {
  const columns = [...numbers];
  for (const column of labels) columns.splice(column.place, 0, column);
  fc.pre(!isAnotherFile(columns, options));
  const cell = (value) => (/[",\r\n]/.test(value) ? `"${value.replaceAll('"', '""')}"` : value);
  const rows = [
    columns.map(({ name }) => name),
    ...numbers[0].values.map((_, i) => columns.map(({ values }) => `${values[i]}`)),
  ];
  const file = rows.map((row) => row.map(cell).join(',')).join(lineEnd) + (isEnded ? lineEnd : '');

  const table = readTable(file, options);
  const used = columns.slice(0, Math.max(table.names.length, columns.findLastIndex(({ name }) => name.trim()) + 1));
  expect(table.names, file).toEqual(used.map(({ name }, j) => name.trim() || `column${j + 1}`));
  const { columns: found } = table.select(numbers.map((column) => `column${columns.indexOf(column) + 1}`));
  expect(
    found.map((values) => [...values]),
    file,
  ).toEqual(numbers.map(({ values }) => values));
}

describe('a plain CSV file comes back whole', () => {
  it('with any labels, and words for the names of its numbers', () => {
    fc.assert(
      fc.property(tables(word), (table) => expectWhole(table, {})),
      RUNS,
    );
  });

  it('with any header, if it is said to have one', () => {
    fc.assert(
      fc.property(tables(text.filter((name) => name.trim())), (table) => expectWhole(table, { header: 1 })),
      RUNS,
    );
  });
});

describe('a rectangle that is more likely something else', () => {
  it.each([
    ["NumPy's header", '# x,y\n1,3\n2,5', ['x', 'y'], /comment on line 1/],
    ['a row in a comment', 'x,y\n1,3\n#7,9\n2,5', ['x', 'y'], /as comments: 1 line, from line 3/],
    ['a padded title', 'Run 7,\n1.5,3\n2.5,5', ['column1', 'column2'], /above the data: 1 line/],
    ['settings above', 'Gain:,4\nx,y\n1,3\n2,5', ['x', 'y'], /above the data: 1 line/],
    ['a mark for gaps', 'No data,-999\n1,3\n2,5\n3,-999', ['No data', '-999'], /-999 was read as a missing value/],
    ['units', 'x,y\ns,V\n1,3\n2,5', ['x', 'y'], /above the data: 1 line, from line 2/],
    ['dashes for units', 'x,y\n-,-\n1,3\n2,5', ['x', 'y'], /above the data: 1 line, from line 2/],
    ['the names again', 'n,2020\nA,3\nn,2020\nB,5', ['n', '2020'], /between the rows: 1 line, from line 3/],
    ['a padded marker', 'n,y\nA,3\nB,5\n>>>End<<<,', ['n', 'y'], /footer: 1 line, from line 4/],
    ['a padded setting', 'x,y,z,w\n1,3,0,0\n2,5,0,0\nGain,4,,', ['x', 'y', 'z', 'w'], /footer: 1 line, from line 4/],
  ])('is %s, with a note', (_, text, names, note) => {
    const table = readTable(text);
    expect([table.names, column(text, 'column2')]).toEqual([names, [3, 5]]);
    expect(table.notes.join(' ')).toMatch(note);
  });

  it('may have a setting or a label at its end, as the use of its first column tells', () => {
    const table = readTable('x,y\n1,3\n2,5\nSlit,2');
    expect(table.notes).toEqual([expect.stringMatching(/From line 4 on, column "x" has words.*`lines`/)]);
    expect([...table.select(['y']).columns[0]]).toEqual([3, 5, 2]);
    expect([...table.select(['x', 'y']).columns[1]]).toEqual([3, 5]);
  });

  it('is told from a plain one by a row far down', () => {
    const rows = Array.from({ length: 3000 }, (_, i) => `${i},${i % 7}`).join('\n');
    expectRefusal(() => readTable(`x,y\n${rows}\n1,2,3\n4,5`), /Line 3002: the row has 3 cells/);
    expect(readTable(`x,y\n${rows}\n\nSource: us`).rows).toBe(3000);
  });
});

describe.each([
  ['as it stands', (text) => text],
  ['between a title and a source', (text) => `Report\n\n${text}\nSource: us\n`],
])('a table %s', (_, wrap) => {
  it.each([
    ['19-level-average.csv', 6, 'id,rating,price'],
    ['19-level-avg-sorted.csv', 12, 'skill,hours,score'],
    ['19-method-mean.csv', 5, 'method,n,error'],
    ['19-sum-chance.csv', 5, 'x,y'],
    ['20-inf-header.csv', 4, 'inf,plot,yield'],
    ['20-plate-trail.csv', 3, 'column1,1,2,3,4'],
    ['20-range-header.csv', 3, 'dir,0-1,1-2,2-3,6+'],
    ['20-year-header.csv', 4, 'district,2021'],
    ['20-year-header2.csv', 4, 'month,day,2019,2020,2021'],
    ['21-names3.csv', 6, 'name,origin'],
  ])('has the rows and names of %s', (name, rows, names) => {
    const table = readTable(wrap(fixture(name)));
    expect([table.rows, table.names.join()]).toEqual([rows, names]);
    expect(/may sum up other rows/.test(table.notes.join())).toBe(name === '19-sum-chance.csv');
  });

  it.each([
    ['Total', 25.6, 2],
    ['Total', 25.9, 3],
    ['Average', 12.8, 2],
    ['Average', 13, 2],
    ['Average', 14, 3],
    ['Mean', 25.6, 3],
    ['Std dev', 3.25, 2],
    ['Std dev', 2.3, 2],
    ['Std dev', 4.1, 3],
  ])('with a last row of %s and %d has %i rows of data', (label, value, rows) => {
    expect(readTable(wrap(`n,y\nA,10.5\nB,15.1\n${label},${value}\n`)).rows).toBe(rows);
  });
});

// The values are NumPy's, for 10.5, 15.1, 9.2 and 20.4.
it.each([
  ['Median', 12.8],
  ['Variance', 25.77],
  ['SEM', 2.538],
  ['CV', 0.3678],
  ['% RSD', 36.78],
  ['Min', 9.2],
  ['Max', 20.4],
  ['Range', 11.2],
  ['Count', 4],
])('leaves out the %s below a mean only if it is right', (label, value) => {
  const rowsWith = (last) => readTable(`n,y\nA,10.5\nB,15.1\nC,9.2\nD,20.4\nMean,13.8\n"${label}",${last}`).rows;
  expect([rowsWith(value), rowsWith(value + 1)]).toEqual([4, 5]);
});

describe('guesses about a column', () => {
  it('name the century of short years, which an option sets', () => {
    const text = fixture('22-yy.csv');
    expect(readTable(text).select(['born']).notes.join()).toMatch(/"3\/15\/65".*1969 to 2068.*`firstYear`/);
    const days = (...date) => (Date.UTC(...date) - Date.UTC(1965, 2, 15)) / 864e5;
    expect(column(text, 'born', { firstYear: 1900 })).toEqual([
      0,
      days(1968, 3, 20),
      days(1969, 4, 21),
      days(1972, 5, 22),
    ]);
    expectRefusal(() => readTable(text, { firstYear: 69 }), /`firstYear`.*four digits/, 'invalid-argument');
  });

  it('take no list for a number beside decimal points', () => {
    const text = fixture('22-refs.csv');
    expectRefusal(() => column(text, 'refs'), /"4,6" in column "refs" is not a number.*`decimal`/);
    expect(column(text, 'dist')).toEqual([54.5, 221.5, 339.25]);
    expect(column(text, 'refs', { decimal: ',' })).toEqual([4.6, 7, 20.22]);
  });

  it('count dates with times in seconds, though all are at midnight', () => {
    expect(column(fixture('22-midnight.csv'), 'when')).toEqual([0, 86_400, 172_800]);
  });

  it('see that a number in wide digits lacks the percent sign of the others', () => {
    expectRefusal(() => column('x,y\n1,０.０５\n2,10%\n3,15%', 'y'), /not in the unit of "10%"/);
  });
});

it('keeps the names above chosen lines that start with the units', () => {
  expect(column(fixture('25-two-blocks.dta'), 'Vf', { lines: '4-10' })).toEqual([0.2, 0.21, 0.22, 0.23, 0.24, 0.25]);
});

it.each([', ', ',', '; ', '\t', ' '])('reads a vector beside labels, set off by %j', (delimiter) => {
  const rows = ['Alpha|1200.5', 'Beta|980', 'Gamma|-3.25'].join('\n').replaceAll('|', delimiter);
  for (const text of [rows, `name${delimiter}load\n${rows}`])
    expect([...readVector(text)]).toEqual([1200.5, 980, -3.25]);
});
