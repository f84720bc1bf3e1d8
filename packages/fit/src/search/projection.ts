// Variable projection, after Golub and Pereyra, "The differentiation of pseudo-inverses and nonlinear least squares
// problems whose variables separate": for any values of the other parameters, those that enter linearly are solved for.
import type { RowEvaluator } from '@thalweg/autodiff/model';
import { dotArrays } from '@thalweg/linalg';
import type { Box } from '@thalweg/plugin-gauss-newton/linearization';
import { type Loss, rootOfLoss } from '../loss.js';
import type { Observations } from '../observations.js';
import { clamp } from '../parameters.js';
import type { Sample } from './sample.js';

/** A column of which no more than this is left beside the others adds only rounding error. */
const DEPENDENT = 1e-10;
/** Rounds of reweighting under a robust loss. They need only rank candidates, and the run settles the rest. */
const REWEIGHTINGS = 4;

/** v −= (qᵀv)q for a unit vector q, which gives qᵀv. */
function removePart(v: Float64Array, q: Float64Array): number {
  const part = dotArrays(v.length, q, v);
  for (let i = 0; i < v.length; i++) v[i] -= part * q[i];
  return part;
}

/** Scales v to length 1 without overflow, and gives the length that it had. */
export function normalize(v: Float64Array): number {
  let length = Math.sqrt(dotArrays(v.length, v, v));
  if (!(length > 1e-140 && length < 1e140)) {
    const largest = v.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
    length =
      largest > 1e-300 ? largest * Math.sqrt(v.reduce((sum, value) => sum + (value / largest) ** 2, 0)) : 0 * largest;
  }
  const factor = length && 1 / length;
  for (let i = 0; i < v.length; i++) v[i] *= factor;
  return length;
}

export class Projection {
  /** After `solve`: the weighted residuals, and the weights, which a robust loss has lowered for outliers. */
  readonly residuals: Float64Array;
  readonly weights: Float64Array;
  private readonly model: RowEvaluator;
  private readonly loss: Loss | undefined;
  /** The model with the linear parameters at their base, and its slope in each. */
  private readonly base: Float64Array;
  private readonly slopes: readonly Float64Array[];
  /** The weighted slopes as QR, with R by columns. A column that takes no part has a length of 0. */
  private readonly basis: readonly Float64Array[];
  private readonly triangle: readonly Float64Array[];
  private readonly lengths: Float64Array;
  /** How far each linear parameter is from its base, and whether a bound holds it there. */
  private readonly shifts: Float64Array;
  private readonly held: boolean[];

  constructor(
    { curve, loss }: Observations,
    readonly sample: Sample,
    readonly linear: readonly number[],
    readonly box: Box,
  ) {
    const column = (): Float64Array => new Float64Array(sample.rows.length);
    this.model = curve.evaluator(linear, sample.rows);
    this.loss = loss;
    this.residuals = column();
    this.weights = sample.weights.slice();
    this.base = column();
    this.slopes = linear.map(column);
    this.basis = linear.map(column);
    this.triangle = linear.map(() => new Float64Array(linear.length));
    this.lengths = new Float64Array(linear.length);
    this.shifts = new Float64Array(linear.length);
    this.held = linear.map(() => false);
  }

  /** Sets the linear parameters in x to their best. Gives the sum of squares or of the loss, or else Infinity. */
  solve(x: Float64Array): number {
    const { linear, box, loss, residuals, weights, sample } = this;
    for (const j of linear) x[j] = clamp(box, j, 0);
    this.model(x, 0, residuals.length, this.base, linear.length > 0 ? this.slopes : undefined);
    if (loss) weights.set(sample.weights);
    this.solveInBox(x);
    let f = dotArrays(residuals.length, residuals, residuals);
    for (let round = 0; loss && round < REWEIGHTINGS && f < Infinity; round++) {
      if (round > 0) this.solveInBox(x);
      f = this.reweigh(loss);
    }
    for (let k = 0; k < linear.length; k++) {
      x[linear[k]] = clamp(box, linear[k], x[linear[k]] + this.shifts[k]);
      if (!Number.isFinite(x[linear[k]])) return Infinity;
    }
    return Number.isNaN(f) ? Infinity : f;
  }

  /** Takes from v what the linear parameters could do in its place. */
  removeLinearPart(v: Float64Array): void {
    for (let k = 0; k < this.basis.length; k++) if (this.lengths[k] > 0) removePart(v, this.basis[k]);
  }

  private reweigh(loss: Loss): number {
    const { residuals, weights, sample } = this;
    let f = 0;
    for (let i = 0; i < residuals.length; i++) {
      const r = (residuals[i] * sample.weights[i]) / weights[i];
      const factor = Math.sqrt(loss.weight((r / loss.scale) ** 2));
      f += rootOfLoss(loss, r) ** 2;
      weights[i] = factor * sample.weights[i];
      residuals[i] = factor * r;
    }
    return f;
  }

  /** A parameter that leaves the box is held on its bound, and the others are solved for again. */
  private solveInBox(x: Float64Array): void {
    const { linear, box, shifts, held } = this;
    held.fill(false);
    for (;;) {
      this.solveFreely();
      let k = 0;
      for (; k < linear.length; k++) {
        const value = x[linear[k]] + shifts[k];
        if (!held[k] && (value < box.lower[linear[k]] || value > box.upper[linear[k]])) break;
      }
      if (k === linear.length) return;
      shifts[k] = clamp(box, linear[k], x[linear[k]] + shifts[k]) - x[linear[k]];
      held[k] = true;
    }
  }

  /** By the modified Gram-Schmidt process. */
  private solveFreely(): void {
    const { residuals: r, weights, base, slopes, basis, triangle, lengths, shifts, held } = this;
    const { y } = this.sample;
    for (let i = 0; i < r.length; i++) r[i] = weights[i] * (y[i] - base[i]);
    for (let k = 0; k < basis.length; k++) {
      if (held[k]) for (let i = 0; i < r.length; i++) r[i] -= weights[i] * shifts[k] * slopes[k][i];
    }
    for (let k = 0; k < basis.length; k++) {
      lengths[k] = 0;
      if (held[k]) continue;
      const [q, slope, column] = [basis[k], slopes[k], triangle[k]];
      for (let i = 0; i < r.length; i++) q[i] = weights[i] * slope[i];
      const length = normalize(q);
      for (let m = 0; m < k; m++) column[m] = lengths[m] > 0 ? removePart(q, basis[m]) : 0;
      column[k] = k > 0 ? normalize(q) : Math.sign(length);
      if (!(column[k] <= DEPENDENT)) lengths[k] = length;
      shifts[k] = lengths[k] === 0 ? 0 : removePart(r, q);
    }
    for (let k = basis.length - 1; k >= 0; k--) {
      if (lengths[k] === 0) continue;
      const amount = shifts[k] / triangle[k][k];
      for (let m = 0; m < k; m++) if (!held[m]) shifts[m] -= amount * triangle[k][m];
      shifts[k] = amount / lengths[k];
    }
  }
}
