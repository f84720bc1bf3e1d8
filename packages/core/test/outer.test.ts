// The kind `outer`, through a strategy of many rounds. Multistart, which has one round of many runs, has its own tests.
import { defineStrategy, inspectCheckpoint } from '@thalweg/core';
import { OUTER } from '@thalweg/core/internal';
import { createSolver } from '@thalweg/facade';
import { definePlugin, minimize, standardRegistry } from '@thalweg/standard';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { lagrangianRegistry, registryWith } from '../../../test/support/augmented-lagrangian.js';

const weights = [1, 4, 9, 16, 25, 36];
const x0 = weights.map(() => 0.3);
const bowl = {
  valueAndGradient(x, g) {
    g.set(weights.map((weight, i) => weight * x[i]));
    return weights.reduce((sum, weight, i) => sum + (weight * x[i] * x[i]) / 2, 0);
  },
};
const values = (x) => bowl.valueAndGradient(x, new Float64Array(x.length));
function sumIsOne(x, weight?, out?) {
  if (out) for (const i of out.keys()) out[i] += weight;
  return x.reduce((sum, value) => sum + value, -1);
}
/** Lagrange's conditions are weightᵢ·xᵢ = λ. */
const MULTIPLIER = 1 / weights.reduce((sum, weight) => sum + 1 / weight, 0);
const near = (list: number[]) => list.map((value) => expect.closeTo(value, 5));

const CHOICE = { [OUTER]: 'augmented-lagrangian' };
const solverFor = (config = {}, learns = true) => createSolver(config, lagrangianRegistry([sumIsOne], learns));
const solve = (config = {}, options = {}, objective: unknown = bowl) =>
  solverFor(config).minimize(objective as never, x0, { ...CHOICE, ...options });

test.each(standardRegistry.presets().map(({ name }) => name))('%s reaches the constrained minimum', (preset) => {
  const result = solve({ extends: preset });
  expect(result).toMatchObject({ converged: true, warnings: [], f: expect.closeTo(MULTIPLIER / 2, 6) });
  expect([...result.x]).toEqual(near(weights.map((weight) => MULTIPLIER / weight)));
  expect([...result.multipliers]).toEqual(near([MULTIPLIER]));
});

test('so it does with values only, for a maximum, and against a bound', () => {
  const expected = near(weights.map((weight) => MULTIPLIER / weight));
  expect([...solve({}, {}, values).x]).toEqual(expected);
  const maximum = solve({}, { maximize: true }, (x) => -values(x));
  expect([maximum.f, ...maximum.x]).toEqual([expect.closeTo(-MULTIPLIER / 2, 6), ...expected]);
  // The first variable is held at 0.5, and the others share the rest.
  const rest = 0.5 / weights.slice(1).reduce((sum, weight) => sum + 1 / weight, 0);
  const bounded = solve({}, { bounds: { upper: 0.5 } });
  expect([...bounded.x]).toEqual(near([0.5, ...weights.slice(1).map((weight) => rest / weight)]));
  expect(bounded.atBounds).toEqual([0]);
});

test.each(['auto', 'lbfgs', 'bfgs', 'l-cg-descent'])('what %s has learned saves a third of its calls', (preset) => {
  const [learning, forgetting] = [true, false].map(
    (learns) => solverFor({ extends: preset }, learns).minimize(bowl, x0, CHOICE as never).evaluations.calls,
  );
  expect(learning).toBeLessThan((2 / 3) * forgetting);
});

test.each(['lbfgs', 'bfgs', 'cg-descent'])('if nothing changes between rounds, %s goes on as one run', (preset) => {
  const strategy = defineStrategy({
    kind: 'outer',
    name: 'in-threes',
    summary: '',
    create(_, context) {
      const state = { x0: context.x0, learned: undefined, stop: { maxIterations: 3 } };
      return {
        state,
        learns: true,
        nextRound: () => (state.stop.maxIterations > 9 ? [] : [state]),
        take([{ result, learned }]) {
          Object.assign(state, { x0: result.x, learned, stop: { maxIterations: state.stop.maxIterations + 3 } });
          return result;
        },
      };
    },
  });
  const valley = (x) => values(x) + 5 * (x[1] - x[0] ** 2 - 1) ** 2;
  const objective = {
    valueAndGradient(x, g) {
      bowl.valueAndGradient(x, g);
      g[0] -= 20 * x[0] * (x[1] - x[0] ** 2 - 1);
      g[1] += 10 * (x[1] - x[0] ** 2 - 1);
      return valley(x);
    },
  };
  const whole = minimize(objective, x0, { extends: preset, stop: { maxIterations: 9 } } as never);
  const parts = createSolver({ extends: preset }, registryWith(strategy)).minimize(objective, x0, {
    [OUTER]: 'in-threes',
  } as never);
  expect(whole.gradientNorm).toBeGreaterThan(1e-5);
  expect([...parts.x]).toEqual([...whole.x].map((value) => expect.closeTo(value, 12)));
  // Each later run evaluates its start.
  expect([parts.iterations, parts.evaluations.calls]).toEqual([9, whole.evaluations.calls + 2]);
});

