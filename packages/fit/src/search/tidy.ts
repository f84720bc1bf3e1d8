// Last touches to the best fit that a search has found.
import { clamp, movable } from '../parameters.js';
import type { Candidate, Polisher } from './polish.js';
import type { Projection } from './projection.js';

/** Two forms of one curve differ in f by no more than this share of it, and this share of the data's squares. */
const SAME = 1e-9;
const ROUNDING = 1e-24;
const TURN = 2 * Math.PI;
/** A jump is moved by shares of its own position, from the first down to the last by halves. */
const LONGEST_MOVE = 0.1;
const SHORTEST_MOVE = 1e-10;

/**
 * Of the forms that give one and the same curve, takes the one that people expect: with positive widths, frequencies
 * and amplitudes, and with phases between −π and π. They are found by trying, so that no model need be known.
 */
export function tidy({ x, f }: Candidate, projection: Projection, periodic: boolean): void {
  const { box, linear, sample } = projection;
  const nonlinear = movable(box).filter((j) => !linear.includes(j));
  const slack = SAME * f + ROUNDING * sample.y.reduce((sum, y, i) => sum + (sample.weights[i] * y) ** 2, 0);
  const negatives = (point: Float64Array): number => linear.filter((j) => point[j] < 0).length;
  const isSame = (trial: Float64Array): boolean =>
    trial.every((value, j) => clamp(box, j, value) === value) && Math.abs(projection.solve(trial) - f) <= slack;
  const adopt = (trial: Float64Array): boolean => {
    const same = isSame(trial);
    if (same) x.set(trial);
    return same;
  };
  const turned = (j: number, by: number): Float64Array => x.with(j, x[j] + by - TURN * Math.round((x[j] + by) / TURN));
  // Only a phase is indifferent to a whole turn and sensitive to a part of one.
  const isPhase = (j: number): boolean =>
    [TURN, -TURN].some((by) => isSame(x.with(j, x[j] + by)) && !isSame(x.with(j, x[j] + by / 7)));
  const phases = periodic ? nonlinear.filter(isPhase) : [];
  for (const j of nonlinear) {
    if (x[j] >= 0 || phases.includes(j)) continue;
    // A frequency changes its sign together with its phase, and a rate with its intercept.
    const partners = [j, ...nonlinear.filter((k) => k !== j && (phases.includes(k) || x[k] < 0))];
    partners.some((k) => adopt(x.map((value, m) => (m === j || m === k ? -value : value))));
  }
  for (const j of phases) {
    const opposite = turned(j, Math.PI);
    adopt(isSame(opposite) && negatives(opposite) < negatives(x) ? opposite : turned(j, 0));
  }
}

/** No slope says where a jump belongs, and a sample places it only roughly. So it is moved by ever shorter tries. */
export function placeJumps(best: Candidate, stepwise: readonly number[], polisher: Polisher): void {
  for (const j of stepwise) {
    for (let share = LONGEST_MOVE; share > SHORTEST_MOVE; share /= 2) {
      for (const factor of [1 + share, 1 - share]) {
        const trial = { x: best.x.with(j, clamp(polisher.projection.box, j, factor * best.x[j])), f: NaN };
        polisher.polish(trial, 1);
        if (!(trial.f < best.f * (1 - SAME))) continue;
        best.x.set(trial.x);
        best.f = trial.f;
      }
    }
  }
}
