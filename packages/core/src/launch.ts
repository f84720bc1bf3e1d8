// From a call of `minimize` to its drivers: one run or a run of runs, of an objective or a sum of shards.
import { storageOf } from './checkpoint/storage.js';
import type { ObjectiveMethods } from './contracts/objective.js';
import type { Result } from './contracts/result.js';
import type { RunOptions } from './contracts/run.js';
import { abilitiesOf, methodsOf } from './evaluation/call.js';
import { Limiter } from './evaluation/limiter.js';
import { namedObjective, namesOf, pointInOrder } from './evaluation/named.js';
import { makeCall, relayTo } from './evaluation/relay.js';
import { isSharded, methodNames, sumOfShards, sumOfShardsAsync } from './evaluation/shards.js';
import type { MinimizationFactory } from './minimization/factory.js';
import { driveAny, driveAnyAsync } from './outer/drivers.js';
import type { AnyRun } from './outer/outer-run.js';
import { OUTER, type OuterOptions, openOuter, planOuter } from './outer/plan.js';
import { concurrencyOf, type InnerOptions, type NamedOptions } from './run/options.js';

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

const isPlain = (objective: unknown, options: OuterOptions): boolean =>
  options.starts === undefined && options[OUTER] === undefined && options.resume === undefined && !isSharded(objective);

/** Checks the arguments of a call that is not plain, and gives the function that opens its run. */
function prepare(runs: MinimizationFactory, x0: unknown, options: NamedOptions): (methods: ObjectiveMethods) => AnyRun {
  const storage = storageOf(options);
  const plan = planOuter(runs.registry, x0, options, storage);
  return (methods) =>
    plan
      ? openOuter(runs, abilitiesOf(methods), plan, options, storage)
      : runs.open(abilitiesOf(methods), x0, options, false, storage);
}

export function launch(runs: MinimizationFactory, objective: unknown, x0: unknown, options: InnerOptions): Result {
  const names = namesOf(x0);
  if (names) return launch(runs, ...inArrays(names, objective, x0, options));
  if (isPlain(objective, options)) {
    const methods = methodsOf(objective);
    return driveAny(runs.open(abilitiesOf(methods), x0, options, false), methods) as Result;
  }
  const warnings: string[] = [];
  const release = runs.services.hold((message) => warnings.push(message));
  let result: Result;
  try {
    const open = prepare(runs, x0, options);
    const methods = isSharded(objective) ? sumOfShards(objective) : methodsOf(objective);
    result = driveAny(open(methods), methods) as Result;
  } finally {
    release();
  }
  return withWarnings(result, warnings);
}

/** The objective with every call of the user's functions held to the limit, and how many of its own calls fill that. */
async function limited(
  objective: unknown,
  options: RunOptions,
): Promise<[ObjectiveMethods, concurrency: () => number]> {
  const limit = concurrencyOf(options);
  const limiter = new Limiter(limit);
  if (!isSharded(objective)) {
    const own = methodsOf(objective);
    return [relayTo(methodNames(own), (call) => limiter.run(() => makeCall(own, call))), limit];
  }
  const methods = await sumOfShardsAsync(objective, limiter).catch((error): ObjectiveMethods => {
    if (!options.signal?.aborted) throw error;
    // Shards that share the run's signal fail to load when it aborts. The run then ends as it does at any call.
    return relayTo(['valueAndGradient'], () => Promise.reject(error));
  });
  return [methods, () => Math.ceil(limit() / objective.shards)];
}

/** It stands apart from `launch`, so that an app which never waits bundles nothing asynchronous. */
export async function launchAsync(
  runs: MinimizationFactory,
  objective: unknown,
  x0: unknown,
  options: InnerOptions,
): Promise<Result> {
  const names = namesOf(x0);
  if (names) return launchAsync(runs, ...inArrays(names, objective, x0, options));
  const { signal } = options;
  if (isPlain(objective, options)) {
    const methods = methodsOf(objective);
    const run = runs.open(abilitiesOf(methods), x0, options, false);
    return (await driveAnyAsync(run, methods, signal, concurrencyOf(options))) as Result;
  }
  const warnings: string[] = [];
  const release = runs.services.hold((message) => warnings.push(message));
  let result: Result;
  try {
    const open = prepare(runs, x0, options);
    const [methods, concurrency] = await limited(objective, options);
    result = (await driveAnyAsync(open(methods), methods, signal, concurrency)) as Result;
  } finally {
    await release();
  }
  return withWarnings(result, warnings);
}
