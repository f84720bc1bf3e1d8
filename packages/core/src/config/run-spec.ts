// Checks a flattened config and settles every strategy in it.
import type { Limits, ResolvedConfig } from '../contracts/config.js';
import type { Need } from '../contracts/plugin.js';
import type { Kind } from '../contracts/strategies.js';
import { DEFAULT_CONVERGENCE } from '../convergence/gradient-test.js';
import { frozenCopy } from '../support/values.js';
import { type Layer, PART_KEYS } from './merge.js';
import { defineOptions, option } from './options.js';
import type { Registry } from './registry.js';
import { describeSelection, type Selection, select, spellOut, withParts } from './selection.js';
import { THREADS } from './threads.js';
import { expectKeys, expectList, expectRecord, pathTo, refuse, validateOptions } from './validate.js';

/** The strategies that a config selects, with their checked options. */
export interface RunSpec {
  /** The direction, or the step if there is no line search. */
  readonly method: Selection;
  readonly lineSearch: Selection | undefined;
  readonly policies: readonly { readonly when: Selection; readonly do: Selection }[];
  /** Absent only beside a step that uses no gradient. */
  readonly convergence: Selection | undefined;
  readonly rules: readonly Selection[];
  readonly loggers: readonly Selection[];
  readonly needsHessian: boolean;
  /** The label of a strategy that cannot work under bounds, if there is one. */
  readonly refusesBounds: string | undefined;
  readonly config: ResolvedConfig;
}

const LIMIT_OPTIONS = {
  gradientTolerance: option.number(undefined, "Converged when the gradient's norm is at most this", { atLeast: 0 }),
  norm: option.oneOf('max', 'The norm of the gradient test', ['max', 'euclidean']),
  // Far beyond any run that is getting somewhere, yet it ends one that is not.
  maxIterations: option.integer(1_000_000, 'The most steps to take', { atLeast: 0 }),
  maxEvaluations: option.integer(undefined, 'The most calls of the objective', { atLeast: 1 }),
  maxSeconds: option.number(undefined, 'The longest time to run', { atLeast: 0 }),
};

export const LIMITS = /* @__PURE__ */ defineOptions(LIMIT_OPTIONS);
export const LIMIT_NAMES: readonly string[] = /* @__PURE__ */ Object.keys(LIMIT_OPTIONS);

export const DIFFERENCES = /* @__PURE__ */ defineOptions(
  {
    step: option.number(undefined, "The step of every variable's differences, in its own units", { above: 0 }),
    steps: option.numbers('The same, one for each variable', { above: 0 }),
    noise: option.number(undefined, 'The standard deviation of the noise in f; measured unless given', { atLeast: 0 }),
  },
  ({ step, steps }) => step !== undefined && steps !== undefined && 'give step or steps, not both.',
);

export const SETTINGS = /* @__PURE__ */ defineOptions({
  kernels: option.oneOf('auto', 'Which kernels do the arithmetic; the results are the same', ['auto', 'simd', 'js']),
  threads: THREADS,
});

function selectMethod(registry: Registry, layer: Layer, available: readonly Need[]): Selection {
  const kind = layer.step === undefined ? 'direction' : 'step';
  const clash = kind === 'step' && ['direction', 'lineSearch'].find((key) => layer[key] !== undefined);
  if (clash) refuse(clash, '"step" takes the place of "direction" and "lineSearch". Give one or the other.');
  const choice = spellOut(
    layer[kind] ?? registry.defaults.direction ?? refuse(kind, 'name a direction or a preset.'),
    kind,
  );
  const { slots = {} } = registry.strategy(kind, choice.use).value;
  for (const part of PART_KEYS.filter((name) => layer[name] !== undefined)) {
    if (!(part in slots)) refuse(part, `the ${kind} "${choice.use}" takes no ${part}.`);
    choice[part] = layer[part];
  }
  const slotPath = (slot: string): string => (PART_KEYS.some((part) => part === slot) ? slot : pathTo(kind, slot));
  return select(registry, kind, choice, kind, available, slotPath);
}

/** JSON has no Infinity, so a limit that is infinite is recorded as absent, or as the largest whole number. */
function withoutInfinities(stop: Record<string, unknown>): Record<string, unknown> {
  const limits = { ...stop };
  if (limits.maxIterations === Infinity) limits.maxIterations = Number.MAX_SAFE_INTEGER;
  for (const key of ['maxEvaluations', 'maxSeconds']) if (limits[key] === Infinity) delete limits[key];
  return limits;
}

