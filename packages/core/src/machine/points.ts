import type { Vector, Workspace } from '@thalweg/linalg';
import type { Box } from '@thalweg/linalg/internal';
import type { Iterate, Line, Products } from '../contracts/iterate.js';
import { Point } from '../evaluation/point.js';
import type { BestPoint } from '../support/errors.js';
import { noiseAt } from '../support/rounding.js';
import { Face } from './face.js';

type Writable<Fields> = { -readonly [Name in keyof Fields]: Fields[Name] };

/**
 * The three points of a run: the accepted one, the one on trial, and the best, if that is another.
 * Points change places by swapping storage, and a trial never overwrites the accepted point.
 */
export class Points {
  readonly iterate: Writable<Iterate> & { products: Writable<Products> & { gradientNorm: number } };
  readonly current: Point;
  readonly trial: Point;
  readonly proposal: Vector;
  /** Present under bounds. The points then hold the true gradients, and the iterate shows the one on the face. */
  readonly face: Face | undefined;
  readonly box: Box | undefined;
  /** `kept` is whether the third point holds something better than the iterate. */
  readonly state = { kept: false, keptF: NaN, keptNorm: NaN, startF: NaN };
  readonly best: Point;

  constructor(
    private readonly workspace: Workspace,
    bounded: boolean,
  ) {
    this.current = new Point(workspace);
    this.trial = new Point(workspace);
    this.proposal = workspace.vector();
    this.iterate = {
      iteration: 0,
      x: this.current.x,
      f: NaN,
      gradient: this.current.gradient,
      gradientNorm: NaN,
      direction: workspace.vector(),
      gradientChange: workspace.vector(),
      change: NaN,
      products: {
        gg: NaN,
        previousGg: NaN,
        yg: NaN,
        yy: NaN,
        dd: NaN,
        dg: NaN,
        previousDg: NaN,
        dy: NaN,
        step: NaN,
        gradientNorm: NaN,
      },
      stepsSinceRestart: 0,
      corrected: false,
    };
    this.best = new Point(workspace);
    this.face = bounded ? new Face(workspace) : undefined;
    this.box = this.face?.box;
    if (this.face) this.iterate.gradient = this.face.gradient;
  }

  /** Makes the evaluated trial point the iterate without a step: it is the start, or a point evaluated anew. */
  adoptTrial(): void {
    const { iterate, state } = this;
    this.markUnknownGradient();
    this.exchange(this.current);
    iterate.f = this.trial.f;
    this.measureGradient();
    if (iterate.iteration === 0) state.startF = iterate.f;
    if (state.kept && state.keptF >= iterate.f - noiseAt(iterate.f)) state.kept = false;
    this.trial.forget();
  }

  /** Makes the iterate the start of a run whose last step was taken on another objective. */
  startAfterStep(): void {
    const { iterate, workspace } = this;
    this.state.startF = iterate.f;
    iterate.products.dg = workspace.dot(iterate.direction, iterate.gradient);
    iterate.products.yg = workspace.dot(iterate.gradientChange, iterate.gradient);
  }

  /** Frees the variables that are held on a bound against their gradient, for good. Gives whether there were any. */
  stopHolding(): boolean {
    const { face } = this;
    if (!face?.state.holding) return false;
    face.state.mayHold = false;
    this.measureGradient();
    return true;
  }

  /** Accepts the evaluated trial point, reached by a step along the proposal. `eager` is for the choice of a face. */
  commit(line: Pick<Line, 'step' | 'change' | 'initialSlope' | 'slope'> & { bent: boolean }, eager: boolean): void {
    const { step, change, initialSlope, slope } = line;
    const { iterate, workspace, state, trial } = this;
    const { products } = iterate;
    products.previousGg = products.gg;
    this.markUnknownGradient();
    products.previousDg = initialSlope;
    products.dg = slope;
    products.dy = slope - initialSlope;
    products.step = step;
    if (this.face) this.measureStepOnFace(this.face, line.bent, eager);
    else workspace.stepProducts(iterate.gradientChange, trial.gradient, iterate.gradient, this.proposal, products);
    if (!trial.hasGradient) products.gradientNorm = NaN;
    workspace.swap(iterate.direction, this.proposal);
    this.exchange(this.current);

    // Between values that rounding cannot tell apart, the smaller gradient is the better point.
    const bestF = state.kept ? state.keptF : iterate.f;
    const bestNorm = state.kept ? state.keptNorm : iterate.gradientNorm;
    const tied = trial.hasGradient && Math.abs(trial.f - bestF) <= noiseAt(bestF);
    if (trial.f <= state.startF && (tied ? products.gradientNorm <= bestNorm : trial.f <= bestF)) state.kept = false;
    else if (!state.kept) this.keepTrial(iterate.f, iterate.gradientNorm);

    iterate.f = trial.f;
    iterate.gradientNorm = products.gradientNorm;
    iterate.change = change;
    iterate.iteration++;
    trial.forget();
  }

