// The parts that a run of any kind has.
import { type SparseMatrix, Workspace } from '@thalweg/linalg';
import type { ResolvedConfig } from '../contracts/config.js';
import type { Context } from '../contracts/context.js';
import type { RunOptions } from '../contracts/run.js';
import type { Bus } from '../events/bus.js';
import { Reporter } from '../events/reporter.js';
import type { RunScope } from '../services/run-scope.js';
import type { Terms } from '../support/terms.js';
import { Budget } from './budget.js';
import { Lifecycle } from './lifecycle.js';
import { type LoggerFactories, Loggers } from './loggers.js';
import { MemoryAccount } from './memory.js';
import { StrategySet } from './strategy-set.js';

/** What a run is asked to do. */
export interface RunSetup {
  readonly size: number;
  readonly matrix: SparseMatrix | undefined;
  readonly config: ResolvedConfig;
  /** The config's, unless an outer strategy has set others. */
  readonly limits: ResolvedConfig['stop'];
  readonly options: Pick<RunOptions, 'signal' | 'snapshots' | 'onEvent'>;
  readonly loggers: LoggerFactories | undefined;
  readonly bus: Bus;
  readonly terms: Terms;
}

export interface RunParts {
  readonly workspace: Workspace;
  readonly memory: MemoryAccount;
  readonly reporter: Reporter;
  /** The part of a context that any run has. */
  readonly context: Context;
  readonly strategies: StrategySet;
  readonly budget: Budget;
  readonly lifecycle: Lifecycle;
}

export function assembleRun(scope: RunScope, setup: RunSetup): RunParts {
  const { size, matrix, config, options } = setup;
  const workspace = new Workspace(size);
  const memory = new MemoryAccount(workspace);
  const reporter = new Reporter(setup.bus);
  const context: Context = {
    size,
    workspace,
    matrix,
    listening: (type) => reporter.listening(type),
    emit: (event) => reporter.sendFromPlugin(event),
    warn: (message) => reporter.warn(message),
    requireMemory: (bytes, advice) => memory.reserve(bytes, advice),
  };
  scope.context = context;
  const strategies = new StrategySet(scope, reporter, workspace);
  const loggers = new Loggers(setup.loggers, scope, context, reporter);
  const budget = new Budget(setup.limits, options, scope);
  const lifecycle = new Lifecycle(scope, config, options, workspace, memory, strategies, loggers, reporter);
  return { workspace, memory, reporter, context, strategies, budget, lifecycle };
}
