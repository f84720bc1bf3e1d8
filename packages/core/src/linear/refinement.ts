import type { Vector, Workspace } from '@thalweg/linalg';
import type { LinearMove, LinearSolver } from '../contracts/linear.js';
import type { Budget } from '../run/budget.js';
import type { Reason } from '../run/reasons.js';
import type { StrategyInstance } from '../run/strategy-set.js';
import { solveEndings } from './endings.js';
import type { SolveEvents } from './events.js';
import type { Operator } from './operator.js';
import type { PreconditionerScaling } from './scaling.js';
import type { Solution } from './solution.js';

/** A cycle has helped if it takes the lowest true residual below this fraction of what it was. */
const GAIN = 0.9;
/** Near the limit of precision a cycle's gain is partly luck, so it gets a few tries. */
const MAX_IDLE_CYCLES = 3;
/** A residual grows by at most the root of the condition number, so this growth takes a condition number of 1e28. */
const MAX_GROWTH = 1e14;
/** A correction this many times the size of its residual over A's shows a condition number near 1/ε. */
const SINGULAR_CONDITION = 1e14;
/** With such a matrix, a solve that stalls above this relative residual has found that b is out of A's range. */
const OUT_OF_RANGE = 1e-6;
/** A direction whose curvature is lost in rounding has a product below this share of A's size. */
const NULL_PRODUCT = 1e-7;
/** Exact arithmetic needs n iterations. A cycle is examined each time that it has taken this many times more. */
const PATIENCE = 10;

type Interruption = 'drift' | 'breakdown';

/**
 * Iterative refinement: a solve in cycles. In each the method solves for a correction from the true residual, until its
 * recurrence claims the tolerance or it breaks down. Most solves have one cycle.
 */
export class Refinement {
  iterations = 0;
  restarts = 0;
  /** f by recurrence. */
  f = NaN;
  private readonly method: LinearSolver;
  /** What this cycle adds to x, in the method's units. */
  private readonly correction: Vector;
  private readonly product: Vector;
  /** x where the recurrence last had a clear low, with its relative residual then, and that of the last iteration. */
  private readonly dip: Vector;
  private dipResidual = Infinity;
  private lastResidual = Infinity;
  private cycleStart = 0;
  /** The relative residual at which the cycle ends. */
  private target = NaN;
  private idleCycles = 0;
  /** The most that the corrections have shown of A's condition number. */
  private condition = 0;

  constructor(
    private readonly workspace: Workspace,
    { instance }: StrategyInstance<LinearSolver>,
    private readonly operator: Operator,
    private readonly solution: Solution,
    private readonly scaling: PreconditionerScaling,
    private readonly budget: Budget,
    private readonly tolerance: number,
    private readonly events: SolveEvents,
  ) {
    this.method = instance;
    [this.correction, this.product, this.dip] = workspace.vectors(3);
  }

  /** The solution must have been checked. Like `iterate`, it gives an ending once there is one. */
  start(): Reason | undefined {
    const { solution, operator, tolerance } = this;
    if (solution.relativeResidual <= tolerance) return solveEndings.converged();
    if (!Number.isFinite(solution.norm)) return solveEndings.nonFinite();
    operator.calibrate(solution.residual, this.product);
    this.beginCycle(Infinity);
    return undefined;
  }

  iterate(): Reason | undefined {
    const { workspace, method, operator, solution, budget, scaling } = this;
    const spent = budget.beforeIteration(this.iterations);
    if (spent) return this.interrupt(spent);
    const operand = method.operand();
    if (Number.isNaN(scaling.energy)) this.events.warnOfNaN();
    if (!(scaling.energy > 0 && scaling.energy < Infinity)) {
      const { badPreconditioner, nonFinitePreconditioner } = solveEndings;
      const { energy } = scaling;
      return this.fail((Number.isFinite(energy) ? badPreconditioner : nonFinitePreconditioner)({ energy }));
    }
    operator.multiplyScaled(this.product, operand);
    const move = method.advance(this.product);
    const { slope, curvature, residualNorm } = move;
    const step = slope / curvature;
    this.watchForDip(solution.relative(residualNorm));
    if (!(curvature > 0 && step !== 0 && Number.isFinite(step + residualNorm))) return this.breakDown(move);
    if (residualNorm > MAX_GROWTH * solution.norm) return this.fail(solveEndings.singular());

    workspace.addScaled(this.correction, this.correction, step, move.direction);
    this.iterations++;
    this.f -= ((step * slope) / 2) * (solution.unit * operator.factor) * solution.unit;
    this.events.announceIteration(this, step * operator.factor, residualNorm);
    if (solution.relative(residualNorm) <= this.target) return this.endCycle('drift');
    return this.adrift(residualNorm) ? this.fail(solveEndings.singular()) : undefined;
  }

  /** A copy of the present iterate. */
  snapshot(): Float64Array {
    this.addCorrection(this.product);
    return this.product.data.slice();
  }

