// One run on a problem of the collection, judged afresh by the problem's own gradient.
import type { Config, Result } from '@thalweg/core';
import { createSolver, minimize, type StandardConfig } from '@thalweg/standard';
import type { CollectionRun } from './collection.js';

export const TOLERANCE = 1e-6;
/** The terms of the verdict with no tolerance, as docs/statuses.md states them. */
const SETTLED = 1e-5;
const NEGLIGIBLE = 1e-20;
const ROUNDING = 1e-12;

type Problem = ReturnType<CollectionRun['load']>;

export interface CollectionTrial {
  /** Whether ‖P(x − g) − x‖∞ is within the tolerance at the returned point. */
  readonly solved: boolean;
  readonly calls: number;
  readonly result: Result;
}

export function projectedNorm({ objective, bounds }: Problem, x: Float64Array): number {
  const gradient = new Float64Array(x.length);
  objective.valueAndGradient(x, gradient);
  return x.reduce((largest, xi, i) => {
    const moved = Math.min(
      Math.max(-gradient[i], (bounds?.lower[i] ?? -Infinity) - xi),
      (bounds?.upper[i] ?? Infinity) - xi,
    );
    return Math.max(largest, Math.abs(moved));
  }, 0);
}

/** As for the peers, a call gives f and its gradient together. */
export function runWithGradient(problem: Problem, config: Config, budget: number | undefined): CollectionTrial {
  const { objective, x0, bounds } = problem;
  const stop = { gradientTolerance: TOLERANCE, maxEvaluations: budget };
  const result = createSolver({ ...config, stop } as StandardConfig).minimize(
    { valueAndGradient: (x, g) => objective.valueAndGradient(x, g) },
    x0,
    { bounds },
  );
  return { solved: projectedNorm(problem, result.x) <= TOLERANCE, calls: result.evaluations.calls, result };
}

/** With no gradient, and no tolerance. Solved means that f is down to the goal. */
export function runWithValues({ objective, x0 }: Problem, goal: number, budget: number | undefined): CollectionTrial {
  const result = minimize((x) => objective.value(x), x0, { stop: { maxEvaluations: budget } });
  return { solved: objective.value(result.x) <= goal, calls: result.evaluations.calls, result };
}

/** Whether f falls, beyond its rounding, over a step down the true gradient of the size that a verdict names. */
function fallsNearby({ objective, x0 }: Problem, x: Float64Array, noise: number): boolean {
  const gradient = new Float64Array(x.length);
  const f = objective.valueAndGradient(x, gradient);
  const sizes = x.map((xi, i) => Math.max(Math.abs(xi), Math.abs(x0[i])));
  const largest = Math.max(...gradient.map((slope, i) => Math.abs(slope * sizes[i])));
  const near = x.map((xi, i) => xi - (SETTLED * gradient[i] * sizes[i] ** 2) / largest);
  return objective.value(near) < f - noise * Math.abs(f) - NEGLIGIBLE * Math.abs(objective.value(x0) - f);
}

/** Whether a converged run's test fails afresh, with the true gradient. `noise` is relative. */
export function isFalseVerdict(problem: Problem, { converged, config, x }: Result, noise = ROUNDING): boolean {
  if (!converged) return false;
  if (config.stop.gradientTolerance !== undefined) return projectedNorm(problem, x) > TOLERANCE;
  return fallsNearby(problem, x, noise);
}

/** A quarter of the problems, at all their sizes, were left out of the figures by which auto was tuned. */
export const isHeldBack = ({ name }: Pick<CollectionRun, 'name'>): boolean =>
  [...name].reduce((hash, letter) => (hash * 31 + letter.charCodeAt(0)) >>> 0, 7) % 4 === 0;

export const isBounded = ({ lowerBounds, upperBounds }: CollectionRun): boolean => lowerBounds + upperBounds > 0;
