// The default test of convergence. It lies in core so that a solver needs no plugin to have one.
// A given tolerance is absolute. Without one, a small gradient is only a candidate, since it depends on the units.
import type { MinimizationContext } from '../contracts/context.js';
import type { Task } from '../contracts/iterate.js';
import { definePlugin, defineStrategy, type Plugin } from '../contracts/plugin.js';
import type { Ending } from '../contracts/result.js';
import type { Convergence } from '../contracts/strategies.js';
import { Evaluator } from '../evaluation/evaluator.js';
import { MAXIMUM, MINIMUM, type Terms } from '../support/terms.js';
import { brief } from '../support/values.js';
import { DescentProbes, SETTLED } from './descent-probes.js';
import { affordsNewton, type NewtonStep, newtonStep } from './newton-check.js';
import { GradientTolerance, type Place } from './tolerance.js';

export const DEFAULT_CONVERGENCE = 'gradient';

const SHARE = /* @__PURE__ */ SETTLED.toExponential();
const WITHIN = 'The gradient is within the tolerance.';
/** A step of x's own size that promises less than this share of the run's whole fall is of no account. */
const NEGLIGIBLE = 1e-20;
/** A run that stalls may settle for the default tolerance if its gradient has shrunk at least this much. */
const SHRUNK = 1e-4;
/** With too many variables for a Hessian, the minimum along the gradient must be this much nearer than SETTLED. */
const LINE_MARGIN = 1e-3;
/** A way down that goes this many times x's size is no matter of tolerance: f may have no minimum. */
const RUNAWAY = 1e3;
/** Ways down that the test may supply, since a method that needs more is not doing the work. */
const MOST_RESCUES = 10;
/** The share of x's size that a slow method must come within. */
const ROUGHLY = 1e-2;
/** Tenfold shortenings of Newton's step. */
const BACKTRACKS = 4;

type Finding = number | string | Ending | undefined;

const stuck = ({ lower }: Terms): Ending => ({
  status: 'stalled',
  message: `The method makes no more progress, although f is ${lower} nearby. Continue from x, or try another method.`,
  cause: 'stuck',
});

class GradientTest implements Convergence {
  private probes: DescentProbes | undefined = undefined;

  constructor(
    private readonly context: MinimizationContext,
    private readonly tolerance: GradientTolerance,
    private readonly evaluator: Evaluator,
  ) {}

  test(): string | false {
    const { tolerance } = this;
    const { startNorm, acceptable } = tolerance.state;
    // A stationary start says nothing of the gradient's scale.
    if (this.context.iterate.iteration === 1 && startNorm <= acceptable && tolerance.norm > startNorm)
      tolerance.calibrate();
    return (tolerance.norm <= tolerance.state.aim || tolerance.isOverdue) && WITHIN;
  }

  *examine(passed: boolean): Task<Finding> {
    const { tolerance, evaluator } = this;
    const { iterate, trial } = this.context;
    const sizeOf = (i: number): number => evaluator.scales.sizeOf(i, iterate.x.data[i]);
    this.probes ??= new DescentProbes(
      iterate,
      trial,
      sizeOf,
      () => evaluator.caller.hasGradient && tolerance.slopesAllowed,
    );
    const off =
      iterate.iteration === 0 && (passed || tolerance.norm <= tolerance.state.acceptable)
        ? yield* this.probes.leaveStationary()
        : undefined;
    if (off !== undefined) return off;
    if (passed && tolerance.isGiven) return WITHIN;
    const finding = passed ? yield* this.confirm(this.probes) : yield* this.settle(this.probes);
    if (typeof finding !== 'number') return finding;
    const wanted = !tolerance.isGiven || finding > RUNAWAY;
    return wanted && tolerance.state.rescues++ < MOST_RESCUES ? finding : stuck(this.terms);
  }

  conclude(point: Place, { status }: Ending): Ending | undefined {
    const { tolerance, evaluator } = this;
    // A budget can run out just as a point that passes has been found.
    const cutShort = status === 'max-evaluations' || status === 'time-limit';
    if (!tolerance.isGiven || !evaluator.caller.hasGradient || !(cutShort || status === 'stalled')) return undefined;
    return tolerance.normAt(point) <= tolerance.state.aim ? { status: 'converged', message: WITHIN } : undefined;
  }

  private *confirm(probes: DescentProbes): Task<Finding> {
    if (this.tolerance.isOverdue) return yield* this.confirmLoosely(probes);
    const small = this.smallGradient(this.tolerance.state.aim);
    if (!this.matters(probes.aimDownhill()))
      return `${small}, and what f could still ${this.terms.fall} is negligible.`;
    if (!(yield* probes.fallsAt(SETTLED))) return `${small}, and f ${this.terms.rises} within ${SHARE} of x's size.`;
    // The tolerance is too loose for these units. The method goes on to a tighter one, with all that it has learned.
    this.tolerance.tighten();
    if (this.context.iterate.iteration > 0) return undefined;
    return yield* probes.follow(SETTLED);
  }

