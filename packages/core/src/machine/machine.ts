import type { Workspace } from '@thalweg/linalg';
import type { Task } from '../contracts/iterate.js';
import type { Ending } from '../contracts/result.js';
import type { Direction, Step } from '../contracts/strategies.js';
import type { GradientTolerance } from '../convergence/tolerance.js';
import type { Evaluator } from '../evaluation/evaluator.js';
import type { Reporter } from '../events/reporter.js';
import type { Budget } from '../run/budget.js';
import type { Reason } from '../run/reasons.js';
import { expectTask, type StrategyInstance, type StrategySet } from '../run/strategy-set.js';
import { show } from '../support/values.js';
import type { ConvergenceCheck } from './convergence-check.js';
import type { Diagnosis } from './diagnosis.js';
import { endings } from './endings.js';
import type { IterationEvents } from './iteration-events.js';
import type { Method } from './method.js';
import type { After, Phase } from './phases.js';
import type { Points } from './points.js';
import type { PolicyRunner } from './policy-runner.js';
import type { ProgressMonitor } from './progress-monitor.js';
import type { Recovery } from './recovery.js';
import type { StopRules } from './stop-rules.js';
import type { TrialLine } from './trial-line.js';

/** Owns the course of a minimization. Strategies only advance it, and it names none of them. */
export class Machine {
  readonly state = { phase: 'start' as Phase };
  /** Called on entering each phase. */
  onPhase: ((phase: Phase) => void) | undefined = undefined;
  /** The strategy's search, or the phase's own work, that is waiting for an evaluation. */
  private search: Task<number | undefined> | undefined = undefined;
  private task: Task<Phase> | undefined = undefined;

  constructor(
    private readonly workspace: Workspace,
    private readonly points: Points,
    private readonly line: TrialLine,
    private readonly evaluator: Evaluator,
    private readonly method: Pick<Method, 'main' | 'lineSearch'>,
    private readonly strategies: StrategySet,
    private readonly policies: PolicyRunner,
    private readonly tolerance: GradientTolerance,
    private readonly convergence: ConvergenceCheck,
    private readonly progress: ProgressMonitor,
    private readonly stopRules: StopRules,
    private readonly budget: Budget,
    private readonly diagnosis: Diagnosis,
    private readonly recovery: Recovery,
    private readonly events: IterationEvents,
    private readonly reporter: Reporter,
  ) {}

  /** Has a task done before the first phase. */
  prepend(task: Task<void>): void {
    this.task = this.thenStay(task);
  }

  /** Goes from phase to phase until an evaluation is requested, or there is an ending. */
  advance(): Reason | undefined {
    const { state, policies, recovery } = this;
    for (;;) {
      if (this.line.deferred) {
        if (!this.line.resolveDeferred()) return undefined;
        this.search = undefined;
        state.phase = this.judge(this.checkStep(this.line.step));
      } else if (this.search) {
        // A search is resumed directly: delegating to it would cost as much as the rest of a small iteration.
        const next = this.search.next();
        if (!next.done) return undefined;
        this.search = undefined;
        const step = this.checkStep(next.value);
        if (step === undefined || (this.line.complete && this.line.step === step)) state.phase = this.judge(step);
        else this.task = this.completeAndJudge(step);
      }
      if (this.task) {
        const next = this.task.next();
        if (!next.done) return undefined;
        this.task = undefined;
        state.phase = next.value;
      }
      this.onPhase?.(state.phase);
      switch (state.phase) {
        case 'test':
          state.phase = this.test();
          break;
        case 'direction':
          state.phase = this.direction();
          break;
        case 'step':
          this.search = expectTask(this.beginSearch());
          break;
        case 'accept':
          state.phase = this.accept();
          break;
        case 'detect':
          state.phase = policies.detect(recovery.interruption);
          recovery.interruption = undefined;
          break;
        case 'restart':
          state.phase = policies.restart();
          break;
        case 'correct':
          state.phase = policies.correct();
          break;
        case 'start':
          this.task = this.start();
          break;
        case 'recover':
          this.task = recovery.recover();
          break;
        case 'refine':
          this.task = recovery.refine();
          break;
        case 'confirm':
          this.task = recovery.confirm();
          break;
        case 'explain':
          this.task = recovery.explain();
          break;
        case 'end':
          return recovery.ending;
      }
    }
  }

