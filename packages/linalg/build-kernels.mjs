// Compiles assembly/ to WebAssembly and the threads' script to a string, and inlines each in a generated module.
import { mkdirSync, writeFileSync } from 'node:fs';
import asc from 'assemblyscript/asc';
import { build } from 'esbuild';

let binary;
const flags = ['-O3', '--enable', 'simd', '--runtime', 'stub', '--noAssert'];
const memory = ['--importMemory', '--noExportMemory', '--maximumMemory', '65536'];
const { error, stderr } = await asc.main(['assembly/index.ts', '-o', 'kernels.wasm', ...flags, ...memory], {
  writeFile(_name, contents) {
    binary = Buffer.from(contents);
  },
});
if (error) throw new Error(stderr.toString());

// The binary for a shared memory differs by one bit, in the flags that follow the import's name and kind.
const IMPORT = '\x03env\x06memory\x02';
const flagsAt = binary.indexOf(IMPORT) + IMPORT.length;
if (binary[flagsAt] !== 1) throw new Error('The kernels must import a memory that has a maximum.');

const options = { bundle: true, minify: true, target: 'es2022', write: false };
const worker = (await build({ entryPoints: ['src/threads/worker.ts'], ...options })).outputFiles[0].text;

function writeModule(name, constants) {
  const lines = Object.entries(constants).map(
    ([key, value]) => `export const ${key}: ${typeof value} = ${JSON.stringify(value)};\n`,
  );
  writeFileSync(`src/generated/${name}.ts`, lines.join(''));
}

mkdirSync('src/generated', { recursive: true });
// Base64 hides repeats from gzip, and hexadecimal doubles every byte. Here most bytes take one character, from "(" on,
// and a blank or a "!" before it adds 86 or 172.
const characterOf = (byte) => ['', ' ', '!'][Math.floor(byte / 86)] + String.fromCharCode(40 + (byte % 86));
writeModule('binary', { KERNELS_TEXT: Array.from(binary, characterOf).join(''), MEMORY_FLAGS_AT: flagsAt });
writeModule('worker', { WORKER_SOURCE: worker });