  /** Steepest descent would need a billion steps to find five digits of the minimum of x⁴. */
  private *confirmLoosely(probes: DescentProbes): Task<Finding> {
    const { aim, tightening } = this.tolerance.state;
    probes.aimDownhill();
    if (yield* probes.fallsAt(ROUGHLY)) return yield* probes.follow(ROUGHLY);
    return `${this.smallGradient(aim / tightening)}, and f ${this.terms.rises} within ${ROUGHLY} of x's size. This method is too slow to come nearer.`;
  }

  /** The method can go no further. */
  private *settle(probes: DescentProbes): Task<Finding> {
    const { tolerance, evaluator } = this;
    const { acceptable, startNorm } = tolerance.state;
    const matters = this.matters(probes.aimDownhill());
    if (matters && (yield* probes.fallsAt(SETTLED))) return yield* probes.follow(SETTLED);
    const bound = Math.max(tolerance.norm, evaluator.differences.state.uncertainty);
    if (!tolerance.isGiven && bound <= Math.min(acceptable, SHRUNK * startNorm)) {
      return `${this.smallGradient(acceptable)}, and precision allows no more.`;
    }
    const preface = `Precision allows no smaller gradient than ${brief(bound)}, but`;
    if (!affordsNewton(evaluator, this.context.size)) {
      const near = SETTLED * LINE_MARGIN;
      if (tolerance.isGiven || !matters || !this.risesAsExpected() || (yield* probes.fallsAt(near))) return undefined;
      return `${preface} the curvature along it puts the ${this.terms.minimum} within ${near.toExponential()} of x's size.`;
    }
    const newton = yield* this.newton();
    if (newton && newton.distance <= SETTLED && !tolerance.isGiven) {
      return `${preface} the Hessian is ${this.terms.positive}, and puts the ${this.terms.minimum} within ${SHARE} of x's size.`;
    }
    return yield* this.follow(newton);
  }

  private get terms(): Terms {
    return this.context.maximizing ? MAXIMUM : MINIMUM;
  }

  /** The error of plain differences is only modelled, so they vouch for no gradient. */
  private smallGradient(limit: number): string {
    return `${this.context.differenced ? 'Differences show no slope above' : 'The gradient is within'} ${brief(limit)}`;
  }

  private matters(slope: number): boolean {
    return -slope > NEGLIGIBLE * this.tolerance.fallen;
  }

  /** Whether the probe that has just been made shows positive curvature, far above what the gradient could hide. */
  private risesAsExpected(): boolean {
    const { slope, change, initialSlope, step } = this.context.trial;
    const endSlope = Number.isNaN(slope) ? (2 * change) / step : slope;
    return endSlope > -initialSlope / LINE_MARGIN;
  }

  private newton(): Task<NewtonStep | undefined> {
    const { tolerance, evaluator } = this;
    const { iterate, trial, bounds } = this.context;
    // The trial point is lent as scratch, so what was known there must go.
    trial.aim();
    const { current, trial: spare } = tolerance.places;
    const point = { x: current.x, gradient: current.gradient, f: iterate.f };
    return newtonStep({ evaluator, point, spare, free: bounds?.free.data, fallen: tolerance.fallen });
  }

  /** A step along Newton's direction that lowers f beyond its noise. */
  private *follow(newton: NewtonStep | undefined): Task<number | undefined> {
    const { trial } = this.context;
    if (!newton) return undefined;
    trial.direction.data.set(newton.step);
    trial.aim(1);
    for (let k = 0, step = 1; k < BACKTRACKS && -trial.initialSlope * step > trial.noise; k++, step /= 10) {
      yield trial.evaluate(step, 'value');
      if (trial.finite && trial.change < -trial.noise) return step;
    }
    return undefined;
  }
}

export const gradientTest = defineStrategy({
  kind: 'convergence',
  name: DEFAULT_CONVERGENCE,
  summary: 'Holds when the gradient is within stop.gradientTolerance, or without one, when x is a minimum in any units',
  needs: ['gradient'],
  inject: { tolerance: GradientTolerance, evaluator: Evaluator },
  create: (_options, context, { tolerance, evaluator }) => new GradientTest(context, tolerance, evaluator),
});

/** What every registry starts with. */
export const corePlugin: Plugin = definePlugin({ name: 'thalweg/core', strategies: [gradientTest] });
