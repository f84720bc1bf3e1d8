// Stands between a run and the strategy under test, so that a check sees every call.
import type { AnyStrategy, CorrectionContext, Task } from '@thalweg/core';
import type { Finding } from './failure.js';

/** The place of one instance in one run. */
export interface SpyContext {
  /** The strategy's own instance. Calls to it pass the spy by. */
  readonly instance: object;
  /** Only what the strategy's kind is given exists. */
  readonly context: CorrectionContext;
  /** Fails the check. The input, with the iteration, is added. */
  fail(finding: Omit<Finding, 'input'>): never;
}

export interface Watcher {
  before?(method: string, parameters: readonly unknown[]): void;
  /** For a generator this follows its return. */
  after?(method: string, parameters: readonly unknown[], returned: unknown): void;
  /** The strategy's code is about to run. A generator is entered and left once more for each request. */
  enter?(): void;
  leave?(method: string): void;
}

/** Called at the end of `create`, so it may still declare vectors. */
export type Watch = (spied: SpyContext) => Watcher;

type Method = (...parameters: unknown[]) => unknown;

const GENERATORS: readonly PropertyKey[] = ['search', 'step', 'examine'];

/** The strategy under another name, since its own may be taken. */
export function spyOn(
  strategy: AnyStrategy,
  name: string,
  watch: (instance: object, context: CorrectionContext) => Watcher,
): AnyStrategy {
  const { kind, summary, options, slots, needs, usesGradient, supportsBounds, inject } = strategy;
  function create(given: never, context: never, parts: never): object {
    const instance = strategy.create(given, context, parts);
    // What is no object is for the run to refuse.
    return Object(instance) === instance ? intercept(instance, watch(instance, context)) : instance;
  }
  return { kind, name, summary, options, slots, needs, usesGradient, supportsBounds, inject, create };
}

function intercept(instance: object, watcher: Watcher): object {
  function get(_target: object, key: string): unknown {
    // A watcher hears of the start whether or not the strategy does.
    const member: unknown = Reflect.get(instance, key) ?? (key === 'start' ? (): void => {} : undefined);
    if (typeof member !== 'function') return member;
    const call = GENERATORS.includes(key) ? watchTask : watchCall;
    return (...parameters: unknown[]): unknown => call(watcher, key, (member as Method).bind(instance), parameters);
  }
  return new Proxy({}, { get, has: (_target, key) => key in instance });
}

function within<Outcome>(watcher: Watcher, name: string, work: () => Outcome): Outcome {
  watcher.enter?.();
  const outcome = work();
  watcher.leave?.(name);
  return outcome;
}

function watchCall(watcher: Watcher, name: string, method: Method, parameters: unknown[]): unknown {
  watcher.before?.(name, parameters);
  // This one is called before the vectors have storage, so nothing can be looked at.
  const early = name === 'createSubspace';
  const returned = early ? method() : within(watcher, name, () => method(...parameters));
  watcher.after?.(name, parameters, returned);
  return returned;
}

function* watchTask(watcher: Watcher, name: string, method: Method, parameters: unknown[]): Task<unknown> {
  watcher.before?.(name, parameters);
  const task = within(watcher, name, () => method(...parameters)) as Task<unknown> | undefined;
  if (typeof task?.next !== 'function' || Symbol.asyncIterator in task) {
    throw new TypeError(`${name} must be a synchronous generator: write *${name}(...) and yield each evaluation`);
  }
  for (;;) {
    const next = within(watcher, name, () => task.next());
    if (next.done) {
      watcher.after?.(name, parameters, next.value);
      return next.value;
    }
    yield next.value;
  }
}
