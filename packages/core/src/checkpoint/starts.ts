// The checkpoint of several starts: their points, and the latest checkpoint of each that has begun.
import { arraysOf, type Image, joinArrays, storedForm } from './image.js';
import { StateReader, StateWriter } from './state-tree.js';

export interface SavedStarts {
  readonly points: readonly Float64Array[];
  readonly widths: Float64Array;
  /** One for each point. At least one is there. */
  readonly images: readonly (Image | undefined)[];
}

export function packStarts({ points, widths, images }: SavedStarts): Image {
  const begun = images.filter((image) => image !== undefined);
  const writer = new StateWriter(new Map());
  const outer = writer.write({ widths, points });
  const header = {
    size: widths.length,
    iteration: begun.reduce((sum, image) => sum + image.header.iteration, 0),
    config: begun[0].header.config,
    vectors: [],
    arrays: writer.arrays.map(({ length }) => length),
    sections: { outer, evaluations: { calls: 0 } },
    outer: 'multistart',
    runs: images.map((image) => (image ? { ...storedForm(image), length: image.body.length } : null)),
  };
  return { header, body: joinArrays([...writer.arrays, ...begun.map(({ body }) => body)]), runs: images };
}

/** Gives undefined for the checkpoint of one start. */
export function unpackStarts(image: Image): SavedStarts | undefined {
  if (!image.runs) return undefined;
  const state = new StateReader([], arraysOf(image)).read(image.header.sections.outer, {});
  return { ...(state as SavedStarts), images: image.runs };
}
