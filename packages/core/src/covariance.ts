import type { AsyncObjectiveFor, ObjectiveFor, Start } from './contracts/named.js';
import type { Bounds } from './contracts/run.js';
import type { Calls } from './evaluation/caller.js';
import { estimateHessian } from './evaluation/hessian-estimate.js';
import { measureNoise } from './evaluation/roughness.js';
import { scaledCholesky } from './evaluation/scaled-cholesky.js';
import { type PointContext, type PointTask, perform, performAsync } from './evaluation/standalone.js';
import { checkOptions, rejectArgument, rules } from './support/arguments.js';
import { brief } from './support/values.js';

export interface CovarianceOptions {
  /** True if x is a maximum, as of a log-likelihood. */
  readonly maximize?: boolean;
  /** No call lies outside them. A variable on a bound is held there, and its row and column are zeros. */
  readonly bounds?: Bounds;
}

const RULES = { maximize: rules.flag, bounds: rules.any };
const ACCURACY = 1e-6;
/** A Hessian with a larger relative error than this is refused. */
const USELESS = 0.05;
/** The least eigenvalue of the scaled Hessian that its rounding could not have made. */
const LEAST_EIGENVALUE = 1e-12;
/** Its n² entries, and as many calls without a gradient. */
const MOST_VARIABLES = 5000;

function* invertHessian({ caller, x, scratch, names }: PointContext): Calls<number[][]> {
  const all = Array.from(x.data.keys());
  if (all.length > MOST_VARIABLES)
    rejectArgument(`covarianceAt takes at most ${MOST_VARIABLES} variables, but x has ${all.length}.`);
  const f = yield caller.prepareValue(x);
  if (!Number.isFinite(f)) rejectArgument(`f is ${caller.sign * f} at x, so it has no Hessian there.`);
  if (caller.hasGradient) yield caller.prepareGradient(x, scratch);
  const gradient = caller.hasGradient ? scratch.data.slice() : undefined;
  const sizeOf = (i: number): number => Math.abs(x.data[i]) || 1;
  const measured = gradient ? 0 : yield* measureNoise({ caller, x, probe: scratch, sizeOf });
  const noise = Math.max(measured, Number.EPSILON * Math.abs(f));
  const indices = all.filter((i) => x.data[i] > caller.lower(i) && x.data[i] < caller.upper(i));
  const sizes = indices.map(sizeOf);
  const { entries, error } = yield* estimateHessian({
    caller,
    x,
    f,
    gradient,
    scratch,
    noise,
    indices,
    sizes,
    accuracy: ACCURACY,
  });

  const diagonal = indices.map((_, j) => entries[j * (indices.length + 1)]);
  const nameOf = (j: number): string => names?.[indices[j]] ?? `x[${indices[j]}]`;
  if (!(error < USELESS))
    rejectArgument('f is too noisy, or not smooth enough at x, for differences to show its Hessian.');
  if (diagonal.includes(0))
    rejectArgument(`f has no curvature in ${nameOf(diagonal.indexOf(0))}, whose variance is therefore infinite.`);
  const [wanted, other] = caller.sign > 0 ? ['minimum', 'maximum'] : ['maximum', 'minimum'];
  if (diagonal.length > 0 && diagonal.every((entry) => entry < 0)) {
    rejectArgument(
      `x looks like a ${other} of f, not a ${wanted}. If it should be, pass { maximize: ${caller.sign > 0} }.`,
    );
  }
  const doubt = Math.max(LEAST_EIGENVALUE, error);
  const solve = scaledCholesky(entries, -doubt) && scaledCholesky(entries, 0);
  if (!solve) {
    rejectArgument(
      `The Hessian is not definite within its error of ${brief(doubt)}: x is no ${wanted}, or f does not determine some combination of the variables.`,
    );
  }
  const rows = all.map(() => all.map(() => 0));
  for (const [j, index] of indices.entries()) {
    const column = solve(indices.map((_, i) => +(i === j)));
    for (let i = 0; i <= j; i++) rows[index][indices[i]] = rows[indices[i]][index] = column[i];
  }
  return rows;
}

function pointTask(objective: unknown, point: unknown, options: CovarianceOptions): PointTask<number[][]> {
  checkOptions(options, RULES);
  return { objective, point, bounds: options.bounds, sign: options.maximize ? -1 : 1, work: invertHessian };
}

/** The inverse Hessian at a minimum, as rows. For a negative log-likelihood it is the covariance of the estimates. */
export function covarianceAt<X = ArrayLike<number>>(
  objective: ObjectiveFor<NoInfer<X>>,
  x: Start<X>,
  options: CovarianceOptions = {},
): number[][] {
  return perform(pointTask(objective, x, options));
}

/** `covarianceAt` for an objective that may return promises. */
export async function covarianceAtAsync<X = ArrayLike<number>>(
  objective: AsyncObjectiveFor<NoInfer<X>>,
  x: Start<X>,
  options: CovarianceOptions = {},
): Promise<number[][]> {
  return performAsync(pointTask(objective, x, options));
}
