import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readTable } from '../src/index.js';
import { kindOf } from '../src/numbers.js';
import { PlainNumber } from '../src/plain-numbers.js';

const RUNS = { numRuns: Number(process.env.THALWEG_FUZZ_RUNS ?? 3000) };
const NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?/i;

function read(cell, mayHaveComma = false) {
  const number = new PlainNumber();
  const length = number.read(`7${cell}`, 1, mayHaveComma) - 1;
  return { ...number, length };
}

it('reads as much of a text as the language does, and finds the same value or none', () => {
  const cells = fc.oneof(
    fc.stringMatching(/^[-+]?\d{0,18}\.?\d{0,18}([eE][-+]?\d{1,2})?$/, { size: 'medium' }),
    fc.stringMatching(/^[-+.,e\d:/]{0,6}$/),
  );
  const check = (cell) => {
    const [expected = ''] = NUMBER.exec(cell) ?? [];
    const { kind, value, length } = read(cell);
    expect([length, kind !== undefined]).toEqual([expected.length, expected !== '']);
    if (kind && !Number.isNaN(value)) expect(value).toBe(Number(expected));
  };
  fc.assert(fc.property(cells, check), RUNS);
});

it('finds the value of a double that is written in full, with either decimal mark', () => {
  const check = (value, digits) => {
    for (const cell of [String(value), value.toPrecision(digits), value.toExponential(digits - 1)]) {
      expect([read(cell).value, read(cell.replace('.', ','), true).value]).toEqual([Number(cell), Number(cell)]);
    }
  };
  const values = fc.noBias(fc.double({ min: 0.01, max: 1e9, noNaN: true }));
  fc.assert(fc.property(values, fc.integer({ min: 12, max: 20 }), check), RUNS);
});

it('leaves the rounding of a number halfway between two doubles to the language', () => {
  const cells = ['9007199254740993', '4503599627370497.5', '562949953421312.0625', '562949953421312.062500000000001'];
  expect(cells.map((cell) => read(cell).value)).toEqual(cells.map(() => Number.NaN));
  expect([...readTable(`y\n${cells.join('\n')}`).select(['y']).columns[0]]).toEqual(cells.map(Number));
});

it.each([
  ['whole', '12', '1e3', 'USD 5', 'kr 5'],
  ['point-unsure', '1.234'],
  ['comma-unsure', '-999,000'],
  ['point', '0.234', '1234.567', '1.234e1'],
  ['comma', '1,23'],
  ['missing', 'NaN', 'null', 'None', 'missing'],
  ['date', '2023-02-28', '2024-02-29T23:59:59.5Z', 'June 2024', 'Sat, 2 Mar 2024'],
  ['text', '1,', '1e', '2023-02-29', '2023-13-01', 'Plot 3', 'Mayor 3'],
])('knows cells of the kind %s', (kind, ...cells) => {
  expect(cells.map(kindOf)).toEqual(cells.map(() => kind));
});

it('knows every month and weekday', () => {
  for (let k = 0; k < 12; k++) {
    const [weekday, day, month, year] = new Date(Date.UTC(2024, k, 9)).toUTCString().split(' ');
    expect([kindOf(`${month} ${year}`), kindOf(`${weekday} ${day} ${month} ${year}`)]).toEqual(['date', 'date']);
  }
});

it.each(['-', '+', 'e'])('cuts a row at the delimiter %s, though numbers may have it', (delimiter) => {
  const table = readTable(['x', 'y', 'z\n1', '2', '3\n4', '', '6'].join(delimiter), { delimiter });
  expect([...table.select(['z']).columns[0]]).toEqual([3, 6]);
});
