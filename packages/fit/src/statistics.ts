// How well the data determine each parameter.
import type { Linearization, Mode } from '@thalweg/plugin-gauss-newton/linearization';
import { listed } from './parameters.js';
import { NORMAL_QUANTILE, studentQuantile } from './student.js';

/** Below this share of the largest singular value, JᵀJ is singular to working precision. */
const NEARLY_SINGULAR = 1e-8;
/** A smaller entry of a projector onto weak modes is taken for rounding in their vectors. */
const INVOLVED = 1e-10;

export interface Statistics {
  readonly standardErrors: readonly number[];
  readonly confidenceIntervals: readonly [number, number][];
  readonly covariance: number[][];
  readonly correlations: number[][];
  readonly bandFactor: number[][];
  readonly degreesOfFreedom: number;
  /** By index. */
  readonly indistinguishable: number[][];
  readonly warnings: readonly string[];
}

interface Setting {
  readonly names: readonly string[];
  readonly observations: number;
  /** Whether the residuals are known to have variance 1. */
  readonly absolute: boolean;
  /** Whether each parameter was given, and not estimated. */
  readonly given: readonly boolean[];
  /** How many of the held parameters cost a degree of freedom nonetheless. */
  readonly charged: number;
}

/** The sets of parameters that move together along these modes. */
function groupsIn(modes: readonly Mode[], size: number): number[][] {
  const linked = (j: number, k: number): boolean =>
    Math.abs(modes.reduce((sum, { right }) => sum + right[j] * right[k], 0)) > INVOLVED;
  const unplaced = new Set([...Array(size).keys()].filter((j) => linked(j, j)));
  const groups: number[][] = [];
  for (const first of unplaced) {
    const group = new Set([first]);
    for (const j of group) for (const k of unplaced) if (linked(j, k)) group.add(k);
    for (const j of group) unplaced.delete(j);
    groups.push([...group].sort((j, k) => j - k));
  }
  return groups;
}

function warningAbout(group: readonly string[]): string {
  return group.length === 1
    ? `The data do not determine ${group[0]}.`
    : `${listed(group)} cannot be told apart: other values fit as well. Replace one of them by a number.`;
}

/** The covariance is s²(JᵀJ)⁺ over the parameters that are not held, where s² = ‖r‖² over the degrees of freedom. */
export function statisticsAt(point: Linearization, setting: Setting): Statistics {
  const { modes, nullModes, norms, x, f, finite, held } = point;
  const { names, observations, absolute, given, charged } = setting;
  const estimated = finite ? modes.length + charged : given.filter((each) => !each).length;
  const degreesOfFreedom = Math.max(0, observations - estimated);
  const scatter = degreesOfFreedom > 0 ? Math.sqrt(f / degreesOfFreedom) : NaN;
  const deviation = !finite ? NaN : absolute ? 1 : scatter;
  const quantile = absolute ? NORMAL_QUANTILE : studentQuantile(degreesOfFreedom);
  const indistinguishable = groupsIn(nullModes, names.length);
  const undetermined = indistinguishable.flat();

  // For each parameter, its part in each mode's error, in the units in which its column has length 1.
  const parts = names.map((_, j) => modes.map(({ value, right }) => right[j] / value));
  const lengths = parts.map((each) => Math.hypot(...each));
  const standardErrors = names.map((_, j) => {
    if (held[j]) return given[j] ? 0 : NaN;
    return undetermined.includes(j) ? Infinity : (deviation * lengths[j]) / norms[j];
  });
  const correlations = parts.map((row, j) =>
    parts.map((column, k) => {
      if (!finite || [j, k].some((each) => held[each] || undetermined.includes(each))) return NaN;
      return j === k ? 1 : row.reduce((sum, part, m) => sum + part * column[m], 0) / (lengths[j] * lengths[k]);
    }),
  );
  const covariance = correlations.map((row, j) =>
    row.map((correlation, k) => {
      if (given[j] || given[k]) return 0;
      return (j === k ? 1 : correlation) * (standardErrors[j] * standardErrors[k]);
    }),
  );
  const bandFactor = finite
    ? modes.map((_, m) => parts.map((each, j) => each[m] && (quantile * deviation * each[m]) / norms[j]))
    : [names.map(() => NaN)];

  const weak = modes.filter(({ value }) => value < NEARLY_SINGULAR * modes[0].value);
  const namesOf = (group: readonly number[]): string[] => group.map((j) => names[j]);
  const warnings = [
    ...indistinguishable.map(namesOf).map(warningAbout),
    ...groupsIn(weak, names.length)
      .filter((group) => group.length > 1)
      .map((group) => `${listed(namesOf(group))} can hardly be told apart. Centre the data, or simplify the model.`),
  ];
  return {
    standardErrors,
    confidenceIntervals: standardErrors.map((error, j) => {
      const half = error && quantile * error;
      return [x[j] - half, x[j] + half];
    }),
    covariance,
    correlations,
    bandFactor,
    degreesOfFreedom,
    indistinguishable,
    warnings,
  };
}
