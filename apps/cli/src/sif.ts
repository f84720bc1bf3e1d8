// Problems from SIF files, and from folders of them.
import { readdirSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { ThalwegError } from '@thalweg/core';
import { accessFile, readBytes } from '@thalweg/node/files';
import { LIMITS } from '@thalweg/sif/limits';
import { parseAssignments, refuse } from './arguments.js';
import type { Subject } from './subject.js';

type Settings = Readonly<Record<string, number>>;

const EXTENSION = /\.sif(\.gz)?$/i;

export const isSifFile = (path: string): boolean => EXTENSION.test(path);

export const readSifFile = (path: string): Uint8Array => readBytes('SIF file', path, () => LIMITS.characters.most);

export function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    // Whoever reads it says what is wrong.
    return false;
  }
}

/** The SIF files of a folder, by name. Hidden ones are what macOS and editors leave behind. */
export function sifFilesIn(folder: string): string[] {
  const names = accessFile('read the folder', folder, () => readdirSync(folder));
  const found = names.filter((name) => isSifFile(name) && !name.startsWith('.')).sort();
  if (found.length === 0) refuse(`The folder ${folder} holds no SIF files.`);
  return found.map((name) => join(folder, name));
}

export const sifName = (path: string): string => basename(path).replace(EXTENSION, '');

/** An error about the content does not name the file. */
export async function sifSubject(path: string, settings: Settings): Promise<Subject> {
  const { readSif } = await import('@thalweg/sif');
  const { objective, x0, bounds } = readSif(readSifFile(path), settings);
  const recipe = { path, flags: { set: Object.entries(settings).map(([name, value]) => `${name}=${value}`) } };
  return { name: sifName(path), size: x0.length, objective, bounds, start: () => x0, recipe };
}

/** Puts the path before a complaint about the file. */
export function blame(path: string): (error: unknown) => never {
  return (error) => {
    if (!(error instanceof ThalwegError) || error.code === 'file-access') throw error;
    throw new ThalwegError(error.code, `${path}: ${error.message}`, { cause: error });
  };
}

export interface SharedSettings {
  /** Those that a file offers. */
  of(path: string): Settings;
  /** The items that no file offers. */
  readonly unclaimed: readonly string[];
  readonly notes: readonly string[];
}

/** Shares `--set` out among files, since not all of them call their size N. */
export async function shareSettings(paths: readonly string[], items: readonly string[] = []): Promise<SharedSettings> {
  if (items.length === 0 || paths.length === 0) return { of: () => ({}), unclaimed: items, notes: [] };
  const { sifParameters } = await import('@thalweg/sif');
  const offers = (path: string): string[] => {
    try {
      return Object.keys(sifParameters(readSifFile(path)));
    } catch (error) {
      // Reading the problem will meet the same fault, and report it.
      if (error instanceof ThalwegError) return [];
      throw error;
    }
  };
  const offered = new Map(paths.map((path) => [path, offers(path)]));
  const takers = (item: string): string[] => paths.filter((path) => offered.get(path)?.includes(nameIn(item)));
  const claimed = items.filter((item) => takers(item).length > 0);
  const values = Object.entries(parseAssignments('--set', claimed));
  return {
    of: (path) => Object.fromEntries(values.filter(([name]) => offered.get(path)?.includes(name))),
    unclaimed: items.filter((item) => !claimed.includes(item)),
    notes: claimed
      .filter((item) => takers(item).length < paths.length)
      .map(
        (item) =>
          `--set ${item} applies to the ${takers(item).length} of ${paths.length} files that have ${nameIn(item)}.`,
      ),
  };
}

const nameIn = (item: string): string => item.split('=', 1)[0].trim();

export function refuseUnclaimed({ unclaimed }: SharedSettings): void {
  if (unclaimed.length > 0)
    refuse(`--set ${unclaimed[0]}: no SIF file here has the parameter ${nameIn(unclaimed[0])}.`);
}
