// The outer strategy behind the run option `starts`: one round of ordinary runs, of which the best is the result.
import { definePlugin, defineStrategy } from '@thalweg/core';
import { type StartOptions, startPoints } from './points.js';
import { summarize } from './summary.js';

/** A share of the calls is worth at least so many gradients, which is enough for most starts to finish. */
const LEAST_GRADIENTS = 100;

const strategy = defineStrategy<'outer', 'multistart', StartOptions>({
  kind: 'outer',
  name: 'multistart',
  summary: 'Runs from several starts, and lists the distinct minima',
  create(options, { x0, bounds, maximizing, differenced }) {
    const size = x0.length;
    const state = { ...startPoints(options, x0, bounds), finished: false };
    return {
      state,
      leastShare: LEAST_GRADIENTS * (differenced ? size + 1 : 1),
      nextRound: () => ({
        length: state.finished ? 0 : state.points.length / size,
        at: (k) => ({ x0: state.points.subarray(k * size, (k + 1) * size) }),
      }),
      take(ends, cut) {
        state.finished = true;
        const results = ends.flatMap((end) => end?.result ?? []);
        return summarize(results, ends.length, state.widths, cut, maximizing);
      },
    };
  },
});

export const multistart = definePlugin({ name: 'multistart', strategies: [strategy] });
