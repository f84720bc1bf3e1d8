import type { Vector } from '@thalweg/linalg';
import type { DirectionCorrection, Keep, StepCorrection } from '../contracts/strategies.js';
import type { Reporter } from '../events/reporter.js';
import type { Reason } from '../run/reasons.js';
import type { StrategyInstance, StrategySet } from '../run/strategy-set.js';
import type { Terms } from '../support/terms.js';
import { wordEnding } from './endings.js';
import type { Method, Policy } from './method.js';
import type { After } from './phases.js';
import type { Points } from './points.js';
import type { TrialLine } from './trial-line.js';

const NONE = -1;

/** The machine's dealings with policies: which detector has fired, and who supplies the next step. */
export class PolicyRunner {
  readonly state = {
    /** What the main method may use in its next proposal. */
    keep: 'nothing' as Keep,
    /** The policy whose correction is under way. */
    active: NONE,
    /** The policy whose correction has ended and supplies one last direction. */
    leaving: NONE,
    /** Steps taken by the active correction. */
    steps: 0,
    /** Whether a policy has already had its way at this iterate, so that none can hold the run there for ever. */
    overruled: false,
    /** The last iteration at which a policy took over after a failure. */
    offeredAt: NONE,
    restarts: 0,
    corrections: 0,
  };
  readonly mainUsesGradient: boolean;
  private readonly mainSuppliesSteps: boolean;
  private readonly policies: readonly Policy[];
  private readonly mainFollowsFace: boolean;
  /** The policy, or the reason, that the `correct` or `restart` phase is about to enter on. */
  private fired = NONE;
  private reason = '';

  constructor(
    { main, lineSearch, policies }: Pick<Method, 'main' | 'lineSearch' | 'policies'>,
    private readonly strategies: StrategySet,
    private readonly points: Pick<Points, 'iterate' | 'face'>,
    private readonly line: TrialLine,
    private readonly reporter: Reporter,
    private readonly terms: Terms,
  ) {
    this.policies = policies;
    this.mainUsesGradient = main.usesGradient;
    this.mainSuppliesSteps = lineSearch === undefined;
    this.mainFollowsFace = main.instance.faceChanged !== undefined;
  }

  /** The active correction, if it supplies whole steps. */
  get stepCorrection(): StrategyInstance<StepCorrection> | undefined {
    if (this.state.active === NONE) return undefined;
    const { correction } = this.policies[this.state.active];
    return 'step' in correction.instance ? (correction as StrategyInstance<StepCorrection>) : undefined;
  }

  /** Whether the next direction or step is a correction's. */
  get proposing(): boolean {
    return this.state.active !== NONE || this.state.leaving !== NONE;
  }

  /** That correction. */
  get correction(): StrategyInstance<unknown> | undefined {
    return this.policies[Math.max(this.state.active, this.state.leaving)]?.correction;
  }

  /** Whether the next step comes whole, and not from a direction and a search. */
  get suppliesSteps(): boolean {
    return this.mainSuppliesSteps || this.stepCorrection !== undefined;
  }

  /** Whether whoever supplies the next step needs the gradient. */
  get usesGradient(): boolean {
    return this.stepCorrection?.usesGradient ?? (this.mainUsesGradient || this.proposing);
  }

  /** Tells every strategy, if the face has just changed. */
  announceFace(): void {
    const { points, strategies } = this;
    if (!points.face?.changed) return;
    const blocked = points.face.newlyBlocked();
    for (const member of strategies.members) strategies.enter(member).faceChanged?.(blocked);
    strategies.leave();
  }

  /** The method goes on from another run's last step, unless it remembers values of f or needs that run's face. */
  startAfterStep(): void {
    this.announceFace();
    const holds = this.mainUsesGradient && (this.followsFace || !this.points.face?.changed);
    if (!holds || this.state.keep !== 'everything') this.startAfresh();
  }

  /** Offers the detectors a run that is about to fail. Each iterate is offered once. */
  handOver(reason: Reason): 'restart' | 'correct' | undefined {
    const { policies, strategies, state } = this;
    const { iteration } = this.points.iterate;
    if (state.offeredAt === iteration) return undefined;
    const fired = policies.findIndex(({ detector }) =>
      strategies.checkAnswer(strategies.enter(detector).afterFailure?.(wordEnding(reason, this.terms))),
    );
    strategies.leave();
    if (fired < 0) return undefined;
    state.offeredAt = iteration;
    this.startAfresh();
    return this.respond(fired);
  }

  /** Whether whoever supplies the next step goes on when the face changes. */
  get followsFace(): boolean {
    const { active } = this.state;
    return active === NONE ? this.mainFollowsFace : this.policies[active].correction.instance.faceChanged !== undefined;
  }

  propose(out: Vector): number | undefined {
    const { active, leaving } = this.state;
    const { policies, strategies } = this;
    const correction = strategies.enter(
      policies[Math.max(active, leaving)].correction as StrategyInstance<DirectionCorrection>,
    );
    return active === NONE ? correction.leave?.(out) : correction.propose(out);
  }

