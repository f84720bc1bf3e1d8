// The search for starting values. Each round draws candidates, solves for their linear parameters, and polishes the
// most promising. Later rounds also redraw one part of the best fit so far, which is how a missing peak is found.
import type { Box } from '@thalweg/plugin-gauss-newton/linearization';
import type { Observations } from '../observations.js';
import { movable } from '../parameters.js';
import { BlindGuesser, probeLinearity } from './black-box.js';
import { FormulaGuesser, type Guesser } from './guesser.js';
import { hasPole } from './poles.js';
import { type Candidate, Polisher } from './polish.js';
import { Projection } from './projection.js';
import { Random } from './random.js';
import { looksPoor, type Sample, sampleOf, unexplained } from './sample.js';
import { involves, linearParameters, PERIODIC, partsOf, stepwiseParameters } from './structure.js';
import { placeJumps, tidy } from './tidy.js';

/** The rows of the first search, of a second if the first has missed some detail, and of the check between them. */
const FEW_ROWS = 128;
const MORE_ROWS = 768;
const MOST_ROWS = 4096;
/** The share of the variation that a fit must leave to earn the second search. */
const DETAIL = 0.01;
/** Candidates in a round. A wave's frequency has a narrow basin, and a function's parameters are drawn blindly. */
const DRAWS = 250;
const MORE_DRAWS = 800;
/** The ranks that are polished. The best few are often one and the same compromise, so the rest are spread out. */
const RANKS = [0, 1, 2, 3, 4, 6, 8, 11, 15, 20, 27, 36, 48, 70, 110];
const FIRST_STEPS = 5;
const FINALISTS = 4;
const MORE_STEPS = 40;
const LAST_STEPS = 200;
const MAX_ROUNDS = 30;
/** A fit that is better by less than this share is no news. */
const PROGRESS = 1e-4;
/** A pole between two rows can chase their noise. A fit with one must be this many times better than any without. */
const POLE_PENALTY = 2;
/** A sum of squares below this share of the data's is rounding error, and cannot be bettered. */
const EXACT = 1e-24;
/** The share of its final gain that a fit must have before its given starts are let go, and the cost of less. */
const MOST = 0.5;
const STRAY_PENALTY = 1e3;

/** Yields wherever the event loop may turn. */
type Work<Outcome> = Generator<undefined, Outcome, unknown>;

interface Scored extends Candidate {
  readonly score: number;
}

const byValue = (a: Candidate, b: Candidate): number => (a.f < b.f ? -1 : +(a.f > b.f));

/** The search on one sample of the rows. */
class Search {
  /** The best few fits, the very best first. */
  finds: Scored[] = [];
  readonly projection: Projection;
  readonly polisher: Polisher;
  private readonly nonlinear: readonly number[];
  private readonly guesser: Guesser;
  private readonly parts: readonly (readonly number[])[];
  private readonly draws: number;
  /** Where the box holds some starts that the user gave, this lets them go. */
  private readonly released: Polisher | undefined;

  constructor(
    private readonly observations: Observations,
    readonly sample: Sample,
    private readonly box: Box,
    linear: readonly number[],
    private readonly random: Random,
  ) {
    const { curve, count } = observations;
    const { term } = curve;
    this.nonlinear = movable(box).filter((j) => !linear.includes(j));
    this.projection = new Projection(observations, sample, linear, box);
    this.polisher = new Polisher(curve, this.projection, this.nonlinear);
    const wide = observations.parameters.box;
    const loose = movable(wide).filter((j) => !linear.includes(j));
    this.released =
      loose.length > this.nonlinear.length
        ? new Polisher(curve, new Projection(observations, sample, linear, wide), loose)
        : undefined;
    const nyquist = Math.max(1, Math.min(count - 1, 4 * sample.rows.length));
    this.guesser = term
      ? new FormulaGuesser(term, sample, linear, box, random, nyquist)
      : new BlindGuesser(sample, box, random);
    this.parts = (term ? partsOf(term) : [])
      .map((part) => part.filter((j) => this.nonlinear.includes(j)))
      .filter(({ length }) => length > 0 && length < this.nonlinear.length);
    this.draws = this.nonlinear.length === 0 ? 1 : !term || involves(term, PERIODIC) ? MORE_DRAWS : DRAWS;
  }