  /**
   * Whether the recurrence is off by more than the residual that the cycle began with, as on a singular A, where it may
   * wander for ever. That takes a huge correction, and is looked for only now and then.
   */
  private adrift(residualNorm: number): boolean {
    const { workspace, operator, solution } = this;
    if ((this.iterations - this.cycleStart) % (PATIENCE * workspace.size) !== 0) return false;
    if (solution.lowest <= OUT_OF_RANGE) return false;
    if (operator.magnitude * workspace.maxNorm(this.correction) <= SINGULAR_CONDITION) return false;
    operator.multiplyScaled(this.product, this.correction);
    workspace.addScaled(this.product, solution.residual, -1, this.product);
    return Math.abs(workspace.norm(this.product) - residualNorm) > solution.norm;
  }

  /** If b is out of A's range the residual falls, and then grows without limit. A copy at each halving costs little. */
  private watchForDip(next: number): void {
    if (!(next < this.lastResidual) && this.lastResidual < Math.min(this.dipResidual, this.solution.lowest) / 2) {
      this.addCorrection(this.dip);
      this.dipResidual = this.lastResidual;
    }
    this.lastResidual = next;
  }

  private beginCycle(atMost: number): void {
    this.lastResidual = Infinity;
    const { method, solution, scaling, operator, tolerance } = this;
    // Below the rounding of b, or of the cycle's first residual, a recurrence says nothing about the truth.
    const floor = Number.EPSILON * Math.max(1, solution.relativeResidual);
    this.target = Math.min(atMost, Math.max(tolerance, floor));
    this.cycleStart = this.iterations;
    this.f = solution.f;
    scaling.measureNext(operator.magnitude);
    method.begin(solution.residual);
  }

  private endCycle(reason: Interruption): Reason | undefined {
    const { solution, tolerance } = this;
    const { lowest } = solution;
    this.settle();
    if (solution.relativeResidual <= tolerance) return solveEndings.converged();
    if (!Number.isFinite(solution.norm)) return this.fail(solveEndings.nonFinite());
    this.idleCycles = solution.relativeResidual < GAIN * lowest ? 0 : this.idleCycles + 1;
    if (this.idleCycles === MAX_IDLE_CYCLES) {
      const unsolved = solution.lowest > OUT_OF_RANGE;
      const singular = unsolved && this.condition > SINGULAR_CONDITION;
      return this.fail(
        singular
          ? solveEndings.singular()
          : solveEndings.stalled({ relativeResidual: solution.lowest, maybeSingular: unsolved }),
      );
    }
    this.restarts++;
    this.events.announceRestart(this.iterations, reason);
    // A residual that only just fails needs some margin, or rounding would undo the cycle.
    this.beginCycle(solution.relativeResidual / 2);
    return undefined;
  }

  /** The fault may be the method's own, so A is blamed only if a product of its own confirms it. */
  private breakDown(move: LinearMove): Reason | undefined {
    const { workspace, operator } = this;
    const { direction } = move;
    const length = workspace.maxNorm(direction);
    let curvature = NaN;
    if (length > 0 && length < Infinity) {
      operator.multiplyScaled(this.product, direction);
      workspace.scale(this.product, 1 / length, this.product);
      curvature = workspace.dot(direction, this.product);
    }
    if (curvature <= 0) {
      const isNull = workspace.maxNorm(this.product) <= NULL_PRODUCT * operator.magnitude;
      return this.fail(isNull ? solveEndings.singular() : solveEndings.indefinite());
    }
    // A finite direction whose product is not finite is the fault of A.
    const given = length < Infinity && !Number.isFinite(curvature);
    if (!given && Number.isNaN(length + move.slope + move.curvature + move.residualNorm)) this.events.warnOfNaN();
    const hopeless = this.iterations === this.cycleStart && !Number.isFinite(curvature);
    return hopeless ? this.fail(solveEndings.nonFinite()) : this.endCycle('breakdown');
  }

  /** Keeps the latest iterate: it has the least error in the norm of A, even if not the least residual. */
  private interrupt(ending: Reason): Reason {
    this.settle();
    return Number.isFinite(this.solution.norm) ? ending : this.fail(solveEndings.nonFinite());
  }

  private fail(ending: Reason): Reason {
    const { solution } = this;
    this.settle();
    if (this.dipResidual < solution.lowest) {
      this.workspace.copy(solution.x, this.dip);
      solution.check();
    }
    solution.returnToBest();
    return ending;
  }

  /** Moves the correction into x. */
  private settle(): void {
    if (this.iterations === this.cycleStart) return;
    const { workspace, solution, operator } = this;
    this.condition = Math.max(this.condition, operator.magnitude * workspace.maxNorm(this.correction));
    this.addCorrection(solution.x);
    workspace.clear(this.correction);
    this.cycleStart = this.iterations;
    solution.check();
  }

  private addCorrection(out: Vector): void {
    const { workspace, solution, operator } = this;
    workspace.addScaled(out, solution.x, solution.unit * operator.factor, this.correction);
  }
}
