import type { Workspace } from '@thalweg/linalg';
import type { Iterate } from '../contracts/iterate.js';

/** A run that has gone this many times further than its start suggests is bound for infinity. Squares still fit. */
const BOUNDLESS = 1e100;
/** Iterations without a new low that any run is allowed. */
const LEAST_PATIENCE = 50;
/** Conjugate gradients can pause for about n iterations, but more than this many are not granted on size alone. */
const MOST_SIZE_PATIENCE = 1000;
/** A step of this share of x is no rounding error. A run that still takes such steps is given this much longer. */
const REAL_STEP = 1e-6;
const MOVING_PATIENCE = 10;

/** Notices a run that is going nowhere, or to infinity. */
export class ProgressMonitor {
  readonly state = {
    floor: NaN,
    horizon: NaN,
    travelled: 0,
    lowestF: Infinity,
    lowestGg: Infinity,
    lastProgress: 0,
  };

  constructor(
    private readonly workspace: Workspace,
    private readonly iterate: Iterate,
  ) {}

  /** Takes its scales from the start. */
  calibrate(): void {
    const { state, iterate } = this;
    state.floor = -BOUNDLESS * Math.max(1, Math.abs(iterate.f));
    state.horizon = BOUNDLESS * Math.max(1, this.workspace.maxNorm(iterate.x));
    this.reset();
  }

  recordStep(): void {
    const { state, iterate } = this;
    const { gg, dd, step } = iterate.products;
    state.travelled += Math.abs(step) * Math.sqrt(dd);
    if (iterate.f < state.lowestF || gg < state.lowestGg) state.lastProgress = iterate.iteration;
    state.lowestF = Math.min(state.lowestF, iterate.f);
    if (gg < state.lowestGg) state.lowestGg = gg;
  }

  /** Gives the run its patience anew. */
  reset(): void {
    this.state.lastProgress = this.iterate.iteration;
  }

  get unbounded(): boolean {
    const { state, iterate } = this;
    return (
      iterate.f < state.floor || (state.travelled > state.horizon && this.workspace.maxNorm(iterate.x) > state.horizon)
    );
  }

  /** Neither f nor the gradient has reached a new low for long. A run that has been slow is given longer. */
  get stalled(): boolean {
    const { lastProgress } = this.state;
    const idle = this.iterate.iteration - lastProgress;
    if (idle <= LEAST_PATIENCE) return false;
    const patience = LEAST_PATIENCE + Math.max(lastProgress / 2, Math.min(2 * this.workspace.size, MOST_SIZE_PATIENCE));
    return idle > patience && (idle > MOVING_PATIENCE * patience || !this.lastStepExceeds(REAL_STEP));
  }

  /** Whether the last step was longer than this share of x. */
  lastStepExceeds(share: number): boolean {
    const { products, x } = this.iterate;
    return products.step * Math.sqrt(products.dd) > share * this.workspace.norm(x);
  }
}
