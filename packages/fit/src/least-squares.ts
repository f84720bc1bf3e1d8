// Least squares for residuals that are not those of a curve, and for systems of equations.
import { type Plugin, type Result, ThalwegError } from '@thalweg/core';
import {
  brief,
  CompoundCalls,
  checkOptions,
  compoundObjective,
  driveRoutine,
  driveRoutineAsync,
  isList,
  isRecord,
  type Routine,
  type Rule,
  rejectArgument,
  rules,
  SharedLimits,
  show,
  termsOf,
} from '@thalweg/core/internal';
import { CalledResiduals, type GivenFunctions } from './called-residuals.js';
import { estimatesOf } from './estimates.js';
import { lossOf } from './loss.js';
import { readParameters } from './parameters.js';
import { limitsOf, runLeastSquares, SHARED_OPTIONS } from './run.js';
import { LEAST_SQUARES } from './terms.js';
import type { LeastSquaresOptions, LeastSquaresResult } from './types.js';

/** A row for each residual, or those rows end to end. */
type Jacobian = ArrayLike<ArrayLike<number>> | ArrayLike<number>;
type Functions<X, Values, Derivatives> = ((x: X) => Values) | { residuals(x: X): Values; jacobian?(x: X): Derivatives };
type Eventually<Value> = Value | PromiseLike<Value>;
type Plain<X> = Functions<X, ArrayLike<number>, Jacobian>;
type Promising<X> = Functions<X, Eventually<ArrayLike<number>>, Eventually<Jacobian>>;
type Named<Name extends string> = Readonly<Record<Name, number>>;
type AsyncOptions<P extends Plugin> = LeastSquaresOptions<P> & {
  /** How many calls may be in flight for a differenced Jacobian. It changes no result. The default is 1. */
  readonly concurrency?: number;
};

/** A system is taken to be unsolved if this share of its first residual's length remains. */
const UNSOLVED = 1e-6;

function functionsOf(given: unknown): GivenFunctions {
  const functions = typeof given === 'function' ? { residuals: given } : given;
  if (!isRecord(functions) || typeof functions.residuals !== 'function') {
    const message = `The residuals are ${show(given)}. Pass a function x => array, or { residuals, jacobian }.`;
    throw new ThalwegError('invalid-objective', message);
  }
  if (functions.jacobian === undefined ? 'jac' in functions : typeof functions.jacobian !== 'function') {
    throw new ThalwegError('invalid-objective', 'The Jacobian must be a function with the name jacobian.');
  }
  return functions;
}

function* solveLeastSquares(
  given: unknown,
  start: unknown,
  settings: unknown,
  known: Readonly<Record<string, Rule>>,
): Routine<Result> {
  const hint = (key: string): string | undefined => (key === 'concurrency' ? 'Use leastSquaresAsync.' : undefined);
  checkOptions(settings, known, { name: 'leastSquares', hint });
  const options = settings as AsyncOptions<Plugin>;
  const functions = functionsOf(given);
  if (!(isList(start) || isRecord(start)) || Object.keys(start).length === 0) {
    rejectArgument(`x0 must be an array of numbers, or numbers by name, but is ${show(start)}.`);
  }
  const parameters = readParameters(start, options, false);
  const loss = lossOf(options);
  const share = new SharedLimits(limitsOf(options), options);
  const terms = termsOf(options, LEAST_SQUARES);
  const called = new CalledResiduals(parameters, functions, loss, new CompoundCalls(options, terms));
  const { objective, counts } = called;

  const details = (run: Result): Partial<LeastSquaresResult<string | number>> => {
    const residuals = called.valuesAt(run.x);
    const observations = called.rows;
    const estimation = {
      parameters,
      plain: called,
      objective,
      loss,
      observations,
      absolute: false,
      stepwise: [],
      terms,
    };
    const { bandFactor: _, ...estimates } = estimatesOf(run, estimation, residuals);
    const left = Math.sqrt(estimates.residualSumOfSquares);
    const unsolved =
      run.converged &&
      observations <= run.x.length &&
      left > UNSOLVED * called.firstLength &&
      estimates.relativeOffset < UNSOLVED;
    const warning = `This is no solution of the equations: the residuals are least here, with a length of ${brief(left)}.`;
    const calls = counts.residuals + counts.jacobian;
    return {
      ...estimates,
      residuals,
      evaluations: { calls, value: counts.residuals, gradient: counts.jacobian, hessianVector: 0 },
      warnings: unsolved ? [...estimates.warnings, warning] : estimates.warnings,
    };
  };
  const methods = yield* compoundObjective((x, gradient) => called.serve(x, gradient));
  const { start: x0, box } = parameters;
  return yield* runLeastSquares(
    { objective: methods, sumOfSquares: objective, x0, box, details, terms, share },
    options,
  );
}

/** Minimizes the sum of the squares of `residuals(x)`. With as many residuals as variables, it solves the equations. */
export function leastSquares<P extends Plugin = never>(
  residuals: Plain<Float64Array>,
  x0: ArrayLike<number>,
  options?: LeastSquaresOptions<P>,
): LeastSquaresResult<number>;
export function leastSquares<Name extends string, P extends Plugin = never>(
  residuals: Plain<Named<NoInfer<Name>>>,
  x0: Named<Name>,
  options?: LeastSquaresOptions<P>,
): LeastSquaresResult<Name>;
export function leastSquares(residuals: unknown, start: unknown, options: unknown = {}): unknown {
  return driveRoutine(solveLeastSquares(residuals, start, options, SHARED_OPTIONS));
}

/** `leastSquares` for functions that may return promises. */
export function leastSquaresAsync<P extends Plugin = never>(
  residuals: Promising<Float64Array>,
  x0: ArrayLike<number>,
  options?: AsyncOptions<P>,
): Promise<LeastSquaresResult<number>>;
export function leastSquaresAsync<Name extends string, P extends Plugin = never>(
  residuals: Promising<Named<NoInfer<Name>>>,
  x0: Named<Name>,
  options?: AsyncOptions<P>,
): Promise<LeastSquaresResult<Name>>;
export async function leastSquaresAsync(residuals: unknown, start: unknown, options: unknown = {}): Promise<unknown> {
  const known = { ...SHARED_OPTIONS, concurrency: rules.wholeFrom(1) };
  return driveRoutineAsync(solveLeastSquares(residuals, start, options, known));
}
