import type { Workspace } from '@thalweg/linalg';
import type { Task } from '../contracts/iterate.js';
import type { GradientTolerance } from '../convergence/tolerance.js';
import type { Evaluator } from '../evaluation/evaluator.js';
import type { ConvergenceCheck } from '../machine/convergence-check.js';
import type { Machine } from '../machine/machine.js';
import type { Points } from '../machine/points.js';
import { noiseAt } from '../support/rounding.js';
import { rejectCheckpoint } from './image.js';

/** Two evaluations of one objective at one point agree at least this closely. */
const SAME_VALUE = 1e-8;

/** Readies a restored run, and checks that the checkpoint belongs to its objective. */
export class Resumption {
  constructor(
    private readonly workspace: Workspace,
    private readonly points: Points,
    private readonly evaluator: Evaluator,
    private readonly tolerance: GradientTolerance,
    private readonly convergence: ConvergenceCheck,
    private readonly machine: Pick<Machine, 'state'>,
  ) {}

  /** Gives the check to make before the machine goes on, if any. */
  prepare(told: boolean): Task<void> | undefined {
    this.tolerance.applyLimits();
    if (this.machine.state.phase === 'start') return undefined;
    // One who tells is asked for no extra point, unless what was saved would alone decide the outcome.
    return told && !this.convergence.test() ? undefined : this.checkSameObjective();
  }

  /** A checkpoint holds f and its gradient, which are false for any other objective. This call is not counted. */
  private *checkSameObjective(): Task<void> {
    const { evaluator, points, workspace } = this;
    const { caller } = evaluator;
    const counts = { ...caller.counts };
    workspace.copy(points.trial.x, points.current.x);
    yield evaluator.request(true, false);
    Object.assign(caller.counts, counts);
    const [saved, now] = [points.iterate.f, points.trial.f];
    points.trial.forget();
    // Another machine, or a parallel sum, may round otherwise.
    const allowed = SAME_VALUE * Math.abs(saved) + noiseAt(Math.min(1, Math.abs(points.state.startF)));
    if (Math.abs(now - saved) <= allowed) return;
    rejectCheckpoint(
      `belongs to another objective: f was ${caller.sign * saved} at its point, and is now ${caller.sign * now}.`,
    );
  }
}
