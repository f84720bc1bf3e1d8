// Checks the arguments of a fit, and weighs its rows.
import type { Plugin } from '@thalweg/core';
import { brief, rejectArgument } from '@thalweg/core/internal';
import { badData } from './columns.js';
import type { BoundCurve, Weighting } from './curve.js';
import { bindFormula } from './formula-curve.js';
import { bindFunction, type ModelFunction } from './function-curve.js';
import { type Loss, lossOf } from './loss.js';
import { movable } from './parameters.js';
import type { FitOptions } from './types.js';

/** Outside this range, the squares of residuals from rounding level up would underflow or overflow. */
const SMALLEST_DATA = 1e-130;
const LARGEST_DATA = 1e140;

export interface Observations extends Omit<BoundCurve, 'weighting'> {
  /** √wᵢ, if there are weights. */
  readonly rootWeights: Float64Array | undefined;
  /** Whether they are 1/σ for known σ. */
  readonly absolute: boolean;
  readonly loss: Loss | undefined;
  /** The rows with a weight above 0. */
  readonly count: number;
  /** ‖y‖ for the weighted left side. */
  readonly dataNorm: number;
  /** The sum of squares of the best constant. */
  readonly totalSquares: number;
}

function rootWeightsOf({ weighting, left, place }: BoundCurve, sigma: FitOptions['sigma']): Float64Array | undefined {
  if (typeof sigma === 'number') return new Float64Array(left.length).fill(1 / sigma);
  return weighting?.map((value, row) => {
    if (sigma !== undefined) {
      if (value > 0 && value < Infinity) return 1 / value;
      badData(`sigma is ${value} at ${place(row)}, but must be finite and above 0.`);
    }
    if (value >= 0 && value < Infinity) return Math.sqrt(value);
    return badData(`The weight is ${value} at ${place(row)}, but must be finite and at least 0.`);
  });
}

function measure(
  { left, place }: BoundCurve,
  rootWeights: Float64Array | undefined,
): Pick<Observations, 'count' | 'dataNorm' | 'totalSquares'> {
  let count = 0;
  let largest = 0;
  let squares = 0;
  let sum = 0;
  let weights = 0;
  for (let row = 0; row < left.length; row++) {
    const root = rootWeights ? rootWeights[row] : 1;
    if (root === 0) continue;
    const y = root * left[row];
    if (!Number.isFinite(y)) badData(`The left side of the model is ${y} at ${place(row)}. Mend or remove that row.`);
    count++;
    largest = Math.max(largest, Math.abs(y));
    squares += y * y;
    sum += root * y;
    weights += root * root;
  }
  if (largest > LARGEST_DATA || (largest > 0 && largest < SMALLEST_DATA)) {
    badData(`The left side is at most ${brief(largest)}, where its squares do not fit a number. Change its unit.`);
  }
  const mean = sum / weights;
  let totalSquares = 0;
  for (let row = 0; row < left.length; row++) {
    const root = rootWeights ? rootWeights[row] : 1;
    if (root > 0) totalSquares += (root * (left[row] - mean)) ** 2;
  }
  return { count, dataNorm: Math.sqrt(squares), totalSquares };
}

export function observe(model: unknown, data: unknown, start: unknown, options: FitOptions<Plugin>): Observations {
  const { weights, sigma } = options;
  if (weights !== undefined && sigma !== undefined) rejectArgument('Give weights or sigma, but not both.');
  const given: Weighting = sigma === undefined ? ['weights', weights] : ['sigma', sigma];
  const weighting = given[1] === undefined || typeof sigma === 'number' ? undefined : given;
  const bound =
    typeof model === 'function'
      ? bindFunction(model as ModelFunction, data, start, options, weighting)
      : bindFormula(model as string, data, start, options, weighting);
  const rootWeights = rootWeightsOf(bound, sigma);
  const measures = measure(bound, rootWeights);
  const needed = Math.max(1, movable(bound.parameters.box).length);
  if (measures.count < needed) {
    badData(`Too few rows: the parameters need ${needed}, and the data have ${measures.count} that can be used.`);
  }
  return { ...bound, ...measures, rootWeights, absolute: sigma !== undefined, loss: lossOf(options) };
}
