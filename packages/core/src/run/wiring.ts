// The parts that a run of any kind has.

import { type SparseMatrix, Workspace } from '@thalweg/linalg';
import type { ResolvedConfig } from '../contracts/config.js';
import type { RunOptions } from '../contracts/run.js';
import type { Bus } from '../events/bus.js';
import { Reporter } from '../events/reporter.js';
import { RunScope } from '../services/run-scope.js';
import { Wiring } from '../services/wiring.js';
import type { Terms } from '../support/terms.js';
import { Budget } from './budget.js';
import { CONTEXT, createContext } from './context.js';
import { Lifecycle } from './lifecycle.js';
import { type LoggerFactories, Loggers } from './loggers.js';
import { MemoryAccount } from './memory.js';
import { StrategySet } from './strategy-set.js';

/** What a run is asked to do. */
export interface RunSetup {
  readonly size: number;
  readonly matrix: SparseMatrix | undefined;
  readonly config: ResolvedConfig;
  readonly options: Pick<RunOptions, 'signal' | 'snapshots' | 'onEvent'>;
  readonly loggers: LoggerFactories | undefined;
  readonly bus: Bus;
  readonly terms: Terms;
}

export function wireRun<Setup extends RunSetup>(): Wiring<Setup> {
  const wiring = new Wiring<RunSetup>()
    .useClass(Workspace, ['size', 'matrix'])
    .useClass(MemoryAccount, [Workspace])
    .useClass(Reporter, ['bus'])
    .useFactory(CONTEXT, [Workspace, Reporter, MemoryAccount, 'matrix'], createContext)
    .useClass(StrategySet, [RunScope, Reporter, Workspace])
    .useClass(Loggers, ['loggers', RunScope, CONTEXT, Reporter])
    .useClass(Budget, ['config', 'options', RunScope])
    .useClass(Lifecycle, [RunScope, 'config', 'options', Workspace, MemoryAccount, StrategySet, Loggers, Reporter]);
  return wiring as unknown as Wiring<Setup>;
}
