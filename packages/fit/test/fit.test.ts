import { readdirSync, readFileSync } from 'node:fs';
import { readNist, readTable } from '@thalweg/formats';
import { definePlugin, defineStrategy, fit, fitAsync } from '@thalweg/standard';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { describeWithData, sharedData } from '../../../test/support/shared.js';

const range = (count, at = (i) => i) => Array.from({ length: count }, (_, i) => at(i));
const wobble = (i) => Math.sin(12.9898 * i * i);
const relativeError = (found, expected) =>
  Math.max(...Object.keys(expected).map((name) => Math.abs(found[name] / expected[name] - 1)));

const x = range(40, (i) => i / 4);
const exact = { x, y: x.map((t) => 3 * Math.exp(-0.4 * t)) };
const noisy = { x, y: exact.y.map((y, i) => y + 0.05 * wobble(i)) };
const DECAY = 'y ~ a*exp(-b*x)';
const START = { a: 1, b: 1 };

describeWithData("NIST's reference sets", () => {
  const files = readdirSync(sharedData('nist'));
  test('are all there', () => expect(files).toHaveLength(19));
  test.each(files.flatMap((file) => [1, 2].map((start) => [file, start])))('%s from start %i', (file, start) => {
    const set = readNist(readFileSync(sharedData('nist', file)));
    const result = fit(set.model, set.table, set.starts[start - 1]);
    expect(result).toMatchObject({ status: 'converged', converged: true, warnings: [], indistinguishable: [] });
    expect(relativeError(result.parameters, set.parameters)).toBeLessThan(1e-8);
    // The residuals of Lanczos1 are near the rounding level of its data.
    if (set.name === 'Lanczos1') return;
    expect(relativeError(result.standardErrors, set.standardErrors)).toBeLessThan(1e-8);
    expect(result.residualSumOfSquares / set.residualSumOfSquares).toBeCloseTo(1, 8);
  });
});

describe('estimates', () => {
  test('match the closed form of a weighted line, over any number of blocks', () => {
    fc.assert(
      fc.property(fc.integer({ min: 3, max: 900 }), fc.integer({ min: 1, max: 99 }), (rows, seed) => {
        const data = {
          x: range(rows),
          y: range(rows, (i) => 5 + 2 * i + wobble(i + seed)),
          w: range(rows, (i) => 1.5 + wobble(seed - i)),
        };
        const sum = (term) => data.w.reduce((total, w, i) => total + w * term(data.x[i], data.y[i]), 0);
        const weight = sum(() => 1);
        const [meanX, meanY] = [sum((t) => t) / weight, sum((_, y) => y) / weight];
        const spread = sum((t) => (t - meanX) ** 2);
        const b = sum((t, y) => (t - meanX) * (y - meanY)) / spread;
        const a = meanY - b * meanX;
        const variance = sum((t, y) => (y - a - b * t) ** 2) / (rows - 2);
        const errors = { a: Math.sqrt(variance * (1 / weight + meanX ** 2 / spread)), b: Math.sqrt(variance / spread) };

        const result = fit('y ~ a + b*x', data, { a: 0, b: 0 }, { weights: 'w' });
        expect(result).toMatchObject({ converged: true, degreesOfFreedom: rows - 2, observations: rows });
        expect(relativeError(result.parameters, { a, b })).toBeLessThan(1e-9);
        expect(relativeError(result.standardErrors, errors)).toBeLessThan(1e-8);
        expect(result.residuals[2]).toBeCloseTo(data.y[2] - a - 2 * b, 8);
      }),
      { numRuns: 25 },
    );
  });

  test('keep digits that the normal equations would lose', () => {
    const t = range(300, (i) => 1e4 + i / 100);
    const result = fit('y ~ a + b*t + c*t^2', { t, y: t.map((u) => (u - 1e4) ** 2) }, { a: 0, b: 0, c: 0 });
    expect(result.converged).toBe(true);
    expect(relativeError(result.parameters, { a: 1e8, b: -2e4, c: 1 })).toBeLessThan(1e-6);
    expect(result.warnings).toEqual([expect.stringContaining('can hardly be told apart')]);
  });

  test('do not depend on units', () => {
    const plain = fit(DECAY, noisy, START);
    fc.assert(
      fc.property(fc.integer({ min: -200, max: 200 }), fc.integer({ min: -100, max: 100 }), (up, along) => {
        const [u, v] = [2 ** up, 2 ** along];
        const result = fit(DECAY, { x: x.map((t) => t * v), y: noisy.y.map((y) => y * u) }, { a: u, b: 1 / v });
        expect([result.status, result.iterations]).toEqual(['converged', plain.iterations]);
        expect(result.parameters).toEqual({ a: plain.parameters.a * u, b: plain.parameters.b / v });
      }),
      { numRuns: 25 },
    );
  });

  test.each([
    [DECAY, exact, START, { a: 3, b: 0.4 }],
    [DECAY, exact, { a: 3, b: 0.4 }, { a: 3, b: 0.4 }],
    [DECAY, exact, { a: 0, b: 0 }, { a: 3, b: 0.4 }],
    ['log(y) = log(a) - b*x', exact, START, { a: 3, b: 0.4 }],
    ['y ~ a*x', { x, y: x.map((t) => 1e12 * t) }, { a: 1e-12 }, { a: 1e12 }],
    [
      'y ~ a*(1-exp(-b*x))',
      { x, y: x.map((t) => -500 * Math.expm1(-1e-3 * t)) },
      { a: 99, b: 0.01 },
      { a: 500, b: 1e-3 },
    ],
    ['y ~ a*x^b', { x, y: x.map((t) => 2 * t ** 0.7) }, START, { a: 2, b: 0.7 }],
    ['y ~ 1/(1+(a/x)^b)', { x, y: x.map((t) => 1 / (1 + (2 / t) ** 1.5)) }, START, { a: 2, b: 1.5 }],
    ['y ~ a^2 - 2 + 0*x', { x, y: x.map(() => 0) }, { a: 1 }, { a: Math.SQRT2 }],
  ])('are exact where %s leaves no residual (%#)', (model, data, start, expected) => {
    const result = fit(model, data, start);
    expect(result.status).toBe('converged');
    expect(relativeError(result.parameters, expected)).toBeLessThan(1e-9);
  });

  test('converge where large residuals make plain Gauss-Newton diverge', () => {
    // Dennis and Schnabel's example: at the minimum, the full step overshoots more than sixfold.
    const result = fit('y ~ exp(a*t)', { t: [1, 2, 3], y: [2, 4, -8] }, { a: 1 });
    expect(result.converged).toBe(true);
    expect(result.parameters.a).toBeCloseTo(-0.79149, 5);
  });

  test('leave the saddle that two like terms reach from equal starts', () => {
    const y = x.map((t) => 2 * Math.exp(-0.1 * t) + 3 * Math.exp(-0.7 * t));
    const result = fit('y ~ a*exp(-b*x) + c*exp(-d*x)', { x, y }, { a: 1, b: 1, c: 1, d: 1 });
    expect(result.converged).toBe(true);
    expect([...result.x.toSorted()]).toEqual([0.1, 0.7, 2, 3].map((value) => expect.closeTo(value, 9)));
  });

  test('converge again from their own result', () => {
    const { parameters } = fit(DECAY, noisy, START);
    expect(fit(DECAY, noisy, parameters)).toMatchObject({ converged: true, iterations: 0, parameters });
  });
});

