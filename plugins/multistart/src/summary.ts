// One result from those of several starts.
import type { Ending, Result } from '@thalweg/core';
import type { Conclusion } from '@thalweg/core/outer';
import { byValue, clusters, reachedMinimum } from './minima.js';

const counted = (count: number, one: string, many: string): string => `${count} ${count === 1 ? one : many}`;

function otherEndings(ends: readonly Result[], count: number, goal: string): string[] {
  const tally = new Map<string, number>();
  for (const { status } of ends) tally.set(status, (tally.get(status) ?? 0) + 1);
  const list = Array.from(tally, ([status, times]) => `${times} as ${status}`).join(', ');
  return ends.length > 0 ? [`Of the ${count} starts, ${ends.length} ended at no ${goal}: ${list}.`] : [];
}

/** `ends` are those of the starts that were begun, of `count`. `cut` is the budget that ended the search, if one did. */
export function summarize(
  ends: readonly Result[],
  count: number,
  widths: Float64Array,
  cut: Ending | undefined,
  maximize = false,
): Conclusion {
  const sorted = ends.toSorted(byValue(maximize));
  const found = clusters(sorted.filter(reachedMinimum), widths, maximize);
  const others = sorted.filter((end) => !reachedMinimum(end));
  // An end that is lower only by rounding, at the same place, does not displace the one that converged.
  const [lowest] = clusters(
    [...others.slice(0, 1), ...found.slice(0, 1).map(({ best }) => best)].sort(byValue(maximize)),
    widths,
    maximize,
  );
  const { best } = lowest;

  const failed = others.filter(({ status }) => status !== cut?.status);
  const finished = ends.length - (others.length - failed.length);
  const minima = maximize
    ? counted(found.length, 'maximum', 'distinct maxima')
    : counted(found.length, 'minimum', 'distinct minima');
  const search = cut
    ? `${finished} of ${count} starts had finished, and found ${minima}.`
    : `${counted(count, 'start', 'starts')} found ${minima}.`;
  const { status, message } = cut ?? best;
  return {
    ...best,
    status,
    message: `${message} ${search}`,
    warnings: [...best.warnings, ...otherEndings(failed, count, maximize ? 'maximum' : 'minimum')],
    minima: found.map(({ best: { x, parameters, f, converged }, count }) => ({
      x: x.slice(),
      ...(parameters && { parameters: { ...parameters } }),
      f,
      converged,
      count,
    })),
  };
}
