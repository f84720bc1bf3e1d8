// Checkpoints of each format version, one for each preset and kind of run. They are never regenerated:
// a change to a strategy's options or state needs a migration that opens them.
import { readdirSync, readFileSync } from 'node:fs';
import { createProblem } from '@thalweg/problems';
import { createSolver, inspectCheckpoint, minimize } from '@thalweg/standard';
import { describe, expect, it } from 'vitest';
import { describeResult } from '../support/recorded-runs.js';
import { storedRun } from '../support/stored-runs.js';

const folder = new URL('../fixtures/checkpoints-v1/', import.meta.url);
const { objective, x0 } = createProblem('BDQRTIC', { n: 16 });

it.each(readdirSync(folder))('%s opens whole, and its run reaches the minimum', (name) => {
  const resume = new Uint8Array(readFileSync(new URL(name, folder)));
  const { config, iteration } = inspectCheckpoint(resume);
  const solver = createSolver(config);
  expect(iteration).toBeGreaterThan(0);
  expect(solver.resume(resume).checkpoint()).toEqual(resume);

  const result = solver.minimize(objective, x0, { resume });
  expect(result.converged).toBe(true);
  expect(result.iterations).toBeGreaterThan(iteration);
  expect(result.f).toBeCloseTo(createSolver().minimize(objective, x0).f, 9);
});

it.each([[{}], [{ extends: 'auto' }]])('the first auto goes on under %j with the parts that it had', (config) => {
  const resume = new Uint8Array(readFileSync(new URL('auto.checkpoint', folder)));
  const saved = inspectCheckpoint(resume).config;
  const result = minimize(objective, x0, { ...config, resume });
  expect(result.config).toEqual(saved);
  expect(result.config).not.toEqual(minimize(objective, x0).config);
  expect(result).toEqual(createSolver(saved).minimize(objective, x0, { resume }));
  expect(() => minimize(objective, x0, { extends: 'lbfgs', resume })).toThrow('made with another config');
});

describe.each([2, 3])('version %i', (version) => {
  const stored = new URL(`../fixtures/checkpoints-v${version}/`, import.meta.url);

  it.each(readdirSync(stored))('%s goes on to the end of its run', (name) => {
    const resume = new Uint8Array(readFileSync(new URL(name, stored)));
    const [own, start, options] = storedRun(name.replace('.checkpoint', ''));
    const [whole, resumed] = [options, { ...options, resume }].map((each) => minimize(own, start, each));
    expect(new DataView(resume.buffer).getUint32(8, true)).toBe(version);
    expect(resumed).toMatchObject({
      status: whole.status,
      f: expect.closeTo(whole.f, name.includes('simplex') ? 2 : 6),
      atBounds: whole.atBounds,
    });
    expect(resumed.iterations).toBeGreaterThan(inspectCheckpoint(resume).iteration);
  });
});

it.each(['auto.checkpoint', 'auto-starts.checkpoint'])(
  '%s of version 2 is saved again as version 3, and goes on from that to the same end',
  (name) => {
    const resume = readFileSync(new URL(`../fixtures/checkpoints-v2/${name}`, import.meta.url));
    const whole = minimize(objective, x0, { resume });
    let again: Uint8Array;
    const saving = { onCheckpoint: (bytes) => (again = bytes), checkpointSeconds: 0 };
    const part = minimize(objective, x0, { resume, ...saving, stop: { maxEvaluations: whole.evaluations.calls - 5 } });
    expect([part.status, new DataView(again.buffer).getUint32(8, true)]).toEqual(['max-evaluations', 3]);
    expect(minimize(objective, x0, { resume: again })).toEqual(whole);
  },
);

// Arrival alone shows little, since a run that has lost part of its state still converges.
it.each([1, 2, 3])('every checkpoint of version %i resumes to the recorded point and counts', async (version) => {
  const stored = new URL(`../fixtures/checkpoints-v${version}/`, import.meta.url);
  const lines = readdirSync(stored).map((name) => {
    const [own, start, options] = storedRun(name.replace('.checkpoint', ''));
    const resume = readFileSync(new URL(name, stored));
    return `${name}: ${describeResult(minimize(own, start, { ...options, resume }))}\n`;
  });
  await expect(lines.join('')).toMatchFileSnapshot(`../fixtures/recorded-runs/resumed-v${version}.txt`);
});