  /** Gives up the trial point, but keeps it if it is `complete` (evaluated and finite) and the best so far. */
  discardTrial(complete: boolean): void {
    const { state, trial } = this;
    const bestF = state.kept ? state.keptF : this.iterate.f;
    if (complete && trial.f < bestF - noiseAt(bestF)) {
      this.markUnknownGradient();
      this.keepTrial(trial.f, Infinity);
    }
    trial.forget();
  }

  /** Lets the iterate be the answer if the best point is lower by noise alone, and has the larger gradient. */
  forgetLuckyBest(noise: number): void {
    const { state, iterate } = this;
    const tied = state.kept && iterate.f <= Math.min(state.keptF + noise, state.startF);
    if (tied && !(iterate.gradientNorm > this.largestOf(this.best))) state.kept = false;
  }

  /** Makes the iterate the answer, as it is what passed the test. */
  preferIterate(): void {
    this.state.kept = false;
  }

  /** The best point, lent. */
  get bestPoint(): { x: Vector; gradient: Vector; f: number } {
    const { x, gradient } = this.state.kept ? this.best : this.current;
    return { x, gradient, f: this.state.kept ? this.state.keptF : this.iterate.f };
  }

  /** The iterate with its true gradient, lent. */
  get iteratePoint(): { x: Vector; gradient: Vector; f: number } {
    return { x: this.current.x, gradient: this.current.gradient, f: this.iterate.f };
  }

  /** False after a step that used none. */
  get hasGradient(): boolean {
    return !Number.isNaN(this.iterate.gradientNorm);
  }

  /** Whether that of the iterate is finite, but for components that a bound holds. */
  get hasFiniteGradient(): boolean {
    return Number.isFinite(this.iterate.gradientNorm + (this.face ? this.workspace.maxNorm(this.face.gradient) : 0));
  }

  /** ‖g‖∞ at a point, or under bounds ‖P(x − g) − x‖∞. */
  largestOf({ x, gradient }: Pick<Point, 'x' | 'gradient'>): number {
    return this.box ? this.box.measureFace(x, gradient)[0] : this.workspace.maxNorm(gradient);
  }

  copyBest(): BestPoint {
    const { x, f, gradient } = this.bestPoint;
    return { x: x.data.slice(), f, gradient: gradient.data.slice() };
  }

  private measureGradient(): void {
    const { iterate, workspace, face, current } = this;
    iterate.gradientNorm = face ? face.choose(current.x, current.gradient, true) : workspace.maxNorm(iterate.gradient);
    iterate.products.gg = workspace.dot(iterate.gradient, iterate.gradient);
  }

  /** d becomes the step as it was taken, and g and y are those on the new face. */
  private measureStepOnFace(face: Face, bent: boolean, eager: boolean): void {
    const { iterate, workspace, trial, current, proposal } = this;
    const { products, gradientChange: y } = iterate;
    if (bent) {
      face.box.straighten(proposal, trial.x, current.x, products.step);
      products.previousDg = workspace.dot(proposal, face.gradient);
    }
    const old = face.trialGradient;
    workspace.swap(old, face.gradient);
    const norm = face.choose(trial.x, trial.gradient, eager);
    if (face.changed) face.box.mask(old, current.gradient);
    workspace.stepProducts(y, face.gradient, old, proposal, products);
    // A variable that an infinite slope has held has no change of slope to learn from.
    if (face.changed && trial.hasGradient && !Number.isFinite(products.yy) && workspace.maxNorm(old) === Infinity) {
      for (const [i, slope] of old.data.entries()) if (!Number.isFinite(slope)) old.data[i] = face.gradient.data[i];
      workspace.stepProducts(y, face.gradient, old, proposal, products);
    }
    products.gradientNorm = norm;
    if (!bent && !face.changed) return;
    products.dg = workspace.dot(proposal, face.gradient);
    products.dy = workspace.dot(proposal, y);
  }

  private markUnknownGradient(): void {
    if (!this.trial.hasGradient) this.trial.gradient.data.fill(NaN);
  }

  private keepTrial(f: number, gradientNorm: number): void {
    const { state } = this;
    this.exchange(this.best);
    state.kept = true;
    state.keptF = f;
    state.keptNorm = gradientNorm;
  }

  private exchange(point: Point): void {
    this.workspace.swap(point.x, this.trial.x);
    this.workspace.swap(point.gradient, this.trial.gradient);
  }
}
