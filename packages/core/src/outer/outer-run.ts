import type { Image } from '../checkpoint/image.js';
import { captureOuter, restoreOuter } from '../checkpoint/outer-image.js';
import { Delivery, type Storage } from '../checkpoint/storage.js';
import type { Conclusion, InnerRun, InnerRuns, Outer, OuterContext } from '../contracts/outer.js';
import type { Result } from '../contracts/result.js';
import { wordEnding } from '../machine/endings.js';
import type { Minimization } from '../minimization/minimization.js';
import { type Budget, budgetEndings, PAUSE, type Share } from '../run/budget.js';
import type { InnerOptions } from '../run/options.js';
import type { Reason } from '../run/reasons.js';
import { blame, StrategySet } from '../run/strategy-set.js';
import type { RunScope } from '../services/run-scope.js';
import type { StrategyFactory } from '../services/strategy-factory.js';
import { type BestPoint, ThalwegError } from '../support/errors.js';
import { MAXIMUM, MINIMUM, termsOf } from '../support/terms.js';
import { type Member, Round } from './round.js';
import { OuterSaver } from './saver.js';

export type AnyRun = Minimization | OuterRun;

export interface OuterSetup {
  readonly strategy: StrategyFactory;
  readonly context: OuterContext;
  readonly scope: RunScope;
  readonly budget: Budget;
  readonly options: InnerOptions;
  readonly storage: Storage;
  openInner(x0: Float64Array, options: InnerOptions, storage: Storage): AnyRun;
}

/** A run of runs: the rounds of an outer strategy, under one budget and in one checkpoint. A driver makes the runs. */
export class OuterRun {
  /** The disposal of the strategy's services, if that takes time. */
  closing: Promise<unknown> | undefined = undefined;
  /** That of the last round. */
  private conclusion: Conclusion | undefined = undefined;
  private closed = false;
  private readonly outer: Outer;
  private round: Round<AnyRun>;
  private readonly saver: OuterSaver | undefined;
  /** Those of the rounds that the strategy has taken. */
  private readonly evaluations = { calls: 0, value: 0, gradient: 0, hessianVector: 0 };
  private readonly totals = { iterations: 0, restarts: 0, corrections: 0 };
  private readonly warnings = new Set<string>();
  private readonly warn = (message: string): unknown => this.warnings.add(message);
  private readonly failures = new Map<Member<AnyRun>, unknown>();
  private opened = 0;

  constructor(private readonly setup: OuterSetup) {
    const { strategy, context, scope, storage } = setup;
    const { image } = storage;
    this.saver = storage.keep && new OuterSaver(new Delivery(storage, this.warn));
    scope.context = context;
    try {
      this.outer = new StrategySet(scope, { warn: this.warn }).create<Outer>(strategy, context).instance;
      if (image) restoreOuter(image, this.sections);
      const plans = this.outer.nextRound();
      if (plans.length === 0) throw new RangeError('its first round has no runs');
      this.round = this.beginRound(plans, image);
    } catch (error) {
      throw this.abandon(error);
    }
  }

  /** Undefined at a pause. */
  get result(): Result | undefined {
    const { conclusion, totals, evaluations } = this;
    if (!this.closed || !conclusion) return undefined;
    const warnings = [...conclusion.warnings, ...this.warnings];
    return { ...conclusion, converged: conclusion.status === 'converged', ...totals, evaluations, warnings };
  }

  /** Whether no more runs are to be begun or continued. The first call is always made. */
  get halted(): boolean {
    return this.opened > 0 && this.interruption() !== undefined;
  }

  /** The runs to make next, in any order. There are none at a pause, or once there is a result. */
  nextTurn(): readonly Member<AnyRun>[] {
    const { budget } = this.setup;
    while (!this.closed) {
      const { round, halted } = this;
      const calls = this.evaluations.calls + round.spent;
      const turn = halted ? [] : round.nextTurn(budget.callsLeft(calls), this.outer.leastShare ?? 1);
      if (turn.length > 0) return turn;
      if (!halted && !round.isFinished && budget.beforeCall(calls) === PAUSE) break;
      this.endRound(this.interruption() ?? budgetEndings.maxEvaluations({ limit: budget.maxEvaluations }));
    }
    return [];
  }

