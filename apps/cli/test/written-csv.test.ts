// Text stays text in the CSV that the command writes, and the command's own reader reads it back.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readTable } from '@thalweg/formats';
import { expect, test } from 'vitest';
import { thalweg } from '../../../test/support/command-line.js';
import { scratchFolder } from '../../../test/support/distribution.js';

const folder = scratchFolder();
const [data, out] = ['data.csv', 'out.csv'].map((name) => join(folder, name));
const COLUMNS = [
  [1, 2, 4, 7, 11, 16],
  [3.1, 4.9, 9.2, 14.8, 23.3, 32.9],
  [5, 1, 4, 2, 9, 3],
];

async function fitted(names, model) {
  const rows = COLUMNS[0].map((_, i) => names.map((_, j) => COLUMNS[j][i]).join());
  writeFileSync(data, [names.map((name) => `"${name.replaceAll('"', '""')}"`).join(), ...rows].join('\n'));
  const { stderr, status } = await thalweg(['fit', data, '--header', '1', '--model', model, '--out', out]);
  expect(status, stderr).toBe(0);
  const text = readFileSync(out, 'utf8');
  return { header: text.split('\n')[0], table: readTable(text) };
}

test.each([
  ['=SUM(A1)', "'=SUM(A1)"],
  ['@SUM', "'@SUM"],
  ['+x', "'+x"],
  ['-x', "'-x"],
  ['2020', "'2020"],
  ['true', "'true"],
  ['=A1,"b"', `"'=A1,""b"""`],
  ['a;b', '"a;b"'],
  ['wave length | nm', 'wave length | nm'],
  ...['line', 'fitted', 'lower', 'upper', 'residual'].map((name) => [name, `${name}_2`]),
])('fit --out writes the predictor %s as %s', async (name, title) => {
  const { header, table } = await fitted([name, 'y'], `y ~ a + b*\`${name}\``);
  expect(header).toBe(`line,${title},y,fitted,lower,upper,residual`);
  const { columns } = table.select([title.endsWith('_2') ? title : name, 'y', 'line']);
  expect(columns.map((column) => [...column])).toEqual([COLUMNS[0], COLUMNS[1], [2, 3, 4, 5, 6, 7]]);
});

test.each([
  [['x', 'y'], 'y ~ a + b*x + 0.1*y', 'x,y,y_2'],
  [['x', 'fitted'], 'fitted ~ a + b*x', 'x,fitted_2'],
  [['fitted', 'y', 'fitted_2'], 'y ~ a*fitted + b*fitted_2', 'fitted_3,fitted_2,y'],
  [['x', 'y'], '-y ~ a + b*x', "x,'-y"],
])('the titles for %j under %s are %s', async (names, model, titles) => {
  const { header, table } = await fitted(names, model);
  expect(header).toBe(`line,${titles},fitted,lower,upper,residual`);
  expect(table.names.join()).toBe(header);
});

test("compare's table and a log read back", async () => {
  const config = join(folder, '=1+1.json');
  writeFileSync(config, '{}');
  const { stdout } = await thalweg([
    'compare',
    '--problem',
    'rosenbrock',
    '--config',
    config,
    '--preset',
    'lbfgs',
    '--csv',
  ]);
  expect(stdout).not.toMatch(/(?:^|,)"?=/m);
  expect([...readTable(stdout).select(['n']).columns[0]]).toEqual([2, 2]);

  await thalweg(['minimize', '--problem', 'rosenbrock', '--log', out]);
  const log = readFileSync(out, 'utf8');
  const logged = log.split('\n').flatMap((line) => (line.split(',')[3] ? [Number(line.split(',')[3])] : []));
  expect([...readTable(log).select(['f']).columns[0]]).toEqual(logged.slice(1));
});
