// An objective that takes several calls of the user's functions for one evaluation, as a differenced Jacobian does.
import type { ObjectiveMethods } from '../contracts/objective.js';
import type { Ending } from '../contracts/result.js';
import { Limiter } from '../evaluation/limiter.js';
import { wordEnding } from '../machine/endings.js';
import { budgetEndings } from '../run/budget.js';
import { driveRoutine, driveRoutineAsync, perform, type Routine } from '../run/routine.js';
import type { Terms } from '../support/terms.js';
import { isThenable } from '../support/values.js';

/** Gives f at x, and fills the gradient if there is an array for it. */
type Evaluate = (x: Float64Array, gradient?: Float64Array) => Routine<number>;

/** The objective whose evaluations go to the driver that drives this routine. */
export function compoundObjective(evaluate: Evaluate): Routine<ObjectiveMethods> {
  const methodsFor = (drive: (routine: Routine<number>) => unknown): ObjectiveMethods =>
    ({
      value: (x: Float64Array) => drive(evaluate(x)),
      valueAndGradient: (x: Float64Array, gradient: Float64Array) => drive(evaluate(x, gradient)),
    }) as ObjectiveMethods;
  return perform({ sync: () => methodsFor(driveRoutine), async: () => methodsFor(driveRoutineAsync) });
}

interface CallSettings {
  readonly maxEvaluations?: number;
  readonly concurrency?: number;
  readonly signal?: AbortSignal;
}

/** Makes the calls of a compound objective, within the budget and as many at once as the driver can. */
export class CompoundCalls {
  /** How the run is to end, once the budget has refused a batch. It then refuses every other. */
  exhausted: Ending | undefined = undefined;
  private calls = 0;

  constructor(
    private readonly settings: CallSettings,
    private readonly terms: Terms,
  ) {}

  /**
   * The answers to `count` independent calls, in order. A batch that the budget cannot pay for in full is not begun.
   * `read` takes an answer before the next call is made, since a function may reuse its array.
   */
  *batch<Answer>(
    count: number,
    call: (index: number) => unknown,
    read: (returned: unknown) => Answer,
  ): Routine<Answer[] | undefined> {
    const { maxEvaluations: limit = Infinity, concurrency = 1, signal } = this.settings;
    if (this.calls + count > limit) this.exhausted ??= wordEnding(budgetEndings.maxEvaluations({ limit }), this.terms);
    if (this.exhausted) return undefined;
    this.calls += count;
    const answer = async (index: number): Promise<Answer> => {
      if (index > 0) signal?.throwIfAborted();
      const returned = call(index);
      return read(isThenable(returned) ? await returned : returned);
    };
    return yield* perform({
      sync: () => Array.from({ length: count }, (_, index) => read(call(index))),
      async async() {
        const answers: Answer[] = [];
        await new Limiter(() => concurrency).inOrder(count, answer, (each) => answers.push(each));
        return answers;
      },
    });
  }
}
