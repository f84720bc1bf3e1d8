import { fit, leastSquares, maximize, minimize, solve } from '@thalweg/standard';
import { describe, expect, it } from 'vitest';
import { rosenbrock, rosenbrockGradient, rosenbrockValue } from '../../../test/support/objectives.js';
import { TERMS } from '../src/support/terms.js';

const START = [-1.2, 1];
const wrong = { value: rosenbrockValue, gradient: (x) => rosenbrockGradient(x).map((slope) => -slope) };
const negated = (objective) =>
  typeof objective === 'function'
    ? (x) => -objective(x)
    : { value: (x) => -objective.value(x), gradient: (x) => objective.gradient(x).map((slope) => -slope) };

describe('a maximization is told of a maximum, with its own signs', () => {
  const noisy = ([x, y]) => 1 + (x - 1) ** 2 + (y - 2) ** 2 + 1e-3 * Math.sin(1e15 * x * y);
  const plateau = { stop: { rules: [{ use: 'plateau', iterations: 2, relativeTolerance: 0.9 }] } };
  it.each([
    [rosenbrockValue, START, {}, 'f rises within', 'f falls within'],
    [([x, y]) => Math.abs(x - 1) + y * y, [3, 2], {}, 'whether x is the minimum', 'whether x is the maximum'],
    [noisy, [3, 3], {}, 'any further fall', 'any further rise'],
    [([x, y]) => x + y * y, [0, 1], {}, /fall without limit: it has reached -.* below/, /rise .* reached \d.* above/],
    [([x]) => Math.sqrt(x) + x, [1], {}, /downhill .* The minimum/, /uphill .* The maximum/],
    [wrong, START, {}, /lowers f.* is 216, but .* give -216/, /raises f.* is -216, but .* give 216/],
    [{ value: () => 1, gradient: () => [Infinity] }, [0], {}, 'is Infinity at the', 'is -Infinity at the'],
    [() => 1, [0], { extends: 'nelder-mead' }, 'not a minimum', 'not a maximum'],
    [rosenbrockValue, START, plateau, 'hardly fallen', 'hardly risen'],
  ])('in ending %#', (objective, x0, options, low, high) => {
    expect(minimize(objective, x0, options).message).toMatch(low);
    expect(maximize(negated(objective), x0, options).message).toMatch(high);
  });
});

describe('a limit is named as its caller sets it', () => {
  const data = { x: [1, 2, 3, 4], y: [2.7, 7.4, 20.1, 54.6] };
  const residuals = ([x, y]) => [10 * (y - x * x), 1 - x];
  const runs = {
    minimize: ({ maxIterations, ...options }) => minimize(rosenbrock, START, { stop: { maxIterations }, ...options }),
    fit: (options) => fit('y ~ a*exp(b*x)', data, { a: 5, b: 0.1 }, options),
    leastSquares: (options) => leastSquares(residuals, START, options),
    solve: (options) => solve((v) => v.map((entry, i) => (i + 1) * entry), [1, 1, 1], options),
  };

  it.each([
    ['minimize', 'Raise stop.maxIterations, or continue from x.'],
    ['fit', 'Raise maxIterations, or continue from these parameters.'],
    ['leastSquares', 'Raise maxIterations, or continue from x.'],
    ['solve', 'Raise maxIterations, try another method or a stronger preconditioner, or continue with x as x0.'],
  ])('in %s, for the caller and for the listeners', (name, advice) => {
    let heard: string;
    const onEvent = ({ result }) => {
      heard = result?.message;
    };
    expect(runs[name]({ maxIterations: 1, onEvent }).message).toBe(`Reached the limit of 1 iterations. ${advice}`);
    expect(heard).toBe(`Reached the limit of 1 iterations. ${advice}`);
  });

  it.each(['fit', 'leastSquares', 'solve'])("in %s, by the caller's own terms where it has any", (name) => {
    const options = { maxIterations: 1, [TERMS]: { limit: (limit) => `<${limit}>` } };
    expect(runs[name](options).message).toContain('Raise <maxIterations>, ');
  });
});

it("a plugin's message reaches the user as it was written", () => {
  const message = 'Raise stop.maxIterations, or continue from x. Run checkGradient.';
  const logger = { kind: 'logger', name: 'loud', summary: '', create: (_, { warn }) => ({ log: () => warn(message) }) };
  const options = { plugins: [{ name: 'mine', strategies: [logger] }], loggers: ['loud'] };
  expect(fit('y ~ a*x', { x: [1, 2, 3], y: [2, 4.1, 6] }, { a: 1 }, options).warnings).toEqual([message]);
});

it('a detector sees the code and the parameters beside the message', () => {
  const seen = [];
  const create = () => ({ afterFailure: (ending) => void seen.push(ending) });
  const plugins = [{ name: 'mine', strategies: [{ kind: 'detector', name: 'watch', summary: '', create }] }];
  const { message } = minimize(wrong, START, { plugins, policies: [{ when: 'watch', do: 'restart' }] });
  const parameters = expect.objectContaining({ index: 0, given: expect.closeTo(215.6) });
  expect(seen).toEqual([{ status: 'line-search-failed', message, code: 'wrongGradient', parameters }]);
});
