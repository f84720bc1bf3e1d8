// The test of a compass search, as in Kolda, Lewis and Torczon, "Optimization by direct search".
import { defineOptions, defineStrategy, type Ending, option, type Task } from '@thalweg/core';
import { Sizes } from './sizes.js';

/** A step that f does not show grows by this factor, up to this share of the variable's size. */
const GROWTH = 10;
const LONGEST = 1e-2;
/** Ways down that the test may supply, since a method that needs more is not doing the work. */
const MOST_RESCUES = 20;

const stuck = (lower: string): Ending => ({
  status: 'stalled',
  message: `The method makes no more progress, although f is ${lower} nearby. Continue from x, or try another method.`,
  cause: 'stuck',
});
const flat = (minimum: string): Ending => ({
  status: 'stalled',
  message: `f does not change near x, so this may be a plateau and not a ${minimum}. Try another start.`,
  cause: 'precision',
});

export const compass = defineStrategy({
  kind: 'convergence',
  name: 'compass',
  summary: 'Holds where the method has ended, if no short step along any axis lowers f. It needs no gradient.',
  options: defineOptions({
    step: option.number(1e-5, "The step, as a share of the variable's size", { above: 0, below: 1 }),
  }),
  create({ step }, context) {
    const { trial, size } = context;
    const [minimum, lower, lowers] = context.maximizing
      ? ['maximum', 'higher', 'raises']
      : ['minimum', 'lower', 'lowers'];
    const sizes = new Sizes(context);
    const state = { rescues: 0 };

    /** The sign of the first change in f that shows along an axis. */
    function* probe(index: number, sense: number): Task<number> {
      trial.direction.data.fill(0)[index] = sense * sizes.of(index);
      trial.aim();
      if (trial.direction.data[index] === 0) return 1;
      for (let length = step; length <= Math.max(step, LONGEST); length *= GROWTH) {
        yield trial.evaluate(length, 'value');
        if (!trial.finite) return 1;
        if (Math.abs(trial.change) > trial.noise) return Math.sign(trial.change);
      }
      return 0;
    }

    return {
      state,
      start: (): void => sizes.start(),
      test: (): boolean => false,
      *examine(): Task<number | string | Ending> {
        let rises = false;
        for (let k = 0; k < 2 * size; k++) {
          const sign = yield* probe(k >> 1, k % 2 === 0 ? 1 : -1);
          if (sign < 0) return state.rescues++ < MOST_RESCUES ? trial.step : stuck(lower);
          rises ||= sign > 0;
        }
        return rises ? `No step of ${step.toExponential()} of a variable's size ${lowers} f.` : flat(minimum);
      },
    };
  },
});
