import {
  checkGradient,
  covarianceAt,
  covarianceAtAsync,
  createSolver,
  maximize,
  maximizeAsync,
  minimize,
  minimizeAsync,
  onImprovement,
} from '@thalweg/standard';
import { lastValueFrom, toArray } from 'rxjs';
import { describe, expect, it } from 'vitest';
import { PRESETS, rosenbrock, rosenbrockGradient, rosenbrockValue } from '../../../test/support/objectives.js';

const START = [-1.2, 1];
const hill = {
  value: (x) => 3 - rosenbrockValue(x),
  gradient: (x) => rosenbrockGradient(x).map((slope) => -slope),
};
const valley = { value: (x) => -hill.value(x), gradient: (x) => rosenbrockGradient(x) };

describe('maximize', () => {
  it.each([...PRESETS, 'nelder-mead'])(
    'takes the steps of minimizing −f under %s, and reports the sign of f',
    (preset) => {
      const events = [];
      const high = maximize(hill, START, { extends: preset, onEvent: (event) => events.push(event) });
      const low = minimize(valley, START, { extends: preset });
      const message = low.message.replace('f rises', 'f falls').replace('lowers f', 'raises f');
      expect(message).not.toBe(low.message);
      expect(high).toEqual({ ...low, message, f: -low.f, gradient: low.gradient.map((slope) => 0 - slope) });
      expect(high.f).toBeCloseTo(3, 8);
      expect(events[0]).toMatchObject({ type: 'start', f: hill.value(START), maximize: true });
      expect(events.findLast(({ type }) => type === 'iteration').f).toBeCloseTo(3, 6);
    },
  );

  it('agrees in every driver, and in a checkpoint', async () => {
    const expected = maximize(hill.value, START);
    expect(await maximizeAsync(async (x) => hill.value(x), START)).toEqual(expected);
    const solver = createSolver();
    expect(solver.maximize(hill.value, START)).toEqual(expected);
    let run = solver.start(START, { maximize: true, gradient: false });
    for (let k = 0; k < 40; k++) run.tell(hill.value(run.ask()));
    const resume = run.checkpoint();
    run = solver.resume(resume, { gradient: false });
    for (let x = run.ask(); x; x = run.ask()) run.tell(hill.value(x));
    expect(run.result).toEqual(expected);
    expect(() => minimize(hill.value, START, { resume })).toThrow('made by maximizing');
  });

  it('turns round the target, the best start, the operators, an error and an unbounded f', async () => {
    expect(maximize(hill, START, { stop: { rules: [{ use: 'target', f: 2 }] } })).toMatchObject({
      status: 'stopped',
      f: expect.toSatisfy((f) => f >= 2),
    });
    const peaks = maximize(([x]) => x / 1e4 + Math.cos(x / 100), [0], { starts: [[-10], [620]] });
    expect(peaks.minima.map(({ x }) => Math.round(x[0]))).toEqual([629, 1]);
    const rises = await lastValueFrom(
      createSolver().observe(hill, START, { maximize: true }).pipe(onImprovement(), toArray()),
    );
    expect(rises.at(-1).f).toBeCloseTo(3, 8);
    expect(maximize(([x]) => x, [0]).message).toMatch(/rise without limit/);
    let calls = 0;
    const failing = (x) => (++calls > 9 ? expect.unreachable() : hill.value(x));
    expect(() => maximize(failing, START)).toThrow(
      expect.objectContaining({ best: expect.toSatisfy(({ x, f }) => f === hill.value(x)) }),
    );
  });
});

describe('a named start', () => {
  const start = { a: -1.2, length: 1 };
  const value = ({ a, length }) => rosenbrockValue([a, length]);
  const slopes = ({ a, length }) => {
    const [first, second] = rosenbrockGradient([a, length]);
    return { length: second, a: first };
  };

  it.each([
    ['a function', value, rosenbrockValue],
    [
      'a gradient that is returned',
      { value, gradient: slopes },
      { value: rosenbrockValue, gradient: (x) => rosenbrockGradient(x) },
    ],
    ['a gradient that is filled', { valueAndGradient: (x, g) => Object.assign(g, slopes(x)) && value(x) }, rosenbrock],
    ['shards', { shards: 1, shard: () => value }, rosenbrockValue],
  ])('gives the bits of an array, with %s', async (_, named, plain) => {
    const expected = minimize(plain, START);
    const parameters = { a: expected.x[0], length: expected.x[1] };
    expect(minimize(named, start)).toEqual({ ...expected, parameters });
    expect(await minimizeAsync(named, start)).toEqual({ ...expected, parameters });
  });

  it('names bounds, starts and the point of a check', () => {
    const result = minimize(value, start, { bounds: { a: [null, 0.5] }, starts: [{ length: 0, a: 0 }, start] });
    expect(result).toMatchObject({ atBounds: ['a'], parameters: { a: 0.5, length: expect.closeTo(0.25, 5) } });
    expect(result.minima[0].parameters).toEqual(result.parameters);
    expect(checkGradient({ value, gradient: slopes }, start).ok).toBe(true);
  });

  it.each([
    [value, { a: 1, length: '2' }, /x0 has "2" for length/],
    [{ value, gradient: () => ({ a: 1, lenght: 2 }) }, start, /"lenght", which is no variable.*length/],
    [{ value, gradient: () => ({ a: 1 }) }, start, /undefined for length/],
    [{ valueAndGradient: (_x, g) => (g[0] = 1) }, start, /"0", which is no variable/],
  ])('refuses mistake %#', (objective, x0, message) => {
    expect(() => minimize(objective, x0)).toThrow(message);
  });
});

