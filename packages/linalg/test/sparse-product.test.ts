import fc from 'fast-check';
import { expect, it } from 'vitest';
import { sparseFromRows, Workspace } from '../src/index.js';
import { declareMatrix } from '../src/sparse-operators.js';

// Whole diagonals make bands, and the flipped entries break them up.
const patterns = fc.record({
  n: fc.integer({ min: 1, max: 50 }),
  diagonals: fc.array(fc.integer({ min: -12, max: 12 }), { maxLength: 9 }),
  flipped: fc.array(fc.nat(2499), { maxLength: 12 }),
});

it('both kernels give the product summed from left to right, to the bit', () => {
  const property = fc.property(patterns, ({ n, diagonals, flipped }) => {
    const indices = [...Array(n).keys()];
    const rows = indices.map((i) =>
      indices.map((j) => (diagonals.includes(j - i) !== flipped.includes(i * n + j) ? Math.sin(1 + i * n + j) : 0)),
    );
    const expected = rows.map((row) => row.reduce((sum, entry, j) => sum + entry * Math.cos(j), 0));
    for (const kernels of ['simd', 'js']) {
      const workspace = new Workspace(n);
      const multiply = declareMatrix(workspace, sparseFromRows(rows));
      const [v, out] = workspace.vectors(2);
      workspace.allocate(kernels);
      expect(workspace.kernels).toBe(kernels);
      // A reused memory must not show the last matrix.
      expect(workspace.maxNorm(v) + workspace.maxNorm(out)).toBe(0);
      v.data.set(indices.map(Math.cos));
      multiply(out, v);
      expect([...out.data]).toEqual(expected);
      workspace.release();
    }
  });
  fc.assert(property);
});
