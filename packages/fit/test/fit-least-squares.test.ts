import { readFileSync } from 'node:fs';
import { leastSquares, leastSquaresAsync } from '@thalweg/standard';
import { describe, expect, test } from 'vitest';

const { x: t, cases } = JSON.parse(readFileSync(new URL('fixtures/fit-scipy.json', import.meta.url), 'utf8'));
const close = (values, digits = 8) => values.map((value) => expect.closeTo(value, digits));
const rosenbrock = ([x, y]) => [10 * (y - x * x), 1 - x];
const jacobian = ([x]) => [
  [-20 * x, 10],
  [-1, 0],
];
const decay =
  (y) =>
  ([a, b, c]) =>
    t.map((at, i) => a * Math.exp(-b * at) + c - y[i]);

test.each([
  ['differences', rosenbrock],
  ['a Jacobian by rows', { residuals: rosenbrock, jacobian }],
  ['a flat Jacobian', { residuals: rosenbrock, jacobian: (x) => Float64Array.from(jacobian(x).flat()) }],
])('solves equations with %s, and within bounds', (_, given) => {
  const result = leastSquares(given, [-1.2, 1]);
  expect([result.status, result.warnings, [...result.x]]).toEqual(['converged', [], close([1, 1], 12)]);
  const bounded = leastSquares(given, [-1.2, 0], { bounds: { upper: 0.5 } });
  expect([bounded.status, bounded.atBounds, [...bounded.x]]).toEqual(['converged', [0], close([0.5, 0.25])]);
});

test.each([
  ['a root at 0', ([x, y]) => [Math.sin(x) + y, x - y], [0.5, 0.3]],
  [
    'a singular root',
    ([a, b, c, d]) => [a + 10 * b, 5 ** 0.5 * (c - d), (b - 2 * c) ** 2, 10 ** 0.5 * (a - d) ** 2],
    [3, -1, 0, 1],
  ],
  ['badly scaled equations', ([x, y]) => [1e4 * x * y - 1, Math.exp(-x) + Math.exp(-y) - 1.0001], [0, 1]],
  ['fewer equations than variables', ([x, y, z]) => [x * x + y * y + z * z - 1], [1, 2, 3]],
  ['a root beside the edge of the domain', ([x]) => [Math.sqrt(x) - 2], [0]],
])('finds %s', (_, equations, x0) => {
  const { status, x, residuals } = leastSquares(equations, x0);
  expect([status, [...residuals]]).toEqual(['converged', equations(x)]);
  expect(Math.hypot(...residuals)).toBeLessThan(1e-12);
});

test('never passes off a minimum as a root', () => {
  for (const equations of [([x, y]) => [x + y - 1, x + y - 2], ([x, y]) => [x * x + 1, y]]) {
    const { converged, warnings } = leastSquares(equations, [1, 1]);
    expect(!converged || warnings.join().includes('no solution')).toBe(true);
  }
});

test.each(['plain', 'huber', 'cauchy at 0.3'])('agrees with SciPy: %s', (name) => {
  const { y, options, parameters, standardErrors, residualSumOfSquares } = cases[name];
  const result = leastSquares(decay(y), [3, 0.4, 1], options);
  expect(result).toMatchObject({
    converged: true,
    parameters: close(parameters, 6),
    standardErrors: close(standardErrors, 6),
  });
  expect(result.residualSumOfSquares).toBeCloseTo(residualSumOfSquares, 5);
});

test('takes variables by name', () => {
  const result = leastSquares(({ x, y }) => rosenbrock([x, y]), { x: 0, y: 0 }, { fixed: { x: 2 } });
  expect(result.parameters).toEqual({ x: 2, y: expect.closeTo(4, 8) });
});

test('blames a wrong Jacobian', () => {
  const wrong = (x) => jacobian(x).map((row) => row.map((value) => -value));
  expect(leastSquares({ residuals: rosenbrock, jacobian: wrong }, [-1.2, 1]).message).toContain('Check the Jacobian');
});

test.each([
  [() => 1, [1], {}, /must be an array of numbers, but is 1/],
  [() => [1, '2'], [1], {}, /"2" at index 1/],
  [async () => [1], [1], {}, /leastSquaresAsync/],
  [([x]) => (x === 1 ? [1] : [1, 2]), [1], {}, /1 values at first, and now 2/],
  [{ residuals: rosenbrock, jacobian: () => [[1, 2]] }, [1, 2], {}, /2 rows of 2.*has 1 rows of 2/],
  [{ residuals: rosenbrock, jac: jacobian }, [1, 2], {}, /name jacobian/],
  [rosenbrock, [1, null], {}, /x\[1\] is null/],
  [rosenbrock, [1, 2], { concurrency: 2 }, /leastSquaresAsync/],
])('refuses misuse (%#)', (given, x0, options, message) => {
  expect(() => leastSquares(given, x0, options)).toThrow(message);
});

describe('with calls in flight', () => {
  const residuals = decay(cases.plain.y);
  function watched() {
    const seen = { calls: 0, flying: 0, most: 0 };
    const slow = async (x) => {
      seen.most = Math.max(seen.most, ++seen.flying);
      // The answers come out of order.
      for (let turns = (7 * ++seen.calls) % 5; turns >= 0; turns--) await null;
      seen.flying--;
      return residuals(x);
    };
    return { seen, slow };
  }

  test.each([1, 2, 4, 50])('%i at a time give the same bits and counts', async (concurrency) => {
    const { seen, slow } = watched();
    const result = await leastSquaresAsync(slow, [1, 1, 0], { concurrency });
    expect(result).toEqual(leastSquares(residuals, [1, 1, 0]));
    expect(seen).toEqual({ calls: result.evaluations.calls, flying: 0, most: Math.min(concurrency, 6) });
  });

  test('every budget holds', async () => {
    for (let maxEvaluations = 1; maxEvaluations < 30; maxEvaluations++) {
      const { seen, slow } = watched();
      const result = await leastSquaresAsync(slow, [1, 1, 0], { concurrency: 4, maxEvaluations });
      expect(result).toEqual(leastSquares(residuals, [1, 1, 0], { maxEvaluations }));
      expect([result.status, result.evaluations.calls, [...result.residuals]]).toEqual([
        'max-evaluations',
        seen.calls,
        residuals(result.x),
      ]);
      expect(seen.calls).toBeLessThanOrEqual(maxEvaluations);
    }
  });

  test('a failure or a signal begins no more, and waits for the rest', async () => {
    const { seen, slow } = watched();
    const failing = (x) => (seen.calls === 3 ? Promise.reject(new Error('down')) : slow(x));
    await expect(leastSquaresAsync(failing, [1, 1, 0], { concurrency: 3 })).rejects.toMatchObject({
      code: 'objective-failed',
    });
    expect(seen).toMatchObject({ calls: 3, flying: 0 });

    seen.calls = 0;
    const controller = new AbortController();
    const aborting = (x) => {
      if (seen.calls === 3) controller.abort();
      return slow(x);
    };
    const result = await leastSquaresAsync(aborting, [1, 1, 0], { concurrency: 2, signal: controller.signal });
    expect([result.status, seen.calls, seen.flying]).toEqual(['cancelled', 4, 0]);
    expect(result.evaluations.calls).toBe(4);
  });
});
