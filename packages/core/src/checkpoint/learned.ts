// What one run of an outer strategy hands to the next: the part of its image that still holds for a changed objective.
import { STRATEGY_KEYS } from '../config/merge.js';
import type { Learned } from '../contracts/outer.js';
import type { RunState } from './run-state.js';

/** The last step and the face that it ended on, which a method takes in only as it makes its next proposal. */
const LAST_STEP = ['iterate', 'iterate.direction', 'iterate.gradientChange', 'face.free', 'policyRunner'];

/** A strategy's sections and vectors are named after its place in the config. Tests and stop rules start afresh. */
const isInherited = (name: string): boolean =>
  LAST_STEP.includes(name) || STRATEGY_KEYS.includes(name.split(/\W/, 1)[0]);

export function learnedBy(state: RunState): Learned {
  const { header, body } = state.capture();
  const { iterate, policyRunner } = Object(header.sections);
  const sections = {
    ...header.sections,
    // The next run has yet to evaluate its start, and has no correction under way and no counts.
    iterate: { ...iterate, f: { $number: 'NaN' } },
    policyRunner: { keep: policyRunner.keep },
  };
  return { iterations: header.iteration, header: JSON.stringify({ ...header, sections }), body };
}

export function inherit(state: RunState, { header, body }: Learned): void {
  state.restore({ header: JSON.parse(header), body }, isInherited);
}
