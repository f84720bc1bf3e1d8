// From a call of `minimize` to its drivers: one run or several, of an objective or a sum of shards.

import { checkSize, resumedBounds } from './checkpoint/compatibility.js';
import { decodeCheckpoint } from './checkpoint/format.js';
import { type Image, rejectCheckpoint } from './checkpoint/image.js';
import { type SavedStarts, unpackStarts } from './checkpoint/starts.js';
import type { ObjectiveMethods } from './contracts/objective.js';
import type { Result } from './contracts/result.js';
import type { RunOptions } from './contracts/run.js';
import { abilitiesOf, methodsOf } from './evaluation/call.js';
import { Limiter } from './evaluation/limiter.js';
import { namedObjective, namesOf, pointInOrder } from './evaluation/named.js';
import { makeCall, relayTo } from './evaluation/relay.js';
import { isSharded, methodNames, sumOfShards, sumOfShardsAsync } from './evaluation/shards.js';
import { drive, driveAsync } from './minimization/drivers.js';
import type { MinimizationFactory } from './minimization/factory.js';
import type { Minimization } from './minimization/minimization.js';
import { SharedLimits } from './run/budget.js';
import { concurrencyOf, type NamedOptions } from './run/options.js';
import { type Effect, perform, type Routine } from './run/routine.js';
import { driveStarts, driveStartsAsync } from './starts/drivers.js';
import { Multistart } from './starts/multistart.js';
import { startPoints } from './starts/points.js';
import { sizeOfStart } from './support/arguments.js';
import { readBounds } from './support/bounds.js';

/** The starts of the options or of their checkpoint, with the bounds of all. Undefined if there is just x0. */
function planStarts(x0: unknown, options: NamedOptions): (SavedStarts & Pick<RunOptions, 'bounds'>) | undefined {
  const { starts, resume, seed = 0 } = options;
  if (starts === undefined && !resume) return undefined;
  const saved = resume && unpackStarts(decodeCheckpoint(resume));
  if (starts === undefined && !saved) return undefined;
  const size = sizeOfStart(x0);
  const bounds = readBounds(options.bounds, size, options.names);
  if (!resume) {
    const { points, widths } = startPoints(starts ?? 1, x0, bounds, seed);
    return { points, widths, images: points.map(() => undefined), bounds: options.bounds };
  }
  if (!saved)
    rejectCheckpoint('was made without the option `starts`, and cannot take any. Start a new run from its x.');
  const count = typeof starts === 'object' ? starts.length : starts;
  if (count !== undefined && count !== saved.points.length)
    rejectCheckpoint(`was made with ${saved.points.length} starts, not ${count}.`);
  const image = saved.images.find(Boolean) as Image;
  checkSize(image.header, size);
  const own = resumedBounds(image, options.bounds !== undefined, bounds);
  return { ...saved, bounds: options.bounds ?? (own && { lower: own.lower, upper: own.upper }) };
}

function openStarts(
  runs: MinimizationFactory,
  methods: ObjectiveMethods,
  plan: SavedStarts & Pick<RunOptions, 'bounds'>,
  options: NamedOptions,
): Multistart {
  const abilities = abilitiesOf(methods);
  const size = plan.widths.length;
  const config = runs.configFor(size, abilities, plan.bounds, options.names);
  const gradientCost = abilities.gradient || abilities.valueAndGradient ? 1 : size + 1;
  const limits = new SharedLimits(config.stop, options, runs.services);
  return new Multistart(plan, { ...options, bounds: plan.bounds }, limits, gradientCost, (point, own) =>
    runs.open(abilities, point, own, false),
  );
}

const isPlain = (objective: unknown, { starts, resume }: RunOptions): boolean =>
  starts === undefined && resume === undefined && !isSharded(objective);

const withWarnings = (result: Result, more: readonly string[]): Result =>
  more.length === 0 ? result : { ...result, warnings: [...new Set([...result.warnings, ...more])] };

/** The arguments of a call whose start has names, for arrays. */
function inArrays(
  names: readonly string[],
  objective: unknown,
  x0: unknown,
  options: RunOptions,
): [unknown, unknown, NamedOptions] {
  const { starts } = options;
  const points =
    typeof starts === 'object' ? starts.map((point, k) => pointInOrder(names, point, `starts[${k}]`)) : starts;
  return [
    namedObjective(objective, names),
    pointInOrder(names, x0, 'x0'),
    { ...options, names, starts: points as RunOptions['starts'] },
  ];
}

interface Callable {
  readonly methods: ObjectiveMethods;
  readonly concurrency: () => number;
}

/** The objective with every call of the user's functions held to the limit, and how many of its own calls fill that. */
async function limited(objective: unknown, options: RunOptions): Promise<Callable> {
  const limit = concurrencyOf(options);
  const limiter = new Limiter(limit);
  if (!isSharded(objective)) {
    const own = methodsOf(objective);
    return { methods: relayTo(methodNames(own), (call) => limiter.run(() => makeCall(own, call))), concurrency: limit };
  }
  const methods = await sumOfShardsAsync(objective, limiter).catch((error): ObjectiveMethods => {
    if (!options.signal?.aborted) throw error;
    // Shards that share the run's signal fail to load when it aborts. The run then ends as it does at any call.
    return relayTo(['valueAndGradient'], () => Promise.reject(error));
  });
  return { methods, concurrency: () => Math.ceil(limit() / objective.shards) };
}

/** Runs, or goes on with, one minimization. */
const driving = (run: Minimization, { methods, concurrency }: Callable, { signal }: RunOptions): Effect<unknown> => ({
  sync: () => drive(run, methods),
  async: () => driveAsync(run, methods, signal, concurrency),
});

export function* launch(
  runs: MinimizationFactory,
  objective: unknown,
  x0: unknown,
  options: RunOptions,
): Routine<Result> {
  const names = namesOf(x0);
  if (names) return yield* launch(runs, ...inArrays(names, objective, x0, options));
  const single = (callable: Callable): Effect<unknown> =>
    driving(runs.open(abilitiesOf(callable.methods), x0, options, false), callable, options);
  if (isPlain(objective, options))
    return (yield single({ methods: methodsOf(objective), concurrency: concurrencyOf(options) })) as Result;
  const warnings: string[] = [];
  const release = runs.services.hold((message) => warnings.push(message));
  let result: Result;
  try {
    const plan = planStarts(x0, options);
    const callable = yield* perform<Callable>({
      sync: () => ({
        methods: isSharded(objective) ? sumOfShards(objective) : methodsOf(objective),
        concurrency: () => 1,
      }),
      async: () => limited(objective, options),
    });
    const { methods, concurrency } = callable;
    const search = plan && openStarts(runs, methods, plan, options);
    result = (yield search
      ? {
          sync: () => driveStarts(search, methods),
          async: () => driveStartsAsync(search, methods, options.signal, concurrency),
        }
      : single(callable)) as Result;
  } finally {
    yield { sync: release, async: release };
  }
  return withWarnings(result, warnings);
}