/** The limits with their defaults. `path` is where the user gave them. */
export function checkLimits(given: Record<string, unknown>, path: string, otherKeys: readonly string[] = []): Limits {
  return validateOptions(LIMITS, withoutInfinities(given), path, otherKeys);
}

/** The config as it would be with these limits, which must have been checked. */
export function withLimits(config: ResolvedConfig, limits: Limits | undefined): ResolvedConfig {
  if (!limits) return config;
  const stop: Record<string, unknown> = {};
  // The order of the keys shows in logs and checkpoints.
  for (const name of LIMIT_NAMES) stop[name] = undefined;
  return Object.freeze({ ...config, stop: frozenCopy(Object.assign(stop, config.stop, limits)) });
}

export const usesGradient = ({ strategy: { kind, usesGradient: uses } }: Selection): boolean =>
  uses !== false || (kind !== 'step' && kind !== 'correction');

export function specifyRun(registry: Registry, layer: Layer): RunSpec {
  const searches = layer.step === undefined;
  const available: Need[] = ['gradient', 'hessianVector', ...(searches ? ['lineSearch' as const] : [])];
  const pick = (kind: Kind, choice: unknown, path: string): Selection =>
    select(registry, kind, choice, path, available);
  const pickEach = (kind: Kind, list: unknown, path: string): Selection[] =>
    expectList(list, path).map((choice, i) => pick(kind, choice, pathTo(path, i)));

  const method = selectMethod(registry, layer, available);
  const lineSearch = searches
    ? pick('lineSearch', layer.lineSearch ?? registry.defaults.lineSearch, 'lineSearch')
    : undefined;
  const policies = expectList(layer.policies, 'policies').map((entry, i) => {
    const path = pathTo('policies', i);
    const policy = expectRecord(entry, path);
    expectKeys(policy, ['when', 'do'], path);
    return { when: pick('detector', policy.when, `${path}.when`), do: pick('correction', policy.do, `${path}.do`) };
  });
  const stop = layer.stop === undefined ? {} : expectRecord(layer.stop, 'stop');
  const limits = checkLimits(stop, 'stop', ['convergence', 'rules']);
  // The gradient test would cost a step that uses no gradient its point, so there it must be asked for.
  const implied = usesGradient(method) || limits.gradientTolerance !== undefined ? DEFAULT_CONVERGENCE : undefined;
  const test = stop.convergence ?? implied;
  const convergence = test === undefined ? undefined : pick('convergence', test, 'stop.convergence');
  const isDefault = convergence?.strategy.name === implied && !convergence?.strategy.options;
  const rules = pickEach('stop', stop.rules, 'stop.rules');
  const loggers = pickEach('logger', layer.loggers, 'loggers');

  const { beta, preconditioner, ...methodChoice } = describeSelection(method);
  const config = frozenCopy({
    [method.strategy.kind]: methodChoice,
    beta,
    preconditioner,
    lineSearch: lineSearch && describeSelection(lineSearch),
    policies: policies.map((policy) => ({ when: describeSelection(policy.when), do: describeSelection(policy.do) })),
    stop: {
      ...limits,
      convergence: convergence && !isDefault ? describeSelection(convergence) : undefined,
      rules: rules.map(describeSelection),
    },
    differences:
      layer.differences === undefined
        ? undefined
        : validateOptions(DIFFERENCES, expectRecord(layer.differences, 'differences'), 'differences'),
    loggers: loggers.map(describeSelection),
    ...validateOptions(SETTINGS, { kernels: layer.kernels, threads: layer.threads }, ''),
  }) as unknown as ResolvedConfig;
  const all = [method, lineSearch ?? [], policies.flatMap(Object.values), convergence ?? [], rules]
    .flat()
    .flatMap(withParts);
  const needsHessian = all.some(({ strategy }) => strategy.needs?.includes('hessianVector'));
  const refusesBounds = all.find(({ strategy }) => strategy.supportsBounds === false)?.label;
  return { method, lineSearch, policies, convergence, rules, loggers, needsHessian, refusesBounds, config };
}
