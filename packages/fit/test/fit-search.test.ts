import { readdirSync, readFileSync } from 'node:fs';
import { readNist, readTable } from '@thalweg/formats';
import { fit, fitAsync, models, predict } from '@thalweg/standard';
import { describe, expect, test } from 'vitest';
import { makeCase } from '../../../apps/bench/src/fits/cases.js';
import { HELD_BACK, TUNED } from '../../../apps/bench/src/fits/families.js';
import { describeWithData, sharedData } from '../../../test/support/shared.js';

const range = (count, at = (i) => i) => Array.from({ length: count }, (_, i) => at(i));
const numbers = (text) => text.split(' ').map(Number);
const wobble = (i) => Math.sin(12.9898 * i * i);
const bell = (t, center, width) => Math.exp(-(((t - center) / width) ** 2) / 2);
const sampled = (x, curve, noise) => ({ x, y: x.map((t, i) => curve(t) + noise * wobble(i)) });

function expectNear(found, expected, tolerance) {
  const off = Object.keys(expected).filter((name) => !(Math.abs(found[name] / expected[name] - 1) < tolerance));
  expect(off.map((name) => `${name} = ${found[name]}`)).toEqual([]);
}

const ENZYME = { x: numbers('.02 .05 .1 .2 .5 1 2'), y: numbers('42 79 117 149 179 187 192') };
const ROOTS = { x: range(6), y: numbers('0 2 2.9 3.4 4 4.5') };
const KINKED = { x: range(10, (i) => i + 1), y: numbers('3 6.5 12.3 13.2 14.6 20.5 28 32.6 38.1 42.6') };

// biome-ignore format: one case to a line
test.each([
  ['V*x/(K+x)', ENZYME, { V: 1, K: 1 }, { V: 201.757, K: 0.0738238 }, /pole among the data/],
  ['a/(1+exp(-c*(x-d)))+b', { x: range(9, (i) => 450 + 30 * i), y: numbers('97 96 91 84 81 80 80 80 80') }, { a: 20, b: 0, c: 0, d: 0 }, { d: 519.535, f: 0.0865815 }, /search/],
  ['a-b*exp(-c*x)', { x: range(9, (i) => i / 2), y: numbers('125.2 129.6 130.3 130.3 130.3 130.2 130.3 130.3 130.2') }, { a: 1, b: 1, c: 1 }, { a: 130.281, b: 5.08331, c: 4.10246 }, /search/],
  ['a*x^b', ROOTS, { a: 1, b: 0 }, { a: 2.00991, b: 0.497379 }, /was not finite/],
  ['a*x^b', ROOTS, { a: 0, b: 0 }, { a: 2.00991, b: 0.497379 }, /search/],
  ['a*exp(b*x)+c', { x: range(10, (i) => 40 + 5 * i), y: numbers('54.84 50.61 20.89 52.03 44.83 76.21 112.6 161.9 329.8 626.1') }, { a: 1, b: 0.5, c: 0 }, { a: 0.00214332, b: 0.147309, c: 40.339 }, /^/],
  ['a*exp(b*x)', { x: range(6, (i) => 2010 + 2 * i), y: numbers('40 60 89 133 198 296') }, { a: 1e-173, b: 0.2 }, { a: 9.62024e-174, b: 0.200038 }, /^$/],
  ['y0+k1*min(x-x0,0)+k2*max(x-x0,0)', KINKED, { x0: 4.5, y0: 10, k1: 1, k2: 5 }, { x0: 5, f: 11.2071 }, /^The minimum lies on a kink/],
])('the hard case %s (%#), from its start and from none', (right, data, start, expected, note) => {
  const results = [start, undefined].map((each) => fit(`y ~ ${right}`, data, each));
  for (const { status, warnings, parameters, f } of results) {
    expect([status, warnings]).toEqual(['converged', []]);
    expectNear({ ...parameters, f }, expected, 1e-5);
  }
  expect(results[0].notes.join()).toMatch(note);
});

test('a minimum on a kink is that of the best line through it, however the kink is written', () => {
  const through = fit('y ~ y0 + k1*min(x - 5, 0) + k2*max(x - 5, 0)', KINKED).f;
  const result = fit('y ~ max(a + b*x, c + d*x)', KINKED, { a: 1, b: 3, c: -10, d: 5 }, { search: false });
  expect(result).toMatchObject({ converged: true, message: expect.stringContaining('kink') });
  expect(result.f).toBeCloseTo(through, 8);
});

describeWithData("with no start, NIST's", () => {
  test.each(readdirSync(sharedData('nist')))(
    '%s reaches the certified sum of squares',
    (file) => {
      const set = readNist(readFileSync(sharedData('nist', file)));
      const { converged, f } = fit(set.model, set.table);
      expect(converged).toBe(true);
      // The residuals of Lanczos1 are near the rounding level of its data.
      expect(f / set.residualSumOfSquares).toBeCloseTo(1, set.name === 'Lanczos1' ? 1 : 8);
    },
    60_000,
  );
});

