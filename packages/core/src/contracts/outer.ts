// The kind `outer`: a strategy whose steps are whole runs. It is not published, so it may change freely.
import type { Limits } from './config.js';
import type { Ending, Result } from './result.js';

export interface OuterContext {
  /** A copy of the start. A checkpoint's state takes its place, so on resuming it holds zeros. */
  readonly x0: Float64Array;
  /** Absent unless some bound is finite. They hold in every inner run. */
  readonly bounds?: { readonly lower: Float64Array; readonly upper: Float64Array };
  /** Whether the user is maximizing. Results have the user's sign. */
  readonly maximizing: boolean;
  /** Whether gradients come from differences. */
  readonly differenced: boolean;
}

/** What the strategies of a run remembered at its end. It is plain data, which `state` can hold. */
export interface Learned {
  /** Those of that run, and of the runs from which it had learned. */
  readonly iterations: number;
  readonly header: string;
  readonly body: Float64Array;
}

/** A term that is added to f, or to −f if the user is maximizing. It adds its gradient to the array, if given one. */
export type Penalty = (x: Float64Array, gradient?: Float64Array) => number;

/** A run of the config's own method, or of the next outer strategy. That is given only `x0`. */
export interface InnerRun {
  readonly x0: Float64Array;
  /** In place of the config's. */
  readonly stop?: Pick<Limits, 'gradientTolerance' | 'maxIterations'>;
  /** The result's f and gradient include it. */
  readonly penalty?: Penalty;
  /** The method goes on with this memory, and its iterations are numbered on from that run's. */
  readonly learned?: Learned;
}

/** An array will do. A long round can make each of its runs only when that is reached. */
export type InnerRuns = Pick<readonly InnerRun[], 'length' | 'at'>;

export interface RunEnd {
  readonly result: Result;
  /** Present if the strategy says `learns`. */
  readonly learned?: Learned;
}

/** The result of a run of runs. Core adds up the counts, and takes `converged` from the status. */
export type Conclusion = Omit<Result, 'converged' | 'iterations' | 'evaluations' | 'restarts' | 'corrections'>;

/** Core makes the runs, shares the budget among them and saves them, so that a strategy serves every driver. */
export interface Outer {
  /** All that it remembers, as for any strategy, but without vectors. Only `take` may change it. */
  readonly state: object;
  /** The fewest calls worth giving to a run. A tight budget then finishes some runs, where it would begin all. */
  readonly leastShare?: number;
  /** Whether it wants what each run has learned, which costs a copy of the run's memory. */
  readonly learns?: boolean;
  /** Runs that do not depend on each other, or none once it has finished. A resumed run asks again. */
  nextRound(): InnerRuns;
  /**
   * Takes the ends of those runs in order, and gives the result as it stands. `cut` is the ending of the budget, if that
   * stopped the round, which is then the last. A run that had not begun has no end, but at least one has.
   */
  take(ends: readonly (RunEnd | undefined)[], cut: Ending | undefined): Conclusion;
}
