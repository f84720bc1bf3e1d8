import { createSolver, everyNth, minimize, onImprovement, untilPlateau } from '@thalweg/standard';
import { filter, from, lastValueFrom } from 'rxjs';
import { describe, expect, test } from 'vitest';
import { rosenbrock } from '../../../test/support/objectives.js';

const START = [-1.2, 1];

/** The events of a run with these values of f. */
const runOf = (runId, values) => [
  ...values.map((f, iteration) => ({ type: iteration ? 'iteration' : 'start', runId, iteration, f })),
  { type: 'end', runId },
];
const interleaved = (a, b) => a.flatMap((event, i) => [event, b[i]]);

function collect(stream) {
  const seen = [];
  stream.subscribe(({ type, runId, f }) => seen.push(`${runId}:${f ?? type}`));
  return seen.join(' ');
}

describe('operators', () => {
  test('everyNth counts within each run', () => {
    const events = from([...runOf(1, [9, 8, 7, 6]), ...runOf(2, [5, 4, 3, 2, 1])]);
    expect(collect(events.pipe(everyNth(2)))).toBe('1:7 2:3 2:1');
  });

  test('onImprovement compares within each run and each subscription', () => {
    const events = from(interleaved(runOf(1, [5, 5, 4, NaN, 4.5, 3]), runOf(2, [50, 49, 48, 48, 47, 46])));
    const improved = events.pipe(onImprovement());
    expect(collect(improved)).toBe('2:49 1:4 2:48 2:47 1:3 2:46');
    expect(collect(improved)).toBe('2:49 1:4 2:48 2:47 1:3 2:46');
    expect(collect(events.pipe(onImprovement(1.5)))).toBe('2:48 1:3 2:46');
  });

  test('untilPlateau does not take a new run for a plateau of the last', () => {
    const events = from([...runOf(1, [2, 1, 1]), ...runOf(2, [9, 8, 7, 7, 7, 6])]);
    expect(collect(events.pipe(untilPlateau({ iterations: 2 })))).toBe('1:2 1:1 1:1 1:end 2:9 2:8 2:7 2:7 2:7');
  });

  test.each([
    [{ absoluteTolerance: 3 }, '1:100 1:98 1:96 1:95 1:94'],
    [{ relativeTolerance: 0.05 }, '1:100 1:98 1:96'],
  ])('untilPlateau adds up small falls against %j', (tolerance, expected) => {
    const events = from(runOf(1, [100, 98, 96, 95, 94, 0]));
    expect(collect(events.pipe(untilPlateau({ iterations: 2, ...tolerance })))).toBe(expected);
  });

  test('a subscriber that throws behind them costs only a warning', () => {
    const solver = createSolver();
    solver.events$.pipe(untilPlateau(), onImprovement(), everyNth(2)).subscribe(() => {
      throw new Error('Mine');
    });
    expect(solver.minimize(rosenbrock, START)).toMatchObject({
      converged: true,
      warnings: ['A listener failed: Mine'],
    });
  });

  test('wrong arguments are refused at once', () => {
    expect(() => everyNth(0)).toThrow(/whole number from 1, but is 0/);
    expect(() => onImprovement(NaN)).toThrow(/from 0, but is NaN/);
    expect(() => untilPlateau(10)).toThrow(/must be an object/);
    expect(() => untilPlateau({ iteration: 3 })).toThrow(/"iteration" is not an option.*iterations/);
  });
});

describe('stop rules', () => {
  const plateau = { iterations: 3, absoluteTolerance: 0.01 };
  const config = { extends: 'lbfgs', stop: { rules: [{ use: 'plateau', ...plateau }] } };

  test('target stops at the first iterate that is low enough', () => {
    const values = [];
    const onEvent = ({ type, f }) => type === 'iteration' && values.push(f);
    const result = minimize(rosenbrock, START, { stop: { rules: [{ use: 'target', f: 0.5 }] }, onEvent });
    expect(result).toMatchObject({ status: 'stopped', converged: false });
    expect(values.findIndex((f) => f <= 0.5)).toBe(result.iterations - 1);
  });

  test('plateau stops where untilPlateau cancels', async () => {
    const solver = createSolver({ extends: 'lbfgs' });
    const ended = new Promise((resolve) => solver.on('end', resolve));
    const iterations = filter(({ type }) => type === 'iteration');
    const last = await lastValueFrom(solver.observe(rosenbrock, START).pipe(untilPlateau(plateau), iterations));
    expect(await ended).toMatchObject({ status: 'cancelled' });
    expect(minimize(rosenbrock, START, config)).toMatchObject({ status: 'stopped', iterations: last.iteration });
  });

  test('plateau keeps its count across a checkpoint', () => {
    const checkpoints = [];
    const onCheckpoint = (bytes) => checkpoints.push(bytes);
    const { iterations, x } = minimize(rosenbrock, START, { ...config, onCheckpoint, checkpointSeconds: 0 });
    expect(checkpoints.length).toBeGreaterThan(plateau.iterations);
    for (const resume of checkpoints) {
      expect(minimize(rosenbrock, START, { ...config, resume })).toMatchObject({ status: 'stopped', iterations, x });
    }
  });
});