  /** Tidies up after the last phase, or within the one that a budget has cut short, and gives the ending to report. */
  conclude(reason: Reason): Ending {
    const { points, line } = this;
    if (this.state.phase === 'start' && Number.isNaN(points.iterate.f)) {
      // The budget ran out at the start, perhaps between its value and its gradient.
      points.iterate.f = points.trial.f;
      points.current.gradient.data.fill(NaN);
    }
    line.settle();
    line.discard();
    this.events.announceStart();
    this.policies.endCorrection(false);
    return this.convergence.conclude(reason);
  }

  private *thenStay(task: Task<void>): Task<Phase> {
    yield* task;
    return this.state.phase;
  }

  private *start(): Task<After<'start'>> {
    const { points, evaluator, diagnosis } = this;
    const { valuesOnly } = this.line;
    this.workspace.copy(points.trial.x, points.current.x);
    evaluator.scales.takeStart(points.current.x.data);
    yield evaluator.request(true, !valuesOnly);
    if (valuesOnly) points.trial.hasGradient = false;
    points.adoptTrial();
    if (points.iterate.iteration > 0) {
      // The run has inherited the last step of another.
      points.startAfterStep();
      this.policies.startAfterStep();
    }
    this.tolerance.calibrate();
    this.progress.calibrate();
    this.events.announceStart();
    const fault = diagnosis.faultAtStart();
    if (fault) return this.recovery.end(fault);
    if (points.iterate.gradientNorm === 0 && evaluator.caller.hasGradient) yield* diagnosis.checkZeroGradient();
    return 'test';
  }

  /** May be entered several times at one iterate. */
  private test(): After<'test'> {
    const { recovery } = this;
    const { iterate } = this.points;
    const success = this.convergence.test();
    if (success) return recovery.approach();
    if (this.progress.unbounded) return recovery.end(endings.unbounded({ f: this.evaluator.caller.sign * iterate.f }));
    const stop = this.budget.beforeIteration(iterate.iteration) ?? this.stopRules.test();
    return stop ? recovery.end(stop) : (recovery.checkProgress() ?? 'direction');
  }

  private direction(): After<'direction'> {
    const { policies, line, strategies } = this;
    const { main } = this.method;
    line.valuesOnly = !policies.usesGradient;
    if (!line.valuesOnly && !this.points.hasGradient) return this.recovery.takeGradient();
    if (policies.suppliesSteps) return 'step';
    const correcting = policies.proposing;
    const expected = correcting
      ? policies.propose(line.direction)
      : strategies.enter(main as StrategyInstance<Direction>).propose(line.direction, policies.state.keep);
    if (Number.isNaN(expected)) this.reporter.warn(`${strategies.active?.label} expected a step of NaN.`);
    strategies.leave();
    line.aim(expected !== undefined && expected > 0 && expected < Infinity ? expected : undefined);
    if (!line.downhill) return 'recover';
    this.evaluator.differences.review(line.direction, line.initialSlope);
    return correcting ? 'step' : (policies.screenDirection() ?? 'step');
  }

  private beginSearch(): Task<number | undefined> {
    const { line, strategies } = this;
    const { main, lineSearch } = this.method;
    const { stepCorrection, state } = this.policies;
    line.searching = lineSearch !== undefined && !stepCorrection;
    if (lineSearch && !stepCorrection) return strategies.enter(lineSearch).search(line);
    line.lowestChange = 0;
    return stepCorrection
      ? strategies.enter(stepCorrection).step(line)
      : strategies.enter(main as StrategyInstance<Step>).step(line, state.keep);
  }

  private checkStep(step: unknown): number | undefined {
    if (step !== undefined && !(typeof step === 'number' && step > 0 && step < Infinity)) {
      throw new RangeError(`it gave ${show(step)} as the step, where a positive number or undefined is needed`);
    }
    this.strategies.leave();
    return step;
  }

  private *completeAndJudge(step: number): Task<After<'step'>> {
    yield this.line.evaluateFully(step);
    return this.judge(step);
  }

  private judge(step: number | undefined): After<'step'> {
    if (step === undefined || !this.line.complete) return 'recover';
    this.recovery.state.failedSearches = 0;
    return this.policies.screenTrial() ?? 'accept';
  }

  private accept(): After<'accept'> {
    const { line, points } = this;
    this.policies.countStep();
    points.commit(line, points.face !== undefined && this.policies.followsFace);
    line.clear();
    this.policies.announceFace();
    this.evaluator.differences.learn(points.iterate);
    this.progress.recordStep();
    this.events.announceIteration();
    return 'detect';
  }
}
