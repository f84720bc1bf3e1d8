// What the framework itself costs: on a tiny problem, with a subscriber, and in an engine that has seen every preset.
import { createProblem } from '@thalweg/problems';
import { createSolver, minimize, type Solver, standardRegistry, ThalwegError } from '@thalweg/standard';
import type { Options } from '../options.js';
import { findFmin } from '../peers/install.js';
import { FMIN_OPTIONS, loadFmin } from '../peers/javascript-solvers.js';
import { inFreshProcess, type Job } from '../processes.js';
import { judge, TOLERANCE } from '../rules.js';
import { printTable } from '../table.js';
import { atMost, formatNumber, formatRatio, printTargets, type Target } from '../targets.js';
import { leastTimes } from '../timing.js';

const PRESETS = ['auto', 'l-cg-descent'];
/** Long enough to pass the start of a run, and short enough for many repeats. */
const ITERATIONS = 200;

function solverFor(preset: string): Solver {
  return createSolver({ extends: preset, stop: { gradientTolerance: TOLERANCE, maxIterations: ITERATIONS } });
}

function rosenbrock(x: Float64Array, g: Float64Array): number {
  const t = x[1] - x[0] * x[0];
  const u = x[0] - 1;
  g[0] = 2 * u - 400 * t * x[0];
  g[1] = 200 * t;
  return 100 * t * t + u * u;
}

/** fmin is quickest here on plain arrays. A copy of its own keeps each function to one kind of array. */
function rosenbrockOnArrays(x: number[], g: number[]): number {
  const t = x[1] - x[0] * x[0];
  const u = x[0] - 1;
  g[0] = 2 * u - 400 * t * x[0];
  g[1] = 200 * t;
  return 100 * t * t + u * u;
}

const NO_CONFIG = '`minimize()` with no config';
const ONE_LIMIT = 'With one limit, which differs in each call';

const tiny: Job<{ fmin?: string; duration: number }, Record<string, number>> = {
  name: 'tiny',
  async run({ fmin: path, duration }) {
    const objective = { valueAndGradient: rosenbrock };
    const x0 = [-1.2, 1];
    const reused = createSolver();
    let calls = 0;
    const ways: Record<string, () => { x: ArrayLike<number> }> = {
      'A reused solver': () => reused.minimize(objective, x0),
      [NO_CONFIG]: () => minimize(objective, x0),
      [ONE_LIMIT]: () => minimize(objective, x0, { stop: { maxIterations: ITERATIONS + calls++ } }),
      'With a preset and a tolerance': () =>
        minimize(objective, x0, { extends: 'auto', stop: { gradientTolerance: TOLERANCE } }),
      'A new solver each time': () => createSolver().minimize(objective, x0),
    };
    if (path) {
      const fmin = await loadFmin(path);
      ways.fmin = () => fmin.conjugateGradient(rosenbrockOnArrays, x0, FMIN_OPTIONS);
    }
    const times = leastTimes(Object.values(ways), duration);
    for (const [name, solve] of Object.entries(ways)) {
      if (!judge(createProblem('rosenbrock'), solve().x).solved) throw new Error(`${name} did not solve Rosenbrock.`);
    }
    return Object.fromEntries(Object.keys(ways).map((name, k) => [name, times[k]]));
  },
};

const subscriber: Job<{ preset: string; name: string; duration: number }, number[]> = {
  name: 'subscriber',
  run({ preset, name, duration }) {
    const { objective, x0 } = createProblem(name, { n: 1000 });
    const solvers = [solverFor(preset), solverFor(preset), solverFor(preset)];
    let last: unknown;
    // Keeping the event stops the engine from optimizing it away.
    const keep = (event: unknown): void => {
      last = event;
    };
    solvers[1].on('iteration', keep);
    solvers[2].events$.subscribe(keep);
    const times = leastTimes(
      solvers.map((solver) => () => solver.minimize(objective, x0)),
      duration,
    );
    if (last === undefined) throw new Error('The subscriber heard nothing.');
    return times;
  },
};

