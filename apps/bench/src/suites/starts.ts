// Many starts, of which most find a minimum of their own, so that telling the minima apart has the most to do.
import { type Limits, minimize, type Result } from '@thalweg/standard';
import type { Options } from '../options.js';
import { printTable } from '../table.js';
import { atMost, formatNumber, printTargets } from '../targets.js';
import { seconds } from '../timing.js';

/** About 640 minima along each variable, within the bounds below. */
const ripples = {
  valueAndGradient(x: Float64Array, g: Float64Array): number {
    let f = 0;
    for (let i = 0; i < x.length; i++) {
      f += Math.sin(40 * x[i]) + 1e-3 * x[i] * x[i];
      g[i] = 40 * Math.cos(40 * x[i]) + 2e-3 * x[i];
    }
    return f;
  },
};

const SIZES = [2, 10];

function timed(size: number, starts: number, stop: Limits = {}): { result: Result; time: number } {
  const begin = seconds();
  const result = minimize(ripples, new Float64Array(size), { starts, bounds: { lower: -50, upper: 50 }, stop });
  return { result, time: seconds() - begin };
}

export async function run({ quick }: Options): Promise<void> {
  const counts = quick ? [300, 1000, 3000] : [3000, 10_000, 30_000];
  const maxSeconds = quick ? 0.5 : 5;
  // The engine warms up.
  timed(SIZES[0], counts[0]);
  const runs = SIZES.map((size) => counts.map((count) => ({ size, count, ...timed(size, count) })));
  printTable(
    'Several starts, by auto',
    ['n', 'Starts', 'Minima', 'Seconds', 'µs a start'],
    runs
      .flat()
      .map(({ size, count, result, time }) => [
        size,
        ...[count, result.minima?.length ?? 0, time, (1e6 * time) / count].map(formatNumber),
      ]),
  );
  const growth = runs.map((rows) => {
    const [few, many] = [rows[0], rows[rows.length - 1]];
    const what = `n = ${few.size}: the time for a start among ${many.count}, against one among ${few.count}`;
    return atMost(what, many.time / many.count / (few.time / few.count), 1.5);
  });
  const plenty = 10 * counts[counts.length - 1];
  const { result, time } = timed(SIZES[0], plenty, { maxSeconds });
  const overrun = result.status === 'time-limit' ? time / maxSeconds : NaN;
  printTargets(
    [...growth, atMost(`${plenty} starts: the time against a limit of ${maxSeconds} s`, overrun, 1.25)],
    quick,
  );
}
