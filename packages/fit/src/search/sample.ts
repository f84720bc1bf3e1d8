// The rows on which a search works: all of few, or a spread of many.
import { pick } from '../curve.js';
import type { Observations } from '../observations.js';
import { Random } from './random.js';

export interface Sample {
  readonly rows: Int32Array;
  readonly y: Float64Array;
  /** √wᵢ */
  readonly weights: Float64Array;
  /** The predictors of each row. */
  readonly points: readonly Float64Array[];
  /** For each predictor, the sample's rows in its rising order. */
  readonly orders: readonly (readonly number[])[];
}

function extremesOf(column: Float64Array, rootWeights: Float64Array | undefined): number[] {
  let [lowest, highest] = [-1, -1];
  for (let row = 0; row < column.length; row++) {
    if (rootWeights?.[row] === 0) continue;
    if (lowest < 0 || column[row] < column[lowest]) lowest = row;
    if (highest < 0 || column[row] > column[highest]) highest = row;
  }
  return [lowest, highest];
}

/** One row at random from each of `size` stretches, as an even stride would alias a wave, and each predictor's ends. */
function chooseRows({ curve, rootWeights, count }: Observations, size: number): Int32Array {
  const usable = rootWeights && Int32Array.from(rootWeights.keys()).filter((row) => rootWeights[row] > 0);
  if (count <= size) return usable ?? new Int32Array(count).map((_, row) => row);
  const random = new Random();
  const spread = Array.from({ length: size }, (_, k) => Math.floor(((k + random.next()) * count) / size));
  const ends = curve.predictors.flatMap((column) => extremesOf(column, rootWeights));
  return Int32Array.from(new Set([...spread.map((k) => usable?.[k] ?? k), ...ends])).sort();
}

export function sampleOf(observations: Observations, size: number): Sample {
  const { curve, left, rootWeights } = observations;
  const rows = chooseRows(observations, size);
  const columns = curve.predictors.map((column) => pick(column, rows));
  const width = columns.length;
  const cells = new Float64Array(rows.length * width).map((_, k) => columns[k % width][Math.floor(k / width)]);
  return {
    rows,
    y: pick(left, rows),
    weights: rootWeights ? pick(rootWeights, rows) : new Float64Array(rows.length).fill(1),
    points: Array.from(rows, (_, i) => cells.subarray(i * width, (i + 1) * width)),
    orders: columns.map((column) => [...rows.keys()].sort((a, b) => column[a] - column[b])),
  };
}

/**
 * How far residuals are from noise: their correlation with their neighbours along any predictor, in standard
 * deviations of what chance gives. After von Neumann, "Distribution of the ratio of the mean square successive
 * difference to the variance".
 */
export function patternIn(residuals: Float64Array, { orders }: Sample): number {
  const squares = residuals.reduce((sum, r) => sum + r * r, 0);
  const scores = orders.map((order) => {
    let steps = 0;
    for (let k = 1; k < order.length; k++) steps += (residuals[order[k]] - residuals[order[k - 1]]) ** 2;
    return (1 - steps / (2 * squares)) * Math.sqrt(order.length) || 0;
  });
  return Math.max(0, ...scores);
}

/** The share of the variation in y that these weighted residuals leave. */
export function unexplained(residuals: Float64Array, { y, weights }: Sample): number {
  const sum = (term: (i: number) => number): number => y.reduce((total, _, i) => total + term(i), 0);
  const mean = sum((i) => weights[i] ** 2 * y[i]) / sum((i) => weights[i] ** 2);
  return sum((i) => residuals[i] ** 2) / sum((i) => (weights[i] * (y[i] - mean)) ** 2);
}

/** A pattern of this many standard deviations arises by chance once in a hundred fits. */
const PATTERN = 2.3;
/** A fit that leaves less than this is good, even if its residuals show a pattern, as those of precise data do. */
const NEGLIGIBLE = 1e-3;
/** A fit that leaves more than this is poor, even without a pattern: a wave may be too quick to show one. */
const MOST_LEFT = 0.5;
/** With fewer rows a pattern cannot be seen, and much less may be left. */
const FEW_ROWS = 25;
const MOST_LEFT_OF_FEW = 0.02;

/** Whether weighted residuals suggest that the model could do better. */
export function looksPoor(residuals: Float64Array, sample: Sample): boolean {
  const left = unexplained(residuals, sample);
  if (!(left > NEGLIGIBLE)) return false;
  return left > (residuals.length < FEW_ROWS ? MOST_LEFT_OF_FEW : MOST_LEFT) || patternIn(residuals, sample) > PATTERN;
}
