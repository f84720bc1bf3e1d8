// The image of a run of runs: its state as a round began, and the latest image of each of that round's runs.
import { arraysOf, type Image, joinArrays, rejectMisfit, storedForm } from './image.js';
import type { Sections } from './machine-sections.js';
import { type Json, StateReader, StateWriter } from './state-tree.js';

/** A copy, which no later change of the state reaches. */
export interface OuterState {
  readonly name: string;
  readonly sections: Record<string, Json>;
  readonly arrays: readonly number[];
  readonly body: Float64Array;
}

export function captureOuter(name: string, state: Sections): OuterState {
  const writer = new StateWriter(new Map());
  const sections = writer.write(state) as Record<string, Json>;
  return { name, sections, arrays: writer.arrays.map(({ length }) => length), body: joinArrays(writer.arrays) };
}

export function restoreOuter(image: Image, state: Sections): void {
  const reader = new StateReader([], arraysOf(image));
  for (const [name, section] of Object.entries(image.header.sections)) {
    if (!Object.hasOwn(state, name)) rejectMisfit(`the run has no part ${name}`);
    reader.read(section, state[name]);
  }
}

/** At least one of the runs must have begun. */
export function packOuter(state: OuterState, iteration: number, runs: readonly (Image | undefined)[]): Image {
  const begun = runs.filter((image) => image !== undefined);
  const { size, config } = begun[0].header;
  const header = {
    size,
    iteration,
    config,
    vectors: [],
    arrays: state.arrays,
    sections: state.sections,
    outer: state.name,
    runs: runs.map((image) => (image ? { ...storedForm(image), length: image.body.length } : null)),
  };
  return { header, body: joinArrays([state.body, ...begun.map(({ body }) => body)]), runs };
}
