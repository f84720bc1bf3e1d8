import type { Bounds, ChoiceOf, Container, Plugin, Result, RunOptions, StrategiesOf } from '@thalweg/core';
import type { loggers } from '@thalweg/plugin-loggers';

/** Columns of one length, by name. NaN, null and undefined are missing values. */
export type FitColumns = Readonly<Record<string, ArrayLike<number | null | undefined>>>;

/** What a fit needs of a table, such as `readTable` gives. */
export interface FitTable {
  readonly names: readonly string[];
  has(name: string): boolean;
  select(names: readonly string[]): {
    readonly columns: readonly Float64Array[];
    readonly lines: ArrayLike<number>;
    readonly skippedRows: number;
    readonly notes: readonly string[];
  };
}

/** The data of a model that is a function. Each x is passed to it as it is: a number, or several in an array or object. */
export interface FitPoints<X = number> {
  readonly x: ArrayLike<X | null | undefined>;
  readonly y: ArrayLike<number | null | undefined>;
}

/** The options that a fit and `leastSquares` share. */
export interface LeastSquaresOptions<P extends Plugin = never>
  extends Pick<RunOptions, 'signal' | 'snapshots' | 'onEvent'> {
  /** Pairs by name, such as `{ rate: [0, null] }`, or any other form that a run takes. */
  readonly bounds?: Bounds | Readonly<Record<string, readonly (number | null)[]>>;
  /** Parameters that keep these values. */
  readonly fixed?: Readonly<Record<string, number>>;
  /** Gives a residual beyond `lossScale` less say than its square would have. */
  readonly loss?: 'linear' | 'huber' | 'soft-l1' | 'cauchy';
  /** The size of a weighted residual at which the loss sets in. The default is 1. */
  readonly lossScale?: number;
  /** The relative offset to reach. Without it the fit aims at 1e-10, and settles for 1e-6 when precision runs out. */
  readonly tolerance?: number;
  /** The default is 10,000. */
  readonly maxIterations?: number;
  /** A limit on a run's passes over the data, or on the calls of the functions given to `leastSquares`. */
  readonly maxEvaluations?: number;
  readonly maxSeconds?: number;
  readonly plugins?: readonly P[];
  readonly container?: Container;
  readonly loggers?: readonly ChoiceOf<'logger', StrategiesOf<typeof loggers | NoInfer<P>>>[];
}

export interface FitOptions<P extends Plugin = never> extends LeastSquaresOptions<P> {
  /** The wᵢ of Σwᵢrᵢ²: a column's name, a formula of columns such as `1/sigma^2`, or an array beside plain columns. */
  readonly weights?: string | ArrayLike<number>;
  /** The known standard deviation of each row, given as `weights` is, or one number for all. */
  readonly sigma?: string | number | ArrayLike<number>;
  /** Whether to search for starting values: always, never, or by default where a start is missing or leads astray. */
  readonly search?: boolean | 'auto';
}

/**
 * `x` holds the parameters in the order of `parameters`, and `f` is the sum of squares, or of the loss. What is given
 * by name is an array if the start was one.
 */
export interface LeastSquaresResult<Name extends string | number = string> extends Result {
  /** Whether the test on `relativeOffset` holds at these parameters. */
  readonly converged: boolean;
  readonly parameters: Readonly<Record<Name, number>>;
  /** Infinity if the data do not determine a parameter, 0 if it is fixed, and NaN on a bound or without degrees of freedom. */
  readonly standardErrors: Readonly<Record<Name, number>>;
  /** At 95%. */
  readonly confidenceIntervals: Readonly<Record<Name, readonly [low: number, high: number]>>;
  /** Rows, in the order of `parameters`. */
  readonly covariance: readonly (readonly number[])[];
  readonly correlations: readonly (readonly number[])[];
  /** Σwᵢrᵢ² */
  readonly residualSumOfSquares: number;
  /** The observations less the number of parameters that the data determine. */
  readonly degreesOfFreedom: number;
  /** The share of the residual's length that lies in the span of the Jacobian. It is 0 at a minimum. */
  readonly relativeOffset: number;
  /** Groups of parameters that cannot be told apart. A parameter that has no effect stands alone. */
  readonly indistinguishable: readonly (readonly Name[])[];
  /** The parameters that lie on a bound, other than the `fixed` ones. */
  readonly atBounds: readonly Name[];
  /** In a fit, the left side less the right, unweighted, in each row that was not dropped. */
  readonly residuals: Float64Array;
}

export interface FitResult<Name extends string | number = string> extends LeastSquaresResult<Name> {
  /** The rows that count: they have every value, and a weight above 0. */
  readonly observations: number;
  /** Rows that were dropped for a missing value. */
  readonly skippedRows: number;
  /** 1 less the residual sum of squares over that of the best constant. */
  readonly rSquared: number;
  /** The information criteria of Akaike and Schwarz. Among models of the same data, lower is better. */
  readonly aic: number;
  readonly bic: number;
  /** The matrix B for which ‖Bg‖ is the half-width of the 95% interval of anything whose gradient is g. */
  readonly bandFactor: readonly (readonly number[])[];
  /** What was decided or guessed: in reading a table, in naming the parameters and in finding a start. */
  readonly notes: readonly string[];
}

/** A fitted model's values, with their 95% confidence band. */
export interface Prediction {
  readonly values: Float64Array;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
}
