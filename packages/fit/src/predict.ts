// A fitted model's values, with their confidence band by the delta method.
import { isList, isRecord, rejectArgument, show } from '@thalweg/core/internal';
import { isTable } from './columns.js';
import type { Curve } from './curve.js';
import { compile, formulaCurve, openTable } from './formula-curve.js';
import { functionCurve, isMissing, type ModelFunction } from './function-curve.js';
import { type Parameters, readParameters } from './parameters.js';
import { CurveResiduals } from './residuals.js';
import type { FitColumns, FitPoints, FitResult, FitTable, Prediction } from './types.js';

/** Rows whose derivatives are held at a time. */
const BLOCK = 256;

type Fitted<Name extends string | number> = Pick<FitResult<Name>, 'parameters' | 'bandFactor'>;

/** A curve on the complete rows, and the place of each among `length`. */
interface Placed {
  readonly curve: Curve;
  readonly places?: ArrayLike<number>;
  readonly length: number;
}

function placeFormula(text: string, data: unknown, { names }: Parameters): Placed {
  const table = openTable(data);
  const model = compile(text, names, table, false);
  // A constant still has a value in each row.
  const needed = model.rightColumns.length > 0 ? model.rightColumns : table.names.slice(0, 1);
  if (needed.length === 0) rejectArgument('The data have no column.');
  const { columns, lines, skippedRows } = table.select(needed);
  const rows = columns[0].length;
  const curve = formulaCurve(model, columns.slice(0, model.rightColumns.length), rows);
  return isTable(data) ? { curve, length: rows } : { curve, places: lines, length: rows + skippedRows };
}

function placeFunction(model: ModelFunction, data: unknown, parameters: Parameters): Placed {
  if (!isRecord(data) || !isList(data.x))
    rejectArgument(`The data must be { x }, with an array, but are ${show(data)}.`);
  const all = Array.from(data.x);
  const places = [...all.keys()].filter((row) => !isMissing(all[row]));
  const xs = places.map((row) => all[row]);
  return { curve: functionCurve(model, xs, parameters), places, length: all.length };
}

/** The band is 95% for the curve itself, point by point. New observations scatter more widely. */
export function bandOf(curve: Curve, parameters: Parameters, bandFactor: Fitted<string>['bandFactor']): Prediction {
  const { rows } = curve;
  const [values, lower, upper, left] = [0, 1, 2, 3].map(() => new Float64Array(rows));
  const plain = new CurveResiduals({ curve, parameters, left, rootWeights: undefined, dataNorm: 0 }, parameters.box);
  const [out, ...columns] = [0, ...parameters.names].map(() => new Float64Array(BLOCK));
  for (let first = 0; first < rows; first += BLOCK) {
    const count = Math.min(BLOCK, rows - first);
    plain.evaluate(parameters.start, first, count, out, columns);
    for (let i = 0; i < count; i++) {
      let squares = 0;
      for (const row of bandFactor)
        squares += row.reduce((sum, b, j) => (b === 0 ? sum : sum + b * columns[j][i]), 0) ** 2;
      values[first + i] = 0 - out[i];
      lower[first + i] = -out[i] - Math.sqrt(squares);
      upper[first + i] = -out[i] + Math.sqrt(squares);
    }
  }
  return { values, lower, upper };
}

/** The parameters of a result. Those that have no part in its band are fixed, so that nothing is spent on them. */
export function parametersOfResult(result: unknown): Parameters {
  const { parameters, bandFactor } = (isRecord(result) ? result : {}) as Partial<Fitted<string>>;
  if (!(isRecord(parameters) || isList(parameters)) || !Array.isArray(bandFactor)) {
    rejectArgument(`predict needs the result of a fit, but got ${show(result)}.`);
  }
  const fixed = Object.entries(parameters).filter((_, j) => bandFactor.every((row) => row[j] === 0));
  return readParameters(parameters, { fixed: Object.fromEntries(fixed) }, false);
}

/**
 * The right side of a fitted model for other data, with its 95% confidence band. In arrays, a row with a missing value
 * gives NaN. A table gives the rows that have every predictor.
 */
export function predict<X, Name extends string>(
  model: (x: X, parameters: Readonly<Record<NoInfer<Name>, number>>) => number,
  result: Fitted<Name>,
  data: Pick<FitPoints<X>, 'x'>,
): Prediction;
export function predict<X>(
  model: (x: X, parameters: readonly number[]) => number,
  result: Fitted<number>,
  data: Pick<FitPoints<X>, 'x'>,
): Prediction;
export function predict(model: string, result: Fitted<string>, data: FitTable | FitColumns): Prediction;
export function predict(model: unknown, result: Fitted<never>, data: unknown): Prediction {
  const parameters = parametersOfResult(result);
  const { curve, places, length } =
    typeof model === 'function'
      ? placeFunction(model as ModelFunction, data, parameters)
      : placeFormula(model as string, data, parameters);
  const band = bandOf(curve, parameters, result.bandFactor);
  if (!places || length === curve.rows) return band;
  const spread = (column: Float64Array): Float64Array => {
    const all = new Float64Array(length).fill(NaN);
    for (const [row, value] of column.entries()) all[places[row]] = value;
    return all;
  };
  return { values: spread(band.values), lower: spread(band.lower), upper: spread(band.upper) };
}
