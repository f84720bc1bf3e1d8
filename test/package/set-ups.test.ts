// The package inside an app: its loader, test runner, RxJS, metadata and threads.
import { realpathSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { SUBPATHS, SUBPATHS_WITHOUT_POLYFILL } from '../support/consumer.js';
import { project, repository, run, succeed } from '../support/distribution.js';

const tool = (name) => realpathSync(join(repository, 'test/node_modules', name));
/** As Node was before 20.19. */
const OLD_REQUIRE = process.features.require_module ? ['--no-experimental-require-module'] : [];

/** Runs a module, and gives what it passes to `report`. */
async function outcomeOf(code, flags = [], files = {}) {
  const main = `const report = (value) => console.log(JSON.stringify(value));\n${code}`;
  return JSON.parse(
    await succeed(process.execPath, [...flags, 'main.js'], await project({ ...files, 'main.js': main })),
  );
}

describe('CommonJS', () => {
  test('Jest, with its defaults, loads every subpath, solves, and reads a config', async () => {
    const folder = await project({
      'package.json': '{}',
      'solver.yaml': 'extends: lbfgs',
      'app.test.js': `test('it works', async () => {
        for (const name of ${JSON.stringify(SUBPATHS)}) expect(Object.keys(require(name))).not.toEqual([]);
        const { minimize, fit } = require('thalweg');
        const config = await require('thalweg/node').loadConfig('solver.yaml');
        const { objective, x0 } = require('thalweg/problems').createProblem('BDQRTIC', { n: 5000 });
        expect(minimize(objective, x0, config).f).toBeCloseTo(20006.26);
        expect(fit('y ~ a*x', { x: [1, 2, 3], y: [2, 4, 6] }, { a: 1 }).parameters.a).toBeCloseTo(2);
      });`,
    });
    const { status, stderr } = await run(process.execPath, [join(tool('jest'), 'bin/jest.js')], folder);
    expect(status, stderr).toBe(0);
    expect(stderr).toContain('1 passed');
  });

  const HALF = `thalweg.definePlugin({ name: 'half', strategies: [thalweg.defineStrategy({
    kind: 'beta', name: 'half', summary: '',
    options: thalweg.defineOptions({ share: thalweg.option.number(0.5, '', { atMost: 1 }) }),
    create: ({ share }) => ({ compute: ({ gg, previousGg }) => (share * gg) / previousGg }),
  })] })`;
  const EXCHANGE = `import * as thalweg from 'thalweg'; import other from './other.cjs';
    const [ours, ids] = [${HALF}, new Set()];
    const onEvent = ({ runId }) => ids.add(runId);
    const solve = ({ minimize }, plugin, share) =>
      minimize(([x, y]) => (x - 1) ** 2 + 9 * y * y, [0, 1], { plugins: [plugin], beta: { use: 'half', share }, onEvent });
    const results = [solve(thalweg, ours), solve(thalweg, other.plugin), solve(other.thalweg, ours)];
    let refusal;
    try { solve(other.thalweg, ours, 2); } catch (error) { refusal = error instanceof thalweg.ThalwegError && error.message; }
    const ends = results.map(({ status, x }) => [status, ...x].join());
    report({ copies: new Set([thalweg.minimize, other.thalweg.minimize]).size, ends: [...new Set(ends)], ids: [...ids], refusal });`;

  test.for([
    { flags: OLD_REQUIRE, copies: 2 },
    { flags: [], copies: process.features.require_module ? 1 : 2 },
  ])('exchanges plugins with ES modules, where there are $copies copies', async ({ flags, copies }) => {
    const files = { 'other.cjs': `const thalweg = require('thalweg'); module.exports = { thalweg, plugin: ${HALF} };` };
    expect(await outcomeOf(EXCHANGE, flags, files)).toEqual({
      copies,
      ends: [expect.stringMatching(/^converged,/)],
      ids: [1, 2, 3],
      refusal: 'beta.share: expected a number that is at most 1, got 2.',
    });
  });
});

describe("the app's globals", () => {
  const SOLVE = `const { minimize } = await import('thalweg');
    const { status } = minimize(([x]) => (x - 1) ** 2, [0], { extends: 'lbfgs' });`;

  test('its polyfill of metadata stays, and works', async () => {
    const outcome = await outcomeOf(`import { createRequire } from 'node:module';
      createRequire(import.meta.url)(${JSON.stringify(tool('@abraham/reflection'))});
      class Service {}
      Reflect.defineMetadata('key', 'value', Service);
      const before = Reflect.getMetadata;
      ${SOLVE}
      report([status, Reflect.getMetadata === before, Reflect.getMetadata('key', Service)]);`);
    expect(outcome).toEqual(['converged', true, 'value']);
  });

  test('may be frozen', async () => {
    const code = `for (const name of ${JSON.stringify(SUBPATHS_WITHOUT_POLYFILL)}) await import(name);
      Object.preventExtensions(globalThis);
      ${SOLVE} report([status, 'getMetadata' in Reflect]);`;
    expect(await outcomeOf(code, ['--frozen-intrinsics'])).toEqual(['converged', false]);
  });
});

describe("the app's RxJS", () => {
  const HEAD = `import * as rx from 'rxjs'; import { createSolver } from 'thalweg';
    const [solver, unhandled] = [createSolver(), []];
    const bowl = ([x]) => (x - 1) ** 4;
    const slow = (x) => new Promise((resolve) => setTimeout(resolve, 20, bowl(x)));
    const fail = (message) => () => { throw new Error(message); };`;
  const COLLECT = 'rx.config.onUnhandledError = ({ message }) => unhandled.push(message);';

  test('is told of the errors that no result would carry', async () => {
    const { unhandled, finished } = await outcomeOf(`${HEAD} ${COLLECT}
      let finished = 0;
      const piped = (stream, ...operators) => stream.pipe(...operators, rx.finalize(() => finished++));
      piped(solver.observe(bowl, [0]), rx.map(fail('map'))).subscribe();
      piped(solver.observe(slow, [0]), rx.timeout(1)).subscribe();
      piped(solver.observe(bowl, [0]), rx.map(fail('handled'))).subscribe({ error: fail('rethrown') });
      piped(solver.observe(bowl, [0])).subscribe({ complete: fail('complete') });
      piped(solver.observe(bowl, [0]), rx.toArray()).subscribe(fail('after the run'));
      piped(solver.observe(fail('objective'), [0])).subscribe();
      piped(createSolver().events$, rx.timeout(1)).subscribe();
      process.on('exit', () => report({ unhandled, finished }));`);
    const timeout = 'Timeout has occurred';
    const expected = [
      'map',
      timeout,
      'rethrown',
      'complete',
      'after the run',
      expect.stringMatching(/objective/),
      timeout,
    ];
    expect(unhandled).toEqual(expect.arrayContaining(expected));
    expect([unhandled.length, finished]).toEqual([7, 7]);
  });

  test('throws them if nobody has asked for them', async () => {
    const main = `${HEAD} solver.observe(bowl, [0]).pipe(rx.map(fail('from the map'))).subscribe();`;
    const outcome = await run(process.execPath, ['main.js'], await project({ 'main.js': main }));
    expect(outcome).toMatchObject({ status: 1, stderr: expect.stringContaining('Error: from the map') });
  });

  test('knows our streams for its own, so `from` keeps the guard', async () => {
    const outcome = await outcomeOf(`${HEAD} ${COLLECT}
      rx.from(solver.events$).subscribe(fail('subscriber'));
      rx.from(solver.events$).pipe(rx.map(fail('operator'))).subscribe();
      const { status, warnings } = await solver.minimizeAsync(bowl, [0]);
      process.on('exit', () => report([solver.events$ instanceof rx.Observable, status, warnings, unhandled]));`);
    expect(outcome).toEqual([true, 'converged', ['A listener failed: subscriber', 'A listener failed: operator'], []]);
  });
});

test('runs in different threads have different ids', async () => {
  const ids = await outcomeOf(`import { once } from 'node:events';
    import { isMainThread, parentPort, Worker } from 'node:worker_threads';
    import { minimize } from 'thalweg';
    Math.random = () => 0.5;
    let id;
    minimize(([x]) => x * x, [1], { onEvent: ({ runId }) => (id = runId) });
    const ask = async () => (await once(new Worker(new URL(import.meta.url)), 'message'))[0];
    if (isMainThread) report([id, ...(await Promise.all([ask(), ask()]))]);
    else parentPort.postMessage(id);`);
  expect(new Set(ids.filter(Number.isSafeInteger)).size).toBe(3);
});

test("a plugin's zod schema may transform, and have loose keys", async () => {
  const outcome = await outcomeOf(`import { createRequire } from 'node:module';
    import { inspectCheckpoint, minimize } from 'thalweg';
    const z = createRequire(import.meta.url)(${JSON.stringify(tool('zod'))});
    const [seen, options] = [[], z.looseObject({ percent: z.number().transform((value) => value / 100) })];
    const create = (given) => (seen.push(given), { compute: () => 0 });
    const plugins = [{ name: 'mine', contract: 1, strategies: [{ kind: 'beta', name: 'mine', summary: '', options, create }] }];
    const solve = (config) => minimize(([x, y]) => x ** 4 + 9 * y * y, [1, 1], { ...config, plugins });
    let resume;
    const beta = { use: 'mine', percent: 50, extra: 1 };
    const { config } = solve({ beta, stop: { maxIterations: 2 }, onCheckpoint: (bytes) => (resume = bytes) });
    solve(config);
    solve({ ...inspectCheckpoint(resume).config, resume });
    solve({ beta, stop: { maxIterations: 3 }, resume });
    report(seen);`);
  expect(outcome).toEqual(Array(4).fill({ percent: 0.5, extra: 1 }));
});
