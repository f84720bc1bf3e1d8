import { definePlugin, defineStrategy, inspectCheckpoint } from '@thalweg/core';
import { createSolver, minimize, minimizeAsync } from '@thalweg/standard';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { startPoints } from '../src/points.js';

const himmelblau = ([x, y]) => (x * x + y - 11) ** 2 + (x + y * y - 7) ** 2;
/** From Himmelblau, Applied Nonlinear Programming. */
const MINIMA = ['-2.805,3.131', '-3.779,-3.283', '3.000,2.000', '3.584,-1.848'];
const bounds = { lower: -5, upper: 5 };
const wells = {
  valueAndGradient([x, y], g) {
    g.set([4 * x * (x * x - 1) + 0.1, 4 * y ** 3]);
    return (x * x - 1) ** 2 + 0.1 * x + y ** 4;
  },
};
const placeOf = ({ x }) => Array.from(x, (value: number) => value.toFixed(3)).join();

/** Answers after a number of turns that varies, and counts the calls in flight. */
function uneven(objective, turns: number[]) {
  const seen = { calls: 0, inFlight: 0, most: 0 };
  async function value(x) {
    seen.most = Math.max(seen.most, ++seen.inFlight);
    for (let turn = turns[seen.calls++ % turns.length]; turn >= 0; turn--) await undefined;
    seen.inFlight--;
    return objective(x);
  }
  return { value, seen };
}

test('a count finds the distinct minima, and adds up the work of all', () => {
  const ends = [];
  const result = minimize(himmelblau, [0, 0], {
    starts: 30,
    bounds,
    onEvent: (event) => event.type === 'end' && ends.push(event),
  });
  expect(result.minima.map(placeOf).sort()).toEqual(MINIMA);
  for (const minimum of result.minima)
    expect(minimum.count).toBe(ends.filter((end) => placeOf(end.result) === placeOf(minimum)).length);
  expect(new Set(ends.map(({ runId }) => runId)).size).toBe(30);
  expect(result.f).toBe(Math.min(...ends.map((end) => end.result.f)));
  expect(result.evaluations.calls).toBe(ends.reduce((sum, end) => sum + end.result.evaluations.calls, 0));
  expect(result).toMatchObject({
    converged: true,
    x: result.minima[0].x,
    message: expect.stringContaining('30 starts found 4'),
  });
});

test('a list is run as it is, and one start is the plain run', () => {
  const list = [
    [2, 1],
    [-2, 1],
    [0.5, -1],
  ];
  const { minima, x } = minimize(wells, [0, 0], { starts: list });
  expect(x).toEqual(minimize(wells, list[1]).x);
  expect(minima.map(({ count, x }) => [Math.sign(x[0]), count])).toEqual([
    [-1, 1],
    [1, 2],
  ]);
  const { minima: _, message: __, ...one } = minimize(wells, [2, 1], { starts: 1 });
  expect(minimize(wells, [2, 1])).toMatchObject(one);
});

test('minima are told apart at any scale, and a flat one is one', () => {
  for (const scale of [1e-6, 1, 1e6]) {
    const waves = {
      value: ([x]) => scale ** 2 * Math.cos(x / scale),
      gradient: ([x]) => [-scale * Math.sin(x / scale)],
    };
    const options = { starts: 20, bounds: [[0, 6 * Math.PI * scale]], stop: { gradientTolerance: 1e-6 * scale } };
    expect(
      minimize(waves, [scale], options)
        .minima.map(({ x }) => Math.round(x[0] / scale / Math.PI))
        .sort(),
    ).toEqual([1, 3, 5]);
  }
  expect(minimize(wells, [0, 0], { starts: 40 }).minima).toHaveLength(2);
});

test('the points are x0 and a Latin hypercube, which the seed chooses', () => {
  const box = { lower: Float64Array.of(10, 0, -Infinity), upper: Float64Array.of(20, Infinity, Infinity) };
  const { points } = startPoints({ starts: 11, seed: 0 }, Float64Array.of(11, 1, 100), box);
  expect([...points.subarray(0, 3)]).toEqual([11, 1, 100]);
  for (const [i, [low, high]] of [
    [10, 20],
    [0, 3],
    [-100, 300],
  ].entries()) {
    const parts = [...points.subarray(3)]
      .filter((_, k) => k % 3 === i)
      .map((value) => Math.floor((10 * (value - low)) / (high - low)));
    expect(parts.toSorted()).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 8, 9]);
  }
  expect(startPoints({ starts: 11, seed: 0 }, Float64Array.of(11, 1, 100), box).points).toEqual(points);
  expect(startPoints({ starts: 11, seed: 1 }, Float64Array.of(11, 1, 100), box).points).not.toEqual(points);
});

