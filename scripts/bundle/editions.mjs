// One set of ES modules becomes the three editions of the distribution. All have the same names for their files.
import { createHash } from 'node:crypto';
import { posix } from 'node:path';
import { transform } from 'esbuild';

const RELATIVE_IMPORT = /(?:^(?:import|export|}) (?:.* )?from |\bimport\()"(\.\.?\/[^"]+\.js)"/gm;
const LAZY_IMPORT = /\bimport\(("\.\.?\/[^"]+\.js")\)/g;
const WORKER_URL = /(?<=new URL\(")[./\w-]*\/([\w-]+\.worker\.js)(?=", import\.meta\.url\))/g;
export const RXJS_IMPORT = /(?<=^(?:import|}) (?:.* )?from ")rxjs[^"]*(?=";$)/gm;

/** How the file `importer` names the file `path`. */
export function specifierOf(path, importer) {
  const relative = posix.relative(posix.dirname(importer), path);
  return relative.startsWith('../') ? relative : `./${relative}`;
}

const mapFiles = (files, change) => new Map(Array.from(files, ([name, text]) => [name, change(text, name)]));
const within = (folder, files) => Array.from(files, ([name, text]) => [`${folder}/${name}`, text]);

/** The files that these import, however indirectly, and these themselves. */
function reachedFrom(names, files) {
  const reached = new Map(names.map((name) => [name, files.get(name)]));
  // A map also visits what is added to it on the way.
  for (const [name, text] of reached) {
    for (const [, specifier] of text.matchAll(RELATIVE_IMPORT)) {
      const target = posix.join(posix.dirname(name), specifier);
      if (files.has(target)) reached.set(target, files.get(target));
    }
  }
  return reached;
}

/** Our own chunks are required even when lazy, since Jest has no `import()`. Anything else may be an ES module. */
async function toCommonJs(text) {
  const url = 'importMetaUrl';
  const { code } = await transform(text.replace(LAZY_IMPORT, 'Promise.resolve().then(() => require($1))'), {
    format: 'cjs',
    platform: 'node',
    define: { 'import.meta.url': url },
    logLevel: 'warning',
  });
  const head = code.includes(url) ? `const ${url} = require("node:url").pathToFileURL(__filename).href;\n` : '';
  return `"use strict";\n${head}${code}`;
}

/**
 * `modules` import RxJS by name, and `rxjs` is a module with all that they take from it. `libraries` names those that
 * users import, as against the command. Gives the files by their paths in the distribution.
 */
export async function makeEditions(modules, libraries, rxjs) {
  const esm = mapFiles(modules, (text, name) => text.replace(WORKER_URL, (_, worker) => specifierOf(worker, name)));
  const library = reachedFrom(libraries, esm);
  const cjs = await Promise.all(Array.from(library, async ([name, text]) => [name, await toCommonJs(text)]));
  const rxjsChunk = `chunks/rxjs-${createHash('sha256').update(rxjs).digest('hex').slice(0, 8)}.js`;
  return new Map([
    ...within('esm', esm),
    ...within('cjs', [...cjs, ['package.json', '{ "type": "commonjs", "sideEffects": ["./decorators.js"] }\n']]),
    ...mapFiles(library, (text, name) => text.replace(RXJS_IMPORT, specifierOf(rxjsChunk, name))),
    [rxjsChunk, rxjs],
    ['cli.js', "#!/usr/bin/env node\nimport './esm/cli.js';\n"],
  ]);
}
