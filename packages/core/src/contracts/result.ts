import type { ResolvedConfig } from './config.js';

export type Status =
  | 'converged'
  | 'stalled'
  | 'line-search-failed'
  | 'unbounded'
  | 'non-finite'
  | 'max-iterations'
  | 'max-evaluations'
  | 'time-limit'
  | 'cancelled'
  | 'stopped'
  | 'not-positive-definite';

/** Why a run ends. */
export interface Ending {
  readonly status: Status;
  readonly message: string;
  /** For a stall, if the machine has found it. */
  readonly cause?: 'kink' | 'noise' | 'precision' | 'stuck';
  /** What the message was worded from, unless a plugin gave it. @internal */
  readonly code?: string;
  /** @internal */
  readonly parameters?: object;
}

export interface Evaluations {
  /** Calls of the user's functions. */
  readonly calls: number;
  /** Calls that gave a value or a `difference`. */
  readonly value: number;
  /** Calls that gave a gradient. */
  readonly gradient: number;
  readonly hessianVector: number;
}

/** Where one or more starts ended. */
export interface Minimum {
  readonly x: Float64Array;
  readonly parameters?: Readonly<Record<string, number>>;
  readonly f: number;
  /** How many starts ended here. */
  readonly count: number;
  /** False if they only stalled here. */
  readonly converged: boolean;
}

/** `x`, `f` and `gradient` belong to one point, the best found. The arrays are the caller's. */
export interface Result {
  readonly x: Float64Array;
  readonly f: number;
  readonly gradient: Float64Array;
  /** ‖gradient‖∞, or under bounds ‖P(x − g) − x‖∞. Both are NaN after a step that uses no gradient. */
  readonly gradientNorm: number;
  /** The variables that are on a bound: their indices, or their names if they have any. */
  readonly atBounds: readonly (number | string)[];
  /** `x` by name, if the start had names. */
  readonly parameters?: Readonly<Record<string, number>>;
  /** Whether the test of convergence holds at `x`. */
  readonly converged: boolean;
  readonly status: Status;
  /** What happened, and what to try next. */
  readonly message: string;
  readonly iterations: number;
  readonly evaluations: Evaluations;
  readonly restarts: number;
  readonly corrections: number;
  readonly warnings: readonly string[];
  readonly config: ResolvedConfig;
  /** With the option `starts`: the distinct minima, the best first. The counts above are then those of all starts. */
  readonly minima?: readonly Minimum[];
}
