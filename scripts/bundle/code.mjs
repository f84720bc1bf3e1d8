import { readFile } from 'node:fs/promises';
import { isBuiltin } from 'node:module';
import { join, relative } from 'node:path';
import { build } from 'esbuild';
import { root } from '../root.mjs';
import { dependencies } from './dependencies.mjs';
import { makeEditions, RXJS_IMPORT } from './editions.mjs';

/**
 * Leaves Node's own modules out. A CommonJS dependency gets them through an import, because a `require` defined in
 * every file would keep the others out of browsers.
 */
const builtins = {
  name: 'builtins',
  setup(bundler) {
    bundler.onResolve({ filter: /^(node:)?[a-z_/0-9]+$/ }, ({ path, kind }) => {
      if (!isBuiltin(path)) return undefined;
      const name = path.replace(/^(node:)?/, 'node:');
      return kind === 'require-call'
        ? { path: name, namespace: 'required' }
        : { path: name, external: true, sideEffects: false };
    });
    bundler.onLoad({ filter: /./, namespace: 'required' }, ({ path }) => ({
      contents: `import builtin from '${path}'; module.exports = builtin;`,
    }));
  },
};

/** stdlib tests for generators by calling eval as it loads, which a page's security policy reports. Every host has them. */
const noEval = {
  name: 'no-eval',
  setup(bundler) {
    bundler.onResolve({ filter: /^@stdlib\/assert-has-generator-support$/ }, ({ path }) => ({
      path,
      namespace: 'known',
    }));
    bundler.onLoad({ filter: /./, namespace: 'known' }, () => ({ contents: 'module.exports = () => true;' }));
  },
};

/** A strategy is plain data, but a user's bundler must be told that the calls which make one can be dropped. */
const pureDefinitions = {
  name: 'pure-definitions',
  setup(bundler) {
    // The call that gives a module's constant its value, and an option wherever it stands.
    const call = /(?<=^(export )?const \w+ =\s+)(?=[\w.]+\()|(?<=[=:]\s+)(?=(defineOptions|option\.\w+)\()/gm;
    bundler.onLoad({ filter: /[\\/]plugins[\\/][^\\/]+[\\/]src[\\/].*\.ts$/ }, async ({ path }) => {
      if (!relative(root, path).startsWith('plugins')) return undefined;
      return { contents: (await readFile(path, 'utf8')).replace(call, '/* @__PURE__ */ '), loader: 'ts' };
    });
  },
};

/**
 * Some dependencies act on being loaded, and a user's bundler can drop those only by the whole file. An entry point at
 * each of these modules cuts the code into chunks there, and is then discarded.
 */
const SEAMS = [
  // These bring such dependencies.
  'core/src/solver',
  'core/src/solve',
  'core/src/config/registry',
  'core/src/config/json-schema',
  'fit/src/fit',
  // These are shared with code that needs none.
  'core/src/minimize-once',
  'core/src/config/options',
  'core/src/config/kinds',
  'core/src/config/validate',
  'core/src/contracts/plugin',
].map((name) => ({ source: `packages/${name}.ts`, name: `seams/${name}` }));

/**
 * esbuild has a file import every chunk that its sources could reach, for effect alone. No chunk has an effect that
 * another needs. A user's bundler would skip these imports, with a warning.
 */
const IDLE_IMPORT = /^import "\.[^"]*chunk-\w+\.js";\n/gm;

const SETTINGS = {
  absWorkingDir: root,
  bundle: true,
  format: 'esm',
  target: 'es2022',
  // These choose each dependency's modern, portable ES modules, which shake best.
  platform: 'neutral',
  conditions: ['es2015', 'module'],
  mainFields: ['es2015', 'module', 'main'],
  tsconfig: 'tsconfig.json',
  // The notices file holds them in full.
  legalComments: 'none',
  metafile: true,
  write: false,
  logLevel: 'warning',
};

/** The parts of RxJS that the modules import. */
function bundleRxjs(modules) {
  const specifiers = new Set([...modules.values()].flatMap((text) => text.match(RXJS_IMPORT) ?? []));
  const contents = [...specifiers].sort().map((specifier) => `export * from '${specifier}';`);
  return build({ ...SETTINGS, stdin: { contents: contents.join('\n'), resolveDir: root } });
}

const inputsOf = ({ metafile }) =>
  Object.values(metafile.outputs).flatMap((output) =>
    Object.keys(output.inputs).filter((input) => output.inputs[input].bytesInOutput > 0),
  );

/** Gives the JavaScript files by their paths in the distribution, and the sources that went into them. */
export async function bundleCode(entries) {
  const outdir = join(root, 'dist');
  const own = await build({
    ...SETTINGS,
    entryPoints: [...entries, ...SEAMS].map(({ source, name }) => ({ in: source, out: name })),
    outdir,
    // What several entry points use, core above all, exists once.
    splitting: true,
    chunkNames: 'chunks/[name]-[hash]',
    plugins: [builtins, noEval, dependencies, pureDefinitions],
  });
  const modules = new Map(
    own.outputFiles.map(({ path, text }) => [
      relative(outdir, path).replaceAll('\\', '/'),
      text.replace(IDLE_IMPORT, ''),
    ]),
  );
  for (const { name } of SEAMS) modules.delete(`${name}.js`);
  const rxjs = await bundleRxjs(modules);
  const libraries = entries.filter(({ role }) => role !== 'command').map(({ name }) => `${name}.js`);
  return {
    files: await makeEditions(modules, libraries, rxjs.outputFiles[0].text),
    inputs: [own, rxjs].flatMap(inputsOf),
  };
}
