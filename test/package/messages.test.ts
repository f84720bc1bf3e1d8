// A message is worded once, by whoever knows what happened. Others may quote it, but neither rewrite nor parse it.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { workspaceFolders } from '../../scripts/bundle/entries.mjs';
import { repository } from '../support/distribution.js';

const TEXT = String.raw`(?:\b(?:message|note|warning)|messageOf\(\w+\))\)*`;
const EDITS = [
  new RegExp(String.raw`${TEXT}\.(?:replace|replaceAll|startsWith|endsWith|includes|match|slice|indexOf)\(`),
  new RegExp(String.raw`\.(?:test|exec)\((?:\w+\.)*${TEXT}`),
  /\.message = /,
];

/** These read the errors of other programs, which have no codes. */
const FOREIGN = {
  'apps/cli/src/program.ts': 'Commander',
  'packages/core/src/services/requests.ts': 'tsyringe',
  'packages/formats/src/table/json.ts': 'JSON.parse',
  'packages/node/src/load-plugin.ts': "Node's loader",
  'packages/pools/src/queue/address.ts': 'Redis, to hide a password',
  'packages/pools/src/queue/connection.ts': 'Redis',
  'packages/pools/src/queue/heartbeat.ts': 'Redis',
};

const edits = (text) => EDITS.some((pattern) => pattern.test(text));

test('no source rewrites or parses a message of ours', () => {
  const files = workspaceFolders().flatMap((folder) =>
    readdirSync(join(repository, folder, 'src'), { recursive: true })
      .map((name) => `${folder}/src/${name.replaceAll('\\', '/')}`)
      .filter((file) => file.endsWith('.ts') && !file.includes('/generated/')),
  );
  const found = files.filter((file) => edits(readFileSync(join(repository, file), 'utf8')));
  expect(found.sort()).toEqual(Object.keys(FOREIGN));
});

test.each([
  "run.message.replace('stop.', '')",
  "error.message.startsWith('extends:')",
  "notes.filter((note) => note.includes('encoding'))",
  '/within/.test(result.message)',
  'error.message = text',
])('%s would be found', (line) => expect(edits(line)).toBe(true));
