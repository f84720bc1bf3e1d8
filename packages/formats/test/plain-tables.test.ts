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
    ['a padded setting', 'x,y,z,w\n1,3,0,0\n2,5,0,0\nGain,7,,', ['x', 'y', 'z', 'w'], /footer: 1 line, from line 4/],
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
  expect([...readVector(rows.split('\n')[0])]).toEqual([1200.5]);
  for (const text of [rows, `name${delimiter}load\n${rows}`, `Loads\n\n${rows}`, rows.replace('\n', '\n\n')])
    expect([...readVector(text)]).toEqual([1200.5, 980, -3.25]);
});

describe('a row with the label of a summary', () => {
  const read = (rows) => readTable(`n,k,y\n${rows.replaceAll(' / ', '\n')}`);

  it.each([
    ['is rounded to tens', 'a,1,1210 / b,2,1390 / c,3,1625 / Mean,2,1410', [1210, 1390, 1625]],
    ['has a rate beside its sum', 'a,1.5,200 / b,2.5,400 / c,4,300 / Total,2.8,900', [200, 400, 300]],
    ['has a count beside its sum', 'a,7,330 / b,8,420 / c,9,240 / Total,3,990', [330, 420, 240]],
    ['sums up a group of one', 'a,,12 / b,,30 / Subtotal,,42 / c,,7 / Subtotal,,7 / Total,,49', [12, 30, 7]],
    [
      'is named as in Excel',
      'A,,12 / A,,30 / A Total,,42 / B,,7 / B,,11 / B Total,,18 / Grand Total,,60',
      [12, 30, 7, 11],
    ],
    ['ends each group', 'a,,1 / a,,3 / Mean,,2 / b,,4 / b,,8 / Mean,,6', [1, 3, 4, 8]],
  ])('is left out if it %s', (_, rows, values) => {
    expect([...read(rows).select(['y']).columns[0]]).toEqual(values);
  });

  it.each([
    ['passes over an outlier', 'a,,10 / b,,12 / c,,11 / d,,40 / Mean,,11', 6],
    ['comes first', 'Total,,49 / a,,12 / b,,30 / c,,7', 2],
    ['has one digit of the mean, among the rows', 'Poor,,1 / Fair,,3 / Average,,2 / Good,,5 / Best,,4', 4],
    ['has one digit of a sum beside a wrong one', 'a,1,17 / b,2,25 / Total,3,90', 4],
  ])('is kept with a warning if it %s', (_, rows, line) => {
    const table = read(rows);
    expect(table.rows).toBe(rows.split('/').length);
    expect(table.notes).toEqual([expect.stringMatching(`^Line ${line}, .* may sum up other rows.*\`lines\``)]);
  });
});

describe('a first row that may be names', () => {
  it('is data if its label is like another', () => {
    expect(column('yes,10,20,30\nno,3,1,7\nyes,2,5,4\nno,5,4,1', 'column2')).toEqual([10, 3, 2, 5]);
    expect(column('a,10,20,30\nb,3,1,7\nc,2,5,4', 'column2')).toEqual([10, 3, 2]);
  });

  it.each(['', 'Title\n\n'])('is data if the option says so, after %j', (title) => {
    const text = `${title}blank,0.1\n1,5\n2,9\n3,11`;
    expect([column(text, 'column2'), column(text, 'column2', { header: 0 })]).toEqual([
      [5, 9, 11],
      [0.1, 5, 9, 11],
    ]);
  });

  it('starts another table where it comes again with other years', () => {
    const text = 's,2019,2020\na,1,5\nb,2,6\ns,2021,2022\na,17,3\nb,19,1';
    expectRefusal(() => readTable(text), /more than one block of numbers: lines 1-3.*`lines`/);
    expect(column('s,2019,2020\nr,1,5\ns,2,6\nt,17,3', '2020')).toEqual([5, 6, 3]);
  });
});

it('leaves out a padded remark between rows, unless they start again', () => {
  expect(column('t,v\n0,1\n1,2\nlamp changed,\n2,7\n3,9', 't')).toEqual([0, 1, 2, 3]);
  expectRefusal(() => readTable('t,v\n0,1\n1,2\nRun 2,\n0,7\n1,9'), /more than one block/);
});

it.each([' ', ': ', ' = ', '\t'])('reads decimal commas beside labels, set off by %j', (delimiter) => {
  expect([...readVector('a|1,5\nb|2,5\nc|3,25'.replaceAll('|', delimiter))]).toEqual([1.5, 2.5, 3.25]);
});

it('passes over a short rule under names in Markdown', () => {
  expect(column('| x | y |\n|:--|--:|\n| 1 | 2 |\n| 2 | 5 |', 'y')).toEqual([2, 5]);
});

it('takes a declared mark for a number if the chosen lines leave out the declaration', () => {
  const text = '# -99 = missing\nx,y\n1,-99\n2,3';
  expect([column(text, 'y'), column(text, 'y', { lines: '2-' })]).toEqual([[3], [-99, 3]]);
});