describe('parameters that the data do not determine', () => {
  test('are named, and the others keep their standard errors', () => {
    const plain = fit(DECAY, noisy, START);
    const result = fit('y ~ a*exp(c - b*x)', noisy, { ...START, c: 0 });
    expect(result).toMatchObject({ converged: true, indistinguishable: [['a', 'c']], degreesOfFreedom: 38 });
    expect(result.standardErrors).toEqual({ a: Infinity, c: Infinity, b: expect.closeTo(plain.standardErrors.b, 10) });
    expect(result.warnings).toEqual([expect.stringContaining('a and c cannot be told apart')]);
  });

  test('are grouped, over many rows too', () => {
    const data = { x: range(1e5, (i) => i / 1e4), y: range(1e5, (i) => 1 + i / 1e4 + wobble(i)) };
    const result = fit('y ~ a + b*x + c/3 + d*x*0.7', data, { a: 0, b: 0, c: 0, d: 0 });
    expect(result.indistinguishable).toEqual([
      ['a', 'c'],
      ['b', 'd'],
    ]);
  });

  test('have no standard errors without degrees of freedom', () => {
    const result = fit('y ~ a + b*x', { x: [1, 2], y: [3, 5] }, START);
    expect(result).toMatchObject({ converged: true, degreesOfFreedom: 0, standardErrors: { a: NaN, b: NaN } });
  });
});

describe('a fit has not converged', () => {
  test.each([
    ['on a plateau', 'y ~ a*exp(-b*(x+1))', { a: 1, b: 1e6 }, {}, 'stalled', 'does not depend on a, b'],
    ['on a saddle', 'y ~ a*b*x', { a: 0, b: 0 }, {}, 'stalled', 'does not depend on a, b'],
    ['where the model is NaN', 'y ~ log(a - x)', { a: 5.1 }, {}, 'non-finite', 'NaN at index 21'],
    ['out of iterations', DECAY, START, { maxIterations: 2 }, 'max-iterations', 'Raise maxIterations'],
    ['out of evaluations', DECAY, START, { maxEvaluations: 1 }, 'max-evaluations', 'limit of 1'],
    ['out of time', DECAY, START, { maxSeconds: 0 }, 'time-limit', 'Raise maxSeconds'],
  ])('%s', (_, model, start, options, status, message) => {
    const result = fit(model, noisy, start, { ...options, search: false });
    expect(result).toMatchObject({ converged: false, status, message: expect.stringContaining(message) });
    if (status !== 'non-finite') expect(Math.hypot(...result.residuals) ** 2).toBeCloseTo(result.f, 10);
  });

  test('where huge parameters cancel', () => {
    expect(fit('y ~ (a + b)*x', noisy, { a: 1e20, b: -1e20 }).converged).toBe(false);
  });

  test('when it is cancelled', async () => {
    const controller = new AbortController();
    const onEvent = (event) => event.type === 'iteration' && controller.abort();
    const result = await fitAsync(DECAY, noisy, START, { signal: controller.signal, onEvent });
    expect(result).toMatchObject({ status: 'cancelled', iterations: 1 });
  });
});

