// Where several starts lie.
import { ThalwegError } from '@thalweg/core';
import type { OuterContext } from '@thalweg/core/outer';

/** Without a bound, a variable ranges this many times its size, or 1 if that is more, to either side of x0. */
const REACH = 2;
/** The points are all made at once, and a result is kept for each. */
const MOST_NUMBERS = 2 ** 27;

/** The run options of these names, which core has checked. */
export interface StartOptions {
  readonly starts: number | readonly Float64Array[];
  readonly seed: number;
}

export interface StartPoints {
  /** End to end. */
  readonly points: Float64Array;
  /** The width of the region that is searched, for each variable. */
  readonly widths: Float64Array;
}

/** Ettinger's Mulberry32, which uses only integer arithmetic and so is the same in every engine. */
function uniform(seed: number): () => number {
  let state = seed ^ Math.imul(Math.floor(seed / 2 ** 32), 0x9e3779b9);
  return () => {
    state = (state + 0x6d2b79f5) | 0;
    let bits = Math.imul(state ^ (state >>> 15), state | 1);
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
    return ((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32;
  };
}

function rangeOf(x0: number, lower: number, upper: number): [low: number, high: number] {
  if (lower > -Infinity && upper < Infinity) return [lower, upper];
  const centre = Math.min(Math.max(x0, lower), upper);
  const reach = REACH * Math.max(1, Math.abs(centre));
  return [Math.max(centre - reach, lower, -Number.MAX_VALUE), Math.min(centre + reach, upper, Number.MAX_VALUE)];
}

/**
 * A list is taken as it is. A count gives x0 and a Latin hypercube: each variable's range is cut into as many equal
 * parts as there are other points, and each part holds one (McKay, Beckman and Conover).
 */
export function startPoints(
  { starts, seed }: StartOptions,
  x0: Float64Array,
  bounds: OuterContext['bounds'],
): StartPoints {
  const size = x0.length;
  const ranges = (i: number): [number, number] =>
    rangeOf(x0[i], bounds?.lower[i] ?? -Infinity, bounds?.upper[i] ?? Infinity);
  const widths = x0.map((_, i) => ranges(i)[1] - ranges(i)[0]);
  // A start costs about as much as 32 numbers, besides its point.
  if (typeof starts === 'number' && starts * (size + 32) > MOST_NUMBERS)
    throw new ThalwegError(
      'invalid-argument',
      `${starts} starts of ${size} variables are too many to hold. Ask for fewer.`,
    );
  const [listed, others] = typeof starts === 'number' ? [[x0], starts - 1] : [starts, 0];
  const points = new Float64Array((listed.length + others) * size);
  for (const [k, point] of listed.entries()) points.set(point, k * size);

  const random = uniform(seed);
  const parts = new Uint32Array(others).map((_, k) => k);
  for (let i = 0; i < size; i++) {
    const [low, high] = ranges(i);
    for (let k = others - 1; k >= 0; k--) {
      const j = Math.floor(random() * (k + 1));
      const part = parts[j];
      parts[j] = parts[k];
      parts[k] = part;
      const t = (part + random()) / others;
      points[(k + 1) * size + i] = Math.min(Math.max((1 - t) * low + t * high, low), high);
    }
  }
  return { widths, points };
}