  /** The member's run, to be driven until it has a result or pauses, and then handed to `leave`. */
  enter(member: Member<AnyRun>): AnyRun {
    if (member.run) return member.run;
    const { saver, setup } = this;
    const { options, storage } = setup;
    const plan = this.round.plans.at(member.index) as InnerRun;
    member.inherited = plan.learned?.iterations ?? 0;
    const share: Share = {
      allowance: () => member.allowance,
      interruption: () => this.interruption(),
      appends: this.opened++ > 0 || storage.image !== undefined || options.share?.appends,
    };
    member.run = setup.openInner(
      plan.x0,
      { ...options, share, inner: plan, learns: this.outer.learns },
      { image: member.image, keep: saver && ((image) => saver.keep(member, image)), seconds: storage.seconds },
    );
    return member.run;
  }

  /** `result` is undefined if the run has paused. */
  leave(member: Member<AnyRun>, result: Result | undefined): void {
    const { run } = member;
    this.round.record(member, result && { result, learned: run instanceof OuterRun ? undefined : run?.learned });
  }

  /** An error in one run ends the others. */
  fail(member: Member<AnyRun>, error: unknown): void {
    member.run = undefined;
    this.failures.set(member, error);
  }

  /** Ends a run that has paused. */
  stop(reason: Reason): Result {
    while (!this.closed) this.endRound(reason);
    return this.result as Result;
  }

  private get sections(): Record<string, object> {
    return { outer: this.outer.state, evaluations: this.evaluations, totals: this.totals };
  }

  private interruption(): Reason | undefined {
    return this.failures.size > 0 ? budgetEndings.cancelled() : this.setup.budget.interruption();
  }

  private beginRound(plans: InnerRuns, saved?: Image): Round<AnyRun> {
    const round = new Round<AnyRun>(plans, saved);
    this.saver?.beginRound({
      state: captureOuter(this.setup.strategy.name, this.sections),
      iterations: this.totals.iterations,
      members: round.members,
    });
    return round;
  }

  /** Lets the strategy take the round, and then begins the next or finishes. `reason` is why any run is unfinished. */
  private endRound(reason: Reason): void {
    this.stopPaused(reason);
    try {
      if (this.failures.size > 0) throw this.firstFailure();
      const { options } = this.setup;
      const ends = this.round.members.map(({ end }) => end);
      const isCut = ends.some((end) => !end || end.result.status === reason.status);
      const cut = isCut ? wordEnding(reason, termsOf(options, options.maximize ? MAXIMUM : MINIMUM)) : undefined;
      // The budget may end between two rounds, but not before the first, whose first call is always made.
      this.conclusion =
        cut && !ends.some(Boolean)
          ? { ...(this.conclusion as Conclusion), status: cut.status, message: cut.message }
          : this.outer.take(ends, cut);
      this.countRound();
      const plans = cut ? [] : this.outer.nextRound();
      if (plans.length > 0) this.round = this.beginRound(plans);
      else this.close();
    } catch (error) {
      throw this.abandon(error);
    }
  }

  private stopPaused(reason: Reason): void {
    for (const member of this.round.members) {
      // One that was saved has a best point, even if there is nothing left for it to go on with.
      if (member.end || !(member.run || (member.image && this.failures.size === 0))) continue;
      try {
        this.leave(member, this.enter(member).stop(reason));
      } catch (error) {
        this.fail(member, error);
      }
    }
  }

  private countRound(): void {
    const { totals, evaluations } = this;
    for (const { inherited, end } of this.round.members) {
      if (!end) continue;
      const { result } = end;
      totals.iterations += result.iterations - inherited;
      totals.restarts += result.restarts;
      totals.corrections += result.corrections;
      for (const key of Object.keys(evaluations) as (keyof typeof evaluations)[])
        evaluations[key] += result.evaluations[key];
    }
  }

  /** The error of the first run that failed, with the best point of any in the round. */
  private firstFailure(): unknown {
    const errors = [...this.failures].sort(([a], [b]) => a.index - b.index).map(([, error]) => error);
    const [first] = errors;
    if (!(first instanceof ThalwegError)) return first;
    const sign = this.setup.options.maximize ? -1 : 1;
    const points: BestPoint[] = [
      ...this.round.members.flatMap(({ end }) => end?.result ?? []),
      ...errors.flatMap((error) => (error as ThalwegError).best ?? []),
    ];
    const [best] = points.filter(({ f }) => Number.isFinite(f)).sort((a, b) => sign * (a.f - b.f));
    if (best) first.best = { x: best.x, f: best.f, gradient: best.gradient };
    return first;
  }

  private abandon(error: unknown): unknown {
    this.close();
    return this.failures.size > 0 ? error : blame(this.setup.strategy.label, error);
  }

  private close(): void {
    this.closed = true;
    this.saver?.deliver();
    this.closing = this.setup.scope.close(this.warn);
  }
}
