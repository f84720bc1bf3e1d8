import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { thalweg, thalwegJson } from '../../../test/support/command-line.js';
import { repository, scratchFolder } from '../../../test/support/distribution.js';

const awkward = (name) => join(repository, 'test/fixtures/awkward-files', name);
const near = (...values) => values.map((value) => expect.closeTo(value, 6));
const fit = (path, x, y, ...flags) => ['fit', path, '--model', `${y} ~ a + b*${x}`, '--start', 'a=0,b=0', ...flags];
const train = (name) => ['minimize', '--problem', 'logistic', '--data', awkward(name)];

const folder = scratchFolder({
  'escape.csv': 'title \x1b]0;x\x07\n"x\x1b[2J\x9b1m\u202e","y\nz"\n1,3\n2,\x1b[5A\n3,7\n4,9\n',
  'escape.json': '{ "stop": { "\\u001b[2J\\u009b": 1 } }',
  'two.txt': 'x y\n1 3\n2 5\n3 -1\n4 9\n\nu v\n01/02/2024 1\n02/02/2024 3\n04/02/2024 7\n',
  'loads.csv': 'node,dead,live\n1,2,4\n2,2,4\n3,2,6\n',
  'labelled.csv': 'Alpha, 1200.5\nBeta, 980\nGamma, -3.25\n',
  plain: '1 1:0.5\n-1 2:1\n',
  module: 'exports.objective = ([x]) => x * x; exports.x0 = [1];',
  "it's.yaml": '{}',
});
const at = (name) => join(folder, name);

