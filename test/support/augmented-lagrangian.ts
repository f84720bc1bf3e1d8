// A rough augmented Lagrangian for equalities, which tries the contract of the kind `outer` from its other side: each
// round is one run, on another objective, that goes on with what the last one learned.
import { defineStrategy } from '@thalweg/core';
import { Registry } from '@thalweg/facade';
import { standardRegistry } from '@thalweg/standard';

const TOLERANCE = 1e-7;
const MOST_ROUNDS = 40;

/** A constraint gives c(x), and adds `weight` times its gradient to `out` if that is given. */
type Constraint = (x: Float64Array, weight?: number, out?: Float64Array) => number;

function strategyFor(constraints: Constraint[], learns: boolean) {
  return defineStrategy({
    kind: 'outer',
    name: 'augmented-lagrangian',
    summary: 'Equalities, by a penalty with multipliers',
    create(_options, { x0, maximizing }) {
      const state = {
        x: x0,
        multipliers: new Float64Array(constraints.length),
        weight: 10,
        tolerance: 1e-2,
        violation: Infinity,
        rounds: 0,
        finished: false,
        learned: undefined,
      };
      function penalty(x, gradient?) {
        let sum = 0;
        for (const [i, constraint] of constraints.entries()) {
          const c = constraint(x);
          sum += c * (0.5 * state.weight * c - state.multipliers[i]);
          if (gradient) constraint(x, state.weight * c - state.multipliers[i], gradient);
        }
        return sum;
      }
      return {
        state,
        learns,
        nextRound: () =>
          state.finished
            ? []
            : [{ x0: state.x, stop: { gradientTolerance: state.tolerance }, penalty, learned: state.learned }],
        take([{ result, learned }], cut) {
          const values = constraints.map((constraint) => constraint(result.x));
          const violation = Math.max(...values.map(Math.abs));
          const f = result.f - (maximizing ? -1 : 1) * penalty(result.x);
          const isSolved = result.converged && violation <= TOLERANCE && state.tolerance <= TOLERANCE;
          for (const [i, c] of values.entries()) state.multipliers[i] -= state.weight * c;
          if (violation > Math.max(TOLERANCE, state.violation / 2)) state.weight *= 10;
          state.tolerance = Math.max(TOLERANCE, state.tolerance / 10);
          Object.assign(state, { x: result.x, violation, learned, finished: isSolved || ++state.rounds > MOST_ROUNDS });
          const { status, message } = cut ?? (isSolved ? result : { status: 'stalled', message: 'Not solved.' });
          return { ...result, status, message, f, violation, multipliers: state.multipliers.slice() };
        },
      };
    },
  });
}

/** The standard registry with one more outer strategy. The kind is private, so no config's plugin can bring one. */
export function registryWith(strategy, providers = []) {
  class WithOuter extends Registry {
    override builtIns() {
      return [...super.builtIns(), { name: 'trial', strategies: [strategy], providers }];
    }
  }
  return new WithOuter(standardRegistry.plugins, standardRegistry.defaults);
}

export const lagrangianRegistry = (constraints: Constraint[], learns = true) =>
  registryWith(strategyFor(constraints, learns));
