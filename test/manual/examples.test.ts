// Each example runs against the installed package, and must print the known answer.
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { COMPILERS } from '../support/consumer.js';
import { installedModules, project, repository, run, scratchFolder, succeed } from '../support/distribution.js';

const folder = join(repository, 'examples');
const names = readdirSync(folder).filter((name) => name.endsWith('.mjs'));

const EXPECTATIONS = {
  'third-party-beta.mjs'(output) {
    expect(output.match(/converged at \(1\.0000, 1\.0000\)/g)).toHaveLength(2);
  },
  'third-party-detector.mjs'(output) {
    const [alone, ...helped] = [...output.matchAll(/(\S+) after (\d+) iterations and (\d+) detections/g)];
    expect(helped).toHaveLength(2);
    for (const [, status, iterations, detections] of helped) {
      expect(status).toBe('converged');
      expect(Number(detections)).toBeGreaterThan(0);
      expect(Number(iterations)).toBeLessThan(Number(alone[2]));
    }
  },
  'rxjs-logging.mjs'(output) {
    expect(output).toMatch(/^iteration 10: .*iteration 20: .*^converged\nplateau at iteration \d+: f = 1\.00$/ms);
    expect(output).toContain('f fell tenfold');
  },
  'worker-threads.mjs': (output) => expect(output).toBe('converged: a = 3.000, b = 0.500\n'),
  'ask-tell.mjs': (output) => expect(output).toBe('converged at (2.0000, -1.0000)\n'),
  'from-fmin.mjs': (output) => expect(output.match(/x = 3\.0000,2\.0000/g)).toHaveLength(2),
  'from-scipy.mjs'(output) {
    expect(output.match(/success true, x 1\.000,1\.000, fun 0\.000000/g)).toHaveLength(5);
    expect(output).toMatch(/^CG: .* nit (\d+),.*\nthe callback saw \1 points$/m);
  },
};

it.concurrent.each(names)('%s', async (name) => {
  const files = { [name]: readFileSync(join(folder, name)) };
  const { status, stdout, stderr } = await run(process.execPath, [name], await project(files));
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  EXPECTATIONS[name](stdout);
  expect(readFileSync(join(folder, 'README.md'), 'utf8')).toContain(`](${name})`);
});

it.concurrent('dependency-injection.ts', async () => {
  const compilerOptions = {
    strict: true,
    target: 'ES2022',
    module: 'NodeNext',
    experimentalDecorators: true,
    emitDecoratorMetadata: true,
    types: [],
  };
  const app = scratchFolder({
    'package.json': '{ "type": "module" }',
    'tsconfig.json': JSON.stringify({ compilerOptions, files: ['app.ts'] }),
    'app.ts': readFileSync(join(folder, 'dependency-injection.ts')),
  });
  cpSync(await installedModules(), join(app, 'node_modules'), { recursive: true });
  await succeed(process.execPath, [COMPILERS[5], '-p', '.'], app);
  const output = await succeed(process.execPath, ['app.js'], app);
  const [, values, iterations, betas] =
    /^a history of (\d+) values is disposed\nconverged after (\d+) iterations: f has stayed below 1e-10.\nthe app counted (\d+) calls of β\nanother solver added 0\n$/.exec(
      output,
    ) ?? expect.unreachable(output);
  expect(values).toBe(iterations);
  expect(Number(betas)).toBeGreaterThanOrEqual(iterations - 1);
});
