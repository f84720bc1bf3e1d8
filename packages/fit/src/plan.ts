// The course of a fit: when it searches for a start, and which of its runs gives the answer.

import type { Plugin, Result } from '@thalweg/core';
import {
  checkOptions,
  isRecord,
  type Routine,
  type Rule,
  rejectArgument,
  rules,
  SharedLimits,
  type Terms,
  termsOf,
} from '@thalweg/core/internal';
import { SumOfSquares } from '@thalweg/plugin-gauss-newton';
import { detailsOf } from './details.js';
import { underLoss } from './loss.js';
import { type Observations, observe } from './observations.js';
import { clamp, listed, movable, pinned } from './parameters.js';
import { CurveResiduals } from './residuals.js';
import { isPositive, limitsOf, runLeastSquares, SHARED_OPTIONS } from './run.js';
import { review } from './search/review.js';
import { search } from './search/search.js';
import { stepwiseParameters } from './search/structure.js';
import { FIT } from './terms.js';
import type { FitOptions, FitResult } from './types.js';

const OPTIONS: Readonly<Record<keyof FitOptions, Rule>> = {
  ...SHARED_OPTIONS,
  weights: rules.any,
  sigma: [
    'a column, a formula, an array or a number above 0',
    (value) => typeof value !== 'number' || isPositive(value),
  ],
  search: ['true, false or "auto"', (value) => typeof value === 'boolean' || value === 'auto'],
};

/** A sum of squares that is lower by less than this share belongs to the same minimum. */
const SAME_MINIMUM = 1e-6;
/** For less than this share of the sum of squares, a minimum is not given up for a fit that has none. */
const SLIGHT_GAIN = 0.1;
/** A run that is this slow is most likely running away. It goes on only if a search finds nothing better. */
const BEFORE_SEARCH = 1000;
/** Enough to start from. */
const SHOWN_DIGITS = 6;

type Plan = Routine<FitResult>;

const shown = (value: number): number => Number(value.toPrecision(SHOWN_DIGITS));

class Planner {
  /** The searches and the runs have one clock. */
  private readonly limits: SharedLimits;
  private readonly stepwise: readonly number[];

  constructor(
    private readonly observations: Observations,
    private readonly options: FitOptions<Plugin>,
    private readonly terms: Terms,
  ) {
    const { curve, parameters } = observations;
    this.limits = new SharedLimits(limitsOf(options), options);
    this.stepwise = curve.term ? stepwiseParameters(curve.term, movable(parameters.box)) : [];
  }

  *plan(): Plan {
    const { observations, options } = this;
    const { names, start, box } = observations.parameters;
    const missing = names.filter((_, j) => Number.isNaN(start[j]));
    if (missing.length === 0) {
      const maxIterations = options.maxIterations ?? (options.search === false ? undefined : BEFORE_SEARCH);
      const result = yield* this.reconsider(yield* this.run(start, [], maxIterations));
      const paused =
        result.status === 'max-iterations' && result.iterations === BEFORE_SEARCH && !options.maxIterations;
      return paused ? this.withDoubts(yield* this.run(result.x, [])) : result;
    }
    if (options.search === false) rejectArgument(`Without a search, ${listed(missing)} must be given a start.`);

    const found = yield* search(observations, pinned(box, start), this.interrupted);
    // If no values make the model finite, a run from any says where it fails.
    const x0 = found ?? start.map((value, j) => (Number.isNaN(value) ? clamp(box, j, 1) : value));
    const notes = [found ? `A search found the start of ${listed(missing)}.` : 'A search found no start.'];
    const result = yield* this.run(x0, notes);
    return missing.length < movable(box).length ? yield* this.reconsider(result) : this.withDoubts(result);
  }

  /** A sound minimum stays the answer, since the user may have picked it. Anything else yields to a better fit. */
  private *reconsider(local: FitResult): Plan {
    const { observations, options } = this;
    const { names, box } = observations.parameters;
    const limited =
      local.status === 'max-evaluations' || (local.status === 'max-iterations' && options.maxIterations !== undefined);
    if (limited || this.interrupted()) return local;
    if (options.search === false) return this.withDoubts(local);
    const { fault, poor } = review(observations, local, this.stepwise);
    if (!fault && !poor && options.search !== true) return local;

    const found = yield* search(observations, box, this.interrupted);
    const f = found
      ? new SumOfSquares(underLoss(new CurveResiduals(observations, box), observations.loss)).value(found)
      : NaN;
    // A loose tolerance leaves f above its minimum by the square of the offset.
    const margin = SAME_MINIMUM + (local.converged ? 4 * local.relativeOffset ** 2 : 0);
    const unusable = local.status === 'non-finite' || Number.isNaN(local.f);
    if (!found || !(f < (unusable ? Infinity : local.f * (1 - margin)))) return this.withDoubts(local);
    if (fault || options.search === true) {
      const cause = fault ?? `stopped at a sum of squares of ${shown(local.f)}`;
      const note = `The fit from the given start ${cause}, so a search found another start.`;
      const other = yield* this.run(found, [note]);
      const slight = local.converged && other.status === 'stalled' && other.f > (1 - SLIGHT_GAIN) * local.f;
      return this.withDoubts(slight ? local : other);
    }
    const values = names.map((name, j) => `${name}=${shown(found[j])}`).join(', ');
    const warning = `This is a local minimum. A search found a better fit, with a sum of squares of ${shown(f)} against ${shown(local.f)}: ${values}. Start there, or give no start.`;
    return { ...local, warnings: [...local.warnings, warning] };
  }

  /** Adds what is suspect about a fit that stays the answer. */
  private withDoubts(result: FitResult): FitResult {
    const { doubts } = review(this.observations, result, this.stepwise);
    return doubts.length > 0 ? { ...result, warnings: [...result.warnings, ...doubts] } : result;
  }

  private *run(x0: Float64Array, notes: readonly string[], maxIterations = this.options.maxIterations): Plan {
    const { observations, options, stepwise, terms, limits } = this;
    const box = pinned(
      observations.parameters.box,
      x0.map((value, j) => (stepwise.includes(j) ? value : NaN)),
    );
    const plain = new CurveResiduals(observations, box);
    const objective = new SumOfSquares(underLoss(plain, observations.loss));
    const details = (run: Result): ReturnType<typeof detailsOf> =>
      detailsOf(run, { plain, objective, stepwise, notes, terms }, observations);
    const run = { objective, sumOfSquares: objective, x0, box, details, terms, share: limits };
    return (yield* runLeastSquares(run, { ...options, maxIterations })) as FitResult;
  }

  private readonly interrupted = (): boolean => this.limits.interruption() !== undefined;
}

export function planFit(model: unknown, data: unknown, start: unknown, given: unknown): Plan {
  checkOptions(given, OPTIONS, { name: 'a fit' });
  const options = given as FitOptions<Plugin>;
  const none = start === null || (isRecord(start) && Object.keys(start).length === 0 && !(start instanceof Map));
  const terms = termsOf(options, FIT);
  return new Planner(observe(model, data, none ? undefined : start, options), options, terms).plan();
}
