import { createSolver as createFromCore } from '@thalweg/facade';
import { lineSearches } from '@thalweg/plugin-line-search';
import { preconditioners } from '@thalweg/plugin-preconditioners';
import { quasiNewton } from '@thalweg/plugin-quasi-newton';
import { createSolver, definePlugin, minimize, standardRegistry } from '@thalweg/standard';
import { expect, it, vi } from 'vitest';
import { rosenbrock } from '../../../test/support/objectives.js';

const resolved = (config, size = 10_000) => createSolver(config).plan(size).config;
const presets = (table) => [
  definePlugin({
    name: 'mine',
    presets: Object.fromEntries(Object.entries(table).map(([name, config]) => [name, { summary: '', config }])),
  }),
];

it.each([
  [{ extends: 'l-cg-decent' }, /^extends: .*Did you mean "l-cg-descent"/],
  [{ remarks: 'mine' }, /^remarks: unknown key. Valid names: .*lineSearch/],
  [{ preconditioner: 'none' }, /^preconditioner: .*Valid names: .*identity/],
  [{ linesearch: 'exact' }, /^linesearch: .*Did you mean "lineSearch"/],
  [{ beta: 'polak' }, /^beta: .*Did you mean "polak-ribiere"/],
  [{ beta: 'powell' }, /^beta: .*only a detector/],
  [{ beta: { use: 'hager-zhang', thetta: 1 } }, /^beta\.thetta: .*Did you mean "theta"/],
  [{ beta: { use: 'hager-zhang', theta: 0.25 } }, /^beta\.theta: expected a number that is above 0.25, got 0.25/],
  [{ beta: { theta: 1 } }, /^beta\.use: /],
  [{ beta: 3 }, /^beta: expected a name/],
  [
    { policies: [{ when: 'powell', do: { use: 'subspace-lbfgs', exit: 'bb' } }] },
    /^policies\[0\]\.do\.exit: .*"bb-complement"/,
  ],
  [{ policies: [{ when: 'powell' }] }, /^policies\[0\]\.do: /],
  [{ policies: { when: 'powell' } }, /^policies: expected a list/],
  [
    { policies: [{ when: { use: 'orthogonality-distance', memory: 2 }, do: 'restart' }] },
    /^policies\[0\]\.when: memory must be/,
  ],
  [{ stop: { maxIteration: 5 } }, /^stop\.maxIteration: .*"maxIterations"/],
  [{ stop: { gradientTolerance: '1e-6' } }, /^stop\.gradientTolerance: .*got "1e-6"/],
  [{ stop: { gradientTolerance: NaN } }, /^stop\.gradientTolerance: .*got NaN/],
  [{ stop: { maxEvaluations: 0 } }, /^stop\.maxEvaluations: .*at least 1/],
  [{ stop: { norm: 'euclid' } }, /^stop\.norm: .*"euclidean"/],
  [{ tolerance: 1e-8 }, /^tolerance: .*"stop\.gradientTolerance"/],
  [{ maxIterations: 8 }, /^maxIterations: .*"stop\.maxIterations"/],
  [{ preset: 'lbfgs' }, /^preset: .*"extends"/],
  [{ extends: 'lbfgs', beta: 'perry' }, /^beta: the direction "lbfgs" takes no beta/],
  [{ preconditioner: 'subspace-qn' }, /^preconditioner: "subspace-qn" needs a subspace/],
  [{ extends: 'trust-cg', lineSearch: 'exact' }, /^lineSearch: "step" takes the place/],
  [{ plugins: ['./mine.mjs'] }, /loadConfig/],
  [{ plugins: presets({ a: { extends: 'b' }, b: { extends: 'a' } }), extends: 'a' }, /circle: a → b → a/],
])('%j is refused before any work', (config, message) => {
  const objective = vi.fn((_x) => 0);
  expect(() => createSolver(config)).toThrow(message);
  expect(() => minimize(objective, [1], config)).toThrow(message);
  expect(objective).not.toHaveBeenCalled();
});

it('no strategy means auto, and a named one means plain CG around it', () => {
  expect(resolved({ stop: {} })).toEqual(resolved({ extends: 'auto' }));
  expect(resolved({ beta: 'perry' })).toMatchObject({
    direction: { use: 'cg' },
    beta: { use: 'perry' },
    lineSearch: { use: 'hager-zhang' },
    policies: [],
  });
});