describe('with no start', () => {
  test.each([...TUNED, ...HELD_BACK].filter((_, k) => k % 2 === 0))('finds $name', (family) => {
    const { model, data, squares } = makeCase(family, 0, 60);
    expect(fit(model, data).f).toBeLessThan(squares);
  });

  test.each(Object.keys(models))('the ready-made %s gives back its parameters, in their usual signs', (name) => {
    const x = range(60, (i) => 0.1 + i / 10);
    const names = Object.keys(fit(models[name], { x, y: x }, undefined, { maxSeconds: 0 }).parameters);
    const truth = Object.fromEntries(names.map((each, j) => [each, [3, 1.5, 2, 0.4, 1][j]]));
    const { values } = predict(models[name], { parameters: truth, bandFactor: [] }, { x });
    const { parameters } = fit(models[name], { x, y: values });
    const sorted = (each) => Object.values(each).sort();
    expectNear(sorted(parameters), sorted(truth), 1e-6);
  });

  test('the answer is the same every time, in any units, and from either driver', async () => {
    const { x, y } = sampled(range(50), (t) => 3 * bell(t, 31, 2) + 1, 0.1);
    const plain = fit(models.gaussian, { x, y });
    expect((await fitAsync(models.gaussian, { x, y })).x).toEqual(plain.x);
    for (const [u, v] of [
      [1e-9, 1e12],
      [1e7, 1e-15],
    ]) {
      const scaled = fit(models.gaussian, { x: x.map((t) => t * u), y: y.map((value) => value * v) });
      expectNear(
        scaled.x,
        [v, u, u, v].map((unit, j) => unit * plain.x[j]),
        1e-8,
      );
    }
  });

  test('a narrow peak is found among many rows', () => {
    const data = sampled(range(20_000), (t) => 5 * bell(t, 13_210, 25) + 1, 0.2);
    expectNear(fit(models.gaussian, data).parameters, { center: 13_210, width: 25 }, 0.02);
  });

  test('a robust fit is not drawn to an outlier', () => {
    const data = sampled(range(60), (t) => 2 * bell(t, 20, 4), 0.1);
    data.y[45] = 60;
    expectNear(
      fit(models.gaussian, data, undefined, { loss: 'cauchy', lossScale: 0.2 }).parameters,
      { center: 20 },
      0.02,
    );
  });

  test('a jump is placed between the right rows, and costs a degree of freedom', () => {
    const result = fit(
      'y ~ x < c ? a : b',
      sampled(range(1000), (t) => (t < 617.5 ? 1 : 3), 0.3),
    );
    expect([result.converged, Math.ceil(result.parameters.c), result.degreesOfFreedom]).toEqual([true, 618, 997]);
    expect(result.notes.at(-1)).toContain('only jumps with c');
  });

  test('a pole that is real is found, with a warning', () => {
    const result = fit(
      'y ~ a/(x - c) + b',
      sampled(range(30), (t) => 4 / (t - 12.4) + 1, 0.05),
    );
    expect(result.parameters.c).toBeCloseTo(12.4, 1);
    expect(result.warnings).toEqual([expect.stringContaining('pole')]);
  });

  test('the parameters are named, and a likely slip is warned of', () => {
    const table = readTable(`Time (s),v\n${ENZYME.x.map((t, i) => `${t},${ENZYME.y[i]}`).join('\n')}`);
    expect(fit('v ~ V*time/(time0 + time)', table)).toMatchObject({
      notes: ['Taken as parameters: V and time0.', expect.stringContaining('search')],
      warnings: [],
    });
    const data = { time: ENZYME.x, v: ENZYME.y };
    expect(fit('v ~ V*time/(K + tiem)', data).warnings[0]).toMatch(/"tiem" is no column.*"time"/);
    expect(fit('v ~ a + b*x', data).warnings[0]).toContain('uses no column');
    expect(Object.keys(fit('v ~ a + b*time + c*time^2 + d*time^3 + e*time^4', data).parameters).join('')).toBe('abcde');
    expect(Object.keys(fit('v ~ d*(1 - e^(-k*time))', data).parameters).join('')).toBe('dk');
    expect(() => fit('v ~ a*time', data, undefined, { search: false })).toThrow(/a must be given a start/);
  });

  test('a model that is nowhere finite says where', () => {
    const result = fit('y ~ a*log(-x^2 - b^2)', ENZYME);
    expect(result).toMatchObject({ status: 'non-finite', message: expect.stringContaining('index 0') });
  });

  test('a signal and a time limit end the search', async () => {
    const { model, data } = makeCase(TUNED[12], 0);
    expect(fit(model, data, undefined, { maxSeconds: 1e-4 })).toMatchObject({
      status: 'time-limit',
      message: expect.stringContaining('0.0001 s'),
    });
    const controller = new AbortController();
    setImmediate(() => controller.abort());
    const noise = { x: data.x, y: data.x.map((_, i) => wobble(i)) };
    expect((await fitAsync(model, noise, undefined, { signal: controller.signal })).status).toBe('cancelled');
  });
});

