// A table beside its fitted model, for plots and for export.
import { compile, formulaCurve } from './formula-curve.js';
import { bandOf, parametersOfResult } from './predict.js';
import type { FitResult, FitTable, Prediction } from './types.js';

/** Every row that has the model's columns, whatever its weight. */
export interface FittedRows {
  readonly lines: ArrayLike<number>;
  /** The model's left side, as text and in each row. */
  readonly response: string;
  readonly observed: Float64Array;
  readonly names: readonly string[];
  readonly predictors: readonly Float64Array[];
  readonly fitted: Float64Array;
  bandAt(predictors: readonly Float64Array[], rows: number): Prediction;
}

export function fittedRows(text: string, table: FitTable, result: FitResult): FittedRows {
  const parameters = parametersOfResult(result);
  const model = compile(text, parameters.names, table);
  const names = [...new Set([...model.rightColumns, ...model.leftColumns])];
  const { columns, lines } = table.select(names);
  const bound = model.bind(new Map(names.map((name, j) => [name, columns[j]])));
  const fitted = new Float64Array(bound.rows);
  bound.evaluate(result.x, 0, bound.rows, fitted);
  return {
    lines,
    response: (/^(?:`[^`]*`|[^~=])*/.exec(text)?.[0] ?? '').replaceAll('`', '').trim(),
    observed: bound.left,
    names: model.rightColumns,
    predictors: columns.slice(0, model.rightColumns.length),
    fitted,
    bandAt: (predictors, rows) => bandOf(formulaCurve(model, predictors, rows), parameters, result.bandFactor),
  };
}