  /** The weighted residuals of the best fit. */
  residuals(): Float64Array {
    this.projection.solve(this.finds[0].x.slice());
    return this.projection.residuals.slice();
  }

  /** Goes on until rounds bring no news. It is more patient with many parameters, and with a fit that looks poor. */
  *explore(interrupted: () => boolean, maxRounds: number): Work<void> {
    const { nonlinear, sample } = this;
    const exact = EXACT * sample.y.reduce((sum, y, i) => sum + (sample.weights[i] * y) ** 2, 0);
    for (let round = 0, quiet = 0; round < maxRounds && !interrupted(); round++) {
      const before = this.finds[0]?.score ?? Infinity;
      yield* this.round(interrupted);
      const best = this.finds[0];
      if (nonlinear.length === 0 || best?.f <= exact) return;
      quiet = best?.score < before * (1 - PROGRESS) ? 0 : quiet + 1;
      const patience = Math.ceil(nonlinear.length / 2);
      if (best && quiet >= (looksPoor(this.residuals(), sample) ? 3 * patience + 2 : patience)) return;
    }
  }

  /** Polishes a candidate, and keeps it if it is among the best. */
  consider(candidate: Candidate, steps: number): void {
    if (!candidate.settled) this.polisher.polish(candidate, steps);
    const { x, f } = candidate;
    if (f === Infinity || f >= (this.finds[FINALISTS - 1]?.score ?? Infinity)) return;
    const pole = hasPole(this.observations.curve, x, this.sample);
    const score = f * (pole ? POLE_PENALTY : 1) * (this.strays(candidate) ? STRAY_PENALTY : 1);
    const twin = this.finds.find((other) => Math.abs(other.score - score) <= PROGRESS * score);
    if (twin && twin.score <= score * (1 + 1e-7)) return;
    const others = this.finds.filter((other) => other !== twin);
    this.finds = [...others, { ...candidate, score }].sort((a, b) => a.score - b.score).slice(0, FINALISTS);
  }

  /** Whether a fit would get most of its gain by leaving the given starts, and so the peak that they picked. */
  private strays({ x, f }: Candidate): boolean {
    const { sample, released } = this;
    if (!released) return false;
    const polished = { x: x.slice(), f };
    released.polish(polished, MORE_STEPS);
    const weighted = sample.y.map((y, i) => sample.weights[i] * y);
    const ofZero = weighted.reduce((sum, y) => sum + y * y, 0);
    const ofConstant = ofZero / unexplained(weighted, sample);
    // A curve that has gone flat picks nothing either.
    if (Math.abs(f - ofConstant) <= PROGRESS * f) return true;
    const baseline = polished.f < ofConstant ? ofConstant : ofZero;
    return baseline - f < MOST * (baseline - polished.f);
  }

  private *round(interrupted: () => boolean): Work<void> {
    const best = this.finds[0];
    const row = this.rowPicker();
    // A changed copy of a polished fit starts far ahead of a fresh draw, so each kind has a contest of its own.
    for (const parent of best && this.nonlinear.length > 1 ? [best, undefined] : [undefined]) {
      const drawn: Candidate[] = [];
      for (let k = 0; k < this.draws && !interrupted(); k++) {
        const x = this.blank(parent);
        this.guesser.guess(x, row);
        const f = this.projection.solve(x);
        if (f < Infinity) drawn.push({ x, f });
        if (k % 32 === 0) yield;
      }
      drawn.sort(byValue);
      const chosen = drawn.filter((_, rank) => RANKS.includes(rank) || (this.released && rank % 16 === 0));
      for (const candidate of chosen) {
        if (!interrupted()) this.polisher.polish(candidate, FIRST_STEPS);
        yield;
      }
      chosen.sort(byValue);
      const known = (each: Candidate, k: number): boolean =>
        [...chosen.slice(0, k), ...this.finds].some(({ f }) => Math.abs(f - each.f) <= PROGRESS * f);
      for (const candidate of chosen
        .filter((each, k) => !known(each, k))
        .slice(0, this.released ? undefined : FINALISTS)) {
        this.consider(candidate, interrupted() ? 0 : MORE_STEPS);
        yield;
      }
    }
  }