describe('a given start', () => {
  const PEAK = 'y ~ h*exp(-(x - m)^2/(2*s^2))';
  const twoPeaks = sampled(range(100), (t) => bell(t, 20, 3) + 8 * bell(t, 70, 3), 0.03);
  const small = { h: 1, m: 22, s: 2 };

  test('keeps the peak that it picked, and is told of the better one', () => {
    const { parameters, warnings, notes } = fit(PEAK, twoPeaks, small);
    expect(parameters.m).toBeCloseTo(20, 0);
    expect([warnings, notes]).toEqual([[expect.stringMatching(/better fit.*m=(70|69\.9)/)], []]);
  });

  test('picks it with one value or with bounds too, unless a search is asked for', () => {
    const center = (...rest) => Math.round(fit(PEAK, twoPeaks, ...rest).parameters.m);
    expect(center({ h: null, m: 21, s: null })).toBe(20);
    expect(center(undefined, { bounds: { m: [0, 40], s: [0, 10] } })).toBe(20);
    expect(center(small, { search: true })).toBe(70);
  });

  test('that ends across a pole is kept without a search, with a warning', () => {
    const { parameters, warnings } = fit('y ~ V*x/(K+x)', ENZYME, { V: 1, K: 1 }, { search: false });
    expect(parameters.K).toBeLessThan(0);
    expect(warnings).toEqual([expect.stringContaining('pole')]);
  });

  test('that ends on a wave no better than a constant is replaced', () => {
    const wave = sampled(
      range(80, (i) => i / 8),
      (t) => 2 * Math.sin(6 * t + 1),
      0.1,
    );
    const result = fit('y ~ a*sin(w*x + p)', wave, { a: 1, w: 1, p: 1 });
    expectNear(result.parameters, { a: 2, w: 6, p: 1 }, 0.05);
  });

  test('that is good costs no call beyond its own run', () => {
    const data = sampled(range(40), (t) => 3 * Math.exp(-0.1 * t), 0.05);
    const calls = (search) => {
      let count = 0;
      fit((t, { a, b, c }) => ++count && a * Math.exp(-b * t) + c, data, { a: 2, b: 0.2, c: 0 }, { search });
      return count;
    };
    expect(calls('auto')).toBe(calls(false));
    expect(calls(true)).toBeGreaterThan(10 * calls(false));
  });

  test('that leads astray gives two runs, and the last one the result', () => {
    const ends = [];
    const onEvent = (event) => event.type === 'end' && ends.push(event.result);
    const result = fit('y ~ V*x/(K+x)', ENZYME, { V: 1, K: 1 }, { onEvent });
    expect(ends).toHaveLength(2);
    expect(ends[1]).toEqual(result);
  });
});

describe('a function', () => {
  const enzyme = (s, { V, K }) => (V * s) / (K + s);

  test.each([undefined, { V: 1, K: 1 }, { V: null, K: 0.1 }])('is fitted from %j', (start) => {
    expectNear(fit(enzyme, ENZYME, start).parameters, { V: 201.757, K: 0.0738238 }, 1e-5);
  });

  test('takes an array of parameters, several predictors and missing values', () => {
    const x = range(30, (i) => [i % 6, Math.floor(i / 6)]);
    const y = x.map(([u, v]) => 2 * Math.exp(0.3 * u - 0.5 * v));
    const result = fit(([u, v], [a, b, c]) => a * Math.exp(b * u + c * v), { x: [...x, null], y: [...y, 1] }, [
      null,
      null,
      null,
    ]);
    expect(result).toMatchObject({
      skippedRows: 1,
      parameters: [2, 0.3, -0.5].map((value) => expect.closeTo(value, 8)),
    });
  });

  test('has the errors of its formula, even for a narrow peak far from 0 on an offset near 0', () => {
    const data = sampled(
      range(60, (i) => 1.7e9 + i),
      (t) => 5 * bell(t, 1.7e9 + 30, 4),
      0.1,
    );
    const start = { height: 4, center: 1.7e9 + 29, width: 3, offset: 1e-14 };
    const result = fit((t, p) => p.height * bell(t, p.center, p.width) + p.offset, data, start, { search: false });
    expect(result.converged).toBe(true);
    expectNear(result.standardErrors, fit(models.gaussian, data, start).standardErrors, 1e-5);
  });

  test.each([
    [() => undefined, ENZYME, { a: 1 }, 'invalid-objective', /^The model returned undefined/],
    [(_, { a }) => a.b.c, ENZYME, { a: null }, 'objective-failed', /^The model threw/],
    [(t, [a]) => a * t, ENZYME, undefined, 'invalid-argument', /no parameter by name/],
    [enzyme, { t: [1] }, undefined, 'invalid-argument', /must be \{ x, y \}/],
    [enzyme, { x: [1, 2], y: [1] }, undefined, 'invalid-data', /has 2 rows/],
  ])('is refused with the cause (%#)', (model, data, start, code, message) => {
    expect(() => fit(model, data, start)).toThrow(
      expect.objectContaining({ code, message: expect.stringMatching(message) }),
    );
  });
});
