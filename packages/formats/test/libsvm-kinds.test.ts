// LIBSVM's other formats, which look like features with one label.
import { describe, expect, it } from 'vitest';
import { inspectFile, readClassification, readLibsvm } from '../src/index.js';
import { dense, expectRefusal } from './support.js';

describe.each([readLibsvm, readClassification])('$name', (read) => {
  it.each([
    ['1,2 1:0.5 2:1\n3 1:2\n', /Line 1: "1,2" gives several labels.*decimal point/],
    ['1 1:0.5 2:1\n0,3,7 1:2\n', /Line 2: "0,3,7" gives several labels/],
    ['1,2,3 1:0.5\n4,5,6 2:2\n', /Line 1: "1,2,3" gives several labels/],
    ['1 0:1 1:4 2:6 3:1\n-1 0:2 1:6 2:18 3:0\n1 0:3 1:1 2:0 3:1\n', /precomputed kernel/],
    ['1 0:1 1:4 2:6 3:1\n-1 0:2 1:6 2:18 3:0\n', /precomputed kernel/],
    ['1 0:2 1:6 2:18\n-1 0:1 1:4 2:6\n', /precomputed kernel/],
  ])('refuses %j', (text, message) => expectRefusal(() => read(text), message));

  it.each([
    ['1 0:0.5 1:4 2:6\n-1 0:2 1:6 2:18\n', [0.5, 2]],
    ['1 0:1 1:4 2:6\n-1 0:1 1:6 2:18\n', [1, 1]],
    ['1 0:1 3:4\n-1 0:2 1:6\n', [1, 2]],
    ['1 0:1 1:4\n-1 0:2 1:6\n1 0:3 1:7\n', [1, 2, 3]],
  ])('keeps feature 0 of %j', (text, first) =>
    expect(dense(read(text).features).map(([value]) => value)).toEqual(first),
  );
});

it('warns of a feature 0 that counts the rows', () => {
  const text = '1 0:1 1:4\n-1 0:2 1:6\n1 0:3 1:7\n';
  expect(readClassification(text).notes.join(' ')).toMatch(/precomputed kernel.*`ignore`/);
  expect(readClassification(text, { ignore: [0] }).notes.join(' ')).not.toContain('kernel');
  expect(readClassification(text.replace('0:3', '0:5')).notes.join(' ')).not.toContain('kernel');
});

it('does not take several labels for a table', async () => {
  await expect(inspectFile('1,2,3 1:0.5\n4,5,6 2:2\n')).rejects.toThrow('several labels');
});
