import { ThalwegError } from '@thalweg/core';
import { messageOf, show } from '@thalweg/core/internal';
import { MAX_BYTES, type SizeLimit } from '@thalweg/formats/limits';
import { readFileHead, readFileWithin } from './limited-read.js';

export { readStandardInput } from './limited-read.js';

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a part of the path is not a folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the file system is read-only',
  ENOSPC: 'the disk is full',
};

export function codeOf(error: unknown): string | undefined {
  return (error as { code?: string } | undefined)?.code;
}

/** Does something to a file. `action` completes "Cannot …" in the error. */
export function accessFile<Value>(action: string, path: string, work: () => Value): Value {
  if (typeof path !== 'string' || path === '') {
    throw new ThalwegError('invalid-argument', `Cannot ${action}: expected a path, got ${show(path)}.`);
  }
  try {
    return work();
  } catch (cause) {
    if (cause instanceof ThalwegError && cause.code === 'too-large') throw cause;
    const reason = CAUSES[codeOf(cause) ?? ''] ?? messageOf(cause);
    throw new ThalwegError('file-access', `Cannot ${action} ${path}: ${reason}.`, { cause });
  }
}

/** A file past its limit is `too-large`. That error does not name the file, as no error about a content does. */
export function readBytes(noun: string, path: string, limit: SizeLimit = () => MAX_BYTES): Uint8Array {
  return accessFile(`read the ${noun}`, path, () => readFileWithin(path, limit));
}

/** The start of a file on disk, which is enough to tell its format. */
export function readHead(noun: string, path: string): Uint8Array {
  return accessFile(`read the ${noun}`, path, () => readFileHead(path));
}
