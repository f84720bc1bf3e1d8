// Binds a model that is a JavaScript function to its points. Its derivatives are differences.
import { ThalwegError } from '@thalweg/core';
import { isList, isRecord, messageOf, rejectArgument, show, verbatim } from '@thalweg/core/internal';
import { badData, tableOf } from './columns.js';
import type { BoundCurve, Curve, Weighting } from './curve.js';
import { DIFFERENCE_ERROR, differences } from './differences.js';
import { checkFixed, emptyStart, labelled, listed, type Parameters, readParameters } from './parameters.js';
import type { FitColumns, FitOptions } from './types.js';

export type ModelFunction = (x: unknown, parameters: Record<string, number>) => unknown;

export const isMissing = (x: unknown): boolean => x === null || x === undefined || Number.isNaN(x);

/** The numbers in each x: itself, or its members. */
function predictorsOf(xs: readonly unknown[]): Float64Array[] {
  const [first] = xs;
  if (typeof first !== 'object' || first === null)
    return typeof first === 'number' ? [Float64Array.from(xs, Number)] : [];
  return Object.keys(first)
    .map((key) => Float64Array.from(xs, (x) => Number((x as Record<string, unknown>)[key])))
    .filter((column) => column.every(Number.isFinite));
}

export function functionCurve(
  model: ModelFunction,
  xs: readonly unknown[],
  parameters: Pick<Parameters, 'names' | 'named' | 'box'>,
): Curve {
  function valuesAt(x: ArrayLike<number>, points: readonly unknown[]): Float64Array {
    const given = labelled(parameters, x);
    const values = new Float64Array(points.length);
    for (let i = 0; i < points.length; i++) {
      const value = model(points[i], given);
      if (typeof value !== 'number') {
        throw verbatim(
          new ThalwegError('invalid-objective', `The model returned ${show(value)}, but must return a number.`),
        );
      }
      values[i] = value;
    }
    return values;
  }
  /** The search tries values that the model's author never meant. A fault that is real shows in the run. */
  function valuesOrNaN(x: ArrayLike<number>, points: readonly unknown[]): Float64Array {
    try {
      return valuesAt(x, points);
    } catch {
      return new Float64Array(points.length).fill(NaN);
    }
  }
  return {
    rows: xs.length,
    predictors: predictorsOf(xs),
    jacobianError: DIFFERENCE_ERROR,
    evaluator(wanted, sample) {
      const all = sample ? Array.from(sample, (row) => xs[row]) : xs;
      const call = sample ? valuesOrNaN : valuesAt;
      return (x, start, end, out, columns) => {
        const points = all.slice(start, end);
        const values = call(x, points);
        out.set(values);
        if (!columns) return;
        const task = differences(Float64Array.from(x), values, wanted, parameters.box);
        let next = task.next();
        while (!next.done) next = task.next(next.value.map((probe) => call(probe, points)));
        for (const [k, column] of next.value.entries()) columns[k].set(column);
      };
    },
    valueAt: (x, row) => (typeof xs[0] === 'number' ? valuesOrNaN(x, [row[0]])[0] : NaN),
  };
}

/** The parameters that a function reads at a few points, in the order of reading. */
function namesReadBy(model: ModelFunction, xs: readonly unknown[]): string[] {
  const names = new Set<string | symbol>();
  const spy = new Proxy({}, { get: (_, name) => names.add(name) && 1 });
  const byName = (): boolean => [...names].every((name) => typeof name === 'string' && !/^\d+$|^length$/.test(name));
  try {
    for (const x of [xs[0], xs[xs.length >> 1], xs[xs.length - 1]]) model(x, spy);
  } catch (cause) {
    if (byName()) throw new ThalwegError('objective-failed', `The model threw: ${messageOf(cause)}`, { cause });
  }
  if (names.size === 0 || !byName()) {
    rejectArgument('The model reads no parameter by name. Give a start, such as { a: 1, b: null } or [1, null].');
  }
  return [...names] as string[];
}

export function bindFunction(
  model: ModelFunction,
  data: unknown,
  start: unknown,
  options: Pick<FitOptions, 'fixed' | 'bounds'>,
  weighting: Weighting | undefined,
): BoundCurve {
  if (!isRecord(data) || !isList(data.x) || !isList(data.y)) {
    rejectArgument(`The data of a function must be { x, y }, with an array for each, but are ${show(data)}.`);
  }
  if (start !== undefined && !((isRecord(start) || isList(start)) && Object.keys(start).length > 0)) {
    rejectArgument(`The start must be such as { a: 1, b: 0.5 } or [1, 0.5], but is ${show(start)}.`);
  }
  const { x: given, y } = data;
  const columns: Record<string, unknown> = {
    y,
    x: Array.from(given, (x) => (typeof x === 'number' || isMissing(x) ? x : 0)),
  };
  if (weighting) {
    const [option, value] = weighting;
    columns[option] = typeof value === 'string' ? data[value] : value;
    if (!isList(columns[option]))
      rejectArgument(`${option} must be an array, or name one in the data, not ${show(value)}.`);
  }
  const selected = tableOf(columns as FitColumns).select(Object.keys(columns));
  const { lines, skippedRows } = selected;
  const [left, , weights] = selected.columns;
  if (left.length === 0) badData('Too few rows: the data have none that can be used.');
  const xs = Array.from(left, (_, row) => given[lines[row]]);
  const names = start === undefined ? namesReadBy(model, xs) : [];
  if (start === undefined) checkFixed(options.fixed, names);
  const parameters = readParameters((start as Record<string, unknown>) ?? emptyStart(names), options, true);
  return {
    parameters,
    curve: functionCurve(model, xs, parameters),
    left,
    weighting: weights,
    skippedRows,
    notes: start === undefined ? [`Taken as parameters: ${listed(names)}.`] : [],
    warnings: [],
    place: (row) => `index ${lines[row]}`,
  };
}
