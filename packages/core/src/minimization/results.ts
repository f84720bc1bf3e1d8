import type { ResolvedConfig } from '../contracts/config.js';
import type { Ending, Result } from '../contracts/result.js';
import { sharedToken } from '../contracts/services.js';
import type { Caller } from '../evaluation/caller.js';
import { byName } from '../evaluation/named.js';
import type { Reporter } from '../events/reporter.js';
import type { Points } from '../machine/points.js';
import type { PolicyRunner } from '../machine/policy-runner.js';
import type { BestPoint } from '../support/errors.js';

/** Adds a problem's own fields to a result, and may give a message and warnings of its own. It has no say in the status. */
export type ResultDetails = (result: Result) => Partial<Pick<Result, 'atBounds' | 'message' | 'warnings'>>;

/** The service that gives them, for the caller and the `end` event alike. */
export const RESULT_DETAILS = /* @__PURE__ */ sharedToken<ResultDetails>('resultDetails');

/** Collects the result of a minimization. */
export class Results {
  constructor(
    private readonly points: Points,
    private readonly caller: Caller,
    private readonly policies: PolicyRunner,
    private readonly reporter: Reporter,
    private readonly config: ResolvedConfig,
    private readonly details: ResultDetails | undefined,
    private readonly names: readonly string[] | undefined,
  ) {}

  /** With the user's sign. */
  best(): BestPoint {
    const best = this.points.copyBest();
    return this.caller.sign > 0
      ? best
      : { x: best.x, f: 0 - best.f, gradient: best.gradient.map((slope) => 0 - slope) };
  }

  collect({ status, message }: Ending): Result {
    const { points, names } = this;
    const { x, f, gradient } = this.best();
    const atBounds = points.face?.indicesOnBounds(x) ?? [];
    const { restarts, corrections } = this.policies.state;
    const converged = status === 'converged';
    const result: Result = {
      x,
      f,
      gradient,
      gradientNorm: points.largestOf(points.bestPoint),
      atBounds: names ? atBounds.map((index) => names[index]) : atBounds,
      ...(names && { parameters: byName(names, x) }),
      converged,
      status,
      message,
      iterations: points.iterate.iteration,
      evaluations: { ...this.caller.counts },
      restarts,
      corrections,
      warnings: [...this.reporter.warnings],
      config: this.config,
    };
    return this.details ? { ...result, ...this.details(result), converged, status } : result;
  }
}
