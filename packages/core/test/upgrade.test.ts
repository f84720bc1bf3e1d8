// Resuming shows a lost part of the state only if that differs from a fresh one. Here every part is accounted for.
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { upgradeHeader } from '../src/checkpoint/upgrade.js';

/** The same shape, with a value of its own in each place. */
function numbered(value, next) {
  if (typeof value !== 'object' || value === null) return next();
  const fields = Object.entries(value).map(([key, field]) => [key, numbered(field, next)]);
  return Array.isArray(value) ? fields.map(([, field]) => field) : Object.fromEntries(fields);
}

const leaves = (value) => (typeof value === 'object' ? Object.values(value).flatMap(leaves) : [value]);

test.each([1, 2])("every value of the machine's state in format %i is in exactly one section", (version) => {
  const folder = new URL(`../../../test/fixtures/checkpoints-v${version}/`, import.meta.url);
  for (const name of readdirSync(folder).filter((each) => !each.includes('starts'))) {
    const bytes = readFileSync(new URL(name, folder));
    const header = JSON.parse(bytes.toString('utf8', 32, 32 + Number(bytes.readBigUInt64LE(16))));
    let count = 0;
    header.machine = numbered(header.machine, () => ++count);
    const { sections } = upgradeHeader({ version, header }, bytes.length);
    expect(leaves(sections).sort((a, b) => a - b)).toEqual(leaves(header.machine));
  }
});
