// A subject as pools and workers know it.
import { digestOf, type Model, openModel, shapeOf } from '@thalweg/pools/internal';
import { refuse } from './arguments.js';
import { readInput } from './files.js';
import type { Host } from './host.js';
import { isSifFile, readSifFile } from './sif.js';
import type { Subject } from './subject.js';

export const isModulePath = (path: string | undefined): path is string => path !== undefined && !isSifFile(path);

export async function modelOf({ name, objective, recipe }: Subject, host: Host): Promise<Model> {
  const { path, flags } = recipe;
  if (isModulePath(path)) return openModel(path);
  const { data, ...settings } = flags;
  if (data === '-') refuse('Each worker reads --data for itself, so it must be a file, not standard input.');
  // Files count by their contents, since their paths differ between machines.
  const files = path === undefined ? [] : [readSifFile(path)];
  if (data !== undefined) {
    const { sizeLimit } = await import('@thalweg/formats/file-size');
    files.push(await readInput('data', data, sizeLimit('libsvm'), (bytes) => bytes));
  }
  return {
    source: { url: host.subjectModule, name, input: recipe },
    shape: shapeOf(name, { objective }),
    title: name,
    digest: digestOf([JSON.stringify(settings), ...files]),
  };
}
