// What a fit adds to the result of its run.

import type { Result } from '@thalweg/core';
import type { Terms } from '@thalweg/core/internal';
import type { SumOfSquares } from '@thalweg/plugin-gauss-newton';
import { type Estimates, estimatesOf } from './estimates.js';
import type { Observations } from './observations.js';
import { listed } from './parameters.js';
import { type CurveResiduals, weigh } from './residuals.js';
import type { FitResult } from './types.js';

type Details = Estimates & Pick<Result, 'message'> & Omit<FitResult, keyof Result | keyof Estimates>;

/** A fit's run, with what is to be said of how it came about. */
export interface Attempt {
  readonly plain: CurveResiduals;
  readonly objective: SumOfSquares;
  readonly stepwise: readonly number[];
  readonly notes: readonly string[];
  readonly terms: Terms;
}

function explainStart(f: number, residuals: Float64Array, { place, rootWeights }: Observations): string {
  const row = residuals.findIndex((residual, i) => !Number.isFinite(residual) && rootWeights?.[i] !== 0);
  if (row >= 0) return `With this start, the model is ${-residuals[row]} at ${place(row)}. Choose another start.`;
  const what = Number.isFinite(f) ? 'a derivative of the model is not finite' : 'the sum of squares overflows';
  return `With this start, ${what}. Choose another start.`;
}

export function detailsOf(run: Result, attempt: Attempt, observations: Observations): Details {
  const { parameters, count, skippedRows, rootWeights, loss, absolute, totalSquares } = observations;
  const { plain, objective, stepwise } = attempt;
  const point = objective.at(run.x);
  const residuals = plain.unweighted(run.x);
  const weighted = loss ? residuals.slice() : residuals;
  if (loss && rootWeights) weigh(weighted, rootWeights, 0, weighted.length);
  const counted = loss && rootWeights ? weighted.filter((_, row) => rootWeights[row] > 0) : weighted;
  const estimates = estimatesOf(run, { ...attempt, parameters, loss, absolute, observations: count }, counted);
  const { residualSumOfSquares: squares, degreesOfFreedom } = estimates;
  // −2 log L, less a constant.
  const deviance = absolute ? squares : count * Math.log(squares / count);
  const estimated = count - degreesOfFreedom;
  const notes = [...observations.notes, ...attempt.notes];
  if (run.converged && objective.kink?.x === point.x) {
    notes.push('The minimum lies on a kink of the model, so the standard errors are only a rough guide.');
  }
  if (stepwise.length > 0) {
    const names = listed(stepwise.map((j) => parameters.names[j]));
    notes.push(`The model only jumps with ${names}: any value between the same rows fits as well, and has no error.`);
  }
  const exact = degreesOfFreedom === 0 && !absolute;
  return {
    ...estimates,
    observations: count,
    skippedRows,
    rSquared: totalSquares > 0 ? 1 - squares / totalSquares : NaN,
    aic: deviance + 2 * estimated,
    bic: deviance + Math.log(count) * estimated,
    message: point.finite ? run.message : explainStart(point.f, residuals, observations),
    warnings: [
      ...observations.warnings,
      ...estimates.warnings,
      ...(exact ? ['There are as many parameters as rows, so there are no standard errors.'] : []),
    ],
    notes,
    residuals,
  };
}
