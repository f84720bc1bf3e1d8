import type { Plugin } from '@thalweg/core';
import { driveRoutine, driveRoutineAsync } from '@thalweg/core/internal';
import { planFit } from './plan.js';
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
  return driveRoutine(planFit(model, data, start, options));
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
  return driveRoutineAsync(planFit(model, data, start, options));
}
