// Several runs under one budget. Each start is an ordinary run, and the result is the best.

import { encodeCheckpoint } from '../checkpoint/format.js';
import { type Image, savedCalls } from '../checkpoint/image.js';
import type { SavedStarts } from '../checkpoint/starts.js';
import type { Result } from '../contracts/result.js';
import type { RunOptions } from '../contracts/run.js';
import { wordEnding } from '../machine/endings.js';
import type { Minimization } from '../minimization/minimization.js';
import { budgetEndings, type Share, type SharedLimits } from '../run/budget.js';
import type { Reason } from '../run/reasons.js';
import { type BestPoint, ThalwegError } from '../support/errors.js';
import { termsOf } from '../support/terms.js';
import { byValue } from './minima.js';
import { StartsSaver } from './saver.js';
import { summarize } from './summary.js';

/** A share of the evaluations is worth at least so many gradients, so that a tight budget finishes some starts. */
const LEAST_SHARE = 100;

export type OpenRun = (x0: Float64Array, options: RunOptions & { readonly share: Share }) => Minimization;

export interface Start {
  readonly index: number;
  readonly image: Image | undefined;
  /** The calls that it may have made before it pauses. */
  allowance: number;
  spent: number;
  /** There from its first turn until it has a result. */
  run?: Minimization;
  result?: Result;
}

/**
 * The evaluations are shared out in rounds. A start that has used its share pauses, and when all have ended or paused,
 * what is left is shared again. So the outcome does not depend on the order in which the starts of a round are run.
 */
export class Multistart {
  private readonly starts: readonly Start[];
  private readonly saver: StartsSaver | undefined;
  private readonly warnings = new Set<string>();
  private readonly failures = new Map<Start, unknown>();
  private opened = 0;

  /** `gradientCost` is the calls that one gradient takes. */
  constructor(
    private readonly plan: SavedStarts,
    private readonly options: RunOptions,
    private readonly limits: SharedLimits,
    private readonly gradientCost: number,
    private readonly open: OpenRun,
  ) {
    this.starts = plan.images.map((image, index) => {
      const spent = image ? savedCalls(image) : 0;
      return { index, image, allowance: spent, spent };
    });
    this.saver = options.onCheckpoint && new StartsSaver(plan, options, (message) => this.warnings.add(message));
  }

  /** Whether no more starts are to be begun or continued. The first call is always made. */
  get halted(): boolean {
    return this.opened > 0 && this.interruption() !== undefined;
  }

  /** Gives shares to the starts of the next round. There are none once the search is over. */
  nextRound(): readonly Start[] {
    if (this.halted) return [];
    const unfinished = this.starts.filter(({ result }) => !result);
    let left = this.limits.maxEvaluations - this.starts.reduce((sum, { spent }) => sum + spent, 0);
    const share = Math.max(Math.floor(left / unfinished.length), LEAST_SHARE * this.gradientCost);
    return unfinished.filter((start) => {
      if (!(left > 0)) return false;
      start.allowance = start.spent + Math.min(share, left);
      if (left < Infinity) left -= share;
      return true;
    });
  }

  /** The start's run, to be driven until it has a result or pauses, and then handed to `leave`. */
  enter(start: Start): Minimization {
    const { index, image } = start;
    const { saver } = this;
    if (start.run) return start.run;
    const share: Share = {
      allowance: () => start.allowance,
      interruption: () => this.interruption(),
      appends: this.opened++ > 0 || this.options.resume !== undefined,
    };
    start.run = this.open(this.plan.points[index], {
      ...this.options,
      resume: image && encodeCheckpoint(image),
      onCheckpoint: saver && ((checkpoint) => saver.keep(index, checkpoint)),
      share,
    });
    return start.run;
  }

  /** `result` is undefined if the run has paused. */
  leave(start: Start, result: Result | undefined): void {
    start.spent = result ? result.evaluations.calls : start.allowance;
    start.result = result;
    if (result) start.run = undefined;
  }

  /** An error in one start ends the others. */
  fail(start: Start, error: unknown): void {
    start.run = undefined;
    this.failures.set(start, error);
  }

  /** Ends the starts that have paused, and gives the result, or throws the error of the first start that failed. */
  conclude(): Result {
    const reason = this.interruption() ?? budgetEndings.maxEvaluations({ limit: this.limits.maxEvaluations });
    for (const start of this.starts) {
      // One that was saved has a best point, even if there is nothing left for it to go on with.
      if (start.result || !(start.run || (start.image && this.failures.size === 0))) continue;
      try {
        this.leave(start, this.enter(start).stop(reason));
      } catch (error) {
        this.fail(start, error);
      }
    }
    this.saver?.deliver();
    const ends = this.starts.flatMap(({ result }) => result ?? []);
    if (this.failures.size > 0) throw this.failure(ends);
    const isCut = this.starts.some(({ result }) => !result || result.status === reason.status);
    const result = summarize(
      ends,
      this.starts.length,
      this.plan.widths,
      isCut ? wordEnding(reason, termsOf(this.options)) : undefined,
      this.options.maximize,
    );
    return { ...result, warnings: [...result.warnings, ...this.warnings] };
  }

  private interruption(): Reason | undefined {
    return this.failures.size > 0 ? budgetEndings.cancelled() : this.limits.interruption();
  }

  private failure(ends: readonly Result[]): unknown {
    const errors = [...this.failures].sort(([a], [b]) => a.index - b.index).map(([, error]) => error);
    const [first] = errors;
    if (!(first instanceof ThalwegError)) return first;
    const points: BestPoint[] = [...ends, ...errors.flatMap((error) => (error as ThalwegError).best ?? [])];
    const [best] = points.filter(({ f }) => Number.isFinite(f)).sort(byValue(this.options.maximize));
    if (best) first.best = { x: best.x, f: best.f, gradient: best.gradient };
    return first;
  }
}
