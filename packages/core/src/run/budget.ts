import type { Limits, ResolvedConfig } from '../contracts/config.js';
import type { RunOptions } from '../contracts/run.js';
import type { RunScope } from '../services/run-scope.js';
import type { Terms } from '../support/terms.js';
import { type Catalog, type Reason, reasonsOf } from './reasons.js';

const reached =
  (unit: string, name: 'maxIterations' | 'maxEvaluations' | 'maxSeconds') =>
  ({ limit }: { limit: number }, terms: Terms): string =>
    `Reached the limit of ${limit} ${unit}. Raise ${terms.limit(name)}, or continue from ${terms.point}.`;

export const BUDGET_ENDINGS = {
  maxIterations: ['max-iterations', /* @__PURE__ */ reached('iterations', 'maxIterations')],
  maxEvaluations: ['max-evaluations', /* @__PURE__ */ reached('evaluations', 'maxEvaluations')],
  timeLimit: ['time-limit', /* @__PURE__ */ reached('seconds', 'maxSeconds')],
  cancelled: ['cancelled', () => 'The run was cancelled. x is the best point so far: continue from it.'],
} as const satisfies Catalog;

export const budgetEndings = /* @__PURE__ */ reasonsOf(BUDGET_ENDINGS);

/** Not an ending: a run has used its share of the evaluations, and may be given more. */
export const PAUSE: Reason = { status: 'max-evaluations', message: 'Paused.' };

/** A run's part in the budget of something larger: a run of runs, or a fit with its search. */
export interface Share {
  /** The calls that the run may have made before it pauses. */
  allowance?(): number;
  interruption(): Reason | undefined;
  /** Whether the logs are already begun. */
  readonly appends?: boolean;
}

/** The limits that several runs may have in common. The clock starts anew on a resumed run; the counts go on. */
export class SharedLimits {
  readonly maxEvaluations: number;
  private readonly signal: AbortSignal | undefined;
  private readonly maxSeconds: number;
  private readonly deadline: number;

  constructor(
    stop: Limits,
    { signal }: Pick<RunOptions, 'signal'>,
    private readonly scope?: Pick<RunScope, 'disposed'>,
  ) {
    this.signal = signal;
    this.maxEvaluations = stop.maxEvaluations ?? Infinity;
    this.maxSeconds = stop.maxSeconds ?? Infinity;
    this.deadline = stop.maxSeconds === undefined ? Infinity : performance.now() + 1000 * stop.maxSeconds;
  }

  interruption(): Reason | undefined {
    if (this.signal?.aborted || this.scope?.disposed) return budgetEndings.cancelled();
    if (this.deadline < Infinity && performance.now() >= this.deadline)
      return budgetEndings.timeLimit({ limit: this.maxSeconds });
    return undefined;
  }
}

/** The limits of one run, which hold whatever a strategy is doing. */
export class Budget {
  readonly maxEvaluations: number;
  private readonly maxIterations: number;
  private readonly share: Share | undefined;
  private readonly limits: Pick<SharedLimits, 'interruption'>;

  constructor(
    stop: ResolvedConfig['stop'],
    options: Pick<RunOptions, 'signal'> & { readonly share?: Share },
    scope: Pick<RunScope, 'disposed'>,
  ) {
    this.maxIterations = stop.maxIterations;
    this.maxEvaluations = stop.maxEvaluations ?? Infinity;
    this.share = options.share;
    this.limits = options.share ?? new SharedLimits(stop, options, scope);
  }

  beforeIteration(iteration: number): Reason | undefined {
    return iteration >= this.maxIterations
      ? budgetEndings.maxIterations({ limit: this.maxIterations })
      : this.limits.interruption();
  }

  callsLeft(calls: number): number {
    return Math.min(this.maxEvaluations, this.share?.allowance?.() ?? Infinity) - calls;
  }

  interruption(): Reason | undefined {
    return this.limits.interruption();
  }

  /** The first call is always made, so that every result has a value. */
  beforeCall(calls: number): Reason | undefined {
    if (this.share?.allowance && calls >= this.share.allowance()) return PAUSE;
    if (calls >= this.maxEvaluations) return budgetEndings.maxEvaluations({ limit: this.maxEvaluations });
    return calls === 0 ? undefined : this.limits.interruption();
  }
}
