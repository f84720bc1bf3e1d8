import { defineOptions, defineStrategy, option } from '@thalweg/core';
import { PLATEAU_DEFAULTS, Progress } from './progress.js';

export const plateau = defineStrategy({
  kind: 'stop',
  name: 'plateau',
  summary: 'Stops when f has hardly fallen for some iterations',
  options: defineOptions({
    iterations: option.integer(PLATEAU_DEFAULTS.iterations, 'How long to wait for progress', { atLeast: 1 }),
    relativeTolerance: option.number(
      PLATEAU_DEFAULTS.relativeTolerance,
      'A fall that is no progress, as a part of |f|',
      {
        atLeast: 0,
      },
    ),
    absoluteTolerance: option.number(PLATEAU_DEFAULTS.absoluteTolerance, 'A fall that is no progress, whatever f is', {
      atLeast: 0,
    }),
  }),
  create(options, { maximizing }) {
    const progress = new Progress(options);
    return {
      state: progress.state,
      test: ({ iteration, f }): string | false =>
        progress.hasEnded(iteration, f) &&
        `f has hardly ${maximizing ? 'risen' : 'fallen'} in the last ${options.iterations} iterations.`,
    };
  },
});
