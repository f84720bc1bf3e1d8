// The runs whose outcomes are recorded in test/fixtures/recorded-runs. The objectives use only arithmetic and square
// roots, which every engine rounds alike.
import { createHash } from 'node:crypto';
import * as thalweg from '@thalweg/standard';

/** A chained Rosenbrock function. */
const chain = {
  valueAndGradient(x, g) {
    let f = 0;
    for (let i = 0; i + 1 < x.length; i++) {
      const [t, u] = [x[i + 1] - x[i] * x[i], 1 - x[i]];
      f += 100 * t * t + u * u;
      g[i] += -400 * t * x[i] - 2 * u;
      g[i + 1] += 200 * t;
    }
    return f;
  },
};

/** Convex, with curvatures from 1 to n⁴, and long enough for the SIMD kernels. */
const graded = {
  valueAndGradient(x, g) {
    let f = 0;
    for (let i = 0; i < x.length; i++) {
      const weight = (i + 1) * (i + 1);
      const t = weight * (x[i] - 1) + (x[i - 1] ?? 0);
      const root = Math.sqrt(1 + x[i] * x[i]);
      f += (t * t) / 2 + root;
      g[i] += weight * t + x[i] / root;
      if (i > 0) g[i - 1] += t;
    }
    return f;
  },
};

const square = (t) => t * t;
const valuesOf = (objective) => (x) => objective.valueAndGradient(x, new Float64Array(x.length));
const apart = (objective) => ({
  value: valuesOf(objective),
  gradient: (x, g) => void objective.valueAndGradient(x, g),
});
const startOf = (n) => Array.from({ length: n }, (_, i) => (i % 2 ? 1 : -1.2));
const himmelblau = ([x, y]) => square(x * x + y - 11) + square(x + y * y - 7);
/** Has a minimum near each pair of whole numbers. */
const ripples = {
  valueAndGradient(x, g) {
    let f = 0;
    for (let i = 0; i < x.length; i++) {
      const t = x[i] - Math.round(x[i]);
      f += t * t * (1 - 2 * t * t) + 1e-4 * x[i] * x[i];
      g[i] = 2 * t - 8 * t * t * t + 2e-4 * x[i];
    }
    return f;
  },
};
const bounds = { lower: -0.5, upper: 0.8 };

function* minimizations({ minimize, standardRegistry }) {
  for (const { name } of standardRegistry.presets()) {
    const run = (objective, x0, options) => (watch) =>
      minimize(objective, x0, { extends: name, stop: { maxEvaluations: 3000 }, ...options, ...watch });
    yield [`${name}, gradient`, run(chain, startOf(2))];
    yield [`${name}, gradient apart`, run(apart(chain), startOf(5))];
    yield [`${name}, graded`, run(graded, startOf(18))];
    yield [`${name}, values`, run(valuesOf(chain), startOf(3))];
    yield [`${name}, bounds`, run(chain, startOf(6), { bounds })];
    yield [`${name}, values and bounds`, run(valuesOf(graded), startOf(3), { bounds })];
    yield [`${name}, maximum`, run((x) => 5 - himmelblau(x), [1, 1], { maximize: true })];
    yield [`${name}, tolerance`, run(chain, startOf(4), { stop: { gradientTolerance: 1e-3, maxIterations: 400 } })];
    yield [`${name}, starts`, run(ripples, [0.3, 2.2], { starts: 4 })];
  }
}

function* endings({ minimize }) {
  const wrong = {
    value: valuesOf(chain),
    gradient(x, g) {
      chain.valueAndGradient(x, g);
      g[0] *= -1;
    },
  };
  const cases = {
    kink: [([x, y]) => Math.abs(x - 1) + square(y), [3, 2]],
    noise: [([x, y]) => 1 + square(x - 1) + square(y - 2) + 1e-3 * ((1e9 * x * y) % 1), [3.1, 3.3]],
    unbounded: [([x, y]) => x + y * y, [0, 1]],
    'bad start': [([x]) => Math.sqrt(x), [-1]],
    'edge of the domain': [([x]) => Math.sqrt(x) + x, [1]],
    'wrong gradient': [wrong, startOf(2)],
    saddle: [([x, y]) => x * x + square(y * y - 1), [0, 0]],
    iterations: [chain, startOf(4), { stop: { maxIterations: 7 } }],
    evaluations: [valuesOf(chain), startOf(4), { stop: { maxEvaluations: 42 } }],
    'no time': [chain, startOf(4), { stop: { maxSeconds: 0 } }],
    cancelled: [chain, startOf(4), { signal: AbortSignal.abort() }],
    'stop rule': [chain, startOf(4), { stop: { rules: [{ use: 'target', f: 1 }] } }],
    'euclidean norm': [graded, startOf(18), { stop: { gradientTolerance: 1e-2, norm: 'euclidean' } }],
    'given steps': [valuesOf(chain), startOf(2), { differences: { step: 1e-7 } }],
    names: [({ a, b }) => himmelblau([a, b]), { a: 1, b: 1 }, { bounds: { a: [0, 2] } }],
    shards: [{ shards: 3, shard: (k) => (k === 1 ? graded : chain) }, startOf(4)],
  };
  for (const [name, [objective, x0, options]] of Object.entries(cases))
    yield [name, (watch) => minimize(objective, x0, { ...options, ...watch })];
}

