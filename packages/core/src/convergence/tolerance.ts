import type { Workspace } from '@thalweg/linalg';
import type { Box } from '@thalweg/linalg/internal';
import type { ResolvedConfig } from '../contracts/config.js';
import type { Iterate } from '../contracts/iterate.js';
import type { Differences } from '../evaluation/differences.js';

/** What the default test settles for, and aims at on a gradient that starts at 1 or more. */
const DEFAULT_TOLERANCE = 1e-6;
const TIGHTER = 1e-2;
/** A tighter aim is given this many steps, and this many times those that came before. */
const GRACE_STEPS = 200;
const GRACE_FACTOR = 3;

/** A point with its true gradient. */
export type Place = Pick<Iterate, 'x' | 'gradient'>;

interface Places {
  readonly current: Place;
  readonly trial: Place;
  readonly box: Box | undefined;
  readonly state: { readonly startF: number };
}

/** How small a gradient should become. The gradient test judges by it, and differences take their accuracy from it. */
export class GradientTolerance {
  readonly state = {
    /** The norm at which the run has converged. */
    aim: NaN,
    /** The norm that counts as converged once precision has run out. */
    acceptable: NaN,
    startNorm: NaN,
    /** What the default aim has been multiplied by, having proved too loose. */
    tightening: 1,
    /** The iteration by which the method should have met such an aim. */
    deadline: Infinity,
    /** The ways down that the test has supplied. */
    rescues: 0,
  };
  /** False beside a step that uses no gradient. */
  readonly slopesAllowed: boolean;

  constructor(
    private readonly workspace: Workspace,
    private readonly iterate: Iterate,
    private readonly limits: ResolvedConfig['stop'],
    readonly places: Places,
    private readonly differences: Differences,
    { main }: { readonly main: { readonly usesGradient: boolean } },
  ) {
    this.slopesAllowed = main.usesGradient;
  }

  /** Takes its scale from the start. */
  calibrate(): void {
    this.state.startNorm = this.norm;
    this.applyLimits();
  }

  /** Also used on a resumed run, whose tolerance may have changed. */
  applyLimits(): void {
    const { state, limits } = this;
    state.acceptable = limits.gradientTolerance ?? DEFAULT_TOLERANCE;
    // A step that uses no gradient leaves that of the start unknown.
    const scale = Number.isNaN(state.startNorm) ? 1 : Math.min(1, state.startNorm);
    state.aim = limits.gradientTolerance ?? DEFAULT_TOLERANCE * scale * state.tightening;
    this.differences.state.accuracy = state.aim || state.acceptable;
  }

  /** For a gradient that has passed where f still falls. */
  tighten(): void {
    this.state.tightening *= (TIGHTER * this.norm) / this.state.aim;
    this.state.deadline = GRACE_STEPS + GRACE_FACTOR * this.iterate.iteration;
    this.applyLimits();
  }

  /** Whether the gradient passes the first aim, and the method is too slow for the tighter one. */
  get isOverdue(): boolean {
    const { aim, tightening, deadline } = this.state;
    return this.iterate.iteration > deadline && !this.isGiven && this.norm > aim && this.norm <= aim / tightening;
  }

  get isGiven(): boolean {
    return this.limits.gradientTolerance !== undefined;
  }

  /** How far f has fallen since the start. */
  get fallen(): number {
    return Math.max(0, this.places.state.startF - this.iterate.f);
  }

  /** The norm of the iterate's gradient. */
  get norm(): number {
    const { gradientNorm, products } = this.iterate;
    if (this.limits.norm === 'max') return gradientNorm;
    // The square may have underflowed, and the Euclidean norm is never the smaller.
    return this.places.box ? this.normAt(this.places.current) : Math.max(gradientNorm, Math.sqrt(products.gg));
  }

  /** That of any point. Under bounds it is the norm of P(x − g) − x. */
  normAt({ x, gradient }: Place): number {
    const { workspace } = this;
    const { box } = this.places;
    const largest = box ? box.measureFace(x, gradient)[0] : workspace.maxNorm(gradient);
    if (this.limits.norm === 'max') return largest;
    if (!box) return Math.max(largest, workspace.norm(gradient));
    const [lower, upper, g] = [box.lower.data, box.upper.data, gradient.data];
    const squares = x.data.reduce(
      (sum, xi, i) => sum + (Math.min(Math.max(-g[i], lower[i] - xi), upper[i] - xi) || 0) ** 2,
      0,
    );
    return Math.max(largest, Math.sqrt(squares));
  }
}
