import type { Plugin } from '@thalweg/core';
import { minimizeOnce, minimizeOnceAsync, TimeSlice } from '@thalweg/core/internal';
import { planFit } from './plan.js';
import { rethrow } from './run.js';
import type { FitColumns, FitOptions, FitPoints, FitResult, FitTable } from './types.js';

/** The parameters by name. `null` asks for one to be found. */
type Start<Name extends string> = Readonly<Record<Name, number | null>>;

/**
 * Fits a model such as `y ~ a*exp(-b*x)` by least squares. `start` names the parameters, and the rest are columns.
 * Without it, each name that is no column is a parameter, and its start is searched for.
 */
export function fit<X, Name extends string, P extends Plugin = never>(
  model: (x: X, parameters: Readonly<Record<NoInfer<Name>, number>>) => number,
  data: FitPoints<X>,
  start?: Start<Name>,
  options?: FitOptions<P>,
): FitResult<Name>;
export function fit<X, P extends Plugin = never>(
  model: (x: X, parameters: readonly number[]) => number,
  data: FitPoints<X>,
  start: ArrayLike<number | null>,
  options?: FitOptions<P>,
): FitResult<number>;
export function fit<Name extends string, P extends Plugin = never>(
  model: string,
  data: FitTable | FitColumns,
  start?: Start<Name>,
  options?: FitOptions<P>,
): FitResult<Name>;
export function fit(model: unknown, data: unknown, start?: unknown, options: unknown = {}): unknown {
  try {
    const plan = planFit(model, data, start, options);
    let next = plan.next();
    while (!next.done) next = plan.next(next.value && minimizeOnce(...next.value));
    return next.value;
  } catch (error) {
    rethrow(error);
  }
}

/** `fit` for a program that must stay responsive, so that a signal can cancel it. */
export function fitAsync<X, Name extends string, P extends Plugin = never>(
  model: (x: X, parameters: Readonly<Record<NoInfer<Name>, number>>) => number,
  data: FitPoints<X>,
  start?: Start<Name>,
  options?: FitOptions<P>,
): Promise<FitResult<Name>>;
export function fitAsync<X, P extends Plugin = never>(
  model: (x: X, parameters: readonly number[]) => number,
  data: FitPoints<X>,
  start: ArrayLike<number | null>,
  options?: FitOptions<P>,
): Promise<FitResult<number>>;
export function fitAsync<Name extends string, P extends Plugin = never>(
  model: string,
  data: FitTable | FitColumns,
  start?: Start<Name>,
  options?: FitOptions<P>,
): Promise<FitResult<Name>>;
export async function fitAsync(
  model: unknown,
  data: unknown,
  start?: unknown,
  options: unknown = {},
): Promise<unknown> {
  try {
    const plan = planFit(model, data, start, options);
    const slice = new TimeSlice();
    let next = plan.next();
    while (!next.done) {
      if (slice.over) await slice.renew();
      next = plan.next(next.value && (await minimizeOnceAsync(...next.value)));
    }
    return next.value;
  } catch (error) {
    rethrow(error);
  }
}
