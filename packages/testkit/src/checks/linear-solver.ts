// Each move is compared with a residual that the check keeps for itself.
import type { LinearMove, LinearSolver } from '@thalweg/core';
import type { Vector } from '@thalweg/linalg';
import { addScaled, dot, firstDifference, irregular, multiply, norm } from '../arrays.js';
import { figure } from '../failure.js';
import type { Quadratic } from '../problems.js';
import { run } from '../run.js';
import { type Solve, scenariosFor } from '../scenarios.js';
import type { SpyContext, Watch } from '../spy.js';
import type { Check, Subject } from '../subject.js';
import { OPT_OUT, QUADRATIC } from './termination.js';

/** Relative. Recurrences drift from the truth by far less over the five digits of a run. */
const TOLERANCE = 1e-6;
/** The steps on another matrix that a method is made to forget. */
const STEPS_TO_FORGET = 3;

function expectTrueMoves({ rows }: Quadratic): Watch {
  return ({ fail }) => {
    let residual: Float64Array;
    let operand: Float64Array;
    /** A solve multiplies A by a power of two. */
    let scale = NaN;

    function expect(field: string, meaning: string, given: number, truth: number, size: number): void {
      if (Math.abs(given - truth) <= TOLERANCE * size) return;
      fail({
        promised: `a move's ${field} is ${meaning}, here ${figure(truth)}.`,
        seen: `${field} = ${figure(Number(given))}.`,
        mend: 'The caller steps by α = slope/curvature along `direction`, which must keep its contents until the next call. Update the residual by the same step: r −= αAd.',
      });
    }

    return {
      before(method, [vector]): void {
        if (method === 'begin') residual = (vector as Vector).data.slice();
        if (method === 'advance') scale = norm((vector as Vector).data) / norm(multiply(rows, operand));
      },
      after(method, [vector], returned): void {
        if (method === 'begin' && firstDifference(residual, (vector as Vector).data) >= 0) {
          fail({ promised: 'begin() only reads the residual.', seen: 'it changed it.', mend: 'Work on a copy.' });
        }
        if (method === 'operand') operand = (returned as Vector).data.slice();
        if (method !== 'advance') return;
        const { direction, slope, curvature, residualNorm } = returned as LinearMove;
        const d = direction.data;
        const product = multiply(rows, d).map((entry) => scale * entry);
        const before = norm(residual);
        expect('curvature', 'dᵀAd', curvature, dot(d, product), dot(d, product));
        expect('slope', 'rᵀd before the step', slope, dot(residual, d), before * norm(d));
        residual = addScaled(residual, -slope / curvature, product);
        expect('residualNorm', '‖r‖₂ after the step', residualNorm, norm(residual), before);
      },
    };
  };
}

/** Before the solve begins, the method takes some steps on another system, as it would within a trust region. */
function distract({ instance, context: { workspace, size } }: SpyContext): ReturnType<Watch> {
  const method = instance as LinearSolver;
  const scratch = workspace.vector();
  return {
    after(name): void {
      if (name !== 'start') return;
      scratch.data.set(irregular(size, 7).map((entry) => entry / Math.sqrt(size)));
      method.begin(scratch);
      for (let step = 0; step < STEPS_TO_FORGET; step++) {
        scratch.data.set(method.operand().data.map((entry, i) => entry * (size - i)));
        method.advance(scratch);
      }
    },
  };
}

const systemsOf = (subject: Subject): Solve[] => scenariosFor(subject) as Solve[];

export const linearSolverChecks: readonly Check[] = [
  {
    name: 'reports its moves truly',
    run(subject): void {
      for (const system of systemsOf(subject)) run(subject, system, { watch: expectTrueMoves(system.problem) });
    },
  },
  {
    name: 'terminates on a quadratic',
    applies: ({ quadraticTermination = true }) => quadraticTermination,
    run(subject): void {
      const size = QUADRATIC.b.length;
      const system: Solve = { problem: QUADRATIC, solve: (method) => ({ method }) };
      const { status, events, input } = run(subject, system, { maxIterations: size });
      if (status === 'converged') return;
      const left = events.findLast((event) => event.type === 'iteration')?.relativeResidual ?? NaN;
      subject.fail({
        promised: `a system of ${size} equations is solved within ${size} steps.`,
        seen: `the status "${status}", with a relative residual of ${figure(left)}.`,
        input,
        mend: `The directions are not conjugate: check β. ${OPT_OUT}`,
      });
    },
  },
  {
    name: 'forgets everything when it begins again',
    run(subject): void {
      for (const system of systemsOf(subject)) {
        const fresh = run(subject, system);
        const used = run(subject, system, { watch: distract });
        const index = firstDifference(fresh.x, used.x);
        if (index < 0) continue;
        subject.fail({
          promised: 'after begin() the method acts as a new one would, since A may have changed.',
          seen: `a new one gives x[${index}] = ${fresh.x[index]} in ${fresh.iterations} steps, and a used one ${used.x[index]} in ${used.iterations}.`,
          input: fresh.input,
          mend: 'Reset every counter and stored direction in begin().',
        });
      }
    },
  },
];
