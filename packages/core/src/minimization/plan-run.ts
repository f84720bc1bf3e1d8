import type { Plan } from '../contracts/solver.js';
import type { Abilities } from '../evaluation/call.js';
import { Bus } from '../events/bus.js';
import { readBounds } from '../support/bounds.js';
import { assembleMinimization } from './assembly.js';
import type { MinimizationFactory } from './factory.js';

/** Makes the parts of a run, and tells what they would allocate. No listener hears of it. */
export function planRun(runs: MinimizationFactory, size: number, abilities: Abilities, bounds: unknown): Plan {
  const scope = runs.services.openRun();
  try {
    const bounded = readBounds(bounds, size) !== undefined;
    const setup = runs.setUp(scope, {
      size,
      abilities,
      options: {},
      bus: new Bus(),
      bounded,
      sign: 1,
      names: undefined,
    });
    const { workspace, memory } = assembleMinimization(scope, setup);
    memory.checkFit(1);
    return { config: setup.config, vectors: workspace.declared.length, bytes: memory.bytes };
  } finally {
    scope.close();
  }
}
