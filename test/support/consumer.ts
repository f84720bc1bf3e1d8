// What a user's project does with the package, however it was installed.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { manifestOf } from '../../scripts/root.mjs';
import { repository, succeed } from './distribution.js';

export const manifest = JSON.parse(readFileSync(join(repository, 'package.json'), 'utf8'));

export const SUBPATHS = [
  'thalweg',
  ...['core', 'decorators', 'linalg', 'autodiff', 'formats', 'problems', 'sif', 'testkit', 'node', 'pools'].map(
    (name) => `thalweg/${name}`,
  ),
  ...readdirSync(join(repository, 'plugins'))
    .filter((name) => !manifestOf(join(repository, 'plugins', name)).unpublished)
    .map((name) => `thalweg/plugins/${name}`),
];

/** `thalweg/decorators` is there to install a polyfill. */
export const SUBPATHS_WITHOUT_POLYFILL = SUBPATHS.filter((name) => name !== 'thalweg/decorators');

export const COMPILERS = {
  5: join(repository, 'test/node_modules/typescript-5/bin/tsc'),
  7: join(repository, 'node_modules/typescript/bin/tsc'),
};

// Each @ts-expect-error fails the check if a type has decayed to `any`.
const SOURCE = `
${SUBPATHS.map((subpath, i) => `export * as all${i} from '${subpath}';`).join('\n')}
import { filter } from 'rxjs';
import { createSolver, defineOptions, definePlugin, defineStrategy, everyNth, minimize, option, untilPlateau } from 'thalweg';
import { fileOutput, loadConfig } from 'thalweg/node';

declare module 'thalweg' {
  interface EventFields {
    mine: { size: number };
  }
}

export const options = defineOptions({ factor: option.number(1, '') });
export const scaled = defineStrategy({
  kind: 'beta',
  name: 'scaled',
  summary: '',
  options,
  create: ({ factor }) => ({ compute: ({ gg, previousGg }) => (factor * gg) / previousGg }),
});
const plugins = [definePlugin({ name: 'mine', strategies: [scaled] }), fileOutput];
const solver = createSolver({ plugins, beta: { use: 'scaled', factor: 0.5 }, loggers: [{ use: 'csv', file: 'a' }] });
loadConfig('solver.yaml').then((config) => createSolver(config));
// @ts-expect-error
createSolver({ plugins, beta: { use: 'scaled', factor: 'half' } });
// @ts-expect-error
minimize((x) => x[0], [0], { lineSearch: 'no-such-search' });
// @ts-expect-error
minimize((x) => x[0], [0]).f.length;

solver.on('mine', ({ size }) => size.toFixed());
solver.on('orthogonality', ({ distance }) => distance.toFixed());
// @ts-expect-error
solver.on('mine', ({ distance }) => distance);
solver.events$.pipe(filter((event) => event.type === 'mine')).subscribe(({ size }) => size.toFixed());
solver.events$.pipe(untilPlateau(), everyNth(2)).subscribe(({ step }) => step.toFixed());
`;

/** An ES module that uses the plugin, the registry and the declared event of a CommonJS file. */
const MIXED = `
import { createSolver } from 'thalweg';
import { createSolver as createFrom } from 'thalweg/core';
import { all0, scaled } from './user.cjs';
createFrom({}, all0.standardRegistry);
const solver = createSolver({ plugins: [{ ...all0.definePlugin({ name: 'a', strategies: [scaled] }) }], beta: 'scaled' });
solver.on('mine', ({ size }) => size.toFixed());
`;

const MODES = {
  NodeNext: { module: 'NodeNext', files: { 'user.mts': SOURCE } },
  Bundler: { module: 'ESNext', files: { 'user.mts': SOURCE } },
  Node16: { module: 'Node16', files: { 'user.cts': SOURCE, 'mixed.mts': MIXED } },
  Node10: { module: 'CommonJS', files: { 'user.ts': SOURCE } },
};

/** Checks a user's files and all the package's declarations, with no types of Node's. Gives the compiler's output. */
export function checkTypes(folder: string, version: 5 | 7, moduleResolution: keyof typeof MODES) {
  const { module, files } = MODES[moduleResolution];
  const compilerOptions = {
    strict: true,
    declaration: true,
    noEmit: true,
    skipLibCheck: false,
    types: [],
    target: 'ES2022',
  };
  const config = { compilerOptions: { ...compilerOptions, module, moduleResolution }, files: Object.keys(files) };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config));
  return succeed(process.execPath, [COMPILERS[version], '-p', '.'], folder);
}
