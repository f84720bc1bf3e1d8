// What any least-squares run adds to its result.

import type { Result } from '@thalweg/core';
import type { Terms } from '@thalweg/core/internal';
import { dotArrays } from '@thalweg/linalg';
import { type Residuals, SumOfSquares } from '@thalweg/plugin-gauss-newton';
import { doubtsAboutLoss, type Loss, underLoss } from './loss.js';
import { labelled, listed, type Parameters } from './parameters.js';
import { statisticsAt } from './statistics.js';
import type { FitResult, LeastSquaresResult } from './types.js';

export interface Estimation {
  readonly parameters: Parameters;
  /** The residuals, and the sum of their loss. */
  readonly plain: Residuals;
  readonly objective: SumOfSquares;
  readonly loss: Loss | undefined;
  readonly observations: number;
  readonly absolute: boolean;
  readonly terms: Terms;
  /** The parameters that were found by the search alone, because the model is flat in them between its jumps. */
  readonly stepwise: readonly number[];
}

export type Estimates = Omit<LeastSquaresResult<string | number>, keyof Result | 'residuals'> &
  Pick<FitResult<string | number>, 'parameters' | 'atBounds' | 'warnings' | 'bandFactor'>;

/** `weighted` are the residuals at the run's x, before the loss. */
export function estimatesOf(run: Result, estimation: Estimation, weighted: Float64Array): Estimates {
  const { parameters, plain, objective, loss, observations, absolute, stepwise } = estimation;
  const { names, named, box, fixed } = parameters;
  const { x } = run;
  const onBound = names.map((_, j) => x[j] === box.lower[j] || x[j] === box.upper[j]);
  const given = names.map((_, j) => box.lower[j] === box.upper[j]);
  const charged = stepwise.filter((j) => !onBound[j]);
  const whole = objective.at(x);
  const face = whole.within(box);
  const held = face.held.map((each, j) => each || stepwise.includes(j));
  const forErrors = loss ? new SumOfSquares(underLoss(plain, loss, true)).at(x) : face;
  const point = loss || stepwise.length > 0 ? forErrors.holding(held) : face;
  const statistics = statisticsAt(point, { names, observations, absolute, given, charged: charged.length });
  const keyOf = (j: number): string | number => (named ? names[j] : j);
  const pressed = names.filter((_, j) => face.held[j] && !given[j]);
  const [is, it, has] = pressed.length > 1 ? ['lie on their bounds', 'they', 'have'] : ['lies on a bound', 'it', 'has'];
  const aboutBounds = `${listed(pressed)} ${is}, so ${it} ${has} no standard error, and the other errors hold for that value alone.`;
  return {
    parameters: labelled(parameters, x),
    standardErrors: labelled(parameters, statistics.standardErrors),
    confidenceIntervals: labelled(parameters, statistics.confidenceIntervals),
    covariance: statistics.covariance,
    correlations: statistics.correlations,
    bandFactor: statistics.bandFactor,
    residualSumOfSquares: loss ? dotArrays(weighted.length, weighted, weighted) : whole.f,
    degreesOfFreedom: statistics.degreesOfFreedom,
    relativeOffset: (objective.kink?.x === whole.x ? objective.kink : face).relativeOffset,
    indistinguishable: statistics.indistinguishable.map((group) => group.map(keyOf)),
    atBounds: names.flatMap((name, j) => (onBound[j] && !fixed.includes(name) ? [keyOf(j)] : [])),
    warnings: [
      ...parameters.warnings,
      ...(pressed.length > 0 ? [aboutBounds] : []),
      ...statistics.warnings,
      ...(whole.finite ? doubtsAboutLoss(loss, weighted, estimation.terms) : []),
      ...run.warnings,
    ],
  };
}
