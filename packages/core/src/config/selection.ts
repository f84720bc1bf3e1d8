// Turns a choice from a config into a strategy with checked options and filled slots.
import type { PreconditionerFunction, ResolvedChoice } from '../contracts/config.js';
import type { AnyStrategy, Need } from '../contracts/plugin.js';
import type { Kind } from '../contracts/strategies.js';
import { frozenCopy, isRecord, show } from '../support/values.js';
import { functionPreconditioner } from './function-preconditioner.js';
import type { Registry } from './registry.js';
import { checkAgainst, pathTo, refuse } from './validate.js';

export interface Selection {
  readonly strategy: AnyStrategy;
  /** Names the strategy and its plugin, for messages. */
  readonly label: string;
  /** Its place in the config, such as `policies[0].when`. No two strategies of a run have the same. */
  readonly path: string;
  readonly options: Readonly<Record<string, unknown>>;
  /** What a config says to get those options. It is the same object unless their schema transforms. */
  readonly input: Readonly<Record<string, unknown>>;
  readonly parts: readonly (readonly [slot: string, selection: Selection])[];
}

const UNMET: Readonly<Record<Need, string>> = {
  gradient: 'needs a gradient, which only a minimization has',
  hessianVector: 'needs Hessian products, which only a minimization has',
  lineSearch: 'needs a line search, and a config with "step" has none',
  subspace: "needs a subspace, so it belongs in a subspace correction's options",
  matrix: "needs a matrix's entries, so it only serves a linear system whose matrix is given as data",
};

const NONE = {};

/** Deep enough for any chain of fallbacks; deeper means that a choice contains itself. */
const MAX_DEPTH = 16;

/** A choice in its long form. */
export function spellOut(choice: unknown, path: string): { use: string } & Record<string, unknown> {
  if (typeof choice === 'string') return { use: choice };
  if (!isRecord(choice)) refuse(path, `expected a name or { "use": name, ...options }, got ${show(choice)}.`);
  if (typeof choice.use !== 'string')
    refuse(pathTo(path, 'use'), `expected a strategy's name, got ${show(choice.use)}.`);
  return { ...choice, use: choice.use };
}

/** `slotPath` says where the user wrote a slot's choice, if not within this one. */
export function select(
  registry: Registry,
  kind: Kind,
  choice: unknown,
  path: string,
  available: readonly Need[],
  slotPath: (slot: string) => string = (slot) => pathTo(path, slot),
): Selection {
  if (kind === 'preconditioner' && typeof choice === 'function') {
    const strategy = functionPreconditioner(choice as PreconditionerFunction);
    return { strategy, label: 'The preconditioner function', path, options: NONE, input: NONE, parts: [] };
  }
  if (path.split('.').length > MAX_DEPTH) refuse(path, 'strategies are nested without end.');
  const { use, ...given } = spellOut(choice, path);
  const { value: strategy, plugin } = registry.strategy(kind, use, path);
  const unmet = strategy.needs?.find((need) => !available.includes(need));
  if (unmet) refuse(path, `"${use}" ${UNMET[unmet] ?? `needs "${unmet}", which is unknown`}.`);

  const slots = strategy.slots ?? {};
  const checked = checkAgainst(strategy.options, given, path, Object.keys(slots));
  const options = frozenCopy(checked.output);
  const input = checked.input === checked.output ? options : frozenCopy(checked.input);
  const parts = Object.entries(slots).flatMap(([name, slot]) => {
    const part = given[name] ?? slot.default;
    if (part === undefined) return [];
    return [
      [name, select(registry, slot.kind, part, slotPath(name), [...available, ...(slot.provides ?? [])])] as const,
    ];
  });
  return { strategy, label: `The ${kind} "${use}" of plugin "${plugin}"`, path, options, input, parts };
}

/** The selection with all that fills its slots, parts before their owners. */
export const withParts = (selection: Selection): Selection[] => [
  ...selection.parts.flatMap(([, part]) => withParts(part)),
  selection,
];

/** The selection as plain data, which selects the same again. */
export function describeSelection({ strategy, input, parts }: Selection): ResolvedChoice {
  return {
    use: strategy.name,
    ...input,
    ...Object.fromEntries(parts.map(([slot, part]) => [slot, describeSelection(part)])),
  };
}
