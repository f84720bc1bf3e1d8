// A class strategy in a project that has installed only thalweg.
import { join } from 'node:path';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { COMPILERS, SUBPATHS_WITHOUT_POLYFILL } from '../support/consumer.js';
import { project, succeed } from '../support/distribution.js';

const APP = `
import { type Beta, createSolver, definePlugin, defineStrategy, type Products } from 'thalweg';
import { container, inject, injectable } from 'thalweg/decorators';

class Meter {
  count = 0;
}

@injectable()
class MeteredBeta implements Beta {
  constructor(@inject('meter') private readonly meter: Meter, @inject('floor') private readonly floor: number) {}
  compute({ yg, previousGg }: Products): number {
    this.meter.count++;
    return Math.max(this.floor, yg / previousGg);
  }
}

const strategies = [defineStrategy({ kind: 'beta', name: 'metered', summary: '', useClass: MeteredBeta })];
const plugins = [definePlugin({ name: 'mine', strategies })];
const [shared, own] = [new Meter(), new Meter()];
container.register('meter', { useValue: shared }).register('floor', { useValue: 0 });
const child = container.createChildContainer().register('meter', { useValue: own });

const solvers = [container, child].map((each) => createSolver({ container: each, plugins, beta: 'metered' }));
const counts = [0, 1, 0].map((k) => {
  const { converged } = solvers[k].minimize(([x, y]) => 100 * (y - x * x) ** 2 + (1 - x) ** 2, [-1.2, 1]);
  return [converged, shared.count, own.count];
});
console.log(JSON.stringify(counts));
`;

/** Each solver counts on its own meter, and on no other. */
function expectSeparateMeters(output) {
  const counts = JSON.parse(output);
  const calls = counts[0][1];
  expect(calls).toBeGreaterThan(10);
  expect(counts).toEqual([
    [true, calls, 0],
    [true, calls, calls],
    [true, 2 * calls, calls],
  ]);
}

const compilerOptions = { strict: true, target: 'ES2022', experimentalDecorators: true, types: [] };

test.concurrent.each([
  ['an ES module', 'app.mts', 'app.mjs', []],
  ['CommonJS', 'app.cts', 'app.cjs', ['--no-experimental-require-module']],
])('as %s, a child container replaces a service for one solver alone', async (_, source, compiled, flags) => {
  const options = { ...compilerOptions, module: 'NodeNext', emitDecoratorMetadata: true };
  const folder = await project({
    [source]: APP,
    'tsconfig.json': JSON.stringify({ compilerOptions: options, files: [source] }),
  });
  await succeed(process.execPath, [COMPILERS[5], '-p', '.'], folder);
  expectSeparateMeters(await succeed(process.execPath, [...flags, compiled], folder));
});

test('a bundler keeps the polyfill, ahead of tsyringe', async () => {
  const folder = await project({ 'app.ts': APP, 'tsconfig.json': JSON.stringify({ compilerOptions }) });
  const [entry, outfile] = ['app.ts', 'bundle.js'].map((name) => join(folder, name));
  const { warnings } = await build({ entryPoints: [entry], outfile, bundle: true, format: 'esm', minify: true });
  expect(warnings).toEqual([]);
  expectSeparateMeters(await succeed(process.execPath, [outfile], folder));
});

test('no other import loads the polyfill, and the container is the one that tsyringe exports', async () => {
  const code = `
    for (const name of ${JSON.stringify(SUBPATHS_WITHOUT_POLYFILL)}) await import(name);
    const before = 'getMetadata' in Reflect;
    const { container } = await import('thalweg/decorators');
    console.log(before, 'getMetadata' in Reflect, container === (await import('tsyringe')).container);`;
  expect(await succeed(process.execPath, ['app.js'], await project({ 'app.js': code }))).toBe('false true true\n');
});
