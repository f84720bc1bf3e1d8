import type { RowEvaluator } from '@thalweg/autodiff/model';
import { dotArrays } from '@thalweg/linalg';
import type { Residuals } from '@thalweg/plugin-gauss-newton';
import type { Box } from '@thalweg/plugin-gauss-newton/linearization';
import type { Observations } from './observations.js';
import { clamp, movable } from './parameters.js';
import { hasKinks } from './search/structure.js';

/** About the cube root of the rounding unit, the best relative step for a central difference. */
const DIFFERENCE_STEP = 6e-6;

/** The weighted residuals of a curve, and its weighted Jacobian. The column of a fixed parameter is 0. */
export class CurveResiduals implements Residuals {
  readonly names: readonly string[];
  readonly rows: number;
  readonly dataNorm: number;
  readonly jacobianError: number | undefined;
  readonly costly: boolean;
  readonly kinked: boolean;
  private readonly wanted: readonly number[];
  private readonly model: RowEvaluator;
  private readonly value = new Float64Array(1);

  constructor(
    private readonly observations: Pick<Observations, 'curve' | 'parameters' | 'left' | 'rootWeights' | 'dataNorm'>,
    private readonly box: Box,
  ) {
    const { curve, parameters, dataNorm } = observations;
    this.names = parameters.names;
    this.rows = curve.rows;
    this.dataNorm = dataNorm;
    this.jacobianError = curve.jacobianError;
    this.costly = !curve.term;
    this.kinked = curve.term !== undefined && hasKinks(curve.term);
    this.wanted = movable(box);
    this.model = curve.evaluator(this.wanted);
  }

  evaluate(x: Float64Array, first: number, count: number, out: Float64Array, columns?: readonly Float64Array[]): void {
    const { wanted } = this;
    const { left, rootWeights } = this.observations;
    const partial = columns && wanted.length < columns.length;
    if (partial) for (const column of columns) column.fill(0);
    this.model(x, first, first + count, out, partial ? wanted.map((j) => columns[j]) : columns);
    subtractFrom(left, first, count, out);
    if (rootWeights) weigh(out, rootWeights, first, count);
    if (!columns) return;
    for (const j of wanted) {
      const column = columns[j];
      if (!allFinite(column, count) && allFinite(out, count)) {
        for (let i = 0; i < count; i++)
          if (!Number.isFinite(column[i])) column[i] = this.estimateSlope(x, j, first + i);
      }
      if (rootWeights) weigh(column, rootWeights, first, count);
    }
  }

  /** The left side less the curve in every row, without weights. */
  unweighted(x: Float64Array): Float64Array {
    const { left } = this.observations;
    const residuals = new Float64Array(this.rows);
    this.model(x, 0, this.rows, residuals);
    subtractFrom(left, 0, this.rows, residuals);
    return residuals;
  }

  /** The chain rule meets 0·∞ in some models that are smooth in their parameters, such as 1/(1 + (c/x)^h) at x = 0. */
  private estimateSlope(x: Float64Array, j: number, row: number): number {
    const step = DIFFERENCE_STEP * (Math.abs(x[j]) || 1);
    const probes = [step, -step].map((shift) => clamp(this.box, j, x[j] + shift));
    const [above, below] = probes.map((probe) => {
      this.model(x.with(j, probe), row, row + 1, this.value);
      return this.value[0];
    });
    return (above - below) / (probes[0] - probes[1]);
  }
}

/** values = left − values, four rows a turn, which halves the cost. */
function subtractFrom(left: Float64Array, first: number, count: number, values: Float64Array): void {
  let i = 0;
  for (; i + 3 < count; i += 4) {
    values[i] = left[first + i] - values[i];
    values[i + 1] = left[first + i + 1] - values[i + 1];
    values[i + 2] = left[first + i + 2] - values[i + 2];
    values[i + 3] = left[first + i + 3] - values[i + 3];
  }
  for (; i < count; i++) values[i] = left[first + i] - values[i];
}

/** A row of weight 0 counts for nothing, even if it is not finite. */
export function weigh(values: Float64Array, rootWeights: Float64Array, first: number, count: number): void {
  for (let i = 0; i < count; i++) values[i] = rootWeights[first + i] && rootWeights[first + i] * values[i];
}

/** The sum of squares is a quick first test. */
function allFinite(values: Float64Array, count: number): boolean {
  return Number.isFinite(dotArrays(count, values, values)) || values.subarray(0, count).every(Number.isFinite);
}