test('the products of the last step are those of the new objective', () => {
  const gaps = [];
  const watching = defineStrategy({
    kind: 'beta',
    name: 'watching',
    summary: '',
    create: (_, { iterate, workspace }) => ({
      compute({ dg, yg, previousGg }) {
        const { direction, gradient, gradientChange } = iterate;
        const length = workspace.norm(gradient);
        gaps.push((dg - workspace.dot(direction, gradient)) / (length * workspace.norm(direction)));
        gaps.push((yg - workspace.dot(gradientChange, gradient)) / (length * workspace.norm(gradientChange)));
        return Math.max(0, yg / previousGg);
      },
    }),
  });
  const plugins = [definePlugin({ name: 'watching', strategies: [watching] })];
  expect(solve({ plugins, beta: 'watching' }).converged).toBe(true);
  expect(gaps.length).toBeGreaterThan(20);
  expect(Math.max(...gaps.map(Math.abs))).toBeLessThan(1e-12);
});

test('each run sends its own events, and the counts are those of all', () => {
  const ends = [];
  const result = solve({}, { onEvent: (event) => event.type === 'end' && ends.push(event) });
  expect(new Set(ends.map(({ runId }) => runId)).size).toBeGreaterThan(5);
  expect(result.evaluations.calls).toBe(ends.reduce((sum, end) => sum + end.result.evaluations.calls, 0));
  expect(result.iterations).toBe(ends.at(-1).result.iterations);
});

test('the budget holds exactly, also where it ends between two rounds', () => {
  const total = solve().evaluations.calls;
  for (let maxEvaluations = 1; maxEvaluations <= total; maxEvaluations++) {
    let calls = 0;
    const counted = { valueAndGradient: (x, g) => ++calls && bowl.valueAndGradient(x, g) };
    const { status, evaluations, f, x } = solve({ stop: { maxEvaluations } }, {}, counted);
    expect([calls, evaluations.calls]).toEqual([maxEvaluations, maxEvaluations]);
    expect([status, f]).toEqual([calls < total ? 'max-evaluations' : 'converged', expect.closeTo(values(x), 9)]);
  }
});

test('a signal between two rounds leaves the result of the last', () => {
  const controller = new AbortController();
  const ends = [];
  const onEvent = (event) => event.type === 'end' && ends.push(event.result) === 2 && controller.abort();
  const result = solve({}, { signal: controller.signal, onEvent });
  expect(result).toMatchObject({ status: 'cancelled', converged: false, x: ends[1].x });
  expect(ends).toHaveLength(2);
});

test('inside starts, no bit depends on the driver, and one budget serves all', async () => {
  const options = { ...CHOICE, starts: 3 };
  const total = solve({}, options, values).evaluations.calls;
  expect(solve({}, options, values).minima).toMatchObject([{ count: 3, f: expect.closeTo(MULTIPLIER / 2, 6) }]);
  await fc.assert(
    fc.asyncProperty(fc.integer({ min: 1, max: total }), fc.integer({ min: 1, max: 9 }), async (limit, concurrency) => {
      const config = { stop: { maxEvaluations: limit } };
      const expected = solve(config, options, values);
      expect(expected.evaluations.calls).toBe(limit);
      const objective = async (x) => values(x);
      expect(await solverFor(config).minimizeAsync(objective, x0, { ...options, concurrency })).toEqual(expected);
    }),
    { numRuns: 15 },
  );
});

test.each([{}, { starts: 2 }, { bounds: { upper: 0.5 } }])(
  'with %j, every checkpoint resumes to the end',
  (options) => {
    const checkpoints = [];
    const expected = solve({}, { ...options, onCheckpoint: (bytes) => checkpoints.push(bytes), checkpointSeconds: 0 });
    expect(expected).toEqual(solve({}, options));
    expect(checkpoints.length).toBeGreaterThan(expected.iterations);
    for (const resume of checkpoints) expect(solve({}, { resume })).toEqual(expected);
    const resume = checkpoints.at(-1);
    expect(inspectCheckpoint(resume).iteration).toBe(expected.iterations);
    expect(() => solverFor().minimize(bowl, x0, { resume })).toThrow('was made with the outer strategies');
  },
);

test('a strategy gets its services, which end with it, and takes the blame for its errors', () => {
  const log = [];
  const strategy = defineStrategy({
    kind: 'outer',
    name: 'faulty',
    summary: '',
    inject: { journal: 'journal' },
    create: (_, context, { journal }) => ({
      state: {},
      nextRound: () => [{ x0: context.x0 }],
      take() {
        journal.note('take');
        throw new Error('no idea');
      },
    }),
  });
  const journal = { note: (text) => log.push(text), dispose: () => log.push('dispose') };
  const registry = registryWith(strategy, [{ token: 'journal', useFactory: () => journal, lifetime: 'run' }]);
  expect(() => createSolver({}, registry).minimize(bowl, x0, { [OUTER]: 'faulty' } as never)).toThrow(
    'The outer "faulty" of plugin "trial" failed: no idea',
  );
  expect(log).toEqual(['take', 'dispose']);
});

test("the kind is private: a user's plugin cannot bring one, nor a config name one", () => {
  const strategies = [{ kind: 'outer', name: 'mine', summary: '', create: () => ({}) }];
  const plugins = [definePlugin({ name: 'mine', strategies } as never)];
  expect(() => minimize(bowl, x0, { plugins })).toThrow('its kind is "outer"');
  expect(() => minimize(bowl, x0, { outer: 'multistart' } as never)).toThrow('outer: unknown key');
});
