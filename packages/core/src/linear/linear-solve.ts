import type { ResolvedConfig } from '../contracts/config.js';
import type { SolveResult } from '../contracts/linear.js';
import type { Ending, Result } from '../contracts/result.js';
import type { Reporter } from '../events/reporter.js';
import type { Lifecycle } from '../run/lifecycle.js';
import type { Reason } from '../run/reasons.js';
import type { StrategyInstance, StrategySet } from '../run/strategy-set.js';
import type { ThalwegError } from '../support/errors.js';
import type { Terms } from '../support/terms.js';
import { solveEndings, wordSolveEnding } from './endings.js';
import type { Operator } from './operator.js';
import type { Refinement } from './refinement.js';
import type { Solution } from './solution.js';
import type { System } from './system.js';

/** One solve, an iteration at a time. Every driver is a loop around this. */
export class LinearSolve {
  private started = false;

  constructor(
    private readonly lifecycle: Lifecycle,
    private readonly strategies: StrategySet,
    private readonly method: StrategyInstance<unknown>,
    private readonly operator: Operator,
    private readonly solution: Solution,
    private readonly refinement: Refinement,
    private readonly reporter: Reporter,
    private readonly system: System,
    private readonly config: ResolvedConfig,
    private readonly tolerance: number,
    private readonly terms: Terms,
  ) {}

  open(b: ArrayLike<unknown>, x0: unknown): this {
    const { lifecycle } = this;
    try {
      lifecycle.allocate(1);
      this.solution.load(b, x0);
      lifecycle.startStrategies();
      if (this.system.warning) this.reporter.warn(this.system.warning);
      lifecycle.openListeners(false);
    } catch (error) {
      throw this.abandon(error);
    }
    this.strategies.enter(this.method);
    return this;
  }

  /** Takes an iteration, and gives the result once there is one. */
  advance(): SolveResult | undefined {
    try {
      const reason = this.started ? this.refinement.iterate() : this.start();
      if (!reason) return undefined;
      const ending = wordSolveEnding(this.explain(reason), this.terms);
      return this.lifecycle.finish(
        () => this.collect(ending),
        (result) => this.asMinimization(result),
      );
    } catch (error) {
      throw this.abandon(error);
    }
  }

  /** The result, once the solve's services are disposed. */
  settled(result: SolveResult): Promise<SolveResult> {
    return this.lifecycle.settled(result);
  }

  private start(): Reason | undefined {
    const { solution } = this;
    this.started = true;
    solution.check();
    const { f, norm, unit, relativeResidual } = solution;
    this.lifecycle.announceStart({ iteration: 0, f, gradientNorm: norm * unit, relativeResidual });
    return this.refinement.start();
  }

  /** The true residual has the last word, and a cause that can be named comes before a symptom. */
  private explain(reason: Reason): Reason {
    const { diagonal } = this.system;
    if (this.solution.relativeResidual <= this.tolerance) return solveEndings.converged();
    if (reason.status === 'cancelled') return reason;
    const index = diagonal?.findIndex((entry) => entry <= 0) ?? -1;
    if (diagonal && index >= 0) return solveEndings.badDiagonal({ index, value: diagonal[index] });
    return this.operator.magnitude === 0 ? solveEndings.zeroProduct() : reason;
  }

  private collect({ status, message }: Ending): SolveResult {
    const { solution, refinement } = this;
    return {
      x: solution.x.data.slice(),
      converged: status === 'converged',
      status,
      message,
      iterations: refinement.iterations,
      relativeResidual: solution.relativeResidual,
      method: this.method.name,
      preconditioner: this.config.preconditioner?.use ?? 'none',
      restarts: refinement.restarts,
      warnings: [...this.reporter.warnings],
    };
  }

  /** Adds what any listener may expect of an `end` event. */
  private asMinimization(result: SolveResult): Result & SolveResult {
    const { f, residual, norm, unit } = this.solution;
    const gradient = residual.data.map((component) => 0 - component * unit);
    const { evaluations } = this.operator;
    return {
      ...result,
      f,
      gradient,
      gradientNorm: norm * unit,
      atBounds: [],
      evaluations,
      corrections: 0,
      config: this.config,
    };
  }

  private abandon(error: unknown): ThalwegError {
    const { refinement } = this;
    const x = refinement.iterations > 0 ? refinement.snapshot() : undefined;
    // The residual would take another product, which may be what has just failed.
    return this.lifecycle.abandon(error, x && { x, f: refinement.f, gradient: new Float64Array(x.length).fill(NaN) });
  }
}
