import { show } from '@thalweg/core/internal';
import type { Vector } from '@thalweg/linalg';
import { dot } from '../arrays.js';
import { figure } from '../failure.js';
import type { SpyContext, Watch } from '../spy.js';
import type { Check } from '../subject.js';
import { expectTermination, withExactSearches } from './termination.js';
import { watching } from './watching.js';

/** Checks a direction that was written over NaN, with its expected step, and gives its slope. */
export function slopeOfProposal({ context, fail }: SpyContext, method: string, out: Vector, step: unknown): number {
  const index = out.data.findIndex((entry) => !Number.isFinite(entry));
  if (index >= 0) {
    fail({
      promised: `${method}() writes a finite number to every component of out.`,
      seen: `out[${index}] is ${out.data[index]}.`,
      mend: 'out arrives with arbitrary contents (here NaN), so do not add to it. The last direction is iterate.direction, and before the first step only products.gg has a meaning.',
    });
  }
  if (step !== undefined && !(typeof step === 'number' && step > 0 && step < Infinity)) {
    fail({
      promised: `${method}() returns a positive step length or undefined.`,
      seen: `it returned ${show(step)}.`,
      mend: 'Return 1 for a Newton-like direction, and nothing for one without a scale.',
    });
  }
  return dot(context.iterate.gradient.data, out.data);
}

const expectDescent: Watch = (spied) => ({
  before(method, [out]): void {
    if (method === 'propose') (out as Vector).data.fill(NaN);
  },
  after(method, [out, keep], step): void {
    if (method !== 'propose') return;
    const slope = slopeOfProposal(spied, method, out as Vector, step);
    if (slope < 0) return;
    spied.fail({
      promised: 'the direction goes downhill: gᵀd < 0.',
      seen: `gᵀd = ${figure(slope)}, with keep = '${keep}'.`,
      mend: "Check the sign: steepest descent is −g. Skip an update where products.dy ≤ 0, and use no history when keep is 'nothing'.",
    });
  },
});

export const directionChecks: readonly Check[] = [
  watching('goes downhill', expectDescent),
  {
    name: 'terminates on a quadratic',
    applies: ({ quadraticTermination = false }) => quadraticTermination,
    run: (subject): void =>
      expectTermination(
        subject,
        withExactSearches((direction) => ({ direction })),
        'The directions are not conjugate. The step is s = products.step × iterate.direction, not the direction itself.',
      ),
  },
];
