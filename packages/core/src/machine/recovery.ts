import type { Workspace } from '@thalweg/linalg';
import type { Task } from '../contracts/iterate.js';
import type { GradientTolerance } from '../convergence/tolerance.js';
import type { Evaluator } from '../evaluation/evaluator.js';
import type { Budget } from '../run/budget.js';
import type { Reason } from '../run/reasons.js';
import { noiseAt } from '../support/rounding.js';
import type { ConvergenceCheck } from './convergence-check.js';
import type { Diagnosis } from './diagnosis.js';
import { endings } from './endings.js';
import type { After } from './phases.js';
import type { Points } from './points.js';
import type { PolicyRunner } from './policy-runner.js';
import type { ProgressMonitor } from './progress-monitor.js';
import type { TrialLine } from './trial-line.js';

/** A failed search that lowered f is still a step, but this many in a row mean that f is not what the search assumes. */
const MAX_FAILED_SEARCHES = 20;

/** Why the gradient or the noise is looked at again. */
type Occasion = 'missing' | 'verdict' | 'failed-search' | 'stall';

/** The machine's phases where the method does not simply go on: after a failure, and before any verdict. */
export class Recovery {
  readonly state = {
    failedSearches: 0,
    /** The last iteration at which the noise was measured. */
    measuredAt: -1,
  };
  /** Set on entering the phase `end`. */
  ending: Reason | undefined = undefined;
  /** Why the step that is being accepted is not the method's own, so that the method must restart after it. */
  interruption: string | undefined = undefined;
  private occasion: Occasion = 'stall';
  /** What the `explain` phase reports unless it finds something better. */
  private suspicion: Reason | undefined = undefined;

  constructor(
    private readonly workspace: Workspace,
    private readonly points: Points,
    private readonly line: TrialLine,
    private readonly evaluator: Evaluator,
    private readonly policies: PolicyRunner,
    private readonly tolerance: GradientTolerance,
    private readonly convergence: ConvergenceCheck,
    private readonly progress: ProgressMonitor,
    private readonly budget: Budget,
    private readonly diagnosis: Diagnosis,
  ) {}

  end(ending: Reason): 'end' {
    this.ending = ending;
    return 'end';
  }

  /** The phase that follows if the method is getting nowhere. */
  checkProgress(): 'restart' | 'refine' | 'explain' | undefined {
    const { progress, evaluator } = this;
    if (this.state.failedSearches >= MAX_FAILED_SEARCHES) {
      // Steps that x can hardly resolve fail because precision has run out, which is a stall.
      if (progress.lastStepExceeds(Number.EPSILON))
        this.suspicion = endings.searchesFail({ count: MAX_FAILED_SEARCHES });
      return this.giveUp();
    }
    const blind = evaluator.differences.state.exhausted && this.policies.usesGradient;
    return blind || progress.stalled ? this.giveUp() : undefined;
  }

  /** The next step needs a gradient, which the last one did without. */
  takeGradient(): 'refine' {
    return this.refineFor('missing');
  }

  /** The test has passed. A verdict that rests on a differenced gradient counts only if that is known well enough. */
  approach(): 'restart' | 'refine' | 'confirm' | 'explain' {
    const { caller, differences } = this.evaluator;
    if (!this.convergence.usesGradient || caller.hasGradient) return 'confirm';
    if (!differences.state.careful || this.needsProof) return this.refineFor('verdict');
    return differences.state.uncertainty > this.tolerance.state.acceptable ? this.giveUp() : 'confirm';
  }

  *confirm(): Task<After<'confirm'>> {
    this.line.valuesOnly = !this.policies.mainUsesGradient;
    this.line.searching = false;
    const finding = yield* this.convergence.examine(true);
    if (typeof finding === 'number') return (yield* this.takeWayDown(finding)) ?? 'direction';
    this.line.discard();
    const doubtful = this.convergence.usesGradient && !this.evaluator.caller.hasGradient && !this.tolerance.isGiven;
    if (finding?.status === 'converged' && doubtful && (yield* this.diagnosis.straddlesKink())) {
      this.convergence.overrule();
      return 'explain';
    }
    if (finding) return this.conclude(finding);
    const spent = this.budget.beforeIteration(this.points.iterate.iteration);
    return spent ? this.end(spent) : 'direction';
  }

  /** No step was found. Takes what the search did gain, or else tries again with less memory, or else gives up. */
  *recover(): Task<After<'recover'>> {
    const { policies, line, points, state } = this;
    const searched = line.downhill || policies.suppliesSteps;
    if (searched && !line.valuesOnly && !this.evaluator.caller.hasGradient && this.noiseIsStale) {
      line.discard();
      return this.refineFor('failed-search');
    }
    if (searched && line.lowestChange < -Math.max(noiseAt(points.iterate.f), line.noise)) {
      yield line.evaluateFully(line.lowestStep);
      if (line.complete) {
        state.failedSearches++;
        this.interruption = 'failed-search';
        return 'accept';
      }
    }
    line.discard();
    const label = this.diagnosis.blameDirection(searched, policies.correction);
    if (policies.fallBack(searched ? 'failed-search' : 'no-descent')) return 'restart';
    // A slope of zero is the gradient's square underflowing, and not the strategy's fault.
    if (!searched && line.initialSlope !== 0) {
      const slope = this.evaluator.caller.sign * line.initialSlope;
      this.suspicion = (Number.isFinite(slope) ? endings.noDescent : endings.nonFiniteSlope)({ label, slope });
    }
    return this.giveUp();
  }