describe('covarianceAt', () => {
  // For n normal samples, the variances of the mean and of σ are σ²/n and σ²/2n, and the two are independent.
  const likelihood = (mean, sigma) => ({
    value: ([m, s]) => 50 * (Math.log(s) + ((m - mean) ** 2 + sigma ** 2) / (2 * s * s)),
    gradient: ([m, s]) => [(50 * (m - mean)) / s ** 2, 50 / s - (50 * ((m - mean) ** 2 + sigma ** 2)) / s ** 3],
  });

  it.each([
    [3, 2],
    [0, 1e-7],
    [0, 1e7],
    [1e9, 1e6],
    [1e-9, 1e-9],
    [1e3, 1e-2],
  ])('is that of a normal likelihood with mean %d and σ %d', (mean, sigma) => {
    const objective = likelihood(mean, sigma);
    for (const form of [objective, objective.value]) {
      const scaled = covarianceAt(form, [mean, sigma])
        .flat()
        .map((entry) => (50 * entry) / sigma ** 2);
      expect(scaled).toEqual([1, 0, 0, 0.5].map((entry) => expect.closeTo(entry, 3)));
    }
  });

  it("inverts Rosenbrock's Hessian, in every form", async () => {
    const inverse = [
      [0.5, 1],
      [1, 2.005],
    ].map((row) => row.map((entry) => expect.closeTo(entry, 3)));
    expect(covarianceAt(rosenbrock, [1, 1])).toEqual(inverse);
    expect(covarianceAt(({ a, b }) => rosenbrockValue([a, b]), { a: 1, b: 1 })).toEqual(inverse);
    expect(covarianceAt(hill, [1, 1], { maximize: true })).toEqual(inverse);
    expect(await covarianceAtAsync(async (x) => rosenbrockValue(x), [1, 1])).toEqual(inverse);
    expect(covarianceAt(rosenbrock, [1, 1], { bounds: { upper: [1, null] } })).toEqual([
      [0, 0],
      [0, expect.closeTo(1 / 200, 7)],
    ]);
  });

  it.each([
    [hill, [1, 1], /maximum.*maximize: true/],
    [([x, y]) => x * x - y * y, [0, 0], /not definite/],
    [([x, y]) => (x + y) ** 2, [1, -1], /combination of the variables/],
    [([x]) => x * x, [0, 5], /no curvature in x\[1\]/],
    [() => NaN, [0], /f is NaN/],
  ])('refuses point %#', (objective, x, message) => {
    expect(() => covarianceAt(objective, x)).toThrow(message);
  });
});

describe('concurrency', () => {
  const bowl = (x) => x.reduce((sum, xi, i) => sum + Math.cosh(xi - i / 10), 0);
  const x0 = Array(12).fill(1);
  function watched(value = bowl) {
    const seen = { calls: 0, flying: 0, most: 0 };
    const objective = async (x) => {
      const call = ++seen.calls;
      seen.most = Math.max(seen.most, ++seen.flying);
      // Answers come back out of order.
      for (let turns = (call * 7) % 5; turns >= 0; turns--) await new Promise(setImmediate);
      seen.flying--;
      return value(x, call);
    };
    return { seen, objective };
  }

  it.each([2, 5, 100])('of %i fills a differenced gradient, and changes no bit', async (concurrency) => {
    const { seen, objective } = watched();
    const expected = minimize(bowl, x0);
    expect(await minimizeAsync(objective, x0, { concurrency })).toEqual(expected);
    expect(seen.calls).toBe(expected.evaluations.calls);
    expect(seen.most).toBeLessThanOrEqual(concurrency);
    expect(seen.most).toBeGreaterThanOrEqual(Math.min(concurrency, 12));
  });

  it('keeps a budget exactly', async () => {
    for (const maxEvaluations of [1, 2, 7, 13, 14, 20]) {
      const { seen, objective } = watched();
      const stop = { maxEvaluations };
      expect(await minimizeAsync(objective, x0, { concurrency: 5, stop })).toEqual(minimize(bowl, x0, { stop }));
      expect(seen.calls).toBe(maxEvaluations);
    }
  });

  it('counts the calls in flight at a cancel, and leaves none at an error', async () => {
    const controller = new AbortController();
    const cancelled = watched((x, call) => (call === 22 && controller.abort()) || bowl(x));
    const result = await minimizeAsync(cancelled.objective, x0, { concurrency: 4, signal: controller.signal });
    expect(result).toMatchObject({ status: 'cancelled', evaluations: { calls: cancelled.seen.calls } });
    const failing = watched((x, call) => (call >= 5 ? Promise.reject(new Error(`call ${call}`)) : bowl(x)));
    await expect(minimizeAsync(failing.objective, x0, { concurrency: 4 })).rejects.toThrow('call 5');
    expect(failing.seen.flying).toBe(0);
  });
});
