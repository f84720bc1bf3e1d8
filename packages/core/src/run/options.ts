// The options of a run, as against those of a solver.
import { hintForHabit } from '../config/habits.js';
import { CONFIG_KEYS } from '../config/merge.js';
import { expectKeys, expectRecord } from '../config/validate.js';
import type { Config, Limits } from '../contracts/config.js';
import type { InnerRun } from '../contracts/outer.js';
import type { AskTellOptions, RunOptions } from '../contracts/run.js';
import { checkOptions, type OptionsOwner, type Rule, rejectArgument, rules } from '../support/arguments.js';
import { isRecord } from '../support/values.js';
import type { Share } from './budget.js';

/** With the names of the variables, once a named start has become an array. */
export type NamedOptions = AskTellOptions & { readonly names?: readonly string[] };

/** With what the library itself adds for one run. */
export type InnerOptions = NamedOptions & {
  /** Those of a config whose factory is shared with others. */
  readonly limits?: Limits;
  readonly share?: Share;
  readonly inner?: InnerRun;
  /** Whether the run keeps what it has learned. */
  readonly learns?: boolean;
};

/** Those that a run of any kind takes. */
export const COMMON_OPTIONS = {
  signal: ['an AbortSignal', (value) => isRecord(value) && 'aborted' in value] as Rule,
  snapshots: rules.flag,
  onEvent: rules.function,
};

const [, isCount] = rules.wholeFrom(1);

export const RUN_OPTIONS: Readonly<Record<keyof RunOptions, Rule>> = {
  ...COMMON_OPTIONS,
  bounds: rules.any,
  maximize: rules.flag,
  concurrency: [
    'a whole number from 1, or a function that gives one',
    (value) => typeof value === 'function' || value === Infinity || isCount(value),
  ],
  starts: [
    'a whole number from 1, or a list of points',
    (value) => isCount(value) || (Array.isArray(value) && value.length > 0),
  ],
  seed: rules.wholeFrom(0),
  resume: ['the bytes of a checkpoint', (value) => ArrayBuffer.isView(value)],
  onCheckpoint: rules.function,
  checkpointSeconds: rules.atLeast(0),
};

const A_RUN: OptionsOwner = {
  hint: (key) => (CONFIG_KEYS.includes(key) ? 'It belongs in the config given to createSolver.' : hintForHabit(key)),
};

export function checkRunOptions(options: unknown, known: Readonly<Record<string, Rule>> = RUN_OPTIONS): void {
  checkOptions(options, known, A_RUN);
}

/** The options of `maximize`. Any that are no object are left for their check. */
export function maximizing<Options extends RunOptions>(options: Options): Options {
  if (options?.maximize === false) rejectArgument('maximize was given { maximize: false }. Call minimize instead.');
  return isRecord(options) ? { ...options, maximize: true } : options;
}

/** How many calls may be in flight now. Whatever a function gives, one may, or the run could not go on. */
export function concurrencyOf({ concurrency = 1 }: RunOptions): () => number {
  return typeof concurrency === 'number' ? () => concurrency : () => Math.max(1, Math.floor(concurrency()) || 1);
}

const ALL_KEYS = /* @__PURE__ */ CONFIG_KEYS.concat(/* @__PURE__ */ Object.keys(RUN_OPTIONS));

/** Parts an object that holds both a config and the options of a run, and checks the latter. */
export function splitOptions(options: unknown): { config: Config; run: RunOptions } {
  const given = expectRecord(options, 'options');
  expectKeys(given, ALL_KEYS, '', hintForHabit);
  const [config, run]: Record<string, unknown>[] = [{}, {}];
  for (const [key, value] of Object.entries(given)) {
    if (value !== undefined) (CONFIG_KEYS.includes(key) ? config : run)[key] = value;
  }
  checkRunOptions(run);
  return { config, run };
}