  /** Measures the noise in f, or takes a differenced gradient with more care. If that changes anything the run goes on. */
  *refine(): Task<After<'refine'>> {
    const { points, evaluator, workspace, tolerance, policies, occasion } = this;
    const { caller, differences } = evaluator;
    let improved = occasion === 'missing' || occasion === 'verdict';
    if (!improved) {
      this.state.measuredAt = points.iterate.iteration;
      improved = yield* this.diagnosis.revisesNoise();
      if (improved) differences.reconsider();
    }
    if (!caller.hasGradient && (occasion !== 'missing' || !policies.mainUsesGradient)) {
      const proves = occasion !== 'failed-search' && this.needsProof;
      improved ||= !differences.state.careful || proves;
      differences.state.careful = true;
      differences.state.proven ||= proves;
    }
    if (!improved) return occasion === 'failed-search' && policies.fallBack(occasion) ? 'restart' : this.giveUp();

    if (!caller.hasGradient || occasion === 'missing') {
      workspace.copy(points.trial.x, points.current.x);
      points.trial.f = points.iterate.f;
      points.trial.hasValue = true;
      yield evaluator.request(true, true);
      if (!Number.isFinite(points.largestOf(points.trial))) return 'explain';
      points.adoptTrial();
      policies.announceFace();
      if (points.iterate.iteration === 0) tolerance.calibrate();
      this.convergence.forget();
    }
    this.startOver();
    return 'test';
  }

  /** Says why the run can go no further, unless the test or a policy finds that it has converged or can go on. */
  *explain(): Task<After<'explain'>> {
    const { line, policies, points } = this;
    line.discard();
    line.valuesOnly = !policies.mainUsesGradient;
    line.searching = false;
    let ending = yield* this.diagnosis.explainFailure(this.suspicion);
    if (ending.status === 'stalled' && ending.cause !== 'kink' && (points.hasGradient || ending.cause !== 'noise')) {
      const finding = yield* this.convergence.examine(false);
      const next = typeof finding === 'number' ? yield* this.takeWayDown(finding) : undefined;
      if (next) return next;
      line.discard();
      if (typeof finding === 'object' && finding.status === 'converged') return this.conclude(finding);
      if (typeof finding === 'object' && ending.cause !== 'noise') ending = finding;
    }
    const handedOver = policies.handOver(ending);
    if (!handedOver) return this.end(ending);
    this.resetPatience();
    return handedOver;
  }

  private *takeWayDown(step: number): Task<'accept' | 'end' | undefined> {
    const { line } = this;
    const spent = this.budget.beforeIteration(this.points.iterate.iteration);
    if (spent) return this.end(spent);
    yield line.evaluateFully(step);
    if (!line.complete) return undefined;
    this.startOver();
    this.interruption = 'way-down';
    return 'accept';
  }

  private conclude(ending: Reason): 'end' {
    this.line.discard();
    if (ending.status === 'converged') this.points.preferIterate();
    return this.end(ending);
  }

  /** The method makes no headway. It may yet on a larger face, or with a better gradient or knowledge of the noise. */
  private giveUp(): 'restart' | 'refine' | 'explain' {
    const { points, policies } = this;
    if (points.stopHolding()) {
      policies.announceFace();
      this.resetPatience();
      policies.fallBack('face-change');
      return 'restart';
    }
    if (!policies.mainUsesGradient) {
      // The gradient is taken only where such a step gives up, and only for a test that needs it.
      return this.convergence.usesGradient && !points.hasGradient ? this.refineFor('missing') : 'explain';
    }
    if (!points.hasGradient && this.occasion !== 'missing') return this.refineFor('missing');
    const { caller, differences } = this.evaluator;
    const coarse = !caller.hasGradient && (!differences.state.careful || this.needsProof);
    return this.noiseIsStale || coarse ? this.refineFor('stall') : 'explain';
  }

  private refineFor(occasion: Occasion): 'refine' {
    this.occasion = occasion;
    return 'refine';
  }

  private get noiseIsStale(): boolean {
    return this.state.measuredAt !== this.points.iterate.iteration;
  }

  /** A given tolerance is a promise about the true gradient. */
  private get needsProof(): boolean {
    return this.tolerance.isGiven && !this.evaluator.differences.state.proven;
  }

  private startOver(): void {
    this.resetPatience();
    this.policies.startAfresh();
  }

  private resetPatience(): void {
    this.progress.reset();
    this.state.failedSearches = 0;
    this.suspicion = undefined;
  }
}
