import { existsSync, readdirSync } from 'node:fs';
import { join, posix } from 'node:path';
import { manifestOf, root } from '../root.mjs';

/** The folders of the workspace's packages, from the root, with forward slashes. */
export function workspaceFolders() {
  return ['packages', 'plugins', 'apps']
    .flatMap((group) => readdirSync(join(root, group)).map((name) => `${group}/${name}`))
    .filter((folder) => existsSync(join(root, folder, 'package.json')));
}

/** The source file behind each `@thalweg/*` specifier, from the root. */
export function workspaceModules() {
  return new Map(
    workspaceFolders().flatMap((folder) => {
      const { name, exports = {} } = manifestOf(join(root, folder));
      return Object.entries(typeof exports === 'string' ? { '.': exports } : exports).map(([subpath, source]) => [
        posix.join(name, subpath),
        posix.join(folder, source),
      ]);
    }),
  );
}

/** The subpaths whose source is not packages/NAME/src/index.ts or plugins/NAME/src/index.ts. */
const SOURCES = { index: 'packages/standard/src/index.ts', core: 'packages/facade/src/index.ts' };
const COMMAND = { cli: 'apps/cli/src/main.ts', 'cli-subject': 'apps/cli/src/subject-module.ts' };

/** A file NAME.worker.ts is an entry point, which a module finds by `new URL('./NAME.worker.js', import.meta.url)`. */
function findWorkers() {
  return workspaceFolders()
    .filter((folder) => !folder.startsWith('apps/'))
    .flatMap((folder) =>
      readdirSync(join(root, folder, 'src'), { recursive: true })
        .filter((file) => file.endsWith('.worker.ts'))
        .map((file) => `${folder}/src/${file.replaceAll('\\', '/')}`),
    );
}

/** The entry points, as `{ source, name, role }`. The root manifest's `exports` is the one list of the subpaths. */
export function findEntries() {
  // A plugin of a private kind is part of `thalweg/core`, and has no subpath.
  const plugins = workspaceFolders().filter(
    (folder) => folder.startsWith('plugins/') && !manifestOf(join(root, folder)).unpublished,
  );
  const subpaths = Object.keys(manifestOf(root).exports)
    .filter((subpath) => subpath !== './package.json')
    .flatMap((subpath) => (subpath === './plugins/*' ? plugins : subpath.slice(2) || 'index'));
  const sourceOf = (name) => SOURCES[name] ?? `${plugins.includes(name) ? '' : 'packages/'}${name}/src/index.ts`;
  return [
    ...subpaths.map((name) => ({ source: sourceOf(name), name, role: 'subpath' })),
    ...findWorkers().map((source) => ({ source, name: posix.basename(source, '.ts'), role: 'worker' })),
    ...Object.entries(COMMAND).map(([name, source]) => ({ source, name, role: 'command' })),
  ].filter(({ source }) => {
    const present = existsSync(join(root, source));
    if (!present) console.error(`Leaving out ${source}, which does not exist.`);
    return present;
  });
}
