import type { RestartCorrection } from '@thalweg/core';
import { show } from '@thalweg/core/internal';
import type { Vector } from '@thalweg/linalg';
import { run } from '../run.js';
import { scenariosFor } from '../scenarios.js';
import type { Watch } from '../spy.js';
import type { Check } from '../subject.js';
import { slopeOfProposal } from './direction.js';
import { SHORT_RUN, watching } from './watching.js';

const ROLES = ['keep', 'propose', 'step'];
const PROPOSALS = ['propose', 'leave'];

const expectOneRole: Watch = ({ instance, fail }) => {
  const roles = ROLES.filter((name) => name in instance);
  if (roles.length > 1) {
    fail({
      promised: 'a correction has one of keep, propose and step.',
      seen: `it has ${roles.join(' and ')}.`,
      mend: 'The machine would use one and ignore the rest. Remove them.',
    });
  }
  const { keep } = instance as RestartCorrection;
  if ('keep' in instance && keep !== 'last-step' && keep !== 'nothing') {
    fail({
      promised: "keep is 'last-step' or 'nothing'.",
      seen: `it is ${show(keep)}.`,
      mend: 'A restart must make the direction forget something.',
    });
  }
  return {};
};

type Tally = Map<string, { calls: number; useless: number }>;

function countUseless(tally: Tally): Watch {
  return (spied) => ({
    before(method, [out]): void {
      if (PROPOSALS.includes(method)) (out as Vector).data.fill(NaN);
    },
    after(method, [out], step): void {
      if (method !== 'step' && !PROPOSALS.includes(method)) return;
      const useful = method === 'step' ? step !== undefined : slopeOfProposal(spied, method, out as Vector, step) < 0;
      const { calls, useless } = tally.get(method) ?? { calls: 0, useless: 0 };
      tally.set(method, { calls: calls + 1, useless: useless + Number(!useful) });
    },
  });
}

/** Giving up is a correction's right, and the machine then restarts. One that mostly does so is only a restart. */
const makesProgress: Check = {
  name: 'supplies directions or steps that go downhill',
  run(subject): void {
    for (const scenario of scenariosFor(subject)) {
      const tally: Tally = new Map();
      const { input } = run(subject, scenario, { watch: countUseless(tally), maxIterations: SHORT_RUN });
      for (const [method, { calls, useless }] of tally) {
        if (2 * useless <= calls) continue;
        subject.fail({
          promised: `${method}() gives ${method === 'step' ? 'a step' : 'a direction with gᵀd < 0'} at least half of the time.`,
          seen: `${useless} of ${calls} calls did not, and a restart took their place.`,
          input,
          mend:
            method === 'step'
              ? 'Write to trial.direction, call trial.aim(), yield trial.evaluate(...) and return that step.'
              : 'Check the sign: steepest descent within the subspace is −ZZᵀg.',
        });
      }
    }
  },
};

export const correctionChecks: readonly Check[] = [watching('has one role', expectOneRole), makesProgress];
