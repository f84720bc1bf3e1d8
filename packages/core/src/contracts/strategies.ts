// What each kind of strategy does during a run.
import type { Vector } from '@thalweg/linalg';
import type { Context, CorrectionContext, LoggerContext, MinimizationContext } from './context.js';
import type { SolverEvent } from './events.js';
import type { Iterate, Line, Products, Subspace, SubspaceModel, Task, Trial } from './iterate.js';
import type { LinearSolver } from './linear.js';
import type { Outer, OuterContext } from './outer.js';
import type { Ending } from './result.js';

/** What every strategy may have. A fresh instance is created for each run. */
export interface Instance {
  /**
   * Everything that the strategy remembers from one iteration to the next, for checkpoints: numbers, booleans,
   * strings, Float64Arrays and vectors, in plain objects and arrays. It is restored in place. The contents of the
   * workspace's vectors are saved in any case.
   */
  readonly state?: object;
  /** Called once the vectors have storage, before any work and before a checkpoint is restored. */
  start?(): void;
  /**
   * Under bounds, called when the free variables have changed, with the indices of those newly blocked. The array is
   * only lent. A direction, step or correction that lacks this is restarted on each new face.
   */
  faceChanged?(blocked: Int32Array): void;
}

/** How much of its history a method may use. */
export type Keep = 'everything' | 'last-step' | 'nothing';

export interface Direction extends Instance {
  /**
   * Learns from the last step, as far as `keep` allows, and writes a direction of descent to `out`. Returns the
   * step length that it expects, if it has one. After a restart it is asked again at the same iterate, with less
   * to keep. 'everything' promises that the last step followed its own last proposal.
   */
  propose(out: Vector, keep: Keep): number | undefined;
}

export interface Beta extends Instance {
  /** The β of d ← −Pg + βd. */
  compute(products: Products): number;
}

/** A symmetric positive definite P that approximates the inverse Hessian. */
export interface Preconditioner extends Instance {
  /** out = Pv, where out is not v. A correction also passes its model. */
  apply(v: Vector, out: Vector, model?: SubspaceModel): void;
  /** Learns from the last step. A preconditioner without this is constant. */
  update?(iterate: Iterate): void;
  /** Forgets what `update` has taught. A direction may pass the iterate at which it starts afresh. */
  reset?(iterate?: Iterate): void;
  /** P = I, so that callers may skip it. */
  readonly identity?: boolean;
  /** P has the size of the inverse Hessian, and not only its shape. */
  readonly scaled?: boolean;
}

export interface LineSearch extends Instance {
  /** Gives the step to take, or undefined if it finds none. The machine evaluates what is still missing there. */
  search(line: Line): Task<number | undefined>;
}

/** Takes the place of direction and line search, as a trust region does. */
export interface Step extends Instance {
  /** Writes to `trial.direction`, aims and evaluates, as often as it likes. Gives what a line search would. */
  step(trial: Trial, keep: Keep): Task<number | undefined>;
}

/** Notices that independence is lost. Each test returns true to fire. A run is overruled at most once a step. */
export interface Detector extends Instance {
  /** Sees every accepted step. While a correction is under way its answer is ignored. */
  afterStep?(): boolean;
  /** Sees each direction that keeps everything, in `context.trial`, before any search along it. */
  afterDirection?(): boolean;
  /** Sees the evaluated point in `context.trial` before it is accepted. Firing discards it. Must change no state. */
  vetoes?(): boolean;
  /** Sees why the run is about to end without converging. Firing gives its correction the chance to go on. */
  afterFailure?(ending: Ending): boolean;
  /** Asked after each step of its correction. Without this, one step suffices. */
  restored?(): boolean;
  /** Called, while the run is being set up, if the correction wants a subspace. */
  createSubspace?(): Subspace;
}

/** A correction that only makes the direction forget. */
export interface RestartCorrection extends Instance {
  readonly keep: Exclude<Keep, 'everything'>;
}

/** A correction that supplies directions until its detector is satisfied. One that is not downhill ends it. */
export interface DirectionCorrection extends Instance {
  begin?(): void;
  propose(out: Vector): number | undefined;
  /** Gives one more direction, which leads back to the main method. Without it the main method starts afresh. */
  leave?(out: Vector): number | undefined;
}

/** A correction that supplies whole steps until its detector is satisfied. Giving no step ends it. */
export interface StepCorrection extends Instance {
  begin?(): void;
  step(trial: Trial): Task<number | undefined>;
}

export type Correction = RestartCorrection | DirectionCorrection | StepCorrection;

/** Says what "solved" means. */
export interface Convergence extends Instance {
  /** Sees the start and every later iterate. Returns true, or a message, to end the run as `converged`. */
  test(iterate: Iterate): boolean | string | undefined;
  /**
   * Looks closer, by evaluating `context.trial`, once `test` has `passed` or else when the run stalls. It returns what
   * `test` does, or an ending, or a step along the trial's direction: a way down, after which the run goes on.
   */
  examine?(passed: boolean): Task<number | boolean | string | Ending | undefined>;
  /**
   * Sees the point of a run that ends for another reason, and may give a truer ending: it can settle for less once
   * precision has run out, or name a cause. If the best point does not converge, the last iterate is offered too.
   * The gradient is the true one, also under bounds.
   */
  conclude?(point: Pick<Iterate, 'x' | 'f' | 'gradient'>, ending: Ending): Ending | undefined;
}

export interface StopRule extends Instance {
  /** Sees the start and every later iterate. Returns true, or a message, to end the run as `stopped`. */
  test(iterate: Iterate): boolean | string | undefined;
}

export interface Logger extends Instance {
  log(event: SolverEvent): void;
  /** Called however the run ends. */
  close?(): void;
}

/** Each kind of strategy, with what it is given and what it makes. */
export interface Kinds {
  direction: { context: MinimizationContext; instance: Direction };
  beta: { context: Context; instance: Beta };
  preconditioner: { context: Context; instance: Preconditioner };
  lineSearch: { context: MinimizationContext; instance: LineSearch };
  step: { context: MinimizationContext; instance: Step };
  detector: { context: MinimizationContext; instance: Detector };
  correction: { context: CorrectionContext; instance: Correction };
  linearSolver: { context: Context; instance: LinearSolver };
  convergence: { context: MinimizationContext; instance: Convergence };
  stop: { context: MinimizationContext; instance: StopRule };
  logger: { context: LoggerContext; instance: Logger };
  /** @internal */
  outer: { context: OuterContext; instance: Outer };
}

export type Kind = keyof Kinds;
