import type { Detector, Subspace } from '@thalweg/core';
import { show } from '@thalweg/core/internal';
import type { Vector } from '@thalweg/linalg';
import { dot, firstDifference, irregular, type Rows, unitVector } from '../arrays.js';
import { figure } from '../failure.js';
import type { SpyContext, Watch } from '../spy.js';
import type { Check } from '../subject.js';
import { watching } from './watching.js';

const TESTS = ['afterStep', 'afterDirection', 'vetoes', 'restored'];
/** A basis that is held implicitly, as steps and a triangular factor, loses about half of the digits. */
const TOLERANCE = 1e-4;

/** The columns of Z. */
export function basisOf(subspace: Subspace, scratch: Vector): Rows {
  return Array.from({ length: subspace.dimension }, (_, j) => {
    subspace.expand(unitVector(subspace.capacity, j), scratch);
    return scratch.data.slice();
  });
}

const expectBooleans: Watch = ({ fail }) => ({
  after(method, _parameters, answer): void {
    if (!TESTS.includes(method) || typeof answer === 'boolean') return;
    fail({
      promised: `${method}() returns true or false.`,
      seen: `it returned ${show(answer)}.`,
      mend: 'Return a comparison from every branch. A detector cannot be asynchronous.',
    });
  },
});

const expectPureVeto: Watch = ({ instance, context: { trial }, fail }) => {
  const detector = instance as Detector;
  const snapshot = (): string => JSON.stringify([detector.state, trial.x, trial.gradient, trial.direction]);
  let before = '';
  return {
    before(method): void {
      if (method === 'vetoes') before = snapshot();
    },
    after(method, _parameters, answer): void {
      if (method !== 'vetoes') return;
      const changed = snapshot() !== before;
      if (!changed && detector.vetoes?.() === answer) return;
      fail({
        promised: 'vetoes() changes nothing, since it is asked about points that are never accepted.',
        seen: changed ? 'it changed its state or the trial point.' : 'asked twice, it gave two answers.',
        mend: 'Update the state in afterStep(), which sees each accepted step once.',
      });
    },
  };
};

function inspectSubspace(subspace: Subspace, scratch: Vector, fail: SpyContext['fail']): void {
  const { dimension, capacity } = subspace;
  if (!(Number.isInteger(dimension) && dimension >= 0 && dimension <= capacity)) {
    fail({
      promised: 'the dimension is a whole number up to the capacity.',
      seen: `the dimension is ${show(dimension)} and the capacity ${show(capacity)}.`,
      mend: 'Corrections size their arrays by the capacity, so give the most that there can ever be.',
    });
  }
  const basis = basisOf(subspace, scratch);
  const mend = 'Build the subspace on OrthonormalBasis from thalweg/linalg.';
  const v = irregular(scratch.data.length, 6);
  const projected = new Float64Array(capacity);
  scratch.data.set(v);
  subspace.project(scratch, projected);
  if (firstDifference(v, scratch.data) >= 0) fail({ promised: 'project() only reads v.', seen: 'v changed.', mend });
  for (const [i, z] of basis.entries()) {
    const j = basis.findIndex((other, index) => !(Math.abs(dot(z, other) - Number(index === i)) <= TOLERANCE));
    if (j >= 0) {
      const seen = `columns ${i} and ${j} have the product ${figure(dot(z, basis[j]))}.`;
      fail({ promised: 'the columns of Z are orthonormal.', seen, mend });
    }
    if (!(Math.abs(projected[i] - dot(z, v)) <= TOLERANCE)) {
      const seen = `coordinate ${i} is ${figure(projected[i])}, not ${figure(dot(z, v))}.`;
      fail({ promised: 'project() gives Zᵀv for the Z of expand().', seen, mend });
    }
  }
}

/** The subspace is still open when `afterStep` sees a correction's step. */
const expectOrthonormal: Watch = ({ context: { workspace, iterate }, fail }) => {
  const scratch = workspace.vector();
  let subspace: Subspace | undefined;
  return {
    before(method): void {
      if (subspace && method === 'afterStep' && iterate.corrected) inspectSubspace(subspace, scratch, fail);
    },
    after(method, _parameters, returned): void {
      if (method === 'createSubspace') subspace = returned as Subspace;
    },
  };
};

export const detectorChecks: readonly Check[] = [
  watching('answers true or false', expectBooleans),
  watching('changes nothing when it judges a trial point', expectPureVeto),
  watching('offers only an orthonormal subspace', expectOrthonormal),
];
