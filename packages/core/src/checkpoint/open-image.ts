// Checks a header against its body. The checksum shows only that it is as it was written, perhaps by another program.
import { isRecord } from '../support/values.js';
import { FORMAT_VERSION, type Header, type Image, rejectCheckpoint, type Stored, splitArrays } from './image.js';
import { upgradeHeader } from './upgrade.js';

/** Far more levels than any stack of outer strategies has, and too few to overflow the call stack. */
const MAX_DEPTH = 16;

const areCounts = (list: unknown): list is number[] =>
  Array.isArray(list) && list.every((count) => Number.isSafeInteger(count) && count >= 0);
const total = (lengths: readonly number[]): number => lengths.reduce((sum, length) => sum + length, 0);

function hasFields({ size, iteration, config, vectors, arrays, sections, outer, runs }: Header): boolean {
  return (
    areCounts([size - 1, size, iteration]) &&
    areCounts(arrays) &&
    Array.isArray(vectors) &&
    isRecord(config) &&
    isRecord(config.stop) &&
    isRecord(sections) &&
    areCounts([Object(sections.evaluations).calls]) &&
    (runs === undefined
      ? outer === undefined && ['start', 'test'].includes(Object(sections.machine).phase)
      : typeof outer === 'string' && Array.isArray(runs) && runs.some(Boolean))
  );
}

function rejectHeader(): never {
  rejectCheckpoint('is damaged: its header lacks a field, or does not fit its body.');
}

/** The image of a stored header of any version, in the terms of the current one. */
export function openImage(stored: Stored, body: Float64Array, depth = 0): Image {
  const isOld = stored.version < FORMAT_VERSION;
  const header: Header = isOld ? upgradeHeader(stored, body.length) : Object(stored.header);
  if (!hasFields(header) || depth > MAX_DEPTH) rejectHeader();
  const own = header.vectors.length * header.size + total(header.arrays);
  const lengths = header.runs?.map((run) => (run ? run.length : 0)) ?? [];
  if (!areCounts(lengths) || own + total(lengths) !== body.length) rejectHeader();
  const bodies = splitArrays(body, own, lengths);
  const runs = header.runs?.map((run, k) => (run ? openImage(run, bodies[k], depth + 1) : undefined));
  return { header, body, runs, original: isOld ? { version: stored.version, header: stored.header } : undefined };
}
