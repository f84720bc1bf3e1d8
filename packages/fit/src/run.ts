// Least squares is an ordinary run: Gauss-Newton on a sum of squares, judged by the relative offset.
import {
  type Config,
  definePlugin,
  type Limits,
  type ObjectiveMethods,
  type Plugin,
  Registry,
  type Result,
} from '@thalweg/core';
import {
  COMMON_OPTIONS,
  checkLimits,
  minimizeOnce,
  minimizeOnceAsync,
  perform,
  RESULT_DETAILS,
  type ResultDetails,
  type Routine,
  type Rule,
  rules,
  type SharedLimits,
  TERMS,
  type Terms,
} from '@thalweg/core/internal';
import { gaussNewton, SumOfSquares } from '@thalweg/plugin-gauss-newton';
import type { Box } from '@thalweg/plugin-gauss-newton/linearization';
import { loggers } from '@thalweg/plugin-loggers';
import { LOSSES } from './loss.js';
import type { LeastSquaresOptions } from './types.js';

/** Over ten times what the slowest of NIST's sets takes. */
const MAX_ITERATIONS = 10_000;

export const isPositive = (value: unknown): boolean => typeof value === 'number' && value > 0 && value < Infinity;

/** The limits are checked by `limitsOf`, and the rest of the config by the run. */
export const SHARED_OPTIONS: Readonly<Record<keyof LeastSquaresOptions, Rule>> = {
  bounds: rules.any,
  fixed: rules.record,
  loss: [
    '"linear", "huber", "soft-l1" or "cauchy"',
    (value) => typeof value === 'string' && Object.hasOwn(LOSSES, value),
  ],
  lossScale: ['a number above 0', isPositive],
  tolerance: ['a number from 0 to below 1', (value) => typeof value === 'number' && value >= 0 && value < 1],
  maxIterations: rules.any,
  maxEvaluations: rules.any,
  maxSeconds: rules.any,
  plugins: rules.list,
  container: rules.any,
  loggers: rules.any,
  signal: COMMON_OPTIONS.signal,
  snapshots: COMMON_OPTIONS.snapshots,
  onEvent: COMMON_OPTIONS.onEvent,
};

/** The limits, checked as the options that they are here. */
export function limitsOf({ maxIterations, maxEvaluations, maxSeconds }: LeastSquaresOptions<Plugin>): Limits {
  return checkLimits({ maxIterations, maxEvaluations, maxSeconds }, '');
}

export interface LeastSquaresRun {
  /** What the machine calls, and what the step and the test look into. In a fit they are one. */
  readonly objective: ObjectiveMethods;
  readonly sumOfSquares: SumOfSquares;
  readonly x0: Float64Array;
  readonly box: Box;
  readonly details: ResultDetails;
  readonly terms: Terms;
  /** The clock and the signal, which the run shares with the rest of its fit. */
  readonly share: SharedLimits;
}

export function runLeastSquares(run: LeastSquaresRun, options: LeastSquaresOptions<Plugin>): Routine<Result> {
  const { objective, sumOfSquares, x0, box, details, terms, share } = run;
  const { tolerance, maxIterations = MAX_ITERATIONS, maxEvaluations, maxSeconds, signal, snapshots, onEvent } = options;
  const problem = definePlugin({
    name: 'thalweg/fit',
    providers: [
      { token: SumOfSquares, useValue: sumOfSquares },
      { token: RESULT_DETAILS, useValue: details },
    ],
  });
  const config: Config = {
    plugins: options.plugins,
    container: options.container,
    step: { use: 'gauss-newton', tolerance },
    stop: { convergence: { use: 'relative-offset', tolerance }, maxIterations, maxEvaluations, maxSeconds },
    loggers: options.loggers,
  };
  const own = { bounds: box, signal, snapshots, onEvent, share, [TERMS]: terms };
  const registry = new Registry([gaussNewton, loggers, problem]);
  return perform({
    sync: () => minimizeOnce(objective, x0, config, registry, own),
    async: () => minimizeOnceAsync(objective, x0, config, registry, own),
  });
}
