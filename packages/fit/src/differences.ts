// A Jacobian from differences of second order. Each step is adapted to its parameter, whose own size may say nothing
// of its scale: an offset may be near 0, and the centre of a narrow peak far from it.
import { dotArrays } from '@thalweg/linalg';
import type { Box } from '@thalweg/plugin-gauss-newton/linearization';

/** A column with a smaller relative error is good enough. */
export const DIFFERENCE_ERROR = 1e-8;
/** About the cube root of the rounding unit, the best relative step for a central difference. */
const STEP = 6e-6;
const MAX_ROUNDS = 4;
/** The most by which one round changes a step. */
const MAX_FACTOR = 1e4;

/** Yields points that do not depend on each other's values, and takes those values in the same order. */
export type Batches<Outcome> = Generator<Float64Array[], Outcome, Float64Array[]>;

interface Column {
  readonly index: number;
  step: number;
  /** The interval in which the function may be called, and has not been found to be NaN. */
  lower: number;
  upper: number;
  slopes: Float64Array;
  error: number;
}

const norm = (v: Float64Array): number => Math.sqrt(dotArrays(v.length, v, v));

/** The two values to try: on either side if there is room, and otherwise both on the wider side. */
function probesOf({ step, lower, upper }: Column, x: number): number[] {
  if (x - step >= lower && x + step <= upper) return [x + step, x - step];
  const far = upper - x >= x - lower ? Math.min(upper, x + 2 * step) : Math.max(lower, x - 2 * step);
  return [x + (far - x) / 2, far];
}

/** The derivatives by the `wanted` parameters of a function whose values at x are `base`. */
export function* differences(
  x: Float64Array,
  base: Float64Array,
  wanted: readonly number[],
  box: Box,
): Batches<Float64Array[]> {
  const columns = wanted.map((index): Column => {
    const [lower, upper, step] = [box.lower[index], box.upper[index], STEP * (Math.abs(x[index]) || 1)];
    return { index, step, lower, upper, slopes: base.map(() => NaN), error: NaN };
  });
  let size = norm(base);
  let pending = base.every(Number.isFinite) ? columns : [];
  for (let round = 0; round < MAX_ROUNDS && pending.length > 0; round++) {
    const probes = pending.map((column) => probesOf(column, x[column.index]));
    const values = yield pending.flatMap(({ index }, k) => probes[k].map((value) => x.with(index, value)));
    const found = pending.map(({ index }, k) => {
      const [near, far] = probes[k].map((value) => value - x[index]);
      const [a, b, t] = [values[2 * k], values[2 * k + 1], far / near];
      const change = base.map((f, i) => (t * t * (a[i] - f) - (b[i] - f)) / (t * (t - 1)));
      const bend = norm(base.map((f, i) => b[i] - f - t * (a[i] - f)));
      return { near, change, length: norm(change), bend, finite: [a, b].map((each) => each.every(Number.isFinite)) };
    });
    // Residuals are differences of larger numbers, whose size shows in what each parameter contributes: its slope
    // times its own size, or times the distance over which that slope lasts.
    const contributions = found.map(({ near, length, bend }, k) => {
      const reach = Math.min(Math.abs(x[pending[k].index] / near), length / bend);
      return length * reach || 0;
    });
    size = Math.max(size, ...contributions.filter(Number.isFinite));
    const noise = Number.EPSILON * size;
    pending = pending.filter((column, k) => {
      const { near, change, length, bend, finite } = found[k];
      if (!Number.isFinite(length)) {
        if (finite[0] === finite[1] || near * (probes[k][1] - x[column.index]) > 0) column.step /= MAX_FACTOR;
        else column[finite[0] ? 'lower' : 'upper'] = x[column.index];
        return true;
      }
      const curvature = bend > 10 * noise ? bend / length : 0;
      const error = length === 0 ? Infinity : curvature ** 2 + noise / length;
      if (error >= column.error && error < Infinity) return false;
      if (!(error >= column.error)) Object.assign(column, { error, slopes: change.map((value) => value / near) });
      if (curvature ** 2 >= noise / length) column.step *= Math.max(1 / MAX_FACTOR, STEP / curvature);
      else if (length > 0) column.step *= Math.min(MAX_FACTOR, (STEP * size) / length);
      else column.step = Math.max(STEP, MAX_FACTOR * column.step);
      return error > DIFFERENCE_ERROR;
    });
  }
  return columns.map(({ slopes }) => slopes);
}
