import type { Checkpointer } from '../checkpoint/checkpointer.js';
import type { Image } from '../checkpoint/image.js';
import { inherit, learnedBy } from '../checkpoint/learned.js';
import type { Resumption } from '../checkpoint/resumption.js';
import type { RunState } from '../checkpoint/run-state.js';
import type { Learned } from '../contracts/outer.js';
import type { Ending, Result } from '../contracts/result.js';
import { type Call, objectiveFailed } from '../evaluation/call.js';
import type { Evaluator } from '../evaluation/evaluator.js';
import type { Reporter } from '../events/reporter.js';
import type { IterationEvents } from '../machine/iteration-events.js';
import type { Machine } from '../machine/machine.js';
import type { Points } from '../machine/points.js';
import type { TrialLine } from '../machine/trial-line.js';
import { type Budget, PAUSE } from '../run/budget.js';
import type { Lifecycle } from '../run/lifecycle.js';
import type { Reason } from '../run/reasons.js';
import { copyStart } from '../support/arguments.js';
import type { BoundArrays } from '../support/bounds.js';
import type { ThalwegError } from '../support/errors.js';
import type { Terms } from '../support/terms.js';
import type { Results } from './results.js';

/** A request for what is known costs no call, so no budget would end a strategy that makes only those. */
const MAX_IDLE_REQUESTS = 100_000;

/** Where a run begins, and whether it is saved. */
interface Opening {
  readonly x0: unknown;
  readonly bounds: BoundArrays | undefined;
  /** The checkpoint to go on from. */
  readonly image: Image | undefined;
  /** Whether the user makes the calls. */
  readonly told: boolean;
  /** Whether it keeps a checkpoint, and whether that may be wanted at any moment. */
  readonly saves: boolean;
  readonly onDemand: boolean;
  /** What an earlier run of an outer strategy has learned, and whether this one keeps what it learns. */
  readonly learned: Learned | undefined;
  readonly learns: boolean | undefined;
}

/** What only a run that is saved or resumed needs, or one that takes over or hands on what is learned. */
export interface SavingParts {
  readonly state: RunState;
  readonly checkpointer: Checkpointer;
  readonly resumption: Resumption;
}

const same = (result: Result): Result => result;

/** One minimization, as the calls that it needs and their answers. Every driver is a loop around this. */
export class Minimization {
  result: Result | undefined = undefined;
  checkpointer: Checkpointer | undefined = undefined;
  learned: Learned | undefined = undefined;
  private learner: RunState | undefined = undefined;
  private failure: ThalwegError | undefined = undefined;

  constructor(
    readonly lifecycle: Lifecycle,
    private readonly machine: Machine,
    private readonly points: Points,
    private readonly line: TrialLine,
    readonly evaluator: Evaluator,
    readonly budget: Budget,
    private readonly results: Results,
    private readonly reporter: Reporter,
    private readonly events: IterationEvents,
    private readonly terms: Terms,
  ) {}

  open({ x0, bounds, image, told, saves, onDemand, learned, learns }: Opening, saving?: SavingParts): this {
    const { lifecycle, machine } = this;
    try {
      lifecycle.allocate(saves ? 2 : 1);
      if (!image) this.loadStart(x0 as ArrayLike<unknown>, bounds);
      else if (bounds) this.points.box?.load(bounds, this.points.current.x.data);
      lifecycle.startStrategies();
      if (saving) {
        const { state, checkpointer } = saving;
        if (image) checkpointer.restore(image);
        else if (learned) inherit(state, learned);
        if (learns) this.learner = state;
        if (saves) {
          this.checkpointer = checkpointer;
          machine.onPhase = (phase) => checkpointer.enter(phase, onDemand);
        }
      }
      // The first format does not hold the start, so the saved point gives the variables their sizes.
      if (image?.original?.version === 1) this.evaluator.scales.takeStart(this.points.current.x.data);
      lifecycle.openListeners(image !== undefined);
      const check = image && saving?.resumption.prepare(told);
      if (check) machine.prepend(check);
      if (machine.state.phase !== 'start') this.events.announceStart();
    } catch (error) {
      throw this.abandon(error);
    }
    return this;
  }

  /** The next call to make, the same until it is answered, or undefined at a pause or once there is a result. */
  nextCall(): Call | undefined {
    if (this.result) return undefined;
    if (this.failure) throw this.failure;
    const { evaluator, line, budget } = this;
    let ending: Reason | undefined;
    try {
      for (let idle = 0; !ending; idle++) {
        if (idle > MAX_IDLE_REQUESTS) throw new RangeError('it keeps asking for what is already known, without end');
        const call = evaluator.nextCall();
        if (call) {
          ending = budget.beforeCall(evaluator.caller.counts.calls);
          if (!ending) return call;
          if (ending === PAUSE) return undefined;
        } else {
          line.settle();
          ending = this.machine.advance();
        }
      }
    } catch (error) {
      throw this.abandon(error);
    }
    this.finish(ending);
    return undefined;
  }

  answer(returned: unknown): void {
    try {
      this.evaluator.answer(returned);
    } catch (error) {
      throw this.abandon(error);
    }
  }

  /** Ends the run because the user's function threw, and gives the error to throw in its place. */
  fail(call: Call, cause: unknown): ThalwegError {
    return this.abandon(objectiveFailed(call, cause, this.terms));
  }

  /** Ends a run between two calls. */
  stop(reason: Reason): Result {
    this.finish(reason);
    return this.result as Result;
  }

  private loadStart(x0: ArrayLike<unknown>, bounds: BoundArrays | undefined): void {
    const { current, box } = this.points;
    copyStart(x0, current.x.data);
    const moved = bounds && box?.load(bounds, current.x.data);
    if (!moved?.count) return;
    const { first, count } = moved;
    const others = count > 1 ? `, and so were ${count - 1} more` : '';
    const name = bounds?.names?.[first] ?? `x[${first}]`;
    this.reporter.warn(
      `The start lay outside the bounds: ${name} was moved from ${x0[first]} to ${current.x.data[first]}${others}.`,
    );
  }

  private abandon(error: unknown): ThalwegError {
    const { points } = this;
    const evaluated = Number.isFinite(points.iterate.f);
    if (evaluated) this.line.discard();
    this.checkpointer?.deliver();
    this.failure = this.lifecycle.abandon(error, evaluated ? this.results.best() : undefined);
    return this.failure;
  }

  private finish(reason: Reason): void {
    let ending: Ending;
    try {
      ending = this.machine.conclude(reason);
      this.learned = this.learner && learnedBy(this.learner);
    } catch (error) {
      throw this.abandon(error);
    }
    this.checkpointer?.deliver();
    this.result = this.lifecycle.finish(() => this.results.collect(ending), same);
  }
}
