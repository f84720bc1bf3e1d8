import type { Selection } from '../config/selection.js';
import type { Context, LoggerContext } from '../contracts/context.js';
import type { Plugin } from '../contracts/plugin.js';
import { tokens } from '../contracts/services.js';
import type { Logger } from '../contracts/strategies.js';
import type { Reporter } from '../events/reporter.js';
import type { Factory, RunScope } from '../services/run-scope.js';
import type { Services } from '../services/services.js';
import { resolveStrategy, type StrategyFactory } from '../services/strategy-factory.js';
import { ThalwegError } from '../support/errors.js';
import { blame, type StrategyInstance, StrategySet } from './strategy-set.js';

type OpenOutput = LoggerContext['openOutput'];

export interface LoggerFactories {
  readonly loggers: readonly StrategyFactory[];
  readonly openOutput: Factory<OpenOutput>;
}

function noFiles(path: string): never {
  throw new ThalwegError(
    'invalid-config',
    `loggers: no plugin can write the file "${path}". In Node, add fileOutput from thalweg/node to "plugins".`,
  );
}

/** Files come from the service `tokens.openOutput`, or else from the last plugin that has an `openOutput`. */
export function resolveLoggers(
  selections: readonly Selection[],
  plugins: readonly Plugin[],
  services: Services,
): LoggerFactories | undefined {
  if (selections.length === 0) return undefined;
  const fallback = plugins.findLast((plugin) => plugin.openOutput)?.openOutput ?? noFiles;
  const service = services.resolve({ token: tokens.openOutput, optional: true }, selections[0].label);
  return {
    loggers: selections.map((selection) => resolveStrategy(selection, services)),
    openOutput: (scope) => (service(scope) as OpenOutput | undefined) ?? fallback,
  };
}

/** A run's loggers. They must open, but one that fails later is dropped with a warning and the run goes on. */
export class Loggers {
  private readonly working = new Set<StrategyInstance<Logger>>();

  constructor(
    private readonly factories: LoggerFactories | undefined,
    private readonly scope: RunScope,
    private readonly context: Context,
    private readonly reporter: Reporter,
  ) {}

  open(resumed: boolean): void {
    const { factories, scope, reporter, working } = this;
    if (!factories) return;
    // Apart from the run's own set, because loggers are no part of a checkpoint.
    const strategies = new StrategySet(scope, reporter);
    const context: LoggerContext = { ...this.context, openOutput: factories.openOutput(scope), resumed };
    for (const factory of factories.loggers) working.add(strategies.create(factory, context));
    try {
      strategies.start();
    } catch (error) {
      throw strategies.blame(error);
    }
    for (const logger of working) {
      const unsubscribe = reporter.subscribe((event) => {
        if (this.attempt(logger.label, () => logger.instance.log(event))) return;
        unsubscribe();
        this.drop(logger);
      });
    }
  }

  close(): void {
    for (const logger of this.working) this.drop(logger);
  }

  private drop(logger: StrategyInstance<Logger>): void {
    this.working.delete(logger);
    this.attempt(logger.label, () => logger.instance.close?.());
  }

  private attempt(label: string, action: () => void): boolean {
    try {
      action();
      return true;
    } catch (error) {
      this.reporter.warn(blame(label, error).message);
      return false;
    }
  }
}
