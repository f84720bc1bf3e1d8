import fc from 'fast-check';
import { expect, it } from 'vitest';
import { plainKind, plainValue } from '../src/plain-numbers.js';

const NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const cells = fc.oneof(
  fc.stringMatching(/^[-+]?\d{0,18}\.?\d{0,18}([eE][-+]?\d{1,3})?$/),
  fc.stringMatching(/^[-+]?\d{0,4}\.\d{0,12}$/),
  fc.stringMatching(/^[-+.e\d:/]{0,5}$/),
);

it('reads a cell as the language does, whatever stands beside it', () => {
  const check = (cell, before, after) => {
    const [text, start, end] = [before + cell + after, before.length, before.length + cell.length];
    const value = NUMBER.test(cell) ? Number(cell) : Number.NaN;
    expect(plainValue(text, start, end, '.')).toBe(value);
    expect(plainKind(text, start, end) !== undefined).toBe(NUMBER.test(cell));
    if (/\.\d/.test(cell)) expect(plainValue(cell.replace('.', ','), 0, cell.length, ',')).toBe(value);
    if (cell.includes('.')) expect(plainValue(text, start, end, ',')).toBe(Number.NaN);
  };
  const beside = fc.constantFrom('', '7', '-', '.', 'e1');
  fc.assert(fc.property(cells, beside, beside, check), { numRuns: 5000 });
});

it.each([
  ['12', 'whole'],
  ['1e3', 'whole'],
  ['1.234', 'point-unsure'],
  ['-999,000', 'comma-unsure'],
  ['0.234', 'point'],
  ['1234.567', 'point'],
  ['1.234e1', 'point'],
  ['1,23', 'comma'],
  ['1,', undefined],
])('takes %s for %s', (cell, kind) => {
  expect(plainKind(cell, 0, cell.length)).toBe(kind);
});
