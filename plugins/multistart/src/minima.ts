// Which of the starts' ends are one minimum.
import type { Result } from '@thalweg/core';
import { PointTree, type Reach } from './point-tree.js';

/** Two ends are one within this part of each variable's size… */
const NEAR = 1e-3;
/** …or within this part of its unit, if their values agree: a flat minimum is found only roughly. */
const NEAR_IF_LEVEL = 2e-2;
const LEVEL = 1e-7;
/** The search for neighbours looks this much further than the rule, so that rounding cannot hide one from it. */
const MARGIN = 1.01;

export interface Cluster {
  /** The lowest end that converged, or if none did, the lowest. */
  best: Result;
  count: number;
}

/** The better f first, and NaN last. The sort is stable, so a tie goes to the earlier start. */
export const byValue =
  (maximize = false) =>
  ({ f: a }: Pick<Result, 'f'>, { f: b }: Pick<Result, 'f'>): number =>
    Number(Number.isNaN(a)) - Number(Number.isNaN(b)) || (a < b ? -1 : a > b ? 1 : 0) * (maximize ? -1 : 1);

const areLevel = (a: Result, b: Result, margin = 1): boolean =>
  Math.abs(a.f - b.f) <= margin * LEVEL * Math.max(1, Math.abs(a.f));

/** A variable that is searched over less than 1, or less than its size, is measured by that width. */
const toleranceAt = (coordinate: number, width: number, ofUnit: number): number =>
  NEAR * Math.min(width, Math.abs(coordinate)) + ofUnit * Math.min(width, 1);

function areOne(a: Result, b: Result, widths: Float64Array): boolean {
  const ofUnit = areLevel(a, b) ? NEAR_IF_LEVEL : NEAR;
  return widths.every((width, i) => Math.abs(a.x[i] - b.x[i]) <= toleranceAt(a.x[i], width, ofUnit));
}

/** A run that stalls has reached a minimum as nearly as its precision allows. */
export const reachedMinimum = ({ status }: Result): boolean => status === 'converged' || status === 'stalled';

/** Groups ends that are sorted `byValue`. An end that is near several clusters joins the last, whose value is nearest. */
export function clusters(ends: readonly Result[], widths: Float64Array, maximize = false): Cluster[] {
  const [narrow, wide] = [NEAR, NEAR_IF_LEVEL].map(
    (ofUnit): Reach =>
      (axis, coordinate) =>
        MARGIN * toleranceAt(coordinate, widths[axis], ofUnit),
  );
  // The tree holds each end that has been the best of a cluster.
  const tree = new PointTree(
    ends.map(({ x }) => x),
    narrow,
  );
  const clusterOf = new Int32Array(ends.length);
  const found: Cluster[] = [];
  for (const [k, end] of ends.entries()) {
    let last = -1;
    // The ends are sorted, so if one is not level with this, neither is any before it.
    for (const index of tree.candidates(end.x, (index) => (areLevel(ends[index], end, MARGIN) ? wide : narrow))) {
      if (clusterOf[index] > last && areOne(found[clusterOf[index]].best, end, widths)) last = clusterOf[index];
    }
    clusterOf[k] = last < 0 ? found.push({ best: end, count: 0 }) - 1 : last;
    const cluster = found[clusterOf[k]];
    cluster.count++;
    if (end.converged && !cluster.best.converged && areLevel(cluster.best, end)) cluster.best = end;
    if (cluster.best === end) tree.add(k);
  }
  return found.sort((a, b) => byValue(maximize)(a.best, b.best));
}
