// Judges a local fit from its residuals. A good one costs no further pass over the data.
import { pick } from '../curve.js';
import { rootOfLoss } from '../loss.js';
import type { Observations } from '../observations.js';
import { clamp, listed, movable } from '../parameters.js';
import type { FitResult } from '../types.js';
import { hasPole } from './poles.js';
import { looksPoor, patternIn, type Sample, sampleOf, unexplained } from './sample.js';
import { linearParameters } from './structure.js';

const ROWS = 512;
/** Residuals below this share of the data are rounding error, and no other fit can be better. */
const EXACT = 1e-12;
/** The median of the size of normal noise, in standard deviations. */
const MEDIAN_NOISE = 0.6745;
/** A parameter is lost if, over one standard error, the model's bend is this large beside its change. */
const BENT = 0.5;
/** The correlation of two parameters that only move together. */
const LOCKED = 1 - 1e-9;
/** A curve whose rise and fall are within this many standard errors is what noise alone would give. */
const SIGNIFICANT = 4;
/** A fit draws a warning if it leaves this share of the variation, in a pattern of so many standard deviations. */
const MUCH_LEFT = 0.1;
const PLAIN_PATTERN = 4;

interface Review {
  /** Why it is no sound minimum, to follow the words "The fit from the given start". */
  readonly fault?: string;
  readonly poor?: boolean;
  /** What the user should know if it stays the answer. */
  readonly doubts: readonly string[];
}

const medianOf = (values: Float64Array): number => values.toSorted()[values.length >> 1];

/** Those that have saturated or run away: the data no longer say even roughly where they are. */
function lostParameters(
  { curve, parameters: { box } }: Observations,
  result: FitResult,
  suspects: readonly number[],
  sample: Sample,
  residuals: Float64Array,
): number[] {
  const { x } = result;
  // A peak that the model leaves out inflates the errors, but hardly moves the median.
  const deviation = Math.sqrt(result.f / result.degreesOfFreedom);
  const share = Math.min(1, medianOf(residuals.map(Math.abs)) / MEDIAN_NOISE / deviation) || 1;
  const errors = Object.values(result.standardErrors).map((error) => share * error);
  return suspects.filter((j) => {
    if (!(errors[j] > Math.abs(x[j]))) return false;
    if (errors[j] === Infinity) return true;
    const model = curve.evaluator([], sample.rows);
    const [below, here, above] = [-1, 0, 1].map((side) => {
      const values = new Float64Array(sample.rows.length);
      model(x.with(j, clamp(box, j, x[j] + side * errors[j])), 0, values.length, values);
      return values;
    });
    const bend = Math.hypot(...here.map((value, i) => above[i] - 2 * value + below[i]));
    return !(bend < BENT * Math.hypot(...above.map((value, i) => value - below[i])));
  });
}

/** Whether the curve stands out from the residuals where it rises or falls, as a small peak beside a large one does. */
function standsOut(unweighted: Float64Array, residuals: Float64Array, { y, weights }: Sample): boolean {
  const fitted = y.map((value, i) => value - unweighted[i]);
  const level = medianOf(fitted);
  const shape = fitted.map((value, i) => weights[i] * (value - level));
  return Math.hypot(...shape) ** 2 > SIGNIFICANT * Math.hypot(...shape.map((value, i) => value * residuals[i]));
}

export function review(observations: Observations, result: FitResult, stepwise: readonly number[]): Review {
  const { curve, parameters, loss, dataNorm } = observations;
  const free = movable(parameters.box);
  const linear = curve.term ? linearParameters(curve.term, free) : [];
  const nonlinear = free.filter((j) => !linear.includes(j));
  // A linear model has one minimum.
  if (nonlinear.length === 0 || (result.converged && Math.sqrt(result.f) <= EXACT * dataNorm)) return { doubts: [] };
  if (result.status === 'non-finite') return { fault: 'was not finite', doubts: [] };
  if (!result.converged) return { fault: 'did not converge', doubts: [] };

  const sample = sampleOf(observations, ROWS);
  const unweighted = pick(result.residuals, sample.rows);
  const residuals = unweighted.map((r, i) => (loss ? rootOfLoss(loss, sample.weights[i] * r) : sample.weights[i] * r));
  const poor = looksPoor(residuals, sample);
  if ((curve.term || poor) && hasPole(curve, result.x, sample)) {
    return { fault: 'had a pole among the data', doubts: ['The fitted curve has a pole among the data.'] };
  }
  const misfit = poor && unexplained(residuals, sample) > MUCH_LEFT && patternIn(residuals, sample) > PLAIN_PATTERN;
  const doubts = misfit ? ['The residuals are large and show a pattern. The model may not suit the data.'] : [];
  const names = (indices: readonly number[]): string => listed(indices.map((j) => parameters.names[j]));
  if (stepwise.length > 0) return { fault: `could not move ${names(stepwise)}`, doubts };
  const lost = lostParameters(observations, result, nonlinear, sample, residuals);
  if (lost.length > 0) return { fault: `left ${names(lost)} undetermined`, doubts };
  // Parameters that run away together, as those of an exponential do to become a line, end up cancelling each other.
  const cancelling = free.filter(
    (j) =>
      result.standardErrors[parameters.named ? parameters.names[j] : j] === Infinity ||
      result.correlations[j].some((value, k) => k !== j && Math.abs(value) > LOCKED),
  );
  if (poor && cancelling.length > 0) return { fault: `left ${names(cancelling)} undetermined`, doubts };
  if (poor && !standsOut(unweighted, residuals, sample)) return { fault: 'was no better than a constant', doubts };
  return { poor, doubts };
}
