import type { Workspace } from '@thalweg/linalg';
import type { Task } from '../contracts/iterate.js';
import type { GradientTolerance } from '../convergence/tolerance.js';
import { checkComponents, hasSlope, sampleIndices } from '../evaluation/audit.js';
import type { Evaluator } from '../evaluation/evaluator.js';
import { hasKink, measureNoise, type ProbeLine, risesLikeCone } from '../evaluation/roughness.js';
import type { Reporter } from '../events/reporter.js';
import { sourceOfNaN, warningOfNaN } from '../run/nan-source.js';
import type { Reason } from '../run/reasons.js';
import type { StrategyInstance } from '../run/strategy-set.js';
import { ThalwegError } from '../support/errors.js';
import { NOISE_REACH, noiseAt } from '../support/rounding.js';
import { endings } from './endings.js';
import type { Method } from './method.js';
import type { Points } from './points.js';
import type { TrialLine } from './trial-line.js';

/** Components compared after a failure, at eight calls or more each. */
const AUDITED_COMPONENTS = 12;
/** Only a gross error is blamed, since near a minimum both sides are mostly noise. */
const BLAME_TOLERANCE = 1e-2;
/** A gradient that led f down until it had itself shrunk this much is beyond suspicion. */
const VINDICATED = 1e-8;
/** A run that ends with this share of its first gradient may have jammed, or passed a lower point on its way. */
const STILL_LARGE = 1e-3;
/** A gradient that starts below this cannot shrink far before its square is 0. */
const LEAST_SQUARABLE = 1e-150;
/** A gradient that has grown this much on the way down is not a matter of units. */
const POLE_GROWTH = 1e50;
/** Two measurements of the same noise seldom differ by more than this factor. */
const SAME_NOISE = 4;
/** A long computation can pile up this many times the usual rounding. */
const BEYOND_ROUNDING = 1e3;
/** An f within this many times its noise is what is left of larger terms. */
const CANCELLED = 1e3;

/** The machine's own evaluations: they check a suspicious start and explain a failure. */
export class Diagnosis {
  constructor(
    private readonly workspace: Workspace,
    private readonly points: Points,
    private readonly line: TrialLine,
    private readonly evaluator: Evaluator,
    private readonly tolerance: GradientTolerance,
    private readonly method: Pick<Method, 'main'>,
    private readonly reporter: Reporter,
  ) {}

  /** What is wrong with the evaluated start, if anything. */
  faultAtStart(): Reason | undefined {
    const { iterate } = this.points;
    const { sign } = this.evaluator.caller;
    if (!Number.isFinite(iterate.f)) return endings.badStart({ value: sign * iterate.f });
    if (this.line.valuesOnly || this.points.hasFiniteGradient) return undefined;
    const index = iterate.gradient.data.findIndex((component) => !Number.isFinite(component));
    return endings.badStart({ value: sign * iterate.gradient.data[index], index });
  }

  /** A gradient of zeros is what an objective gives if it never writes to its output. */
  *checkZeroGradient(): Task<void> {
    const { evaluator, points } = this;
    if (!(yield* evaluator.perform(hasSlope(evaluator.caller, points.current.x, points.trial.x)))) return;
    throw new ThalwegError(
      'invalid-objective',
      'The gradient at the start is all zeros, but f has a slope there, so the gradient array was never filled. Write into it (g[i] = …); assigning to the parameter (g = …) has no effect.',
    );
  }

  /** The label of whoever made the direction that has failed. If its slope was NaN, that is also a warning. */
  blameDirection(searched: boolean, correction: StrategyInstance<unknown> | undefined): string {
    const { line, points, reporter, workspace } = this;
    const { main } = this.method;
    // A step may have given up before it aimed.
    if (!Number.isNaN(line.initialSlope) || (searched && !Number.isNaN(workspace.maxNorm(line.direction))))
      return main.label;
    const culprit = correction ?? sourceOfNaN(main, workspace, points.iterate.gradient, line.direction);
    const what = culprit.kind === 'preconditioner' ? 'a product' : 'a direction';
    reporter.warn(correction ? warningOfNaN(correction, what) : `${culprit.label} gave ${what} with NaN in it.`);
    return culprit.label;
  }

  /** Measures the noise in f at the iterate. Gives whether the searches or the differences were misled about it. */
  *revisesNoise(): Task<boolean> {
    const { evaluator } = this;
    const { scales, caller } = evaluator;
    const { f } = this.points.iterate;
    if (scales.noiseIsGiven) return false;
    // Searches allow for more rounding than differences do.
    const effective = (): number => Math.max(scales.noiseAt(f), caller.hasGradient ? noiseAt(f) / NOISE_REACH : 0);
    const assumed = effective();
    scales.recordNoise(yield* evaluator.perform(measureNoise(this.probeLine())), f);
    return effective() > SAME_NOISE * assumed || (!caller.hasGradient && SAME_NOISE * effective() < assumed);
  }

