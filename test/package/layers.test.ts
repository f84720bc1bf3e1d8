// Imports point one way: apps → standard → plugins → core → linalg.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, join, relative, sep } from 'node:path';
import { expect, test } from 'vitest';
import { repository } from '../support/distribution.js';

const BASE = ['core', 'linalg'];
/** The workspace packages that each may import. A new package must be given its place here. */
const BELOW = {
  linalg: [],
  core: ['linalg'],
  facade: [...BASE, 'plugin-multistart'],
  decorators: [],
  autodiff: BASE,
  formats: BASE,
  problems: BASE,
  plots: BASE,
  sif: [...BASE, 'formats'],
  fit: [...BASE, 'autodiff', 'plugin-gauss-newton', 'plugin-loggers'],
  operators: [...BASE, 'plugin-stop-rules'],
  standard: [...BASE, 'facade', 'fit', 'operators', 'plugin-.*'],
  node: [...BASE, 'formats'],
  pools: [...BASE, 'node'],
  testkit: [...BASE, 'standard'],
};
const IMPORT = /(?:^(?:import|export)\b[^'";=(]*?\bfrom |^import |^declare module |(?<!typeof )\bimport\()'([^']+)'/gm;

const folders = ['packages', 'plugins', 'apps']
  .flatMap((group) => readdirSync(join(repository, group)).map((name) => `${group}/${name}`))
  .filter((folder) => existsSync(join(repository, folder, 'src')));

function complaintAbout(specifier, folder, file) {
  const [group, name] = folder.split('/');
  if (specifier.startsWith('.')) {
    const outside = relative(join(repository, folder), join(dirname(file), specifier)).startsWith('..');
    return outside && group !== 'apps' && 'lies outside the package';
  }
  if (isBuiltin(specifier)) return group !== 'apps' && name !== 'node' && name !== 'pools' && 'needs Node';
  const [dependency] = /^(@[^/]+\/)?[^/]+/.exec(specifier);
  if (group === 'apps') return false;
  const { dependencies = {}, unpublished } = JSON.parse(readFileSync(join(repository, folder, 'package.json'), 'utf8'));
  if (!(dependency in dependencies)) return 'is not a dependency';
  if (unpublished && specifier === '@thalweg/core/outer') return false;
  if (group === 'plugins') return !/^@thalweg\/(core|linalg)$/.test(specifier) && "is beyond a stranger's plugin";
  const below = new RegExp(`^@thalweg/(${BELOW[name].join('|')})$`);
  return dependency.startsWith('@thalweg/') && !below.test(dependency) && 'is not below this package';
}

test.each(folders)('%s imports only what lies below it', (folder) => {
  const source = join(repository, folder, 'src');
  const files = readdirSync(source, { recursive: true }).filter((name) => name.endsWith('.ts'));
  const complaints = files.flatMap((name) =>
    [...readFileSync(join(source, name), 'utf8').matchAll(IMPORT)].flatMap(([, specifier]) => {
      const complaint = complaintAbout(specifier, folder, join(source, name));
      return complaint ? `${name}: ${specifier} ${complaint}` : [];
    }),
  );
  expect(complaints).toEqual([]);
});

test.each([
  ['packages/core', '@thalweg/standard'],
  ['packages/core', 'node:fs'],
  ['packages/linalg', '../../core/src/index.js'],
  ['plugins/beta', '@thalweg/core/internal'],
  ['plugins/beta', '@thalweg/core/outer'],
])('%s may not import %s', (folder, specifier) => {
  expect(complaintAbout(specifier, folder, join(repository, folder, 'src/index.ts'))).toBeTruthy();
});

/** Core's folders, from the bottom up. Those in one list are side by side, and '.' holds the entry points. */
const CORE_LAYERS = [
  ['support'],
  ['contracts'],
  ['evaluation', 'events'],
  ['convergence'],
  ['config'],
  ['services'],
  ['run'],
  ['machine', 'linear'],
  ['checkpoint'],
  ['minimization'],
  ['outer'],
  ['.'],
];

function climbs(importer, specifier) {
  const [from, to] = [importer, join(dirname(importer), specifier)].map((path) => dirname(path).split(sep)[0]);
  const [high, low] = [from, to].map((folder) => CORE_LAYERS.findIndex((layer) => layer.includes(folder)));
  return from !== to && !(low >= 0 && low < high);
}

test("no import within core climbs from one of its folders to another's", () => {
  const source = join(repository, 'packages/core/src');
  const files = readdirSync(source, { recursive: true }).filter((name) => name.endsWith('.ts'));
  const imports = files.flatMap((name) =>
    [...readFileSync(join(source, name), 'utf8').matchAll(IMPORT)].map(([, specifier]) => [name, specifier]),
  );
  expect(imports.filter(([name, specifier]) => specifier.startsWith('.') && climbs(name, specifier))).toEqual([]);
  expect([...new Set(files.map(dirname))].sort()).toEqual(CORE_LAYERS.flat().sort());
  expect([climbs('run/a.ts', '../machine/b.js'), climbs('linear/a.ts', '../machine/b.js')]).toEqual([true, true]);
});
