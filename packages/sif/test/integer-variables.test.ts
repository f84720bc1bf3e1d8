import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readSif } from '../src/index.js';

const MARKED = readFileSync(new URL('../../../test/fixtures/awkward-files/25-int.SIF', import.meta.url), 'utf8');
const PLAIN = MARKED.replace('INTEGER', '');

test.each([
  MARKED,
  MARKED.replace('INTEGER', 'ZERO-ONE'),
  ...['BV', 'LI', 'UI'].map((code) => PLAIN.replace('ENDATA', `BOUNDS\n ${code} B         X1        1.0\nENDATA`)),
])('an integer variable is refused by name: %#', (text) => {
  expect(() => readSif(text)).toThrow('"X1" is marked as integer, and integer variables are not supported');
});

test('a group may be called INTEGER', () => {
  const { objective } = readSif(
    'NAME          G\nGROUPS\n N  INTEGER\nVARIABLES\n    X1        INTEGER   3.0\nENDATA\n',
  );
  expect(objective.value(Float64Array.of(2))).toBe(6);
});