/** The first run is cut short, and the second continues it. */
function resumed(minimize, objective, x0, options, maxEvaluations, watch) {
  let resume: Uint8Array;
  // Every boundary is saved, since the clock would otherwise choose among them.
  const saving = { onCheckpoint: (bytes) => (resume = bytes), checkpointSeconds: 0 };
  minimize(objective, x0, { ...options, ...saving, stop: { maxEvaluations } });
  return minimize(objective, x0, { ...options, ...watch, resume });
}

function* drivers({ createSolver, minimize, minimizeAsync }) {
  for (const preset of ['auto', 'l-cg-descent', 'trust-lbfgs']) {
    for (const [kind, objective] of Object.entries({ gradient: chain, values: valuesOf(chain) })) {
      const [name, x0, config] = [`${preset}, ${kind}`, startOf(4), { extends: preset }];
      yield [`${name}, reused`, (watch) => createSolver(config).minimize(objective, x0, watch)];
      yield [`${name}, async`, (watch) => minimizeAsync(objective, x0, { ...config, ...watch, concurrency: 3 })];
      yield [
        `${name}, observed`,
        (watch) =>
          new Promise((resolve) =>
            createSolver(config)
              .observe(objective, x0, watch)
              .subscribe(({ result }) => result && resolve(result)),
          ),
      ];
      yield [
        `${name}, told`,
        (watch) => {
          const run = createSolver(config).start(x0, { ...watch, gradient: kind === 'gradient' });
          for (let x = run.ask(); x; x = run.ask()) {
            const g = new Float64Array(x.length);
            run.tell(chain.valueAndGradient(x, g), g);
          }
          return run.result;
        },
      ];
      yield [`${name}, resumed`, (watch) => resumed(minimize, objective, x0, config, 25, watch)];
    }
  }
}

function* starts({ minimize, minimizeAsync }) {
  const wide = { lower: -5, upper: 5 };
  const cases = {
    count: [himmelblau, [0, 0], { starts: 20, bounds: wide, seed: 3 }],
    list: [himmelblau, [0, 0], { starts: [startOf(2), [4, -4], [3, 3]] }],
    'many minima': [ripples, [0.2, 0.2], { starts: 300, bounds: wide }],
    'close minima': [
      ([x, y]) => valuesOf(ripples)([300 * x, 70 * y]),
      [0.01, 0.02],
      {
        starts: 120,
        bounds: [
          [0, 0.1],
          [0, 1],
        ],
      },
    ],
    maxima: [(x) => -himmelblau(x), [0, 0], { starts: 8, maximize: true }],
    names: [({ a, b }) => himmelblau([a, b]), { a: 0, b: 0 }, { starts: 5 }],
    'some fail': [([x]) => x - Math.sqrt(x), [1], { starts: [[-1], [3], [9]] }],
    'few iterations': [chain, startOf(3), { starts: 6, stop: { maxIterations: 25 } }],
    'no time': [chain, startOf(3), { starts: 6, stop: { maxSeconds: 0 } }],
  };
  for (const maxEvaluations of [1, 90, 450, 1100, 2500])
    cases[`${maxEvaluations} calls`] = [valuesOf(chain), startOf(3), { starts: 12, stop: { maxEvaluations } }];
  for (const [name, [objective, x0, options]] of Object.entries(cases)) {
    yield [name, (watch) => minimize(objective, x0, { ...options, ...watch })];
    // Starts that run side by side send their events in another order.
    yield [`${name}, async`, () => minimizeAsync(objective, x0, { ...options, concurrency: 4 })];
  }
  yield ['resumed', (watch) => resumed(minimize, chain, startOf(3), { starts: 5 }, 130, watch)];
}