describe('awkward files', () => {
  test.for([
    ['02-footer-mean-sd.csv', 'x', 'y', 4, /6 to 7: "Mean,2.5,6", "SD,/],
    ['02-footer-summe.csv', 'x', 'y', 4, /line 6: "Summe/],
    ['02-footer-unlabelled-sum.csv', 'x', 'y', 4, /line 6: ",10,24"/],
    ['03-sentinel.txt', 'x', 'y', 4, /-99.99 was read as a missing value, as line 1 declares/],
    ['05-decimal-comma-pairs.jdx', 'column1', 'column2', 3, /commas with a blank/],
    ['09-end-marker.tsv', 'x', 'y', 4, /footer: 1 line, from line 6/],
    ['09-spectrometer.txt', 'column1', 'column2', 4, /above the data: 5 lines/],
    ['09-spectrometer-end.txt', 'column1', 'column2', 4, /5 lines.*footer: 1 line, from line 10/s],
    ['10-gromacs.xvg', 'column1', 'column2', 3, /above the data: 5 lines/],
    ['10-labview.lvm', 'X_Value', 'Voltage', 4, /9 lines.*names are those on line 11/],
    ['10-line-under-header.tsv', 'Freq', 'Z', 3, /line 2: "End Comments"/],
    ['10-metadata-below.csv', 'x', 'y', 4, /footer: 3 lines, from line 7 to 9/],
    ['10-r-write-table.tsv', 'x', 'y', 3, /as R writes it/],
    ['10-short-header.csv', 'x', 'y', 3, /only 3 of the 4 columns/],
    ['11-scope.csv', 'X', 'CH1', 4, /line 2: "Sequence.*names are those on line 1/],
    ['12-percent.csv', 'x', 'y', 3, /numbers shown/],
    ['13-records.json', 'x', 'y', 4, /^$/],
    ['14-book.xlsx', 'x', 'y', 3, /^$/],
    ['18-percent-first-cell.csv', 'x', 'y', 4, /^$/],
    ['04-pandas-header.csv', 'column1', 'column2', 4, /line 1 were taken as names/, [11, 2]],
    ['12-dates.csv', 'x', 'y', 3, /days since 2024-01-01/, [3, 2]],
    ['12-times.tsv', 'x', 'y', 3, /seconds since 0:00:00/, [1, 1 / 30]],
  ])('fits %s', async ([name, x, y, rows, notes, line = [1, 2]]) => {
    const { stdout, stderr } = await thalweg(fit(awkward(name), x, y, '--json'));
    expect(stderr).toMatch(notes);
    const { parameters, observations } = JSON.parse(stdout);
    expect([parameters.a, parameters.b, observations]).toEqual([...near(...line), rows]);
  });

  test.for([
    ['04-pandas-target.csv', 2, /labels are in column "target"/],
    ['07-rownames.csv', 2, /identifier: "rownames"/],
    ['12-currency-feature.csv', 2, /"\$1,200" in column "income" was read as \$1200/],
    ['17-timestamps.csv', 2, /dates or times: "when"/],
  ])('trains on %s', async ([name, features, notes]) => {
    const { stdout, stderr } = await thalweg([...train(name), '--json']);
    expect(stderr).toMatch(notes);
    expect(JSON.parse(stdout).x).toHaveLength(features);
  });

  test.for([
    ['15-download.tar.gz', [0.5, 0.5, 0.5]],
    ['16-matrix.rsa', [0.5, 0.25]],
  ])('solves %s', async ([name, x]) => {
    expect((await thalwegJson('solve', awkward(name))).x).toEqual(near(...x));
  });

  test.for([
    [['solve', awkward('A.mtx'), '--rhs', awkward('01-rhs-empty.csv')], /missing in column "force"/],
    [['solve', awkward('A.mtx'), '--rhs', awkward('01-rhs-units.csv')], /"10 kN" in column "force"/],
    [fit(awkward('05-first-block.tsv'), 'column1', 'column2'), /lines 1-3 \(3 rows of 3 cells\); lines 5-9.*--lines/],
    [train('08-label-guess.csv'), /"Survived", "Sex" could hold the labels.*--label/],
  ])('refuses %j', async ([args, message]) => {
    expect(await thalweg(args)).toEqual({ status: 2, stdout: '', stderr: expect.stringMatching(message) });
  });

  test('says that names came from a comment', async () => {
    const { stderr } = await thalweg(fit(awkward('06-comment-as-header.txt'), 'x', 'y'));
    expect(stderr).toContain('The names were taken from the comment on line 1');
  });
});

test('flags override the rules', async () => {
  const line = async (...args) => Object.values((await thalwegJson(...fit(at('two.txt'), ...args))).parameters);
  expect(await line('x', 'y', '--lines', '1-5', '--missing', '-1')).toEqual(near(1, 2));
  expect(await line('x', 'y', '--lines', '2-3,5', '--header', '1')).toEqual(near(1, 2));
  expect((await thalweg(fit(at('two.txt'), 'u', 'v', '--lines', '7-'))).stderr).toContain('Set --date-order');
  expect(await line('u', 'v', '--lines', '7-', '--date-order', 'dmy')).toEqual(near(1, 2));
  const solve = ['solve', awkward('A.mtx'), '--rhs', at('loads.csv')];
  expect((await thalweg(solve)).stderr).toContain('--column chooses');
  expect((await thalwegJson(...solve, '--column', 'live')).x).toEqual(near(2, 2, 3));
  expect((await thalweg(['check', awkward('14-book.xlsx'), '--sheet', '2'])).stderr).toContain('--sheet is "2"');
});

test('solves for a right-hand side beside labels', async () => {
  const { x } = await thalwegJson('solve', awkward('A.mtx'), '--rhs', at('labelled.csv'));
  expect(x).toEqual(near(600.25, 490, -1.625));
});

test('takes the century of short years from a flag', async () => {
  const born = async (...flags) => (await thalwegJson('check', awkward('22-yy.csv'), ...flags)).columns[0].first[0];
  expect([await born(), await born('--first-year', '1900')]).toEqual([34_997, 0]);
});

describe('check', () => {
  test('shows the names, the kinds, the first rows and what was left out', async () => {
    const { status, stdout } = await thalweg(['check', awkward('02-footer-summe.csv')]);
    expect(status).toBe(0);
    expect(stdout).toMatch(
      /4 rows and 3 columns, on lines 2 to 5.*id +text +0 +A +B.*y +number +0 +3 +5.*"Summe;10;24"/s,
    );
    expect((await thalwegJson('check', awkward('12-dates.csv'))).columns[0]).toEqual({
      name: 'x',
      kind: 'date',
      missing: 0,
      first: [0, 1, 2],
    });
  });

  test('tells matrices, LIBSVM files, modules and configs apart', async () => {
    expect((await thalweg(['check', awkward('15-download.tar.gz')])).stdout).toContain('A matrix of 3 rows');
    expect((await thalweg(['check', at('plain')])).stdout).toContain('LIBSVM data of 2 rows and 2 features');
    expect((await thalweg(['check', at('module')])).stdout).not.toMatch(/table|LIBSVM/);
    expect((await thalweg(['check', at("it's.yaml")])).stderr).toContain(`--config '${folder}/it'\\''s.yaml'`);
  });
});

test.for([
  [['check', at('escape.csv')], 1],
  [['check', at('escape.csv'), '--json'], 1],
  [fit(at('escape.csv'), 'x2j', 'column2'), 2],
  [fit(at('escape.csv'), 'column1', 'column2'), 2],
  [['check', '--config', at('escape.json')], 2],
  [['check', at('absent\x1b[2J.csv')], 2],
  [['list', '--\x1b[2J'], 2],
])("users' text stays text in %j", async ([args, code]) => {
  const { status, stdout, stderr } = await thalweg(args);
  expect([status, stdout + stderr]).toEqual([code, expect.stringContaining('\\u001b')]);
  expect(stdout + stderr).not.toMatch(/[^\P{Cc}\n]|\u202e/u);
});