  /** A point with NaN for what is to be drawn: everything, or some of a parent's nonlinear parameters. */
  private blank(parent: Candidate | undefined): Float64Array {
    const { box, random, parts, nonlinear } = this;
    if (!parent) return box.lower.map((low, j) => (low === box.upper[j] ? low : NaN));
    const x = parent.x.slice();
    const part = parts.length > 0 && random.chance(0.7) ? parts[random.below(parts.length)] : undefined;
    for (const j of part ?? [0, 1].map(() => nonlinear[random.below(nonlinear.length)])) x[j] = NaN;
    return x;
  }

  /** Picks any row, or as often one at which the best fit, or at first a constant, is far off. */
  private rowPicker(): () => number {
    const { random, sample } = this;
    const median = sample.y.toSorted()[sample.y.length >> 1];
    const misses = this.finds.length > 0 ? this.residuals() : sample.y.map((y, i) => sample.weights[i] * (y - median));
    const largest = misses.reduce((most, miss) => Math.max(most, Math.abs(miss)), 0);
    return () => {
      const anywhere = random.chance(0.5) || !(largest > 0);
      for (;;) {
        const row = random.below(misses.length);
        if (anywhere || random.next() < (misses[row] / largest) ** 2) return row;
      }
    };
  }
}

/** The best start that is found within the box, or undefined if the model is nowhere finite. */
export function* search(
  observations: Observations,
  box: Box,
  interrupted: () => boolean,
): Work<Float64Array | undefined> {
  const { curve, count } = observations;
  const random = new Random();
  const free = movable(box);
  const sample = sampleOf(observations, count < 2 * FEW_ROWS ? count : Math.max(FEW_ROWS, 8 * free.length));
  const linear = curve.term ? linearParameters(curve.term, free) : probeLinearity(curve, sample, box, random);
  const inherit = (size: number, finds: readonly Candidate[]): Search => {
    const next = new Search(observations, sampleOf(observations, size), box, linear, random);
    for (const { x } of finds) next.consider({ x: x.slice(), f: NaN }, interrupted() ? 0 : MORE_STEPS);
    return next;
  };

  let stage = new Search(observations, sample, box, linear, random);
  yield* stage.explore(interrupted, MAX_ROUNDS);
  if (count > sample.rows.length && stage.finds.length > 0) {
    const { finds } = stage;
    stage = inherit(MOST_ROWS, finds);
    const left = stage.finds.length > 0 ? stage.residuals() : undefined;
    if (!left || (looksPoor(left, stage.sample) && unexplained(left, stage.sample) > DETAIL)) {
      const closer = inherit(MORE_ROWS, finds);
      yield* closer.explore(interrupted, MAX_ROUNDS / 3);
      stage = inherit(MOST_ROWS, [...closer.finds, ...stage.finds]);
    }
  }
  const [best] = stage.finds;
  if (!best || interrupted()) return best?.x;
  if (!best.settled) stage.polisher.polish(best, LAST_STEPS);
  if (curve.term) placeJumps(best, stepwiseParameters(curve.term, free), stage.polisher);
  tidy(best, stage.projection, !curve.term || involves(curve.term, PERIODIC));
  return best.x;
}
