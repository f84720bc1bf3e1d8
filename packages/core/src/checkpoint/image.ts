// A checkpoint in memory: named sections of state, and the doubles to which they refer.
import { ThalwegError } from '../support/errors.js';
import type { Json } from './state-tree.js';

/** The version that is written. */
export const FORMAT_VERSION = 3;

/** A header as it stands in a file, of any version and not yet checked. */
export interface Stored {
  readonly version: number;
  readonly header: unknown;
}

export interface Header {
  readonly size: number;
  readonly iteration: number;
  /** The resolved config. */
  readonly config: Json;
  /** Present if the state is that of minimizing −f. */
  readonly maximize?: true;
  /** The body holds the vectors of these names, with `size` numbers each, and then arrays of these lengths. */
  readonly vectors: readonly string[];
  readonly arrays: readonly number[];
  /** The state of each part of the run. */
  readonly sections: Readonly<Record<string, Json>>;
  /** In a run of runs, the name of its outer strategy. */
  readonly outer?: string;
  /** The inner runs of its round, or null for one that has not begun. Their bodies, of these lengths, end the body. */
  readonly runs?: readonly ((Stored & { readonly length: number }) | null)[];
}

export interface Image {
  readonly header: Header;
  readonly body: Float64Array;
  /** The images of the header's `runs`. At least one is there. */
  readonly runs?: readonly (Image | undefined)[];
  /** What the header was upgraded from, if it was. That is written again until the run has moved on. */
  readonly original?: Stored;
}

export function rejectCheckpoint(reason: string): never {
  throw new ThalwegError('invalid-checkpoint', `The checkpoint ${reason}`);
}

export function rejectMisfit(difference: string): never {
  rejectCheckpoint(`does not fit these strategies: ${difference}. A plugin has changed its state since it was made.`);
}

export const storedForm = ({ header, original }: Image): Stored => original ?? { version: FORMAT_VERSION, header };

/** The arrays end to end, in `reusable` if that has the right length. */
export function joinArrays(arrays: readonly Float64Array[], reusable?: Float64Array): Float64Array {
  const total = arrays.reduce((sum, { length }) => sum + length, 0);
  const body = reusable?.length === total ? reusable : new Float64Array(total);
  let at = 0;
  for (const array of arrays) {
    body.set(array, at);
    at += array.length;
  }
  return body;
}

/** Views of a body's parts of these lengths, from `start` on. */
export function splitArrays(body: Float64Array, start: number, lengths: readonly number[]): Float64Array[] {
  let at = start;
  return lengths.map((length) => {
    at += length;
    return body.subarray(at - length, at);
  });
}

export const arraysOf = ({ header, body }: Image): Float64Array[] =>
  splitArrays(body, header.vectors.length * header.size, header.arrays);

export function vectorOf({ header: { vectors, size }, body }: Image, name: string): Float64Array | undefined {
  const index = vectors.indexOf(name);
  return index < 0 ? undefined : body.subarray(index * size, (index + 1) * size);
}

/** The calls that had been made when the image was taken. */
export const savedCalls = ({ header, runs = [] }: Image): number =>
  runs.reduce(
    (sum, run) => sum + (run ? savedCalls(run) : 0),
    (header.sections.evaluations as { calls: number }).calls,
  );

/** The first plain run that had begun, which is the image itself unless that is of a run of runs. */
export const firstRunOf = (image: Image): Image => (image.runs ? firstRunOf(image.runs.find(Boolean) as Image) : image);
