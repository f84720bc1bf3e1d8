import type { RowEvaluator, Term } from '@thalweg/autodiff/model';
import type { Parameters } from './parameters.js';

/** A model, be it a formula or a function, bound to the rows at which it is wanted. */
export interface Curve {
  readonly rows: number;
  /** The numbers that it takes from each row. */
  readonly predictors: readonly Float64Array[];
  /** A formula's tree. */
  readonly term?: Term;
  /** The relative error of its derivatives, if they are not exact. */
  readonly jacobianError?: number;
  /** Evaluates all rows, or a sample of them, with derivatives by the `wanted` parameters. */
  evaluator(wanted: readonly number[], sample?: Int32Array): RowEvaluator;
  /** Its value for any predictors, or NaN if that cannot be told. */
  valueAt(parameters: Float64Array, predictors: Float64Array): number;
}

/** A model with its parameters and data. */
export interface BoundCurve {
  readonly parameters: Parameters;
  readonly curve: Curve;
  /** What the curve is to match. */
  readonly left: Float64Array;
  /** The values of the option `weights` or `sigma`. */
  readonly weighting: Float64Array | undefined;
  readonly skippedRows: number;
  readonly notes: readonly string[];
  readonly warnings: readonly string[];
  /** Where the user finds a row, such as "line 7". */
  place(row: number): string;
}

/** The option `weights` or `sigma`, by its name. */
export type Weighting = readonly [option: 'weights' | 'sigma', value: unknown];

export const pick = (column: Float64Array, rows: Int32Array): Float64Array =>
  new Float64Array(rows.length).map((_, i) => column[rows[i]]);
