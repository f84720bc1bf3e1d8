import fc from 'fast-check';
import { expect, test } from 'vitest';
import { byValue, clusters } from '../src/minima.js';

/** The manual's rule, by comparing each end with every cluster. */
function byAllPairs(ends, widths) {
  const level = (a, b) => Math.abs(a.f - b.f) <= 1e-7 * Math.max(1, Math.abs(a.f));
  const same = (a, b) =>
    widths.every(
      (width, i) =>
        Math.abs(a.x[i] - b.x[i]) <=
        1e-3 * Math.min(width, Math.abs(a.x[i])) + (level(a, b) ? 0.02 : 1e-3) * Math.min(width, 1),
    );
  const found = [];
  for (const end of ends) {
    const cluster = found.findLast(({ best }) => same(best, end));
    if (!cluster) found.push({ best: end, count: 1 });
    else cluster.count++;
    if (cluster && end.converged && !cluster.best.converged && level(cluster.best, end)) cluster.best = end;
  }
  return found;
}

function uniform(seed) {
  let state = seed;
  return () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
}

test('the clusters are those that comparing all pairs gives', () => {
  const shape = fc.record({
    seed: fc.integer({ min: 1, max: 2 ** 30 }),
    widths: fc.array(fc.constantFrom(0.01, 1, 10, 1e4), { minLength: 1, maxLength: 4 }),
    centre: fc.constantFrom(0, -3, 500),
    spread: fc.constantFrom(0.01, 0.1, 1),
    rise: fc.constantFrom(0, 1e-6, 1e-4, 1),
    onLattice: fc.boolean(),
    maximize: fc.boolean(),
  });
  fc.assert(
    fc.property(shape, ({ seed, widths: given, centre, spread, rise, onLattice, maximize }) => {
      const random = uniform(seed);
      const share = () => (onLattice ? Math.round(20 * random()) / 20 : random());
      const widths = Float64Array.from(given);
      const ends = Array.from({ length: 300 }, (_, id) => ({
        id,
        x: widths.map((width) => centre + spread * width * (share() - 0.5)),
        f: rise * random(),
        converged: random() < 0.5,
      })).sort(byValue(maximize));
      const listed = (found) => found.map(({ best, count }) => `${best.id}×${count}`).sort();
      expect(listed(clusters(ends as never, widths, maximize))).toEqual(listed(byAllPairs(ends, widths)));
    }),
    { numRuns: 200 },
  );
});

// Each gives the point and the value at which start k ends, and nearly all are minima of their own.
const LAYOUTS = {
  'along a line, in the order of their values': (k) => [[k, 0].map((t) => t / 20), k],
  'on a lattice in the plane, all level': (_, random) => [[0, 0].map(() => Math.round(400 * random()) / 10), 0],
  'at the corners of a cube of 30 variables': (_, random) => [
    Array.from({ length: 30 }, () => (random() < 0.5 ? -1 : 1) + 1e-7 * random()),
    random(),
  ],
  'with most of 30 variables at 0': (_, random) => [
    Array.from({ length: 30 }, () => (random() < 0.2 ? 1 : 0) + 1e-7 * random()),
    random(),
  ],
  'scattered by noise around one minimum': (_, random) => [Array.from({ length: 8 }, () => 0.02 * random()), random()],
};

test.each(Object.keys(LAYOUTS))('the work for each end hardly grows with their number, for minima %s', (layout) => {
  function readsForEach(count) {
    const random = uniform(7);
    let reads = 0;
    const ends = Array.from({ length: count }, (_, k) => LAYOUTS[layout](k, random))
      .sort(([, a], [, b]) => a - b)
      .map(([point, f]) => ({
        x: Float64Array.from(point),
        get f() {
          reads++;
          return f;
        },
      }));
    const widths = (ends[0].x as Float64Array).map(() => 10);
    expect(clusters(ends as never, widths).length).toBeGreaterThan(0.9 * count);
    return reads / count;
  }
  // Comparing all pairs would give 8.
  expect(readsForEach(8000) / readsForEach(1000)).toBeLessThan(2);
});