function runEveryPreset(): void {
  const problems = [createProblem('rosenbrock'), createProblem('GENROSE', { n: 100 })];
  for (const { name: preset } of standardRegistry.presets()) {
    const solver = solverFor(preset);
    try {
      for (let repeat = 0; repeat < 5; repeat++)
        for (const { objective, x0 } of problems) solver.minimize(objective, x0);
    } catch (error) {
      throw error instanceof ThalwegError ? new Error(`The preset ${preset} did not run: ${error.message}`) : error;
    }
  }
}

const MIXED_PROBLEMS = [
  { name: 'rosenbrock', n: 2 },
  { name: 'GENROSE', n: 100 },
  { name: 'GENROSE', n: 1000 },
];

const mixed: Job<{ preset: string; problem: number; crowded: boolean; duration: number }, number> = {
  name: 'mixed',
  run({ preset, problem, crowded, duration }) {
    if (crowded) runEveryPreset();
    const { name, n } = MIXED_PROBLEMS[problem];
    const { objective, x0 } = createProblem(name, { n });
    const solver = solverFor(preset);
    return leastTimes([() => solver.minimize(objective, x0)], duration)[0];
  },
};

export const jobs = [tiny, subscriber, mixed];

const microseconds = (seconds: number): string => formatNumber(1e6 * seconds);

function measureTiny(duration: number): Target[] {
  const times = inFreshProcess(tiny, { fmin: findFmin(), duration });
  printTable(
    'Rosenbrock, n = 2, by auto',
    ['Way', 'µs a solve', 'Against fmin'],
    Object.entries(times).map(([way, time]) => [way, microseconds(time), formatRatio(time / times.fmin)]),
  );
  return [
    atMost("Rosenbrock, n = 2: a reused solver's time against fmin", times['A reused solver'] / times.fmin, 4),
    atMost('Rosenbrock, n = 2: a config with one limit against none', times[ONE_LIMIT] / times[NO_CONFIG], 1.4),
  ];
}

function measureSubscriber(duration: number): Target[] {
  const percent = (fraction: number): string => `${(100 * fraction).toFixed(1)}%`;
  const runs = PRESETS.flatMap((preset) =>
    ['rosenbrock', 'GENROSE'].map((name) => {
      const [silent, ...heard] = inFreshProcess(subscriber, { preset, name, duration });
      return { preset, name, silent, extra: heard.map((time) => time / silent - 1) };
    }),
  );
  printTable(
    `Time added by one subscriber, at n = 1000 and up to ${ITERATIONS} iterations`,
    ['Preset', 'Problem', 'µs with none', "`on('iteration')`", '`events$`'],
    runs.map(({ preset, name, silent, extra }) => [preset, name, microseconds(silent), ...extra.map(percent)]),
  );
  return PRESETS.map((preset) => {
    const worst = Math.max(...runs.filter((entry) => entry.preset === preset).map(({ extra }) => extra[0]));
    return atMost(`${preset}: time added by a subscriber to \`iteration\`, at most`, worst, 0.05, percent);
  });
}

function measureMixed(duration: number, rounds: number): void {
  const rows = PRESETS.flatMap((preset) =>
    MIXED_PROBLEMS.map(({ name, n }, problem) => {
      let least = [Infinity, Infinity];
      for (let round = 0; round < rounds; round++) {
        least = least.map((time, k) =>
          Math.min(time, inFreshProcess(mixed, { preset, problem, crowded: k > 0, duration })),
        );
      }
      return [preset, name, n, ...least.map(microseconds), formatRatio(least[1] / least[0])];
    }),
  );
  printTable(
    `A process that has first run all ${standardRegistry.presets().length} presets, against a fresh one`,
    ['Preset', 'Problem', 'n', 'µs, fresh', 'µs, after every preset', 'Ratio'],
    rows,
  );
}

export async function run({ quick }: Options): Promise<void> {
  const duration = quick ? 1 : 4;
  const targets = [...measureTiny(duration), ...measureSubscriber(duration)];
  measureMixed(quick ? 0.7 : 1.5, quick ? 1 : 2);
  printTargets(targets, quick);
}
