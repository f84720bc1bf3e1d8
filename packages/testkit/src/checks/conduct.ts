// What a strategy of any kind owes the run.
import type { AnyStrategy, Iterate, Kind } from '@thalweg/core';
import { firstDifference } from '../arrays.js';
import { during } from '../failure.js';
import { type Outcome, run } from '../run.js';
import { scenariosFor } from '../scenarios.js';
import type { SpyContext, Watcher } from '../spy.js';
import type { Check, Subject } from '../subject.js';
import { watching } from './watching.js';

/** A solve has no iterate for strategies to see, and no checkpoints. */
export const minimizes = (_promises: unknown, { kind, needs }: AnyStrategy): boolean =>
  kind !== 'linearSolver' && !needs?.includes('matrix');

/** A copy of each of the iterate's fields, by its path. */
function copyOf(iterate: Iterate): [string, ArrayLike<unknown>][] {
  const { x, gradient, direction, gradientChange, products, ...scalars } = iterate;
  const entries = (prefix: string, record: object): [string, ArrayLike<unknown>][] =>
    Object.entries(record).map(([key, value]) => [`${prefix}.${key}`, value?.data?.slice() ?? [value]]);
  return [
    ...entries('iterate', { x, gradient, direction, gradientChange, ...scalars }),
    ...entries('iterate.products', products),
  ];
}

function guardIterate({ context: { iterate }, fail }: SpyContext): Watcher {
  if (!iterate) return {};
  let before: ReturnType<typeof copyOf>;
  return {
    enter(): void {
      before = copyOf(iterate);
    },
    leave(method): void {
      const after = new Map(copyOf(iterate));
      for (const [path, old] of before) {
        const now = after.get(path) ?? [];
        const index = firstDifference(old, now);
        if (index < 0) continue;
        fail({
          promised: 'only the machine writes to the iterate.',
          seen: `${method}() changed ${path}${old.length > 1 ? `[${index}]` : ''} from ${old[index]} to ${now[index]}.`,
          mend: "Work in a vector of your own, from workspace.vector() in create. A workspace's operations write to their first argument.",
        });
      }
    },
  };
}

export const leavesTheIterate: Check = { ...watching('leaves the iterate alone', guardIterate), applies: minimizes };

/** The restarts that are the fault of a strategy of each kind. A β or a search alone cannot ensure descent. */
const RESCUES: Readonly<Partial<Record<Kind, readonly string[]>>> = {
  direction: ['no-descent', 'failed-search'],
  lineSearch: ['failed-search'],
  step: ['failed-search'],
  linearSolver: ['breakdown', 'drift'],
};

function judge({ strategy, fail }: Subject, { warnings, events, status, message, input }: Outcome): void {
  if (warnings.length > 0) {
    fail({
      promised: 'an easy problem gives no warning.',
      seen: `the warning "${warnings[0]}"`,
      input,
      mend: 'A run goes on after such a fault, which hides it. Look for a division by zero, or state that is read before it is set.',
    });
  }
  // Giving up is how a step that uses no gradient ends a run.
  for (const event of strategy.usesGradient === false ? [] : events) {
    if (event.type !== 'restart' || !RESCUES[strategy.kind]?.includes(event.reason)) continue;
    fail({
      promised: 'on an easy problem the machine need not fall back on a restart.',
      seen: `a restart for the reason "${event.reason}".`,
      input: during(event.iteration, input),
      mend: 'The restart hides a wrong direction or a missing step. Check the signs, and the case that ends a loop without a result.',
    });
  }
  if (status === 'converged' || (status === 'stopped' && strategy.kind === 'stop')) return;
  fail({
    promised: 'a run converges on an easy problem.',
    seen: `the status "${status}": ${message}`,
    input,
    mend:
      strategy.kind === 'detector'
        ? 'A correction goes on until restored() is true: make sure that it becomes so.'
        : 'Run this config with a logger, and see where f stops falling.',
  });
}

export const needsNoRescue: Check = {
  name: 'serves easy problems with no warning or fallback',
  run(subject): void {
    for (const scenario of scenariosFor(subject)) judge(subject, run(subject, scenario));
  },
};
