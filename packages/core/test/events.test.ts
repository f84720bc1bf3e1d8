import { createProblem } from '@thalweg/problems';
import { createSolver, definePlugin } from '@thalweg/standard';
import { filter, lastValueFrom, map, take, tap, toArray } from 'rxjs';
import { expect, it, vi } from 'vitest';
import { record } from '../../../test/support/drivers.js';
import { rosenbrock } from '../../../test/support/objectives.js';

const START = [-1.2, 1];
const fail = () => {
  throw new Error('oops');
};
const settle = () => new Promise((resolve) => setTimeout(resolve, 30));

it('events tell the whole course of a run, in order', () => {
  const { objective, x0 } = createProblem('BDQRTIC', { n: 100 });
  const { events, result, steps } = record(createSolver({ extends: 'l-cg-descent' }), objective, x0);
  const letters = {
    start: 'S',
    iteration: 'i',
    detection: 'D',
    restart: 'R',
    'correction-start': '[',
    'correction-end': ']',
    end: 'E',
  };
  const course = events.map(({ type }) => letters[type] ?? '').join('');
  expect(course).toMatch(/^S(i|DR|D\[i*\])+E$/);
  expect([/i/g, /R/g, /\[/g].map((letter) => course.match(letter)?.length ?? 0)).toEqual([
    result.iterations,
    result.restarts,
    result.corrections,
  ]);
  expect(steps.at(-1)).toMatchObject({ iteration: result.iterations, f: result.f });
  // The last call confirms the verdict.
  expect(steps.at(-1).evaluations.calls).toBe(result.evaluations.calls - 1);
  expect(events.at(-1).result).toEqual(result);
  expect(events.at(-1).result.x).not.toBe(result.x);
});

it('a stream spans runs, shares its bus with `on`, and can be left', () => {
  const solver = createSolver();
  const [streamed, heard] = [[], []];
  const subscription = solver.events$
    .pipe(filter(({ type }) => type === 'end'))
    .subscribe((event) => streamed.push(event));
  const listener = (event) => heard.push(event);
  solver.on('end', listener);
  const leave = solver.on('end', fail);
  leave();
  expect(solver.minimize(rosenbrock, START).warnings).toEqual([]);
  solver.minimize(rosenbrock, [0, 0]);
  subscription.unsubscribe();
  solver.off('end', listener);
  solver.minimize(rosenbrock, START);
  expect(streamed).toEqual(heard);
  expect(new Set(heard.map(({ runId }) => runId)).size).toBe(2);
});

it('every way of listening gets the one event object, in a fixed order, and of its own runs only', () => {
  const heard = [];
  const note = (who) => (event) => event.type === 'end' && heard.push([who, event]);
  const logger = { kind: 'logger', name: 'ear', summary: '', create: () => ({ log: note('logger') }) };
  const solver = createSolver({ plugins: [{ name: 'mine', strategies: [logger] }], loggers: ['ear'] });
  solver.events$.subscribe(note('events$'));
  solver.on('end', note('on'));
  solver.start(START, { onEvent: note('another run') });
  solver.minimize(rosenbrock, START, { onEvent: note('onEvent') });
  expect(heard.map(([who]) => who)).toEqual(['onEvent', 'logger', 'on', 'events$']);
  expect(new Set(heard.map(([, event]) => event)).size).toBe(1);
});

it('a listener that comes or goes during an event disturbs no other', () => {
  const solver = createSolver({ stop: { maxIterations: 3 } });
  const heard = [];
  const leave = solver.on('iteration', () => {
    leave();
    solver.on('iteration', ({ iteration }) => heard.push(`late ${iteration}`));
  });
  solver.on('iteration', ({ iteration }) => heard.push(`second ${iteration}`));
  solver.minimize(rosenbrock, START);
  expect(heard).toEqual(['second 1', 'second 2', 'late 2', 'second 3', 'late 3']);
});

it("a subscriber's failure is a warning of its own run, though an earlier listener has made another", () => {
  const solver = createSolver();
  const onEvent = ({ type }) => type === 'start' && solver.minimize(rosenbrock, [0, 0], { onEvent: () => {} });
  solver.events$.subscribe(({ type, f }) => type === 'start' && f > 20 && fail());
  expect(solver.minimize(rosenbrock, START, { onEvent }).warnings).toEqual(['A listener failed: oops']);
});

it.each([
  ['a listener', (solver) => solver.on('iteration', fail)],
  ['a listener to the end', (solver) => solver.on('end', fail)],
  ['an asynchronous listener', (solver) => solver.on('iteration', async () => fail())],
  ['a subscriber', (solver) => solver.events$.subscribe(fail)],
  ['a subscriber behind a pipe', (solver) => solver.events$.pipe(map((event) => event)).subscribe({ next: fail })],
  ['an operator', (solver) => solver.events$.pipe(tap(fail)).subscribe()],
])('%s that throws costs a warning, and neither the result nor other listeners', async (_, listen) => {
  const solver = createSolver();
  const expected = solver.minimize(rosenbrock, START);
  listen(solver);
  const other = vi.fn();
  solver.on('iteration', other);
  const result = await solver.minimizeAsync(
    { valueAndGradient: async (x, g) => rosenbrock.valueAndGradient(x, g) },
    START,
  );
  await settle(); // an error that RxJS threw from a timer would fail the test here
  expect(result).toEqual({ ...expected, warnings: ['A listener failed: oops'] });
  expect(other).toHaveBeenCalledTimes(result.iterations);
});

it('observe is cold, ends with the result, and cancels on unsubscribing', async () => {
  const solver = createSolver();
  const objective = { valueAndGradient: vi.fn(rosenbrock.valueAndGradient) };
  const run$ = solver.observe(objective, START);
  await settle();
  expect(objective.valueAndGradient).not.toHaveBeenCalled();
  expect((await lastValueFrom(run$)).result).toEqual(solver.minimize(rosenbrock, START));

  const ended = new Promise((resolve) => solver.on('end', resolve));
  const first = await lastValueFrom(run$.pipe(take(4), toArray()));
  expect((await ended).result).toMatchObject({ status: 'cancelled', evaluations: first[3].evaluations });
  await expect(lastValueFrom(solver.observe(fail, START))).rejects.toMatchObject({ code: 'objective-failed' });
});

it("a plugin's own events reach listeners, and cannot pose as the machine's", () => {
  const solverFor = (type) => {
    const create = (_options, context) => ({ afterStep: () => context.emit({ type, f: context.iterate.f }) });
    const plugins = [
      definePlugin({ name: 'mine', strategies: [{ kind: 'detector', name: 'chatty', summary: '', create }] }),
    ];
    return createSolver({ plugins, policies: [{ when: 'chatty', do: 'restart' }], stop: { maxIterations: 2 } });
  };
  const { events, steps } = record(solverFor('chat'), rosenbrock, START);
  expect(events.filter(({ type }) => type === 'chat')).toEqual(
    steps.map(({ f, runId }) => ({ type: 'chat', f, runId })),
  );
  expect(() => solverFor('end').minimize(rosenbrock, START)).toThrow(/"chatty" of plugin "mine"/);
});
