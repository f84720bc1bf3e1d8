// A few cheap steps downhill from a candidate: Levenberg-Marquardt on the projected residuals, with the Jacobian of
// Kaufman, "A variable projection method for solving separable nonlinear least squares problems". It ranks hundreds of
// candidates in the time of a few runs, and leaves precision and the verdict to the run that follows.
import type { RowEvaluator } from '@thalweg/autodiff/model';
import { dotArrays } from '@thalweg/linalg';
import type { Curve } from '../curve.js';
import { clamp } from '../parameters.js';
import { normalize, type Projection } from './projection.js';

const FIRST_DAMPING = 1e-2;
const LEAST_DAMPING = 1e-14;
/** Rejected steps in a row before giving up. */
const MAX_REJECTIONS = 7;
/** A step that lowers f by less than this share ends the descent. */
const SETTLED = 1e-8;
/** The scale of a parameter whose effect fades follows it by this factor a step, so that it cannot run off at once. */
const FADING = 0.5;

export interface Candidate {
  readonly x: Float64Array;
  f: number;
  /** Whether more steps would gain nothing. */
  settled?: boolean;
}

/** Solves As = b in place of b, for a positive definite A, which is destroyed. */
function solveDefinite(a: Float64Array, b: Float64Array): void {
  const n = b.length;
  for (let k = 0; k < n; k++) {
    for (let i = k + 1; i < n; i++) {
      const factor = a[i * n + k] / a[k * n + k];
      for (let j = k + 1; j < n; j++) a[i * n + j] -= factor * a[k * n + j];
      b[i] -= factor * b[k];
    }
  }
  for (let k = n - 1; k >= 0; k--) {
    for (let j = k + 1; j < n; j++) b[k] -= a[k * n + j] * b[j];
    b[k] /= a[k * n + k];
  }
}

export class Polisher {
  private readonly model: RowEvaluator;
  private readonly values: Float64Array;
  private readonly columns: readonly Float64Array[];
  /** JᵀJ and Jᵀr, for columns of unit length, and the lengths that they had. */
  private readonly normal: Float64Array;
  private readonly pull: Float64Array;
  private readonly lengths: Float64Array;
  private readonly scales: Float64Array;
  private readonly system: Float64Array;
  private readonly step: Float64Array;

  constructor(
    curve: Curve,
    readonly projection: Projection,
    private readonly moving: readonly number[],
  ) {
    const { rows } = projection.sample;
    const { length: n } = moving;
    this.model = curve.evaluator(moving, rows);
    [this.values, ...this.columns] = [0, ...moving].map(() => new Float64Array(rows.length));
    [this.normal, this.system] = [0, 1].map(() => new Float64Array(n * n));
    [this.pull, this.lengths, this.scales, this.step] = [0, 1, 2, 3].map(() => new Float64Array(n));
  }

  /** Moves the candidate by up to so many steps. */
  polish(candidate: Candidate, steps: number): void {
    const { projection } = this;
    const { x } = candidate;
    const trial = x.slice();
    let damping = FIRST_DAMPING;
    this.scales.fill(0);
    candidate.f = projection.solve(x);
    candidate.settled = this.moving.length === 0 || candidate.f === Infinity;
    for (let taken = 0; taken < steps && !candidate.settled; taken++) {
      this.linearize(x);
      let f = Infinity;
      for (let rejections = 0; rejections < MAX_REJECTIONS && !(f < candidate.f); rejections++) {
        if (rejections > 0) damping = Math.max(damping * 4 ** rejections, 1e-9);
        if (this.propose(x, damping, trial) <= SETTLED * candidate.f && damping < 1e-3) break;
        f = projection.solve(trial);
      }
      candidate.settled = !(f < candidate.f * (1 - SETTLED));
      if (!(f < candidate.f)) return;
      x.set(trial);
      candidate.f = f;
      damping = Math.max(damping / 8, LEAST_DAMPING);
    }
  }

  private linearize(x: Float64Array): void {
    const { projection, moving, columns, normal, pull, lengths, scales } = this;
    const { residuals, weights, box } = projection;
    const { length: rows } = residuals;
    this.model(x, 0, rows, this.values, columns);
    for (let k = 0; k < moving.length; k++) {
      const [j, column] = [moving[k], columns[k]];
      for (let i = 0; i < rows; i++) column[i] = Number.isFinite(column[i]) ? weights[i] * column[i] : 0;
      projection.removeLinearPart(column);
      lengths[k] = normalize(column);
      scales[k] = Math.max(FADING * scales[k], lengths[k]);
      pull[k] = dotArrays(rows, column, residuals);
      if (pull[k] > 0 ? x[j] >= box.upper[j] : x[j] <= box.lower[j]) lengths[k] = 0;
      if (!(lengths[k] > 0)) {
        column.fill(0);
        pull[k] = 0;
      }
      for (let m = 0; m <= k; m++) {
        normal[k * moving.length + m] = dotArrays(rows, column, columns[m]);
        normal[m * moving.length + k] = normal[k * moving.length + m];
      }
    }
  }

  /** Writes the next point to `trial`, and gives about what the linear model expects it to gain. */
  private propose(x: Float64Array, damping: number, trial: Float64Array): number {
    const { moving, system, step, pull, lengths, scales } = this;
    system.set(this.normal);
    step.set(pull);
    for (let k = 0; k < moving.length; k++) {
      system[k * (moving.length + 1)] += lengths[k] > 0 ? damping * Math.min(1e20, (scales[k] / lengths[k]) ** 2) : 1;
    }
    solveDefinite(system, step);
    for (const [k, j] of moving.entries()) {
      trial[j] = lengths[k] > 0 ? clamp(this.projection.box, j, x[j] + step[k] / lengths[k]) : x[j];
    }
    return dotArrays(step.length, step, pull);
  }
}
