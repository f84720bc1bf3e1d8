// A model that is a function shows nothing of its form, so its parameters are probed, and drawn from every likely scale.
import type { Box } from '@thalweg/plugin-gauss-newton/linearization';
import type { Curve } from '../curve.js';
import { clamp, movable } from '../parameters.js';
import { type Guesser, intoBox } from './guesser.js';
import type { Random } from './random.js';
import type { Sample } from './sample.js';

/** Points at which a model must be finite to be judged, and the most that are tried. */
const PROBES = 12;
const MAX_TRIES = 200;
/** A second difference below this share of the values is rounding error. */
const STRAIGHT = 1e-11;

export class BlindGuesser implements Guesser {
  constructor(
    private readonly sample: Sample,
    private readonly box: Box,
    private readonly random: Random,
  ) {}

  guess(x: Float64Array, row: () => number): void {
    for (let j = 0; j < x.length; j++)
      if (Number.isNaN(x[j])) x[j] = intoBox(this.draw(row()), this.box, j, this.random);
  }

  /** A place among the data, a width, a rate, a height, a pure number, or anything. */
  private draw(row: number): number {
    const { random } = this;
    const { points, orders, y } = this.sample;
    const c = random.below(orders.length);
    const order = orders[c];
    const kind = order ? random.below(10) : 7 + random.below(3);
    const span = order ? points[order[order.length - 1]][c] - points[order[0]][c] : 1;
    if (kind < 2) return points[row][c];
    if (kind < 4) return random.sign(0.9) * span * random.decades(-2.2, 0.5);
    if (kind < 7) return (random.sign(0.75) * random.decades(-0.5, 2.2)) / span;
    if (kind === 7) return random.sign(0.8) * random.decades(-0.7, 0.7);
    return kind === 8 ? y[row] * random.decades(-0.5, 0.5) : random.sign(0.8) * random.decades(-8, 8);
  }
}

/** Parameters along which, all at once, the model is a straight line wherever it was probed. */
export function probeLinearity(curve: Curve, sample: Sample, box: Box, random: Random): number[] {
  const model = curve.evaluator([], sample.rows);
  const guesser = new BlindGuesser(sample, box, random);
  const valuesAt = (x: Float64Array): Float64Array => {
    const values = new Float64Array(sample.rows.length);
    model(x, 0, values.length, values);
    return values;
  };
  const probes: Float64Array[] = [];
  for (let tries = 0; tries < MAX_TRIES && probes.length < PROBES; tries++) {
    const x = box.lower.map((low, j) => (low === box.upper[j] ? low : NaN));
    guesser.guess(x, () => random.below(sample.rows.length));
    if (valuesAt(x).every(Number.isFinite)) probes.push(x);
  }
  const straight = (set: readonly number[]): boolean =>
    probes.every((x) => {
      const far = x.map((value, j) => (set.includes(j) ? clamp(box, j, value * (0.2 + 3 * random.next())) : value));
      const [a, b, c] = [x, x.map((value, j) => (value + far[j]) / 2), far].map(valuesAt);
      const size = a.reduce((most, value, i) => Math.max(most, Math.abs(value), Math.abs(c[i])), 0);
      return a.every((value, i) => Math.abs(value - 2 * b[i] + c[i]) <= STRAIGHT * size);
    });
  const set: number[] = [];
  for (const j of movable(box)) if (probes.length > 0 && straight([...set, j])) set.push(j);
  return set;
}
