// Runs a TypeScript file against the workspace's sources: node scripts/run.mjs FILE.ts [arguments]
import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { dependencies } from './bundle/dependencies.mjs';
import { workspaceModules } from './bundle/entries.mjs';

const root = fileURLToPath(new URL('..', import.meta.url));
const [entry, ...rest] = process.argv.slice(2);
const outfile = join(root, '.cache', `${basename(entry, '.ts')}-${process.pid}.mjs`);

await build({
  entryPoints: [entry],
  outfile,
  bundle: true,
  format: 'esm',
  platform: 'node',
  target: 'es2022',
  plugins: [dependencies],
  mainFields: ['module', 'main'],
  tsconfig: join(root, 'tsconfig.json'),
  alias: Object.fromEntries(Array.from(workspaceModules(), ([name, file]) => [name, join(root, file)])),
  nodePaths: [join(root, 'test/node_modules'), join(root, 'node_modules')],
  banner: {
    js: "import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);",
  },
  logLevel: 'error',
});
const { status } = spawnSync(process.execPath, [...process.execArgv, outfile, ...rest], { stdio: 'inherit' });
rmSync(outfile);
process.exitCode = status ?? 1;