it('a config adjusts the options and limits of its preset, and replaces what it names anew', () => {
  const plugins = presets({
    base: { beta: { use: 'hager-zhang', theta: 2, eta: 0.1 }, lineSearch: 'exact', stop: { maxIterations: 7 } },
  });
  expect(
    resolved({ plugins, extends: 'base', beta: { use: 'hager-zhang', eta: 0.2 }, stop: { maxSeconds: 3 } }),
  ).toMatchObject({
    beta: { theta: 2, eta: 0.2 },
    stop: { maxIterations: 7, maxSeconds: 3 },
  });
  const replaced = resolved({ plugins, extends: 'base', direction: 'lbfgs' });
  expect([replaced.beta, replaced.lineSearch.use]).toEqual([undefined, 'exact']);
});

it("a preset's cases apply by size, but never displace a strategy that was asked for", () => {
  expect(resolved({ extends: 'l-cg-descent', stop: { maxSeconds: 3 } }, 11)).toMatchObject({
    direction: { use: 'lbfgs' },
    stop: { maxSeconds: 3 },
  });
  expect(resolved({ extends: 'l-cg-descent' }, 12).direction.use).toBe('cg');
  expect(resolved({ extends: 'l-cg-descent', beta: 'perry' }, 2)).toMatchObject({
    direction: { use: 'cg' },
    beta: { use: 'perry' },
  });
});

it("a preset's cases can depend on what the objective offers", () => {
  const preset = {
    summary: '',
    config: { extends: 'lbfgs' },
    cases: [{ when: { offers: 'hessianVector' }, config: { extends: 'trust-cg' } }],
  };
  const solver = createSolver({
    plugins: [definePlugin({ name: 'mine', presets: { mine: preset } })],
    extends: 'mine',
  });
  expect(solver.plan(2, rosenbrock).config.step).toBeUndefined();
  expect(solver.plan(2, { ...rosenbrock, hessianVector() {} }).config.step.use).toBe('trust-region');
});

it('a solver is untouched by later changes to its config, and keeps its plugins to itself', () => {
  const config = { plugins: presets({ mine: { extends: 'lbfgs' } }), extends: 'mine', stop: { maxIterations: 3 } };
  const solver = createSolver(config);
  config.stop.maxIterations = 9;
  expect(solver.minimize(rosenbrock, [0, 0]).iterations).toBe(3);
  expect(() => createSolver({ extends: 'mine' })).toThrow(/no preset named "mine"/);
});

it('core knows no method, and runs with whichever plugins it is given', () => {
  expect(() => createFromCore({ direction: 'cg' })).toThrow(/No plugin provides one/);
  const solver = createFromCore({
    plugins: [quasiNewton, preconditioners, lineSearches],
    direction: 'lbfgs',
    lineSearch: 'more-thuente',
  });
  expect(solver.minimize(rosenbrock, [-1.2, 1]).converged).toBe(true);
});

it.each([
  ['maximise', 'maximize(objective, x0, options)'],
  ['callback', '"onEvent"'],
  ['jac', '{ value, gradient }'],
  ['hessp', '"hessianVector"'],
  ['hess_inv', 'covarianceAt('],
  ['args', '(x) => objective(x, ...args)'],
  ['options', '{ stop: { maxIterations: 100 } }'],
  ['method', '"nelder-mead"'],
  ['max_iter', '"stop.maxIterations"'],
  ['maxfev', '"stop.maxEvaluations"'],
  ['ftol', '"plateau"'],
  ['disp', 'loggers'],
  ['constraints', '"bounds"'],
  ['workers', '"concurrency"'],
])("SciPy's %s is answered with our form, wherever it is given", (key, form) => {
  const options = { [key]: true };
  for (const call of [
    () => minimize(rosenbrock, [0, 0], options),
    () => minimize(rosenbrock, [0, 0], { stop: options }),
    () => createSolver(options),
    () => createSolver().minimize(rosenbrock, [0, 0], options),
  ]) {
    expect(call).toThrow(form);
    expect(call).not.toThrow('Valid names');
  }
});

it('an option of a run is not called unknown and left at that in a config', () => {
  expect(() => createSolver({ onEvent() {} })).toThrow('an option of a run');
});

it('every case of every built-in preset is sound, as a solver with no plugins takes on trust', () => {
  for (const { name } of standardRegistry.presets())
    expect(() => createSolver({ extends: name, plugins: [] })).not.toThrow();
  const presets = { mine: { summary: '', config: {}, cases: [{ when: { maxSize: 3 }, config: { beta: 'absent' } }] } };
  expect(() => createSolver({ extends: 'mine', plugins: [{ name: 'mine', presets }] })).toThrow('absent');
});
