import { expect, it } from 'vitest';
import { readMatrix } from '../src/index.js';
import { dense, expectRefusal } from './support.js';

/** A full column of five values, on two lines unless the header is told otherwise. */
const file = (format, values, lines = 2) =>
  `Title\n${lines + 2} 1 1 ${lines}\nRUA 5 1 5 0\n(1X,2I1) (5I2) ${format}\n 16\n 1 2 3 4 5\n${values}`;
const read = (...parts: Parameters<typeof file>) => dense(readMatrix(file(...parts))).flat();

it.each([
  ['(1X,3E12.4)', ' -1.00000E+00-2.00000E+00-3.00000E+00\n -4.00000E+00-5.00000E+00\n', [-1, -2, -3, -4, -5]],
  ['(3(1X,1PE11.4))', '  1.0000E+00 -2.0000E+00     30.0000\n  4.0000E+00  5.0000E-01\n', [1, -2, 3, 4, 0.5]],
  // A skipped column may hold anything, such as a printer's carriage control.
  ['(1X,3F3.1)', '11.52.53.5\n04.55.5\n', [1.5, 2.5, 3.5, 4.5, 5.5]],
  ['(3(1X,F3.1))', '-1.5-2.5 3.5\n 4.5-5.5\n', [-1.5, -2.5, 3.5, 4.5, -5.5]],
  // Later lines start from the last group, and keep the scale factor.
  ['(2X,F3.1,1P,2(F4.1))', '  1.525.035.0\n45.055.0\n', [1.5, 2.5, 3.5, 4.5, 5.5]],
  ['(F3.1,2F4.1)', '1.512.513.5\n4.515.5', [1.5, 12.5, 13.5, 4.5, 15.5]],
  ['(3F4.1)', ' 1.5     3.5\n     5.5\n', [1.5, 0, 3.5, 0, 5.5]],
  ['(3F4.1)', '            \n 4.5    \n', [0, 0, 0, 4.5, 0]],
  ['(3F4.1)', ' 1.5\n 4.5 5.5\n', [1.5, 0, 0, 4.5, 5.5]],
])('reads %s from %j', (format, values, expected) => expect(read(format, values)).toEqual(expected));

it('says how many fields were blank', () => {
  const notes = [];
  readMatrix(file('(3F4.1)', ' 1.5     3.5\n     5.5\n'), { onNote: (note) => notes.push(note) });
  expect(notes).toEqual(['Read 2 blank fields as zero, as Fortran does.']);
});

it('refuses the file wherever it is cut', () => {
  const values = '  1.0000E+00              3.0000E+00\n  4.0000E+00  5.2500E-01';
  expect(read('(3E12.4)', values)).toEqual([1, 0, 3, 4, 0.525]);
  for (let length = 0; length < values.length; length++)
    expectRefusal(() => read('(3E12.4)', values.slice(0, length)), /truncated/);
});

it.each([
  ['an empty line', '(3F4.1)', '\n 1.5 2.5\n 3.5\n', 2],
  ['too few numbers in the last line', '(3F4.1)', ' 1.5 2.5 3.5\n 4.5\n', 2],
  ['numbers left in the last line', '(4F4.1)', ' 1.5 2.5 3.5\n 4.5 5.5\n', 2],
  ['more lines than the format needs', '(3F4.1)', ' 1.5 2.5\n 3.5 4.5\n 5.5\n', 3],
])('does not pad with zeros where there are %s', (_, format, values, lines) => {
  expectRefusal(() => read(format, values, lines), /the line has too few values/);
});

it.each(['(1X)', '(0F4.1)', '(3F0.1)', '(0(F4.1))', '(999999999(1P),F4.1)', '(T5,3F4.1)'])('refuses %s', (format) => {
  expectRefusal(() => read(format, ' 1.5 2.5 3.5\n 4.5 5.5\n'), /Line 4: the format/);
});
