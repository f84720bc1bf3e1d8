// A minimization with no solver around it. An app that calls only this bundles neither streams nor ask and tell.
import type { Registry } from './config/registry.js';
import { checkConfig } from './config/resolve.js';
import type { Config } from './contracts/config.js';
import type { Result } from './contracts/result.js';
import { methodsOf } from './evaluation/call.js';
import { isSharded } from './evaluation/shards.js';
import { Bus } from './events/bus.js';
import { launch, launchAsync } from './launch.js';
import { MinimizationFactory } from './minimization/factory.js';
import { sharedFactory } from './minimization/shared-factories.js';
import type { InnerOptions } from './run/options.js';

/** The options must have been checked. */
type Call = [objective: unknown, x0: unknown, config: Config, registry: Registry, options?: InnerOptions];

/** The services of a config end with the run, so that a failure to dispose one is among its warnings. */
function prepare(...[objective, x0, config, registry, options = {}]: Call): Parameters<typeof launch> {
  const shared = sharedFactory(config, registry);
  if (shared) return [shared.factory, objective, x0, shared.limits ? { limits: shared.limits, ...options } : options];
  // A run that never opened would leave the services undisposed.
  if (!isSharded(objective)) methodsOf(objective);
  return [new MinimizationFactory(checkConfig(config, registry), new Bus(), true), objective, x0, options];
}

export const minimizeOnce = (...call: Call): Result => launch(...prepare(...call));

export const minimizeOnceAsync = (...call: Call): Promise<Result> => launchAsync(...prepare(...call));
