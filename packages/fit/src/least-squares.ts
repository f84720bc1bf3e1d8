// Least squares for residuals that are not those of a curve, and for systems of equations.
import { type Plugin, type Result, ThalwegError } from '@thalweg/core';
import {
  brief,
  checkOptions,
  isList,
  isRecord,
  isThenable,
  minimizeOnce,
  minimizeOnceAsync,
  type Rule,
  rejectArgument,
  rules,
  show,
} from '@thalweg/core/internal';
import { type Batch, CalledResiduals, type Calls } from './called-residuals.js';
import { estimatesOf } from './estimates.js';
import { lossOf } from './loss.js';
import { labelled, readParameters } from './parameters.js';
import { rethrow, type Setup, SHARED_OPTIONS, setUp } from './run.js';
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

interface Problem {
  readonly called: CalledResiduals;
  readonly x0: Float64Array;
  readonly setup: Setup;
  call(method: Batch['method'], x: Float64Array): unknown;
}

function functionsOf(given: unknown): Partial<Record<Batch['method'], (x: unknown) => unknown>> {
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

function prepare(given: unknown, start: unknown, settings: unknown, known: Readonly<Record<string, Rule>>): Problem {
  const hint = (key: string): string | undefined => (key === 'concurrency' ? 'Use leastSquaresAsync.' : undefined);
  checkOptions(settings, known, { name: 'leastSquares', hint });
  const options = settings as LeastSquaresOptions<Plugin>;
  const functions = functionsOf(given);
  if (!(isList(start) || isRecord(start)) || Object.keys(start).length === 0) {
    rejectArgument(`x0 must be an array of numbers, or numbers by name, but is ${show(start)}.`);
  }
  const parameters = readParameters(start, options, false);
  const loss = lossOf(options);
  const called = new CalledResiduals(parameters, functions.jacobian !== undefined, loss, options.maxEvaluations);
  const { objective, counts } = called;

  const details = (run: Result): Partial<LeastSquaresResult<string | number>> => {
    const residuals = called.valuesAt(run.x);
    const observations = called.rows;
    const estimation = { parameters, plain: called, objective, loss, observations, absolute: false, stepwise: [] };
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
      message: estimates.message.replace(/Run checkGradient.*/, 'Check the Jacobian, or leave it out.'),
      warnings: unsolved ? [...estimates.warnings, warning] : estimates.warnings,
    };
  };
  return {
    called,
    x0: parameters.start,
    setup: setUp(objective, parameters.box, details, options),
    call(method, x) {
      counts[method]++;
      return functions[method]?.(parameters.named ? labelled(parameters, x) : x.slice());
    },
  };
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
  try {
    const { called, x0, setup, call } = prepare(residuals, start, options, SHARED_OPTIONS);
    const complete = (task: Calls<number>): number => {
      let next = task.next();
      while (!next.done) {
        const { method, points } = next.value;
        next = task.next(points.map((x) => called.read(method, call(method, x))));
      }
      return next.value;
    };
    const serve = (x: Float64Array, gradient?: Float64Array): number => complete(called.serve(x, gradient));
    return minimizeOnce({ value: (x: Float64Array) => serve(x), valueAndGradient: serve }, x0, ...setup);
  } catch (error) {
    rethrow(error);
  }
}

/** The answers in the order of asking. After a failure no call is begun, and those in flight are waited for. */
async function inFlight<Answer>(count: number, limit: number, ask: (k: number) => Promise<Answer>): Promise<Answer[]> {
  const answers: Answer[] = [];
  const failures = new Map<number, unknown>();
  let next = 0;
  const work = async (): Promise<void> => {
    while (next < count && failures.size === 0) {
      const k = next++;
      try {
        answers[k] = await ask(k);
      } catch (error) {
        failures.set(k, error);
      }
    }
  };
  await Promise.all(Array.from({ length: Math.min(limit, count) }, work));
  if (failures.size > 0) throw failures.get(Math.min(...failures.keys()));
  return answers;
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
  try {
    const known = { ...SHARED_OPTIONS, concurrency: rules.wholeFrom(1) };
    const { called, x0, setup, call } = prepare(residuals, start, options, known);
    const { concurrency = 1, signal } = options as AsyncOptions<Plugin>;
    const answer = ({ method, points }: Batch): Promise<Float64Array[]> =>
      inFlight(points.length, concurrency, async (k) => {
        if (k > 0) signal?.throwIfAborted();
        const returned = call(method, points[k]);
        // An array that is returned at once may be reused by the next call, so it is read before any other is begun.
        return called.read(method, isThenable(returned) ? await returned : returned);
      });
    const serve = async (x: Float64Array, gradient?: Float64Array): Promise<number> => {
      const task = called.serve(x, gradient);
      let next = task.next();
      while (!next.done) next = task.next(await answer(next.value));
      return next.value;
    };
    return await minimizeOnceAsync({ value: (x: Float64Array) => serve(x), valueAndGradient: serve }, x0, ...setup);
  } catch (error) {
    rethrow(error);
  }
}
