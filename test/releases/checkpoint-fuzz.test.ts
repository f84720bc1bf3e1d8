import { readdirSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { createSolver, inspectCheckpoint, minimize } from '@thalweg/standard';
import { expect, test } from 'vitest';
import { dice, FUZZ_RUNS, mutate, survives } from '../support/fuzz.js';
import { storedRun } from '../support/stored-runs.js';

const stored = [1, 2, 3].flatMap((version) => {
  const folder = new URL(`../fixtures/checkpoints-v${version}/`, import.meta.url);
  return readdirSync(folder).map((name) => ({ name, whole: readFileSync(new URL(name, folder)) }));
});
/** Their headers are laid out unlike the others, so they get a larger share. */
const ofStarts = stored.filter(({ name }) => name.includes('starts'));
const VALUES = [null, -1, 0, 0.5, 1e9, 1e300, '', 'x', true, [], {}, [[]], undefined];

function split(bytes) {
  const end = 32 + Number(bytes.readBigUInt64LE(16));
  return { start: bytes.subarray(0, 32), header: bytes.toString('utf8', 32, end), body: bytes.subarray(end) };
}

/** With lengths and a checksum that fit, so that the damage gets past them. */
function seal({ start, header, body }) {
  const text = Buffer.from(header);
  const bytes = Buffer.concat([start, text, body]);
  bytes.writeBigUInt64LE(BigInt(text.length), 16);
  bytes.writeBigUInt64LE(BigInt(body.length), 24);
  // gzip ends with the CRC-32 and the length.
  bytes.set(gzipSync(bytes.subarray(16), { level: 0 }).subarray(-8, -4), 12);
  return bytes;
}

function damage(bytes, roll) {
  const parts = split(bytes);
  const kind = roll(8);
  if (kind === 0) return [Buffer.from(mutate([bytes.toString('latin1')], ['\0', '\xff'], roll), 'latin1'), 'bytes'];
  if (kind === 1) return [seal({ ...parts, body: parts.body.subarray(roll(40)) }), 'body'];
  if (kind === 2) return [seal({ ...parts, header: mutate([parts.header], [...'{}[],"9'], roll) }), 'text'];
  const root = { header: JSON.parse(parts.header) };
  let [holder, key, path] = [root, 'header', ''];
  while (holder[key] && typeof holder[key] === 'object' && Object.keys(holder[key]).length > 0 && roll(6) > 0) {
    holder = holder[key];
    key = Object.keys(holder)[roll(Object.keys(holder).length)];
    path += `.${key}`;
  }
  holder[key] = VALUES[roll(VALUES.length)];
  return [
    seal({ ...parts, header: JSON.stringify(root.header) ?? '' }),
    `header${path} = ${JSON.stringify(holder[key])}`,
  ];
}

test('a damaged checkpoint gives a run or a ThalwegError', { timeout: 3_600_000 }, async () => {
  const roll = dice();
  const faults = new Map();
  let results = 0;
  for (let run = 0; run < FUZZ_RUNS; run++) {
    const choices = roll(4) === 0 ? ofStarts : stored;
    const { name, whole } = choices[roll(choices.length)];
    const [bytes, change] = damage(whole, roll);
    const resume = () => {
      inspectCheckpoint(bytes);
      const { config } = inspectCheckpoint(whole);
      if (!name.includes('starts')) return createSolver(config).resume(bytes).ask();
      const [objective, x0] = storedRun('auto-starts');
      return createSolver({ ...config, stop: { maxEvaluations: 60 } }).minimize(objective, x0, { resume: bytes });
    };
    try {
      if (await survives(change, resume)) results++;
    } catch (error) {
      faults.set(error.cause.stack.split('\n')[1], error.message);
    }
  }
  expect([...faults].map(([place, message]) => message + place)).toEqual([]);
  expect(results).toBeGreaterThan(0);
});

test.each(['auto-values', 'auto-starts'])(
  'in %s, a section or a vector under another name is refused, not lost',
  (name) => {
    const parts = split(readFileSync(new URL(`../fixtures/checkpoints-v3/${name}.checkpoint`, import.meta.url)));
    const { sections, vectors } = JSON.parse(parts.header);
    const [objective, x0] = storedRun(name);
    const renamings = [
      ...Object.keys(sections).map((section) => {
        const { [section]: renamed, ...others } = sections;
        return { sections: { ...others, renamed } };
      }),
      ...vectors.map((_, k) => ({ vectors: vectors.with(k, 'renamed') })),
    ];
    for (const renaming of renamings) {
      const resume = seal({ ...parts, header: JSON.stringify({ ...JSON.parse(parts.header), ...renaming }) });
      expect(() => minimize(objective, x0, { resume })).toThrow(
        expect.objectContaining({ code: 'invalid-checkpoint' }),
      );
    }
  },
);