  screenDirection(): 'restart' | 'correct' | undefined {
    if (this.state.overruled || this.state.keep !== 'everything') return undefined;
    const { policies, strategies } = this;
    for (let i = 0; i < policies.length; i++) {
      if (strategies.checkAnswer(strategies.enter(policies[i].detector).afterDirection?.())) return this.overrule(i);
    }
    strategies.leave();
    return undefined;
  }

  screenTrial(): 'restart' | 'correct' | undefined {
    if (this.state.overruled || this.state.active !== NONE) return undefined;
    const { policies, strategies } = this;
    for (let i = 0; i < policies.length; i++) {
      if (strategies.checkAnswer(strategies.enter(policies[i].detector).vetoes?.())) return this.overrule(i);
    }
    strategies.leave();
    return undefined;
  }

  /** Books the step that is being accepted to whoever supplied it. */
  countStep(): void {
    const { state } = this;
    const { iterate } = this.points;
    const own = !this.proposing;
    iterate.corrected = state.active !== NONE;
    iterate.stepsSinceRestart = own && state.keep !== 'everything' ? 1 : iterate.stepsSinceRestart + 1;
    state.keep = own ? 'everything' : 'last-step';
    state.leaving = NONE;
    state.overruled = false;
    if (iterate.corrected) state.steps++;
  }

  /** `interruption` is the reason to restart, if the step was not the method's own and nothing should be learned from it. */
  detect(interruption: string | undefined): After<'detect'> {
    const { policies, strategies } = this;
    const { state } = this;
    let fired = NONE;
    for (let i = 0; i < policies.length; i++) {
      if (strategies.checkAnswer(strategies.enter(policies[i].detector).afterStep?.()) && fired === NONE) fired = i;
    }
    strategies.leave();
    if (interruption) {
      this.fallBack(interruption);
      return 'restart';
    }
    if (this.points.face?.changed && !this.followsFace) {
      const answerable = state.active === NONE && fired !== NONE;
      this.startAfresh();
      this.reason = 'face-change';
      return answerable ? this.respond(fired) : 'restart';
    }
    if (state.active === NONE) return fired === NONE ? 'test' : this.respond(fired);

    const { active } = state;
    const { detector, correction } = policies[active];
    const restored = strategies.checkAnswer(strategies.enter(detector).restored?.()) ?? true;
    strategies.leave();
    if (!restored) return 'test';
    this.endCorrection(true);
    if ('leave' in correction.instance) state.leaving = active;
    else state.keep = 'nothing';
    return 'test';
  }

  restart(): After<'restart'> {
    const { reporter, points } = this;
    this.state.restarts++;
    if (reporter.listening('restart'))
      reporter.send('restart', { iteration: points.iterate.iteration, reason: this.reason });
    return 'test';
  }

  correct(): After<'correct'> {
    const { state } = this;
    const { policies, strategies, reporter, points } = this;
    const { detector, correction, subspace } = policies[this.fired];
    state.active = this.fired;
    state.leaving = NONE;
    state.steps = 0;
    state.corrections++;
    strategies.enter(detector);
    subspace?.open();
    strategies.enter(correction as StrategyInstance<StepCorrection>).begin?.();
    strategies.leave();
    if (reporter.listening('correction-start')) {
      reporter.send('correction-start', {
        iteration: points.iterate.iteration,
        detector: detector.name,
        correction: correction.name,
        ...(subspace && { dimension: subspace.dimension }),
      });
    }
    return 'test';
  }

  /** Prepares a restart after a failure. Returns false if the main method has failed with nothing left to forget. */
  fallBack(reason: string): boolean {
    const hopeful = this.proposing || this.state.keep !== 'nothing';
    this.startAfresh();
    this.state.overruled = true;
    this.reason = reason;
    return hopeful;
  }

  startAfresh(): void {
    this.endCorrection(false);
    this.state.leaving = NONE;
    this.state.keep = 'nothing';
  }

  /** Does nothing if no correction is under way. */
  endCorrection(restored: boolean): void {
    const { state } = this;
    if (state.active === NONE) return;
    const { reporter, points, policies } = this;
    const correction = policies[state.active].correction.name;
    state.active = NONE;
    if (reporter.listening('correction-end')) {
      reporter.send('correction-end', {
        iteration: points.iterate.iteration,
        correction,
        steps: state.steps,
        restored,
      });
    }
  }

  private overrule(policy: number): 'restart' | 'correct' {
    const { strategies, line } = this;
    strategies.leave();
    line.discard();
    this.state.overruled = true;
    return this.respond(policy);
  }

  private respond(policy: number): 'restart' | 'correct' {
    const { state } = this;
    const { reporter, points, policies } = this;
    const { detector, correction } = policies[policy];
    if (reporter.listening('detection'))
      reporter.send('detection', { iteration: points.iterate.iteration, detector: detector.name });
    this.fired = policy;
    if (!('keep' in correction.instance)) return 'correct';
    if (state.keep !== 'nothing') state.keep = correction.instance.keep;
    state.leaving = NONE;
    this.reason = detector.name;
    return 'restart';
  }
}
