// The basic method of Conn, Gould and Toint, "Trust-region methods". A rejected step is first shortened along its
// own line, which costs no Hessian product, as in Nocedal and Yuan, "Combining trust region and line search techniques".
import {
  defineOptions,
  defineStrategy,
  type Keep,
  type MinimizationContext,
  option,
  type Step,
  type Task,
  type Trial,
  trapezoidChange,
} from '@thalweg/core';
import { TruncatedStep, type Truncation } from './truncated-step.js';

// Ratios of the actual change to the model's, with the usual values.
const ACCEPTABLE = 1e-4;
const POOR = 0.25;
const GOOD = 0.75;
/** The radius grows by 2, and by twice as much after each good step to the boundary in a row, up to this. */
const MOST_GROWTH = 16;
/** A rejected step is cut to the minimum of a parabola, within these fractions. Each new line may cut deeper. */
const DEEPEST_CUT = 0.1;
const MILDEST_CUT = 0.5;
/** Trials along one line. After them the model is solved again, since a small region calls for another direction. */
const TRIALS_A_LINE = 4;
/** With ever deeper cuts, this many lines span the range of floating point. */
const MAX_LINES = 24;
/** A step that f cannot judge must flatten the slope to this fraction, as in Wolfe's curvature condition. */
const FLATTENED = 0.9;
/** No change above this fraction of f is put down to rounding: the allowance of Hager and Zhang's search. */
const WIDEST_NOISE = 1e-6;

class TrustRegion implements Step {
  readonly state = { radius: NaN, growth: 2, largestF: 0 };
  private readonly context: MinimizationContext;
  private readonly model: TruncatedStep;
  private readonly firstRadius: number | undefined;

  constructor(context: MinimizationContext, model: TruncatedStep, firstRadius: number | undefined) {
    this.context = context;
    this.model = model;
    this.firstRadius = firstRadius;
  }

  /** The radius serves on any face. */
  faceChanged(): void {}

  *step(trial: Trial, keep: Keep): Task<number | undefined> {
    const { state, model } = this;
    const doubt = this.prepare(keep);
    /** Whether f itself has refused a step, and not only the slopes. */
    let contradicted = false;
    for (let line = 1; line <= MAX_LINES && state.radius > 0; line++) {
      const truncation = yield* model.solve(trial.direction, state.radius);
      const deepest = DEEPEST_CUT ** line;
      trial.aim(1);
      const { initialSlope } = trial;
      if (!(initialSlope < 0 && initialSlope > -Infinity && model.change < 0 && model.change > -Infinity)) {
        // The model has overflowed, or rounding has spoilt it. A smaller region takes fewer inner steps.
        state.radius = deepest * Math.min(state.radius, model.length || Infinity);
        continue;
      }
      const bounded = truncation !== 'interior' && truncation !== 'iterations';
      for (let trials = 0, t = 1; trials < TRIALS_A_LINE; trials++) {
        const predicted = t * (initialSlope + t * (model.change - initialSlope));
        yield trial.evaluate(t, 'value');
        const hidden =
          Math.abs(trial.change) <= Math.max(trial.noise, doubt) && -predicted <= WIDEST_NOISE * state.largestF;
        if (trial.finite && (hidden || trial.change / predicted >= ACCEPTABLE)) yield trial.evaluate(t, 'both');
        const actual = hidden ? trapezoidChange(t, initialSlope, trial.slope) : trial.change;
        const ratio = trial.finite && predicted < 0 ? actual / predicted : -Infinity;
        // A step that shows in neither f nor the slope is only worth taking to let the region grow.
        const noProgress = hidden && trial.slope < FLATTENED * initialSlope && (contradicted || (!bounded && t === 1));
        this.report(truncation, t, predicted, ratio, ratio >= ACCEPTABLE && !noProgress);
        if (noProgress) return undefined;
        if (ratio >= ACCEPTABLE) {
          this.resize(ratio, t * model.length, bounded || t < 1);
          return t;
        }
        const parabola = (-initialSlope * t) / (2 * (actual - initialSlope * t));
        t *= trial.finite && parabola > deepest ? Math.min(parabola, MILDEST_CUT) : deepest;
        state.radius = t * model.length;
        state.growth = 2;
        contradicted ||= !hidden;
      }
    }
    return undefined;
  }

  /** Gives the size of a change in f that is doubted although it is above the trial's noise. */
  private prepare(keep: Keep): number {
    const { state } = this;
    const { iterate, workspace } = this.context;
    state.largestF = Math.max(state.largestF, Math.abs(iterate.f));
    if (keep !== 'nothing' && state.radius > 0) return 0;
    state.radius = this.firstRadius ?? Math.max(1, workspace.maxNorm(iterate.x));
    state.growth = 2;
    // After a failure, f may be noisier than it seems. One that cancels to near 0 keeps the rounding of its terms.
    return iterate.iteration > 0 ? Math.max(WIDEST_NOISE * Math.abs(iterate.f), Number.EPSILON * state.largestF) : 0;
  }

  private resize(ratio: number, length: number, onBoundary: boolean): void {
    const { state } = this;
    const grows = onBoundary && ratio > GOOD;
    if (grows) state.radius = Math.min(state.growth * state.radius, Number.MAX_VALUE);
    else if (ratio < POOR) state.radius = MILDEST_CUT * length;
    state.growth = grows ? Math.min(2 * state.growth, MOST_GROWTH) : 2;
  }

  private report(truncation: Truncation, t: number, predicted: number, ratio: number, accepted: boolean): void {
    const { context, model, state } = this;
    if (!context.listening('trust-region')) return;
    context.emit({
      type: 'trust-region',
      iteration: context.iterate.iteration,
      radius: state.radius,
      length: t * model.length,
      innerIterations: t === 1 ? model.iterations : 0,
      truncation,
      predicted,
      ratio,
      accepted,
    });
  }
}

export const trustRegionStep = defineStrategy({
  kind: 'step',
  name: 'trust-region',
  summary: "Newton's method in a trust region, with steps from a truncated linear solver",
  needs: ['hessianVector'],
  options: defineOptions({
    radius: option.number(undefined, 'The first radius; without it, the larger of 1 and ‖x₀‖∞', { above: 0 }),
    maxInnerIterations: option.integer(undefined, 'The most Hessian products for a step; without it, 2n or 50', {
      atLeast: 1,
    }),
  }),
  slots: { linearSolver: { kind: 'linearSolver', summary: 'Lowers the quadratic model', default: 'cg' } },
  create({ radius, maxInnerIterations }, context, { linearSolver }) {
    // n suffice in exact arithmetic, and rounding is allowed as many again, or more on a small problem.
    const model = new TruncatedStep(context, linearSolver, maxInnerIterations ?? Math.max(2 * context.size, 50));
    return new TrustRegion(context, model, radius);
  },
});
