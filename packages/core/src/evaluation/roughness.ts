// What keeps f from being smooth at a point: noise, or a kink. Both are read from values along one irregular line.
import type { Vector } from '@thalweg/linalg';
import type { Caller, Calls } from './caller.js';

/** A line through x on which each variable moves by about its size. `probe` is scratch. */
export interface ProbeLine {
  readonly caller: Caller;
  readonly x: Vector;
  readonly probe: Vector;
  sizeOf(index: number): number;
}

/** The most that a probe moves a variable, in units of its size. */
const WIDEST = 1.5;
const POINTS = 7;
const FIRST_SPACING = 1e-7;
const RESPACING = 100;
const MOST_SPACING = 0.1;
const RESPACINGS = 4;
/** Three orders of differences must agree on the noise within this factor. */
const AGREEMENT = 4;

const KINK_STEPS = [1e-2, 1e-3, 1e-4, 1e-5, 1e-6, 1e-7];
const CONE_STEPS = [1e-3, 1e-4];
/** A second difference counts if it is this many times the noise. */
const ABOVE_NOISE = 100;
/** Over a tenfold step it grows tenfold across a kink, and a hundredfold where f is smooth. */
const KINK_GROWTH = [7, 20];
const SMOOTH_GROWTH = [50, 200];

/** f at t along the line, of which the part from −behind to ahead must lie within the bounds. */
function* valueAt({ caller, x, probe, sizeOf }: ProbeLine, t: number, behind: number, ahead: number): Calls<number> {
  const [center, point] = [x.data, probe.data];
  for (let i = 0; i < point.length; i++) {
    const unit = sizeOf(i) * (1 + Math.sin(i + 1) / 2) * (i % 3 === 1 ? -1 : 1);
    const fits = (share: number): boolean => caller.clamp(i, center[i] + share * unit) === center[i] + share * unit;
    const sense = fits(ahead) && fits(-behind) ? 1 : behind === 0 && fits(-ahead) ? -1 : 0;
    point[i] = caller.clamp(i, center[i] + sense * t * unit);
  }
  return yield caller.prepareValue(probe);
}

/**
 * The standard deviation of the noise in f, from a table of differences, after Moré and Wild, "Estimating computational
 * noise". The points lie to one side of x, so that a kink there is not taken for noise. It is 0 if none is found.
 */
export function* measureNoise(probeLine: ProbeLine): Calls<number> {
  let spacing = FIRST_SPACING;
  let coarse = false;
  for (let tries = 0; tries < RESPACINGS; tries++) {
    const values: number[] = [];
    for (let k = 1; k <= POINTS; k++) values.push(yield* valueAt(probeLine, k * spacing, 0, POINTS * spacing));
    if (values.filter((value, k) => value === values[k - 1]).length > POINTS / 2) {
      coarse = true;
      spacing = Math.min(RESPACING * spacing, MOST_SPACING / WIDEST);
      continue;
    }
    const levels = noiseLevels(values);
    const agreed = levels.find(({ level, alternates }, k) => {
      const three = levels.slice(k, k + 3).map((each) => each.level);
      return alternates && three.length === 3 && level > 0 && Math.max(...three) <= AGREEMENT * Math.min(...three);
    });
    if (agreed) return agreed.level;
    // The steps of a staircase may all be alike, and then the noise is at most the least of the levels.
    if (coarse || levels.some(({ level }) => level === 0)) return Math.min(...levels.map(({ level }) => level)) || 0;
    spacing /= RESPACING;
  }
  return 0;
}

/** For each order of differences, the noise that would account for them, and whether their signs differ. */
function noiseLevels(values: readonly number[]): { level: number; alternates: boolean }[] {
  let row = values;
  let weight = 1;
  return values.slice(1).map((_, k) => {
    const previous = row;
    row = previous.slice(1).map((value, i) => value - previous[i]);
    weight *= (k + 1) / (2 * (2 * k + 1));
    const level = Math.sqrt(weight / row.length) * Math.hypot(...row);
    return { level, alternates: Math.min(...row) * Math.max(...row) <= 0 };
  });
}

/** A quick look from a point whose gradient seems to vanish: whether f rises more like a cone than a bowl. */
export function* risesLikeCone(probeLine: ProbeLine, f: number, { data: g }: Vector, noise: number): Calls<boolean> {
  const [x, probe] = [probeLine.x.data, probeLine.probe.data];
  const rises: number[] = [];
  for (const step of CONE_STEPS) {
    const value = yield* valueAt(probeLine, step, 0, CONE_STEPS[0]);
    rises.push(
      probe.reduce((rise, component, i) => (component === x[i] ? rise : rise - g[i] * (component - x[i])), value - f),
    );
  }
  return rises[1] > ABOVE_NOISE * noise && rises[0] < SMOOTH_GROWTH[0] * rises[1];
}

/** Whether the slope of f jumps at x, or very near it. */
export function* hasKink(probeLine: ProbeLine, f: number, noise: number): Calls<boolean> {
  let [last, seen] = [NaN, false];
  for (const step of KINK_STEPS) {
    const [reach] = KINK_STEPS;
    const bend =
      (yield* valueAt(probeLine, step, reach, reach)) - f + ((yield* valueAt(probeLine, -step, reach, reach)) - f);
    const growth = last / bend;
    // Shorter steps may fall short of a kink, and then the bend drops away. A wave or a rounded corner turns smooth.
    if (Math.abs(bend) <= ABOVE_NOISE * noise || (seen && !(growth > 0 && growth < SMOOTH_GROWTH[1]))) return seen;
    seen = bend > 0 && growth > KINK_GROWTH[0] && growth < KINK_GROWTH[1];
    last = bend;
  }
  return seen;
}
