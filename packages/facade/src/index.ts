import { type Config, createSolver as createFrom, type Solver } from '@thalweg/core';
import { Registry } from './registry.js';

export * from '@thalweg/core';
export { Registry };

/** A solver from the config's own plugins and those of `registry`. The config and its services are checked at once. */
export function createSolver(config: Config = {}, registry: Registry = new Registry([])): Solver {
  return createFrom(config, registry);
}
