// Calls of `minimize` share what their configs resolve to. None may be able to tell.
import { definePlugin, defineStrategy } from '@thalweg/core';
import { minimizeOnce } from '@thalweg/core/internal';
import { createSolver, minimize, minimizeAsync, standardRegistry } from '@thalweg/standard';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const valley = {
  valueAndGradient([x, y], g) {
    g.set([-400 * x * (y - x * x) - 2 * (1 - x), 200 * (y - x * x)]);
    return 100 * (y - x * x) ** 2 + (1 - x) ** 2;
  },
};
const x0 = [-1.2, 1];

/** The result, also as JSON, where the order of the keys shows, and the last checkpoint; or else the error. */
function outcomeOf(run) {
  try {
    let checkpoint: Uint8Array;
    const result = run({ onCheckpoint: (bytes) => (checkpoint = bytes), checkpointSeconds: 0 });
    return [
      result,
      JSON.stringify(result),
      Object.isFrozen(result.config.stop),
      Buffer.from(checkpoint).toString('hex'),
    ];
  } catch ({ code, message }) {
    return [code, message];
  }
}

test('a call gives what a solver of its own gives, whatever calls came before', () => {
  const some = (fields) =>
    fc.record(
      Object.fromEntries(Object.entries(fields).map(([name, values]) => [name, fc.constantFrom(...(values as []))])),
      { requiredKeys: [], noNullPrototype: true },
    );
  const method = fc.constantFrom(
    {},
    { extends: 'lbfgs' },
    { extends: 'nelder-mead' },
    { extends: 'lbfgs', direction: { use: 'lbfgs', memory: 2 } },
    // JSON would lose what sets each of these apart from another.
    { extends: 'auto', direction: { use: 'lbfgs' } },
    { extends: 'auto', direction: { use: 'lbfgs', conjugacy: undefined } },
    { direction: { use: 'lbfgs', memory: null } },
    { direction: { use: 'lbfgs', memory: NaN } },
    { direction: { use: 'lbfgs', conjugacy: 0 } },
    { direction: { use: 'lbfgs', conjugacy: -0 } },
    { direction: 'cg' },
    { direction: 'cg', preconditioner: (v) => v.map((value) => value / 3) },
  );
  const stop = some({
    maxSeconds: [undefined, 1000, Infinity],
    maxEvaluations: [undefined, 7, 40, Infinity],
    gradientTolerance: [undefined, 0.1, 1e-4],
    maxIterations: [undefined, 3, 12, Infinity],
    norm: ['max', 'euclidean'],
    rules: [[{ use: 'target', f: 1 }]],
  });
  fc.assert(
    fc.property(method, stop, some({ starts: [2] }), (chosen, limits, options) => {
      const config = { ...chosen, stop: limits } as never;
      expect(outcomeOf((saving) => minimize(valley, x0, { ...(config as object), ...options, ...saving }))).toEqual(
        outcomeOf((saving) => createSolver(config).minimize(valley, x0, { ...options, ...saving })),
      );
    }),
    { numRuns: 120 },
  );
});

test('a wrong limit is refused in the same words when the rest of its config is known', async () => {
  minimize(valley, x0, { stop: { maxIterations: 5 } });
  const message = 'stop.maxIterations: expected a whole number that is at least 0, got -1.';
  expect(() => minimize(valley, x0, { stop: { maxIterations: -1 } })).toThrow(message);
  await expect(minimizeAsync(valley, x0, { stop: { maxIterations: -1 } })).rejects.toThrow(message);
  expect(() => minimize(valley, x0, { stop: { maxiter: 5 } } as never)).toThrow('stop.maxIterations');
});

test('a config that is changed after a call does not reach a later one', () => {
  const make = () => ({ stop: { rules: [{ use: 'target', f: 0.125 }] } });
  const config = make();
  minimize(valley, x0, config as never);
  config.stop.rules[0].f = 10;
  // Bounds choose another case of the preset, which is resolved only now.
  const { config: resolved } = minimize(valley, x0, { ...make(), bounds: { lower: -2 } } as never);
  expect(resolved.stop.rules).toEqual([{ use: 'target', f: 0.125 }]);
});

function counting(providers = []) {
  const seen = { checks: 0 };
  const validate = (value) => ({ value: { ...value, checks: ++seen.checks } });
  const strategy = defineStrategy({
    kind: 'stop',
    name: 'counted',
    summary: '',
    options: { '~standard': { version: 1, vendor: 'test', validate } },
    inject: Object.fromEntries(providers.map(({ token }) => [token, token])),
    create: () => ({ test: () => false }),
  } as never);
  const registry = standardRegistry.extend([definePlugin({ name: 'counting', strategies: [strategy], providers })]);
  const run = (tag, limits = {}) =>
    minimizeOnce(valley, x0, { direction: 'lbfgs', stop: { rules: [{ use: 'counted', tag }], ...limits } }, registry);
  return { seen, run };
}

test('a config is resolved once for all its limits, until many others have pushed it out', () => {
  const { seen, run } = counting();
  run(0, { maxIterations: 1 });
  const once = seen.checks;
  expect([2, 3].map((maxIterations) => run(0, { maxIterations }).iterations)).toEqual([2, 3]);
  expect(seen.checks).toBe(once);
  for (let tag = 1; tag <= 100; tag++) run(tag, { maxIterations: 0 });
  run(0);
  expect(seen.checks).toBe(102 * once);
});

test('where there are services, each call has its own', () => {
  const log = [];
  const { run } = counting([
    { token: 'file', useFactory: () => log.push('open') && { dispose: () => log.push('end') } },
  ]);
  run(0);
  run(0);
  expect(log).toEqual(['open', 'end', 'open', 'end']);
});
