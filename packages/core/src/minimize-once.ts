// A minimization with no solver around it. An app that calls only this bundles neither streams nor ask and tell.
import type { Registry } from './config/registry.js';
import { checkConfig } from './config/resolve.js';
import type { Config } from './contracts/config.js';
import type { Result } from './contracts/result.js';
import type { RunOptions } from './contracts/run.js';
import { methodsOf } from './evaluation/call.js';
import { isSharded } from './evaluation/shards.js';
import { Bus } from './events/bus.js';
import { launch } from './launch.js';
import { MinimizationFactory } from './minimization/factory.js';
import type { Share } from './run/budget.js';
import type { Routine } from './run/routine.js';

/** Each serves every call that brings no config. */
const defaultFactories = /* @__PURE__ */ new WeakMap<Registry, MinimizationFactory>();

/** The objective is checked first, since a run that never opens would leave the services undisposed. */
function factoryFor(objective: unknown, config: Config | undefined, registry: Registry): MinimizationFactory {
  if (config) {
    if (!isSharded(objective)) methodsOf(objective);
    return new MinimizationFactory(checkConfig(config, registry), new Bus(), true);
  }
  let factory = defaultFactories.get(registry);
  if (!factory) {
    factory = new MinimizationFactory(checkConfig({}, registry), new Bus(), false);
    defaultFactories.set(registry, factory);
  }
  return factory;
}

/**
 * The options must have been checked. The services of a config end with the run, so that a failure to dispose one is
 * among its warnings.
 */
export function minimizeOnce(
  objective: unknown,
  x0: unknown,
  config: Config | undefined,
  registry: Registry,
  options: RunOptions & { readonly share?: Share } = {},
): Routine<Result> {
  return launch(factoryFor(objective, config, registry), objective, x0, options);
}