  /** Central differences vanish astride a kink, where the gradient does not. */
  *straddlesKink(): Task<boolean> {
    const { evaluator, points } = this;
    const { f } = points.iterate;
    const noise = evaluator.scales.noiseAt(f);
    if (!(yield* evaluator.perform(risesLikeCone(this.probeLine(true), f, points.current.gradient, noise))))
      return false;
    return yield* evaluator.perform(hasKink(this.probeLine(true), f, noise));
  }

  /** Why the run can go no further. `otherwise` is the answer if nothing more specific is found. */
  *explainFailure(otherwise: Reason | undefined): Task<Reason> {
    const { evaluator, points, line, tolerance, workspace } = this;
    const { caller, scales, differences } = evaluator;
    const { aim, acceptable, startNorm } = tolerance.state;
    const { f, products } = points.iterate;
    const noise = scales.noiseAt(f);
    if (line.seen.minusInfinity) return endings.unbounded({ f: caller.sign * -Infinity });
    if (line.valuesOnly && !points.hasGradient) {
      yield* this.revisesNoise();
      if (this.isNoisy) return endings.noisy({ noise: scales.noiseAt(f), hasGradient: false });
      return otherwise ?? endings.noLowerPoint();
    }
    points.forgetLuckyBest(NOISE_REACH * noise);
    const best = points.bestPoint;
    const norm = tolerance.normAt(best);
    if (products.gg === Infinity)
      return norm > POLE_GROWTH * startNorm ? endings.pole({ norm }) : endings.outOfRange({ how: 'overflows' });
    if (products.gg === 0 && norm > aim && startNorm < LEAST_SQUARABLE)
      return endings.outOfRange({ how: 'underflows' });

    if (yield* evaluator.perform(hasKink(this.probeLine(true), f, noise))) return endings.kink();
    if (caller.hasGradient && norm > VINDICATED * startNorm) {
      workspace.copy(points.trial.x, best.x);
      const indices = sampleIndices(best.gradient.data, AUDITED_COMPONENTS);
      const audit = { caller, x: points.trial.x, f: best.f, noise, tolerance: BLAME_TOLERANCE };
      const wrong = (yield* evaluator.perform(checkComponents(audit, indices, best.gradient.data))).find(
        (check) => check.wrong,
      );
      const { sign } = caller;
      if (wrong)
        return endings.wrongGradient({ ...wrong, given: sign * wrong.given, estimated: sign * wrong.estimated });
    }
    const noisy = this.isNoisy;
    if (otherwise && !noisy) return otherwise;
    if (line.seen.nonFinite && norm > acceptable && !noisy)
      return endings.blocked({ hasDifference: caller.abilities.difference });
    if (noisy) return endings.noisy({ noise, hasGradient: caller.hasGradient });
    // A gradient that is large beside its error is not to be blamed on precision.
    const plain = norm > STILL_LARGE * startNorm && norm > differences.state.uncertainty / STILL_LARGE;
    if (!caller.hasGradient && !plain)
      return endings.coarseDifferences({ norm: Math.max(norm, differences.state.uncertainty) });
    const elsewhere = best.f < f - noiseAt(f);
    return elsewhere || norm > STILL_LARGE * startNorm ? endings.stuck({ norm }) : endings.stalled({ norm });
  }

  /** Whether f has more noise than rounding accounts for. */
  private get isNoisy(): boolean {
    const { iterate, state } = this.points;
    const noise = this.evaluator.scales.noiseAt(iterate.f);
    // Rounding in the terms that f had at the start remains when they have cancelled, or their roots have.
    const [size, first] = [Math.abs(iterate.f), Math.abs(state.startF)];
    const share = size < CANCELLED * noise ? 1 : Math.min(1, BEYOND_ROUNDING * Math.sqrt(size / first));
    const inherited = Number.EPSILON * first * share;
    return noise > Math.max(BEYOND_ROUNDING * noiseAt(iterate.f), inherited);
  }

  /** A kink makes its variable seem tiny to differences, so it is looked for at the variable's `own` size at least. */
  private probeLine(own = false): ProbeLine {
    const { current, trial } = this.points;
    const { caller, differences, scales } = this.evaluator;
    const sizeOf = (i: number): number =>
      Math.max(differences.scaleOf(i, current.x.data[i]), own ? scales.sizeOf(i, current.x.data[i]) : 0);
    return { caller, x: current.x, probe: trial.x, sizeOf };
  }
}
