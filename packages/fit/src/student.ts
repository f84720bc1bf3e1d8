// Student's t, for 95% intervals. The library's own quantile function needs Node's modules, so its distribution
// function is inverted here.
import distribution from '@stdlib/stats-base-dists-t-cdf';

const UPPER_TAIL = 0.975;
export const NORMAL_QUANTILE = 1.959963984540054;
/** One degree of freedom takes a dozen. */
const MAX_STEPS = 30;
const ACCURACY = 1e-14;

/** By the secant method. The distribution is concave and heavier than the normal, so that rises to the root. */
export function studentQuantile(degreesOfFreedom: number): number {
  const miss = (t: number): number => distribution(t, degreesOfFreedom) - UPPER_TAIL;
  let [before, t] = [NORMAL_QUANTILE - 0.01, NORMAL_QUANTILE];
  let [missBefore, missNow] = [miss(before), miss(t)];
  for (let step = 0; step < MAX_STEPS && Math.abs(missNow) > ACCURACY; step++) {
    [before, t] = [t, t - (missNow * (t - before)) / (missNow - missBefore)];
    [missBefore, missNow] = [missNow, miss(t)];
  }
  return degreesOfFreedom > 0 ? t : NaN;
}
