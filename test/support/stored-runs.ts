// The runs whose checkpoints of formats 2 and 3 are kept, each saved after a few iterations.
import { createProblem } from '@thalweg/problems';

const { objective, x0 } = createProblem('BDQRTIC', { n: 16 });
const small = createProblem('BDQRTIC', { n: 6 });
const bounds = { lower: -0.2, upper: 0.5 };
const values = (x) => small.objective.value(x);

/** By file name: the objective, its start and its options. Any other file is of that preset, on BDQRTIC. */
const RUNS = {
  'auto-bounded': [objective, x0, { bounds }],
  'l-cg-descent-bounded': [objective, x0, { extends: 'l-cg-descent', bounds }],
  'auto-values': [values, small.x0, {}],
  'auto-maximize': [(x) => -values(x), small.x0, { maximize: true }],
  'auto-starts': [objective, x0, { starts: 3 }],
  'auto-in-simplex': [([x, y]) => 1 + (x - 1) ** 2 + (y - 2) ** 2 + 1e-3 * Math.sin(1e15 * x * y), [3, 3], {}],
  'nelder-mead': [values, small.x0, { extends: 'nelder-mead' }],
};

export const storedRun = (name: string) => RUNS[name] ?? [objective, x0, { extends: name }];
