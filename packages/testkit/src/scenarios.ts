// Where a strategy of each kind is put to work: in which config, on which problems.
import type { Choice, Config, SolveOptions } from '@thalweg/core';
import type { PublicKind } from '@thalweg/core/internal';
import { barrier, bowl, type Problem, plain, type Quadratic, quadratic, stiff, valley } from './problems.js';
import type { Subject } from './subject.js';

export interface Minimization {
  readonly problem: Problem;
  config(choice: Choice): Config;
}

export interface Solve {
  readonly problem: Quadratic;
  solve(choice: Choice): SolveOptions;
}

export type Scenario = Minimization | Solve;

const MILD = [quadratic(8), valley, bowl];
const SYSTEMS = [quadratic(8), quadratic(20)];
/** Close enough to exact that conjugate directions go downhill. */
const ACCURATE = { use: 'more-thuente', curvature: 0.1 };
const CG = { direction: 'cg', beta: 'hager-zhang', lineSearch: ACCURATE };
const OFTEN = { use: 'every-n', steps: 3 };

const minimizing = (problems: readonly Problem[], config: Minimization['config']): Minimization[] =>
  problems.map((problem) => ({ problem, config }));

const solving = (solve: Solve['solve']): Solve[] => SYSTEMS.map((problem) => ({ problem, solve }));

function withPreconditioner({ strategy: { needs = [] } }: Subject): Scenario[] {
  if (needs.includes('matrix')) return solving((preconditioner) => ({ method: 'cg', preconditioner }));
  if (needs.includes('subspace')) {
    return minimizing(MILD, (preconditioner) => ({
      ...CG,
      policies: [{ when: OFTEN, do: { use: 'subspace-lbfgs', preconditioner } }],
    }));
  }
  return minimizing(MILD, (preconditioner) => ({ ...CG, preconditioner, policies: [{ when: OFTEN, do: 'restart' }] }));
}

const SCENARIOS: Readonly<Record<PublicKind, (subject: Subject) => Scenario[]>> = {
  direction: () => [
    ...minimizing(MILD, (direction) => ({ direction, lineSearch: ACCURATE })),
    ...minimizing([valley], (direction) => ({
      direction,
      lineSearch: ACCURATE,
      policies: [{ when: OFTEN, do: 'restart' }],
    })),
    ...minimizing([bowl], (direction) => ({
      direction,
      lineSearch: ACCURATE,
      policies: [{ when: OFTEN, do: 'subspace-lbfgs' }],
    })),
  ],
  beta: () => minimizing(MILD, (beta) => ({ ...CG, beta, policies: [{ when: 'every-n', do: 'restart' }] })),
  preconditioner: withPreconditioner,
  // The first direction expects a step, and the second has no scale.
  lineSearch: () =>
    ['lbfgs', 'cg'].flatMap((direction) =>
      minimizing([...MILD, barrier, plain], (lineSearch) => ({ direction, lineSearch })),
    ),
  step: () => [
    ...minimizing([...MILD, barrier], (step) => ({ step })),
    ...minimizing([valley], (step) => ({ step, policies: [{ when: OFTEN, do: 'restart' }] })),
  ],
  detector: () =>
    ['restart', 'subspace-lbfgs'].flatMap((correction) =>
      minimizing([...MILD, stiff], (when) => ({ ...CG, policies: [{ when, do: correction }] })),
    ),
  correction: ({ strategy: { usesGradient } }) => [
    ...minimizing(MILD, (correction) => ({ ...CG, policies: [{ when: OFTEN, do: correction }] })),
    // These bring subspaces of their own, and the second judges trial points. Both watch the gradient.
    ...minimizing(usesGradient === false ? [] : [stiff], (correction) => ({
      ...CG,
      policies: [{ when: 'orthogonality-distance', do: correction }],
    })),
    ...minimizing(usesGradient === false ? [] : [valley], (correction) => ({
      ...CG,
      policies: [{ when: 'nemirovsky-yudin', do: correction }],
    })),
  ],
  linearSolver: () => solving((method) => ({ method })),
  convergence: () => minimizing(MILD, (convergence) => ({ ...CG, stop: { convergence } })),
  stop: () => minimizing([...MILD, stiff], (rule) => ({ ...CG, stop: { rules: [rule] } })),
  logger: () => [
    ...minimizing([valley, bowl], (logger) => ({
      ...CG,
      policies: [
        { when: OFTEN, do: 'subspace-lbfgs' },
        { when: 'powell', do: 'restart' },
      ],
      loggers: [logger],
    })),
    ...solving((logger) => ({ method: 'cg', loggers: [logger] })),
  ],
};

export const scenariosFor = (subject: Subject): Scenario[] => SCENARIOS[subject.strategy.kind as PublicKind](subject);