describe('a run', () => {
  test("tells listeners and loggers the fit's own result", async () => {
    const [heard, logged] = [[], []];
    const log = (event) => logged.push(event);
    const spy = defineStrategy({ kind: 'logger', name: 'spy', summary: '', create: () => ({ log }) });
    const plugins = [definePlugin({ name: 'spy', strategies: [spy] })];
    const result = fit(DECAY, noisy, START, { onEvent: (event) => heard.push(event), plugins, loggers: ['spy'] });
    expect(heard.map(({ type }) => type)).toEqual(['start', ...range(result.iterations, () => 'iteration'), 'end']);
    expect(heard.at(-1)).toMatchObject({ status: 'converged', result });
    expect(logged).toEqual(heard);
    expect((await fitAsync(DECAY, noisy, START)).x).toEqual(result.x);
  });

  test('stops sooner with a loose tolerance', () => {
    const loose = fit(DECAY, noisy, START, { tolerance: 1e-2 });
    expect(loose.relativeOffset).toBeLessThan(1e-2);
    expect(loose.iterations).toBeLessThan(fit(DECAY, noisy, START).iterations);
  });
});

describe('data', () => {
  test('may have missing values and zero weights, and are left unchanged', () => {
    const data = { x: [0, 1, 2, null, 4, 5, 6], y: Float64Array.of(1, 3, NaN, 7, 9, 11, 99), other: 'ignored' };
    const result = fit('y ~ a + b*x', data, START, { weights: [1, 1, 1, 1, 1, 1, 0] });
    expect(result).toMatchObject({ skippedRows: 2, observations: 4, degreesOfFreedom: 2 });
    expect(relativeError(result.parameters, { a: 1, b: 2 })).toBeLessThan(1e-12);
    expect(data.y).toEqual(Float64Array.of(1, 3, NaN, 7, 9, 11, 99));
  });

  test('may be a table, with names as people write them', () => {
    const table = readTable('Time (s);Body Mass;Sigma;e\n1;3,5;1;2\n2;5,5;2;2\n3;;1;2\n4;9,5;1;2\n');
    const result = fit('body_mass ~ a + b*time*e', table, START, { weights: '1/sigma^2' });
    expect(result.skippedRows).toBe(1);
    expect(relativeError(result.parameters, { a: 1.5, b: 1 })).toBeLessThan(1e-12);
    expect(fit('sigma ~ a', table, { a: 0 }, { weights: 'Body Mass' }).parameters.a).toBeCloseTo(24 / 18.5, 12);
  });

  test('draw a warning where a model is likely a slip', () => {
    expect(fit(`${DECAY} + e`, noisy, START).warnings.join()).toContain("Euler's number");
    expect(fit('y ~ x', noisy, { x: 1 }).warnings.join()).toContain('not the column');
  });

  test.each([
    ['y ~ a*exp(-b*t)', noisy, START, {}, 'invalid-formula', /"t" at column 14.*no start.*columns are "x", "y"/],
    ['y ~ a*x', noisy, START, {}, 'invalid-argument', /"b" does not appear/],
    [DECAY, noisy, [1, 1], {}, 'invalid-argument', /by name/],
    [DECAY, noisy, { a: 1, b: NaN }, {}, 'invalid-argument', /start of b is NaN/],
    [DECAY, [noisy], START, {}, 'invalid-argument', /columns by name/],
    [DECAY, { x, y: [1, 2] }, START, {}, 'invalid-data', /"x" has 40 rows, but "y" has 2/],
    [DECAY, { x: [1, 2], y: [1, '2'] }, START, {}, 'invalid-data', /y\[1\] is "2"/],
    [DECAY, { x: [1, 2], y: [1, null] }, START, {}, 'invalid-data', /Too few rows/],
    [DECAY, { x: [1, 2], y: [1e-200, 0] }, START, {}, 'invalid-data', /Change its unit/],
    ['log(y) ~ a + b*x', readTable('x,y\n1,1\n2,0\n3,2'), START, {}, 'invalid-data', /-Infinity at line 3/],
    [DECAY, noisy, START, { weights: 'x - 1' }, 'invalid-data', /weight is -1 at index 0/],
    [DECAY, noisy, START, { weights: '1/s' }, 'invalid-formula', /^weights: Unknown name "s" at column 3/],
    [DECAY, noisy, START, { weight: 'x' }, 'invalid-argument', /Did you mean "weights"/],
    [DECAY, noisy, START, { maxIterations: -1 }, 'invalid-config', /^maxIterations/],
  ])('are refused with the cause (%#)', (model, data, start, options, code, message) => {
    expect(() => fit(model, data, start, options)).toThrow(
      expect.objectContaining({ code, message: expect.stringMatching(message) }),
    );
  });
});
