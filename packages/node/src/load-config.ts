import { dirname } from 'node:path';
import { type Config, type ErrorCode, type Plugin, ThalwegError } from '@thalweg/core';
import { isRecord, messageOf, show } from '@thalweg/core/internal';
import { printable } from '@thalweg/core/printable';
import { decodeText } from '@thalweg/formats';
import { fileOutput } from './file-output.js';
import { readBytes } from './files.js';
import { loadPlugin } from './load-plugin.js';

/** Hundreds of times the longest config, and what the YAML parser reads in about a second. */
const MAX_BYTES = 2 ** 18;

/**
 * Reads a JSON or YAML config, and imports its plugins as a module beside the file would. `fileOutput` is added to
 * them. Names and options are checked later, by `createSolver`.
 */
export async function loadConfig(path: string): Promise<Config> {
  let bytes: Uint8Array;
  let text = '';
  function fail(complaint: string, offset?: number, code: ErrorCode = 'invalid-config', cause?: unknown): never {
    const line = offset === undefined ? '' : `, line ${text.slice(0, offset).split('\n').length}`;
    throw new ThalwegError(
      code,
      printable(`${path}${line}: ${complaint}`),
      cause === undefined ? undefined : { cause },
    );
  }
  try {
    bytes = readBytes('config', path, () => MAX_BYTES);
    text = decodeText(bytes, { maxBytes: MAX_BYTES }).replace(/\r(?!\n)/g, '\n');
  } catch (error) {
    if (error instanceof ThalwegError && ['file-access', 'invalid-argument'].includes(error.code)) throw error;
    fail(messageOf(error), undefined, 'invalid-config', error);
  }

  // The parsers take longer to load than a small problem takes to solve.
  const { parseJson, parseYaml } = await import('./config-syntax.js');
  const { data, offsetOf } = (isJson(path, text) ? parseJson : parseYaml)(text, fail);
  if (data === undefined || data === null) fail('the file is empty. The shortest config is {}.');
  if (!isRecord(data)) fail(`expected keys with values, such as "extends": "lbfgs", got ${show(data)}.`, offsetOf([]));
  // One character for each byte means a legacy code page, and nothing says which. Only comments can afford a guess.
  const foreign = text.length === bytes.length && /\P{ASCII}/u.exec(JSON.stringify(data));
  if (foreign && text.includes(foreign[0]))
    fail('the file is not UTF-8, so its accented letters are ambiguous. Save it as UTF-8.', text.indexOf(foreign[0]));

  // In YAML, a list whose items are all commented out is null.
  const specifiers = data.plugins ?? [];
  if (!Array.isArray(specifiers)) {
    fail(`plugins: expected a list of paths or package names, got ${show(specifiers)}.`, offsetOf(['plugins']));
  }
  const plugins: Plugin[] = [];
  for (const [index, specifier] of specifiers.entries()) {
    try {
      plugins.push(await loadPlugin(specifier, dirname(path)));
    } catch (error) {
      fail(messageOf(error), offsetOf(['plugins', index]), 'invalid-plugin', (error as Error).cause);
    }
  }
  // The last plugin that provides files is used, so one of the user's own takes precedence.
  return { ...data, plugins: [fileOutput, ...plugins] };
}

function isJson(path: string, text: string): boolean {
  return /\.jsonc?$/i.test(path) || (!/\.ya?ml$/i.test(path) && /^\s*(\{|\/[/*])/.test(text));
}
