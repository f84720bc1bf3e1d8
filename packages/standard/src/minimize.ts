import {
  type AsyncObjectiveFor,
  type Config,
  createSolver as createFrom,
  type ObjectiveFor,
  type Plugin,
  type PresetsOf,
  type ResultFor,
  type RunOptions,
  type Solver,
  type Start,
  type StrategiesOf,
} from '@thalweg/core';
import { maximizing, minimizeOnce, minimizeOnceAsync, splitOptions } from '@thalweg/core/internal';
import type { presets } from './presets/index.js';
import { type StandardStrategy, standardRegistry } from './registry.js';

/** A config whose choices are the built-in strategies and those of its own plugins. */
export type StandardConfig<P extends Plugin = never> = Omit<
  Config<StandardStrategy | StrategiesOf<NoInfer<P>>, PresetsOf<typeof presets | NoInfer<P>>>,
  'plugins'
> & {
  readonly plugins?: readonly P[];
};

/** A config and the options of a run, in one object. */
export type MinimizeOptions<P extends Plugin = never> = StandardConfig<P> & RunOptions;

/** A reusable solver. Any mistake in the config is reported here, before any work. */
export function createSolver<P extends Plugin = never>(config: StandardConfig<P> = {}): Solver {
  return createFrom(config as Config, standardRegistry);
}

/** Minimizes a smooth function from x0, which is left unchanged. */
export function minimize<P extends Plugin = never, X = ArrayLike<number>>(
  objective: ObjectiveFor<NoInfer<X>>,
  x0: Start<X>,
  options: MinimizeOptions<P> = {},
): ResultFor<X> {
  const { config, run } = splitOptions(options);
  return minimizeOnce(objective, x0, config, standardRegistry, run) as ResultFor<X>;
}

/** `minimize` for an objective that returns promises, or for a program that must stay responsive. */
export async function minimizeAsync<P extends Plugin = never, X = ArrayLike<number>>(
  objective: AsyncObjectiveFor<NoInfer<X>>,
  x0: Start<X>,
  options: MinimizeOptions<P> = {},
): Promise<ResultFor<X>> {
  const { config, run } = splitOptions(options);
  return minimizeOnceAsync(objective, x0, config, standardRegistry, run) as Promise<ResultFor<X>>;
}

/** `minimize` for the highest f, which is reported with its own sign. */
export const maximize: typeof minimize = (objective, x0, options = {}) => minimize(objective, x0, maximizing(options));

export const maximizeAsync: typeof minimizeAsync = async (objective, x0, options = {}) =>
  minimizeAsync(objective, x0, maximizing(options));
