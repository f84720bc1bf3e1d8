import { readFileSync } from 'node:fs';
import { readTable } from '@thalweg/formats';
import { fit, predict } from '@thalweg/standard';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { uniformNumbers } from '../../../apps/bench/src/uniform.js';
import { studentQuantile } from '../src/student.js';

// fit-scipy.py made these.
const { x, sigma, grid, cases, boxes, quantiles } = JSON.parse(
  readFileSync(new URL('fixtures/fit-scipy.json', import.meta.url), 'utf8'),
);
const FORMULA = 'y ~ a*exp(-b*x) + c';
const FUNCTION = (t, { a, b, c }) => a * Math.exp(-b * t) + c;
const START = { a: 3, b: 0.4, c: 1 };
const data = { x, y: cases.plain.y, sigma };

function expectNear(found, expected, tolerance = 2e-6) {
  const [a, b] = [found, expected].map((each) => [ArrayBuffer.isView(each) ? Array.from(each) : each].flat(3));
  expect(a).toHaveLength(b.length);
  expect(Math.max(...b.map((value, k) => Math.abs(a[k] / value - 1)))).toBeLessThan(tolerance);
}

describe.each([
  ['a formula from a start', FORMULA, START],
  ['a formula with no start', FORMULA, undefined],
  ['a function from a start', FUNCTION, START],
])('%s agrees with SciPy', (_, model, start) => {
  test.each(Object.keys(cases))('%s', (name) => {
    const { options, y, free, ...expected } = cases[name];
    const weights = model === FUNCTION && options.weights ? sigma.map((s) => s ** -2) : options.weights;
    const result = fit(model, { x, y, sigma }, start, { ...options, weights });
    const part = (values) => free.map((j) => Object.values(values)[j]);
    expect(result.status).toBe('converged');
    expectNear(result.x, expected.parameters);
    for (const key of ['standardErrors', 'confidenceIntervals']) expectNear(part(result[key]), expected[key]);
    for (const key of ['covariance', 'correlations']) expectNear(part(result[key]).map(part), expected[key]);
    for (const key of ['residualSumOfSquares', 'rSquared', 'aic', 'bic']) expectNear(result[key], expected[key]);
    const { values, lower, upper } = predict(model, result, { x: grid });
    expectNear(values, expected.values);
    expectNear(
      upper.map((high, i) => high - values[i]),
      expected.halfWidths,
    );
    expectNear(
      lower.map((low, i) => values[i] - low),
      expected.halfWidths,
    );
  });

  test.each(boxes)('within $lower and $upper', ({ lower, upper, parameters }) => {
    expectNear(fit(model, data, start, { bounds: { lower, upper } }).x, parameters);
  });
});

test.each(quantiles)("Student's t for %i degrees of freedom is SciPy's", (degrees, expected) => {
  expectNear(studentQuantile(degrees), expected, 1e-9);
});

test('95% intervals and bands cover the truth 93 to 97% of the time', () => {
  const next = uniformNumbers(20_260);
  const normal = () => Math.sqrt(-2 * Math.log((next() + 1) / 2)) * Math.cos(Math.PI * next());
  const truth = { a: 4, b: 0.6, c: 1 };
  // With so few rows, the normal quantile in place of Student's would cover 89%.
  const t = [0, 0.5, 1, 2, 3, 4, 6, 8];
  const TRIALS = 1000;
  for (const options of [{}, { sigma: 0.05 }]) {
    const hits = [0, 0, 0, 0];
    for (let trial = 0; trial < TRIALS; trial++) {
      const y = t.map((at) => FUNCTION(at, truth) + 0.05 * normal());
      const result = fit(FORMULA, { x: t, y }, truth, options);
      const { lower, upper } = predict(FORMULA, result, { x: [2.5] });
      const intervals = [...Object.values(result.confidenceIntervals), [lower[0], upper[0]]];
      for (const [k, value] of [...Object.values(truth), FUNCTION(2.5, truth)].entries()) {
        if (intervals[k][0] <= value && value <= intervals[k][1]) hits[k]++;
      }
    }
    expect(hits.filter((count) => Math.abs(count / TRIALS - 0.95) > 0.02)).toEqual([]);
  }
}, 60_000);

