// The options of a run, as against those of a solver.
import { hintForHabit } from '../config/habits.js';
import { CONFIG_KEYS } from '../config/merge.js';
import { expectKeys, expectRecord } from '../config/validate.js';
import type { Config } from '../contracts/config.js';
import type { AskTellOptions, RunOptions } from '../contracts/run.js';
import { checkOptions, type OptionsOwner, type Rule, rejectArgument, rules } from '../support/arguments.js';
import { isRecord } from '../support/values.js';

/** With the names of the variables, once a named start has become an array. */
export type NamedOptions = AskTellOptions & { readonly names?: readonly string[] };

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

export const ASK_TELL_OPTIONS: Readonly<Record<keyof AskTellOptions, Rule>> = {
  ...RUN_OPTIONS,
  starts: ['left out of a run by ask and tell, which has one start', () => false],
  gradient: rules.flag,
  checkpoints: rules.flag,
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

/** Parts an object that holds both a config and the options of a run, and checks the latter. */
export function splitOptions(options: unknown): { config: Config; run: RunOptions } {
  const given = expectRecord(options, 'options');
  expectKeys(given, [...CONFIG_KEYS, ...Object.keys(RUN_OPTIONS)], '', hintForHabit);
  const part = (wanted: boolean): object =>
    Object.fromEntries(Object.entries(given).filter(([key]) => CONFIG_KEYS.includes(key) === wanted));
  const run = part(false);
  checkRunOptions(run);
  return { config: part(true), run };
}
