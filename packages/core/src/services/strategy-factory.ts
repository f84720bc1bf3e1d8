// The strategies in a solver's container. Each is bound to its services there once, however many cases, slots and
// runs use it, and leaves a factory for each run to call.
import { usesGradient } from '../config/run-spec.js';
import type { Selection } from '../config/selection.js';
import type { AnyStrategy } from '../contracts/plugin.js';
import type { Kind } from '../contracts/strategies.js';
import type { RunScope } from './run-scope.js';
import type { Services } from './services.js';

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

/** A strategy's `create` with its services injected: what its token resolves to. */
type Injected = (scope: RunScope, options: object, context: object, parts: Record<string, unknown>) => unknown;

const strategyTokens = /* @__PURE__ */ new WeakMap<AnyStrategy, symbol>();

/** Names would not do, since each preconditioner that is a function has the same. */
function tokenOf(strategy: AnyStrategy): symbol {
  const token = strategyTokens.get(strategy) ?? Symbol(`${strategy.kind} ${strategy.name}`);
  strategyTokens.set(strategy, token);
  return token;
}

function inject({ strategy, label }: Selection, services: Services): Injected {
  const injections = Object.entries(strategy.inject ?? {}).map(
    ([name, dependency]) => [name, services.resolve(dependency, label)] as const,
  );
  return (scope, options, context, parts) => {
    for (const [name, factory] of injections) parts[name] = factory(scope);
    return strategy.create(options as never, context as never, parts as never);
  };
}

/** A strategy is registered when it is first selected, so that a solver makes no service for one that it leaves out. */
export function resolveStrategy(selection: Selection, services: Services): StrategyFactory {
  const { strategy, label, path, options, parts } = selection;
  const { container } = services;
  const token = tokenOf(strategy);
  if (!container.isRegistered(token)) {
    let injected: Injected | undefined;
    container.register(token, { useFactory: () => (injected ??= inject(selection, services)) });
  }
  const create = container.resolve<Injected>(token);
  return {
    name: strategy.name,
    kind: strategy.kind,
    label,
    path,
    usesGradient: usesGradient(selection),
    parts: parts.map(([slot, part]) => [slot, resolveStrategy(part, services)]),
    create: (scope, context, given) => create(scope, options, context, given),
  };
}
