// Least squares is an ordinary run: Gauss-Newton on a sum of squares, judged by the relative offset.
import { type Config, definePlugin, type Plugin, Registry, type RunOptions, ThalwegError } from '@thalweg/core';
import { COMMON_OPTIONS, RESULT_DETAILS, type ResultDetails, type Rule, rules } from '@thalweg/core/internal';
import { gaussNewton, SumOfSquares } from '@thalweg/plugin-gauss-newton';
import type { Box } from '@thalweg/plugin-gauss-newton/linearization';
import { loggers } from '@thalweg/plugin-loggers';
import { LOSSES } from './loss.js';
import type { LeastSquaresOptions } from './types.js';

/** Over ten times what the slowest of NIST's sets takes. */
const MAX_ITERATIONS = 10_000;

export const isPositive = (value: unknown): boolean => typeof value === 'number' && value > 0 && value < Infinity;

/** Those that go into the config are checked with it. */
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

/** What `minimizeOnce` takes after the objective and the start. */
export type Setup = [config: Config, registry: Registry, options: RunOptions];

export function setUp(
  objective: SumOfSquares,
  box: Box,
  details: ResultDetails,
  options: LeastSquaresOptions<Plugin>,
): Setup {
  const { tolerance, maxIterations = MAX_ITERATIONS, maxEvaluations, maxSeconds, signal, snapshots, onEvent } = options;
  const problem = definePlugin({
    name: 'thalweg/fit',
    providers: [
      { token: SumOfSquares, useValue: objective },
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
  return [config, new Registry([gaussNewton, loggers, problem]), { bounds: box, signal, snapshots, onEvent }];
}

/** Words an error for a caller who gave options and a model, and neither a config nor an objective. */
export function rethrow(error: unknown): never {
  if (!(error instanceof ThalwegError)) throw error;
  if (error.cause instanceof ThalwegError && error.cause.code === 'invalid-objective') {
    throw Object.assign(error.cause, { best: error.best });
  }
  error.message = error.message.replace(/^stop\./, '').replace(/^The objective's \w+ threw/, 'The model threw');
  throw error;
}
