// Whether a fitted model has a pole among the data.
import { valueOfTerm } from '@thalweg/autodiff/model';
import type { Curve } from '../curve.js';
import type { Sample } from './sample.js';
import { denominatorsOf } from './structure.js';

/** So near a pole the model is this many times larger than any datum, which it is not at the 0/0 of sin(u)/u. */
const BISECTIONS = 36;
const BLOWN_UP = 1e3;

type Measure = (point: Float64Array) => number;

/** Closes in on a jump of `measure` between two rows. */
function locateJump(measure: Measure, from: Float64Array, to: Float64Array): Float64Array {
  let [a, b] = [from, to];
  for (let k = 0; k < BISECTIONS; k++) {
    const middle = a.map((value, c) => (value + b[c]) / 2);
    const [before, there, after] = [a, middle, b].map(measure);
    if (before * after < 0 ? there * before <= 0 : Math.abs(before) > Math.abs(after)) b = middle;
    else a = middle;
  }
  return a;
}

/** A formula's poles are where a denominator changes sign. A function's are looked for at its largest jump. */
export function hasPole(curve: Curve, x: Float64Array, { points, orders, y }: Sample): boolean {
  const model: Measure = (point) => curve.valueAt(x, point);
  const limit = BLOWN_UP * y.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const blowsUp = (measure: Measure, i: number, k: number): boolean =>
    Math.abs(model(locateJump(measure, points[i], points[k]))) > limit;
  const [order] = orders;
  if (!order || order.length < 2) return false;
  if (!curve.term) {
    const values = order.map((i) => model(points[i]));
    const jumps = values.slice(1).map((value, k) => Math.abs(value - values[k]));
    const k = jumps.indexOf(Math.max(...jumps));
    return k >= 0 && blowsUp(model, order[k], order[k + 1]);
  }
  return denominatorsOf(curve.term).some((term) => {
    const measure: Measure = (point) => valueOfTerm(term, x, point);
    const values = order.map((i) => measure(points[i]));
    return values.some((value, k) => k > 0 && value * values[k - 1] < 0 && blowsUp(measure, order[k - 1], order[k]));
  });
}
