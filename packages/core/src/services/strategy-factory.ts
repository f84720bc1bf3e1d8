// Resolves a selected strategy's services once, and leaves a factory for each run to call.
import { usesGradient } from '../config/run-spec.js';
import type { Selection } from '../config/selection.js';
import type { Class, Token } from '../contracts/services.js';
import type { Kind } from '../contracts/strategies.js';
import type { Factory, RunScope } from './run-scope.js';
import type { Services } from './services.js';
import type { Wiring } from './wiring.js';

export interface StrategyFactory {
  readonly name: string;
  readonly kind: Kind;
  /** Names the strategy and its plugin, for messages. */
  readonly label: string;
  /** Its place in the config. */
  readonly path: string;
  readonly usesGradient: boolean;
  readonly parts: readonly (readonly [slot: string, factory: StrategyFactory])[];
  /** `parts` holds the instances in its slots, and the services are added to it. */
  create(scope: RunScope, context: object, parts: Record<string, unknown>): unknown;
}

type Dependency =
  Token | { readonly token: Token; readonly optional?: boolean } | { readonly construct: Class<object> };

/** Where a strategy's dependencies come from: the parts of a run, or else the solver's services. */
export interface Suppliers {
  readonly wiring: Pick<Wiring<never>, 'has' | 'resolve'>;
  readonly services: Services;
}

export function resolveDependency(dependency: Dependency, asker: string, suppliers: Suppliers): Factory<unknown> {
  const { wiring, services } = suppliers;
  const long = typeof dependency === 'object' ? dependency : { token: dependency };
  if ('construct' in long) return services.resolveClass(long.construct, asker);
  const { token, optional } = long as { token: Token; optional?: boolean };
  if (wiring.has(token)) return wiring.resolve(token as symbol);
  return optional && !services.offers(token) ? () => undefined : services.resolve(token, asker);
}

export function resolveStrategy(selection: Selection, suppliers: Suppliers): StrategyFactory {
  const { strategy, label, path, options, parts } = selection;
  const injections = Object.entries(strategy.inject ?? {}).map(
    ([name, dependency]) => [name, resolveDependency(dependency, label, suppliers)] as const,
  );
  return {
    name: strategy.name,
    kind: strategy.kind,
    label,
    path,
    usesGradient: usesGradient(selection),
    parts: parts.map(([slot, part]) => [slot, resolveStrategy(part, suppliers)]),
    create(scope, context, given): unknown {
      for (const [name, factory] of injections) given[name] = factory(scope);
      return strategy.create(options as never, context as never, given as never);
    },
  };
}