test('the budget holds exactly, and no bit depends on the concurrency or the order of the answers', async () => {
  const turns = fc.array(fc.nat(40), { minLength: 1, maxLength: 9 });
  const limit = fc.integer({ min: 1, max: 1500 });
  await fc.assert(
    fc.asyncProperty(limit, fc.integer({ min: 1, max: 12 }), turns, async (maxEvaluations, concurrency, delays) => {
      // Slow enough that starts pause, and are given more.
      const valley = ([x, y]) => 1e3 * (y - x * x) ** 2 + (1 - x) ** 2;
      const options = { starts: 3, stop: { maxEvaluations } };
      const expected = minimize(valley, [-1.2, 1], options);
      const { value, seen } = uneven(valley, delays);
      expect(await minimizeAsync(value, [-1.2, 1], { ...options, concurrency })).toStrictEqual(expected);
      expect(seen.calls).toBe(expected.evaluations.calls);
      expect(seen.most).toBeLessThanOrEqual(concurrency);
      const unlimited = minimize(valley, [-1.2, 1], { starts: 3 });
      expect(seen.calls).toBe(Math.min(maxEvaluations, unlimited.evaluations.calls));
      expect(expected.status).toBe(seen.calls < unlimited.evaluations.calls ? 'max-evaluations' : 'converged');
    }),
    { numRuns: 25 },
  );
});

test('starts fill the concurrency, also one that grows', async () => {
  const { value, seen } = uneven(himmelblau, [3]);
  await minimizeAsync(value, [0, 0], { starts: 9, concurrency: () => (seen.calls < 5 ? 1 : 7) });
  expect(seen.most).toBe(7);
});

test('a signal or the clock ends all starts, with the best so far', async () => {
  const controller = new AbortController();
  let ended = 0;
  const onEvent = ({ type }) => type === 'end' && ++ended === 3 && controller.abort();
  const cancelled = await minimizeAsync(wells, [2, 1], { starts: 50, signal: controller.signal, onEvent });
  expect(cancelled).toMatchObject({ status: 'cancelled', converged: false, f: cancelled.minima[0].f });
  expect([ended, cancelled.message]).toEqual([3, expect.stringContaining('3 of 50 starts had finished')]);
  const late = minimize(wells, [2, 1], { starts: 50, stop: { maxSeconds: 0 } });
  expect([late.status, late.evaluations.calls]).toEqual(['time-limit', 1]);
});

test('a start outside the domain is a warning, and an error ends all with the best point of any', async () => {
  const starts = [[-1], [3], [9]];
  const result = minimize(([x]) => x - Math.log(x), [1], { starts });
  expect(result).toMatchObject({ converged: true, minima: [{ count: 2 }] });
  expect(result.warnings).toEqual(['Of the 3 starts, 1 ended at no minimum: 1 as non-finite.']);
  const fragile = ([x]) => {
    if (x > 8) throw new Error('too far');
    return (x - 1) ** 2;
  };
  const error = await minimizeAsync(fragile, [1], { starts }).catch((thrown) => thrown);
  expect([error.code, error.best.f]).toEqual(['objective-failed', expect.closeTo(0)]);
});

test('every checkpoint resumes to the same result, without the options that made it', async () => {
  const checkpoints = [];
  const options = { starts: 5, seed: 7, bounds, concurrency: 2 };
  const saving = { onCheckpoint: (bytes) => checkpoints.push(bytes), checkpointSeconds: 0 };
  const expected = await minimizeAsync(wells, [2, 1], { ...options, ...saving });
  expect(checkpoints.length).toBeGreaterThan(30);
  for (const resume of checkpoints.filter((_, k) => k % 5 === 0 || k === checkpoints.length - 1))
    expect(minimize(wells, [0, 0], { resume })).toStrictEqual(expected);

  const resume = checkpoints[20];
  const limit = expected.evaluations.calls - 7;
  expect(minimize(wells, [0, 0], { resume, stop: { maxEvaluations: limit } }).evaluations.calls).toBe(limit);
  expect(inspectCheckpoint(checkpoints.at(-1))).toMatchObject({ size: 2, iteration: expected.iterations });
  expect(() => minimize(wells, [0, 0], { resume, starts: 6 })).toThrow('made with 5 starts, not 6');
  expect(() => minimize(wells, [0, 0, 0], { resume })).toThrow('size 2');
  expect(() => createSolver().resume(resume)).toThrow('several starts');
  minimize(wells, [2, 1], saving);
  expect(() => minimize(wells, [0, 0], { resume: checkpoints.at(-1), starts: 2 })).toThrow('made without the option');
});

test("a solver's services last for all the starts, and are then disposed", () => {
  const log = [];
  const plugin = definePlugin({
    name: 'watch',
    providers: [{ token: 'service', useFactory: () => ({ dispose: () => log.push('dispose') }) }],
    strategies: [
      defineStrategy({
        kind: 'logger',
        name: 'ends',
        summary: 'Notes ends',
        inject: { service: 'service' },
        create: () => ({ log: ({ type }) => type === 'end' && log.push(type) }),
      }),
    ],
  });
  expect(minimize(wells, [2, 1], { starts: 3, plugins: [plugin], loggers: ['ends'] }).converged).toBe(true);
  expect(log).toEqual(['end', 'end', 'end', 'dispose']);
});

test.each([
  [0, 'starts must be a whole number from 1, or a list of points'],
  [[], 'starts must be'],
  [[1, 2], 'starts[0] must be an array of numbers'],
  [[[1, 2], [1]], 'starts[1] has length 1, but x0 has length 2'],
  [[[1, NaN]], 'starts[0][1] is NaN'],
  [1e9, 'too many to hold'],
])('starts: %j is refused', (starts, message) => {
  expect(() => minimize(wells, [0, 0], { starts } as never)).toThrow(message);
});

test('ask and tell has one start', () => {
  expect(() => createSolver().start([1], { starts: 2 })).toThrow('left out of a run by ask and tell');
});
