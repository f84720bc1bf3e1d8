import type { Task } from '../contracts/iterate.js';
import type { Ending } from '../contracts/result.js';
import type { Convergence } from '../contracts/strategies.js';
import type { Reason } from '../run/reasons.js';
import { expectTask, type StrategyInstance, type StrategySet } from '../run/strategy-set.js';
import type { Terms } from '../support/terms.js';
import { show } from '../support/values.js';
import { endings, wordEnding } from './endings.js';
import type { Method, MethodFactories } from './method.js';
import type { Points } from './points.js';

/** Puts the machine's questions to the convergence strategy. It tests each iterate once, however often it is asked. */
export class ConvergenceCheck {
  /** The last iteration that failed, or the success. A checkpoint needs them only for a strategy that has state. */
  readonly state = { failedAt: -1, passed: undefined as Ending | undefined };
  /** Whether the verdict rests on the gradient, which must then be known well. */
  readonly usesGradient: boolean;
  private readonly strategy: StrategyInstance<Convergence> | undefined;

  constructor(
    { convergence }: Pick<Method, 'convergence'>,
    { testUsesGradient }: Pick<MethodFactories, 'testUsesGradient'>,
    private readonly strategies: StrategySet,
    private readonly points: Points,
    private readonly terms: Terms,
  ) {
    this.strategy = convergence;
    this.usesGradient = testUsesGradient;
  }

  /** The ending, if the iterate passes. */
  test(): Ending | undefined {
    const { strategy, strategies, state } = this;
    const { iterate } = this.points;
    if (!strategy || state.passed || state.failedAt === iterate.iteration) return state.passed;
    const verdict: unknown = strategies.checkAnswer(strategies.enter(strategy).test(iterate));
    // A promise, or a distance that was meant to be compared, must not pass for success.
    if (verdict && verdict !== true && typeof verdict !== 'string') {
      throw new TypeError(`its test gave ${show(verdict)}, where true, false or a message is needed`);
    }
    strategies.leave();
    if (verdict) state.passed = this.success(strategy, verdict as string | true);
    else state.failedAt = iterate.iteration;
    return state.passed;
  }

  /** A closer look, after the test has passed or at a stall. Gives an ending, or a way down, or nothing. */
  *examine(passed: boolean): Task<number | Ending | undefined> {
    const { strategy, strategies, state } = this;
    if (!strategy?.instance.examine) return passed ? state.passed : undefined;
    const finding = yield* expectTask(strategies.enter(strategy).examine?.(passed) as Task<unknown>);
    const isStep = typeof finding === 'number' && finding > 0 && finding < Infinity;
    const isEnding = typeof Object(finding).status === 'string';
    if (finding && !isStep && !isEnding && finding !== true && typeof finding !== 'string') {
      throw new TypeError(`examine gave ${show(finding)}, where a step, a verdict or an ending is needed`);
    }
    strategies.leave();
    if (finding && !isStep && !isEnding) return this.success(strategy, finding as string | true);
    this.overrule();
    return (finding || undefined) as number | Ending | undefined;
  }

  /** The iterate has not converged, whatever the test has said. */
  overrule(): void {
    this.state.passed = undefined;
    this.state.failedAt = this.points.iterate.iteration;
  }

  /** The iterate's gradient has been taken anew. */
  forget(): void {
    this.state.passed = undefined;
    this.state.failedAt = -1;
  }

  /** The ending to report. If only the iterate converges, and not the best point, the iterate becomes the answer. */
  conclude(reason: Reason): Ending {
    const { strategy, strategies, points, terms } = this;
    const ending = wordEnding(reason, terms);
    if (ending.status === 'converged' || !strategy) return ending;
    // The machine's own advice on a stall is about the gradient test.
    if (!strategy.instance.conclude) {
      const plain = ending.status === 'stalled' && ending.cause !== 'kink' && ending.cause !== 'noise';
      return plain && !strategy.instance.examine ? wordEnding(endings.unmet({ name: strategy.name }), terms) : ending;
    }
    const instance = strategies.enter(strategy);
    let conclusion = instance.conclude?.(points.bestPoint, ending) ?? ending;
    if (conclusion.status !== 'converged' && points.state.kept) {
      const atIterate = instance.conclude?.(points.iteratePoint, ending);
      if (atIterate?.status === 'converged') {
        points.preferIterate();
        conclusion = atIterate;
      }
    }
    if (typeof conclusion.status !== 'string' || typeof conclusion.message !== 'string') {
      throw new TypeError(`conclude gave ${show(conclusion)}, where { status, message } or undefined is needed`);
    }
    strategies.leave();
    return conclusion;
  }

  private success({ name }: StrategyInstance<Convergence>, verdict: string | true): Ending {
    return verdict === true
      ? wordEnding(endings.converged({ name }), this.terms)
      : { status: 'converged', message: verdict };
  }
}
