import type { Checkpointer } from '../checkpoint/checkpointer.js';
import type { Image } from '../checkpoint/image.js';
import type { Resumption } from '../checkpoint/resumption.js';
import type { Ending, Result } from '../contracts/result.js';
import type { Batch } from '../evaluation/axes.js';
import { type Call, objectiveFailed } from '../evaluation/call.js';
import type { Evaluator } from '../evaluation/evaluator.js';
import type { Reporter } from '../events/reporter.js';
import type { IterationEvents } from '../machine/iteration-events.js';
import type { Machine } from '../machine/machine.js';
import type { Points } from '../machine/points.js';
import type { TrialLine } from '../machine/trial-line.js';
import { type Budget, budgetEndings, PAUSE } from '../run/budget.js';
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
  /** `told` is whether the user makes the calls. */
  readonly resume: { image: Image; restorer: Checkpointer; check: Resumption; told: boolean } | undefined;
  /** `onDemand` is whether a checkpoint may be wanted at any moment. */
  readonly saving: { checkpointer: Checkpointer; onDemand: boolean } | undefined;
}

const same = (result: Result): Result => result;

/** One minimization, as the calls that it needs and their answers. Every driver is a loop around this. */
export class Minimization {
  result: Result | undefined = undefined;
  checkpointer: Checkpointer | undefined = undefined;
  private failure: ThalwegError | undefined = undefined;

  constructor(
    private readonly lifecycle: Lifecycle,
    readonly machine: Machine,
    private readonly points: Points,
    private readonly line: TrialLine,
    private readonly evaluator: Evaluator,
    private readonly budget: Budget,
    private readonly results: Results,
    private readonly reporter: Reporter,
    private readonly events: IterationEvents,
    private readonly terms: Terms,
  ) {}

  open({ x0, bounds, resume, saving }: Opening): this {
    const { lifecycle, machine } = this;
    try {
      lifecycle.allocate(saving ? 2 : 1);
      if (!resume) this.loadStart(x0 as ArrayLike<unknown>, bounds);
      else if (bounds) this.points.box?.load(bounds, this.points.current.x.data);
      lifecycle.startStrategies();
      resume?.restorer.restore(resume.image);
      // The first format does not hold the start, so the saved point gives the variables their sizes.
      if (resume?.image.original?.version === 1) this.evaluator.scales.takeStart(this.points.current.x.data);
      this.checkpointer = saving?.checkpointer;
      if (saving) machine.onPhase = (phase) => saving.checkpointer.enter(phase, saving.onDemand);
      lifecycle.openListeners(resume !== undefined);
      const check = resume?.check.prepare(resume.told);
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

  /** The batch of the call that is due, if it has one. Its later calls may be made before they are asked for. */
  get batch(): Batch | undefined {
    return this.evaluator.caller.batch;
  }

  get callsLeft(): number {
    return this.budget.callsLeft(this.evaluator.caller.counts.calls);
  }

  get interrupted(): boolean {
    return this.budget.interruption() !== undefined;
  }

  /** Answers the next call of a batch. It has been made already, so no budget can spare it. */
  answerAhead(returned: unknown): void {
    this.evaluator.nextCall();
    this.answer(returned);
  }

  /** Ends the run because the user's function threw, and gives the error to throw in its place. */
  fail(call: Call, cause: unknown): ThalwegError {
    return this.abandon(objectiveFailed(call, cause, this.terms));
  }

  cancel(): void {
    this.finish(budgetEndings.cancelled());
  }

  /** Ends a run that has paused. */
  stop(reason: Reason): Result {
    this.finish(reason);
    return this.result as Result;
  }

  /** The result, once the run's services are disposed, or undefined at a pause. */
  async settled(): Promise<Result | undefined> {
    return this.result && this.lifecycle.settled(this.result);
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
    } catch (error) {
      throw this.abandon(error);
    }
    this.checkpointer?.deliver();
    this.result = this.lifecycle.finish(() => this.results.collect(ending), same);
  }
}
