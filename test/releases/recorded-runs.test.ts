// A change that is meant to move no number must leave these files as they are. After one that is meant to,
// `npm test -- releases/recorded-runs -u` rewrites them, and the diff shows what moved.
import { expect, test } from 'vitest';
import { describeRun, recordedRuns } from '../support/recorded-runs.js';

test.each(recordedRuns())('the %s end as recorded, to the bit', async (group, runs) => {
  let text = '';
  for (const [name, run] of runs) text += `${name}: ${await describeRun(run)}\n`;
  await expect(text).toMatchFileSnapshot(`../fixtures/recorded-runs/${group}.txt`);
});
