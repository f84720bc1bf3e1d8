// Robust losses ρ(z), for z = (r/scale)². They are defined as in SciPy's least_squares.
import { brief, leadingOption, rejectArgument, type Terms, termsOf } from '@thalweg/core/internal';
import type { Residuals } from '@thalweg/plugin-gauss-newton';
import type { LeastSquaresOptions } from './types.js';

interface Shape {
  value(z: number): number;
  /** ρ′, the weight that a row has in the gradient. */
  weight(z: number): number;
  /** ρ′ + 2zρ″, the weight that it has in the Hessian. */
  curvature(z: number): number;
}

export interface Loss extends Shape {
  readonly scale: number;
}

export const LOSSES: Readonly<Record<string, Shape | undefined>> = {
  linear: undefined,
  huber: {
    value: (z) => (z <= 1 ? z : 2 * Math.sqrt(z) - 1),
    weight: (z) => (z <= 1 ? 1 : 1 / Math.sqrt(z)),
    curvature: (z) => (z <= 1 ? 1 : 0),
  },
  'soft-l1': {
    value: (z) => (2 * z) / (Math.sqrt(1 + z) + 1),
    weight: (z) => 1 / Math.sqrt(1 + z),
    curvature: (z) => (1 + z) ** -1.5,
  },
  cauchy: { value: (z) => Math.log1p(z), weight: (z) => 1 / (1 + z), curvature: (z) => (1 - z) / (1 + z) ** 2 },
};

export function lossOf(options: Pick<LeastSquaresOptions, 'loss' | 'lossScale'>): Loss | undefined {
  const { loss = 'linear', lossScale } = options;
  const shape = LOSSES[loss];
  if (!shape && lossScale !== undefined)
    rejectArgument(`${leadingOption(termsOf(options), 'lossScale')} only goes with a robust loss.`);
  return shape && { ...shape, scale: lossScale ?? 1 };
}

/** The residual whose square is the loss of r. */
export const rootOfLoss = ({ scale, value }: Loss, r: number): number =>
  Math.sign(r) * scale * Math.sqrt(value((r / scale) ** 2));

/**
 * Residuals whose sum of squares is the sum of the loss, so that Gauss-Newton needs to know nothing of it. With
 * `forErrors`, JᵀJ is instead the Hessian of that sum without the model's own curvature, from which the errors follow.
 */
export function underLoss(plain: Residuals, loss: Loss | undefined, forErrors = false): Residuals {
  if (!loss) return plain;
  const evaluate: Residuals['evaluate'] = (x, first, count, out, columns) => {
    plain.evaluate(x, first, count, out, columns);
    for (let i = 0; i < count; i++) {
      const r = out[i];
      out[i] = rootOfLoss(loss, r);
      if (!columns) continue;
      const z = (r / loss.scale) ** 2;
      const slope = out[i] === 0 ? 1 : (loss.weight(z) * r) / out[i];
      const factor = forErrors ? Math.sqrt(Math.max(loss.curvature(z), Number.EPSILON)) : slope;
      for (const column of columns) column[i] *= factor;
    }
  };
  return Object.create(plain, { evaluate: { value: evaluate } });
}

/** A scale that does not suit the units of the residuals makes the loss something other than was meant. */
export function doubtsAboutLoss(loss: Loss | undefined, weighted: Float64Array, terms: Terms): string[] {
  if (!loss) return [];
  const sizes = weighted.map(Math.abs).sort();
  const [median, largest] = [sizes[sizes.length >> 1], sizes[sizes.length - 1]];
  const advice = `Set ${terms.option('lossScale')} to about ${brief(2 * median)}, or give ${terms.option('sigma')}.`;
  if (median > loss.scale) return [`Most residuals are beyond the loss's scale of ${brief(loss.scale)}. ${advice}`];
  const idle = largest < loss.scale && median > 0 && largest > 6 * median;
  return idle ? [`Even the outliers are within the loss's scale of ${brief(loss.scale)}. ${advice}`] : [];
}
