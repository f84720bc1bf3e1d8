// The files that a command is given. Outputs are checked before any work, so that no result is lost to a typo.
import { accessSync, closeSync, constants, openSync, realpathSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { ThalwegError } from '@thalweg/core';
import type { SizeLimit } from '@thalweg/formats/limits';
import { accessFile, readBytes, readStandardInput } from '@thalweg/node/files';
import { refuse } from './arguments.js';

/** Numbers that are turned into text at a time, so that no string nears the engine's limit. */
export const BATCH = 1 << 14;

const CONTENT_CODES = ['invalid-data', 'invalid-checkpoint'];

/** Does work on a file's content, and puts the file's name before any complaint about that. */
export async function aboutFile<Value>(
  path: string,
  work: () => Value | Promise<Value>,
  codes = CONTENT_CODES,
): Promise<Value> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof ThalwegError)) throw error;
    const place = codes.includes(error.code) ? `${path === '-' ? 'standard input' : path}: ` : '';
    throw new ThalwegError(error.code, place + error.message, { cause: error });
  }
}

/** Reads a file, or standard input for `-`, unless it is past its limit. */
export async function readInput<Value>(
  noun: string,
  path: string,
  limit: SizeLimit,
  read: (bytes: Uint8Array) => Value | Promise<Value>,
): Promise<Value> {
  const work = async (): Promise<Value> =>
    read(path === '-' ? await readStandardInput(limit) : readBytes(noun, path, limit));
  return aboutFile(path, work, [...CONTENT_CODES, 'too-large']);
}

/** The same for every path to one file, through links too. A device or pipe has none, as it holds nothing to lose. */
function identify(path: string): string | undefined {
  const status = statSync(path, { throwIfNoEntry: false, bigint: true });
  if (!status) return join(realpathSync(dirname(path)), basename(path));
  return status.isFile() ? `${status.dev}:${status.ino}` : undefined;
}

function checkWritable(path: string): void {
  const status = statSync(path, { throwIfNoEntry: false });
  if (status?.isDirectory() || /[\\/]$/.test(path)) throw new Error('it is a folder');
  accessSync(status ? path : dirname(path), constants.W_OK);
}

/** A path with what it is for: a flag, or a noun such as "the matrix". */
export type Use = readonly [role: string, path: string | undefined];

/** Refuses an output that cannot be written, or that is an input or another output. It creates nothing. */
export function checkOutputs(outputs: readonly Use[], inputs: readonly Use[]): void {
  const taken = new Map<string | undefined, string>();
  for (const [role, path] of inputs) {
    if (path === undefined) continue;
    try {
      taken.set(identify(path), role);
    } catch {
      // It is a package's name, or its reader will say what is wrong.
    }
  }
  for (const [role, path] of outputs) {
    if (path === undefined) continue;
    if (path === '-') refuse(`${role} needs the name of a file.`);
    accessFile(`write ${role}`, path, () => checkWritable(path));
    const identity = identify(path);
    const other = identity && taken.get(identity);
    if (other) refuse(`${role} ${path} would overwrite ${other}. Choose another name.`);
    taken.set(identity, `the file of ${role}`);
  }
}

/** Writes a vector with one number a line. It reads back exactly. */
export function writeVector(path: string, x: Float64Array): void {
  accessFile('write --out', path, () => {
    const file = openSync(path, 'w');
    try {
      if (/\.mtx$/i.test(path)) writeFileSync(file, `%%MatrixMarket matrix array real general\n${x.length} 1\n`);
      for (let at = 0; at < x.length; at += BATCH) writeFileSync(file, `${x.subarray(at, at + BATCH).join('\n')}\n`);
    } finally {
      closeSync(file);
    }
  });
}