describe('bounds and fixed values', () => {
  test('are named, and have no errors', () => {
    const result = fit(FORMULA, data, { a: 3, b: 0.9 }, { bounds: { b: [0, 0.5] }, fixed: { c: 0.9 } });
    expect(result).toMatchObject({ atBounds: ['b'], degreesOfFreedom: 29, parameters: { b: 0.5, c: 0.9 } });
    expect(result.standardErrors).toMatchObject({ b: NaN, c: 0 });
    expect(result.confidenceIntervals.c).toEqual([0.9, 0.9]);
    expect(result.covariance[2]).toEqual([0, 0, 0]);
    expect(result.warnings).toEqual([
      expect.stringContaining('b was moved'),
      expect.stringContaining('b lies on a bound'),
    ]);
  });

  test('may hold every parameter', () => {
    const result = fit(FORMULA, data, undefined, { fixed: START });
    expect(result).toMatchObject({ converged: true, iterations: 0, parameters: START, degreesOfFreedom: 30 });
  });

  test('keep every call inside, and end where the optimality conditions hold', () => {
    const side = fc.tuple(fc.integer({ min: -30, max: 30 }), fc.integer({ min: 0, max: 25 }));
    fc.assert(
      fc.property(fc.array(side, { minLength: 4, maxLength: 4 }), (sides) => {
        const bounds = sides.map(([low, width], j) => [low / 5 / 4 ** j, (low + width) / 5 / 4 ** j]);
        let outside = 0;
        const cubic = (t, p) => p[0] + t * (p[1] + t * (p[2] + t * p[3]));
        const watched = (t, p) => {
          if (p.some((value, j) => value < bounds[j][0] || value > bounds[j][1])) outside++;
          return cubic(t, p);
        };
        const { converged, x: p } = fit(watched, data, [0, 0, 0, 0], { bounds, search: false });
        expect([converged, outside]).toEqual([true, 0]);
        const r = x.map((t, i) => data.y[i] - cubic(t, p));
        for (const [j, [low, high]] of bounds.entries()) {
          const column = x.map((t) => t ** j);
          const pull = column.reduce((sum, c, i) => sum + c * r[i], 0) / Math.hypot(...column) / Math.hypot(...r);
          if (p[j] < high) expect(pull).toBeLessThan(1e-6);
          if (p[j] > low) expect(pull).toBeGreaterThan(-1e-6);
        }
      }),
      { numRuns: 60 },
    );
  });
});

describe('predict', () => {
  const result = fit(FORMULA, data, START);

  test('keeps rows in place, takes a table, and takes a result that has been through JSON', () => {
    const { values, upper } = predict(FORMULA, JSON.parse(JSON.stringify(result)), { x: [0, null, 1] });
    expect([...values]).toEqual([0, NaN, 1].map((t) => FUNCTION(t, result.parameters)));
    expect(predict(FORMULA, result, readTable('X,note\n0,a\n1,b\n')).upper[1]).toBe(upper[2]);
  });

  test('has a band where the covariance underflows or is singular', () => {
    const years = { x: [2010, 2012, 2014, 2016, 2018, 2020], y: [40, 60, 89, 133, 198, 296] };
    const band = (model) => predict(model, fit(model, years), { x: [2015] }).upper;
    for (const model of ['y ~ a*exp(b*x)', 'y ~ a*exp(c + b*(x - 2000))']) {
      expectNear(band(model), band('y ~ a*exp(b*(x - 2015))'), 1e-8);
    }
  });

  test('says what is missing', () => {
    expect(() => predict(FORMULA, result, { t: [1] })).toThrow(/Unknown name "x"/);
    expect(() => predict(FORMULA, result.parameters, { x: [1] })).toThrow(/needs the result of a fit/);
  });
});

test('a loss whose scale does not suit the residuals draws a warning', () => {
  const warnings = (unit) =>
    fit(FORMULA, { x, y: cases.huber.y.map((y) => y * unit) }, undefined, { loss: 'huber' }).warnings;
  expect([1, 1e3, 1e-3].map(warnings)).toEqual([
    [],
    [expect.stringContaining('Most residuals')],
    [expect.stringContaining('Even the outliers')],
  ]);
});

test.each([
  [{ sigma: 'sigma', weights: 'sigma' }, /not both/],
  [{ sigma: 'x' }, /sigma is 0 at index 0/],
  [{ sigma: -1 }, /sigma must be/],
  [{ loss: 'soft_l1' }, /"soft-l1"/],
  [{ lossScale: 2 }, /only goes with/],
  [{ fixed: { d: 1 } }, /fixed names "d"/],
  [{ fixed: { a: NaN } }, /a is fixed at NaN/],
  [{ fixed: { a: 1 }, bounds: { a: [2, 3] } }, /outside its bounds/],
  [{ bounds: { k: [0, 1] } }, /bounds names "k"/],
  [{ search: 'yes' }, /search must be/],
])('refuses %j', (options, message) => {
  expect(() => fit(FORMULA, data, START, options)).toThrow(message);
});