function* fits({ fit, fitAsync, leastSquares, leastSquaresAsync }) {
  const x = Array.from({ length: 25 }, (_, i) => i / 2);
  const y = x.map((t, i) => 0.5 + 4 / (1 + square((t - 5) / 1.5)) + 0.02 * (((i * 7) % 5) - 2));
  const formula = 'y ~ c + h/(1 + ((x - m)/w)^2)';
  const model = (t, { c, h, m, w }) => c + h / (1 + square((t - m) / w));
  const start = { c: 0, h: 3, m: 4, w: 1 };
  const curves = {
    'a start': [start],
    'no start': [undefined],
    'part of a start': [{ ...start, m: null }],
    'a far start': [{ ...start, m: 400 }],
    bounds: [start, { bounds: { h: [0, 3.5] }, fixed: { c: 0.5 } }],
    loss: [start, { loss: 'huber', lossScale: 0.01 }],
    sigma: [start, { sigma: 0.03, search: true }],
    iterations: [start, { maxIterations: 2 }],
    evaluations: [start, { maxEvaluations: 3 }],
    'no time': [start, { maxSeconds: 0 }],
    cancelled: [undefined, { signal: AbortSignal.abort() }],
  };
  for (const [name, [given, options]] of Object.entries(curves)) {
    yield [`formula, ${name}`, (watch) => fit(formula, { x, y }, given, { ...options, ...watch })];
    yield [`function, ${name}`, (watch) => fitAsync(model, { x, y }, given, { ...options, ...watch })];
  }

  const residuals = ([a, b]) => [10 * (b - a * a), 1 - a, 0.1 * a * b];
  const jacobian = ([a, b]) => [-20 * a, 10, -1, 0, 0.1 * b, 0.1 * a];
  const systems = {
    differences: residuals,
    jacobian: { residuals, jacobian },
    'wrong jacobian': { residuals, jacobian: (point) => jacobian(point).map((entry) => -entry) },
  };
  for (const [name, system] of Object.entries(systems)) {
    for (const maxEvaluations of [undefined, 1, 2, 4, 5, 11, 12, 23, 30]) {
      const [title, options] = [`${name}, ${maxEvaluations ?? 'any'} calls`, { maxEvaluations }];
      yield [title, (watch) => leastSquares(system, startOf(2), { ...options, ...watch })];
      yield [
        `${title}, async`,
        (watch) => leastSquaresAsync(system, startOf(2), { ...options, ...watch, concurrency: 3 }),
      ];
    }
  }
  yield ['residuals in bounds', (watch) => leastSquares(residuals, startOf(2), { bounds, loss: 'soft-l1', ...watch })];
}

function* solves({ createSolver, solve, solveAsync, standardRegistry }) {
  const n = 20;
  const entry = (i, j) => (i === j ? 2.5 + i * i : Math.abs(i - j) === 1 || Math.abs(i - j) === 4 ? -1 : 0);
  const A = Array.from({ length: n }, (_, i) => Array.from({ length: n }, (_, j) => entry(i, j)));
  const multiply = (v) => A.map((row) => row.reduce((sum, a, j) => sum + a * v[j], 0));
  const b = startOf(n);
  yield ['default', (watch) => solve(A, b, watch)];
  yield ['lent', (watch) => solve(A, b, { solver: createSolver(), x0: b, ...watch })];
  yield ['iterations', (watch) => solve(multiply, b, { maxIterations: 3, ...watch })];
  yield ['no time', (watch) => solve(multiply, b, { maxSeconds: 0, ...watch })];
  yield ['indefinite', (watch) => solve((v) => multiply(v).map((value) => -value), b, watch)];
  for (const { name: method } of standardRegistry.strategies('linearSolver')) {
    yield [method, (watch) => solve(A, b, { method, tolerance: 1e-10, ...watch })];
    yield [`${method}, async`, (watch) => solveAsync(multiply, b, { method, ...watch })];
  }
}

/** By group, each run's name and a function that makes it, given options that watch it. */
export const recordedRuns = (library = thalweg) =>
  Object.entries({ minimizations, endings, drivers, starts, fits, solves }).map(([group, runs]) => [
    group,
    [...runs(library)],
  ]);

const exactly = (value) => (Object.is(value, -0) ? '-0' : String(value));
const digest = (values) => createHash('sha256').update(values.map(exactly).join()).digest('hex').slice(0, 12);

/** A result as text that shows every bit. */
export function describeResult(result) {
  const { status, iterations, evaluations, restarts, corrections, minima, standardErrors } = result;
  const fields = {
    iterations,
    evaluations: evaluations && Object.values(evaluations).join('/'),
    restarts,
    corrections,
    f: exactly(result.f ?? result.relativeResidual),
    x: Array.from(result.x, exactly).join(),
    minima: minima && `${minima.length}:${digest(minima.flatMap(({ x, f, count }) => [...x, f, count]))}`,
    errors: standardErrors && digest(Object.values(standardErrors)),
  };
  const given = Object.entries(fields).filter(([, value]) => value !== undefined);
  return [status, ...given.map(([name, value]) => `${name}=${value}`)].join(' ');
}

/** Makes a run, and gives its result with a digest of its events. */
export async function describeRun(run) {
  const course = [];
  const result = await run({ onEvent: ({ type, iteration, f }) => course.push(type, iteration, f) });
  return `${describeResult(result)} events=${digest(course)}`;
}
