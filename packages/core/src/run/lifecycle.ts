import type { Workspace } from '@thalweg/linalg';
import type { ResolvedConfig } from '../contracts/config.js';
import type { EventFields } from '../contracts/events.js';
import type { RunOptions } from '../contracts/run.js';
import type { Reporter } from '../events/reporter.js';
import type { RunScope } from '../services/run-scope.js';
import type { BestPoint, ThalwegError } from '../support/errors.js';
import type { Share } from './budget.js';
import type { Loggers } from './loggers.js';
import type { MemoryAccount } from './memory.js';
import type { StrategySet } from './strategy-set.js';

/** The life of a run, be it a minimization or a linear solve: it opens, starts, and either finishes or is abandoned. */
export class Lifecycle {
  private started = false;
  private disposal: Promise<unknown> | undefined = undefined;

  constructor(
    private readonly scope: RunScope,
    private readonly config: ResolvedConfig,
    private readonly options: Pick<RunOptions, 'onEvent'> & { readonly share?: Share },
    private readonly workspace: Workspace,
    private readonly memory: MemoryAccount,
    private readonly strategies: StrategySet,
    private readonly loggers: Loggers,
    private readonly reporter: Reporter,
  ) {}

  /** Gives the vectors their storage. `copies` is how many times over the run holds them. */
  allocate(copies: number): void {
    this.memory.checkFit(copies);
    this.workspace.threadsWanted = this.config.threads ?? 1;
    this.memory.allocate(this.config.kernels);
  }

  startStrategies(): void {
    this.strategies.start();
  }

  /** Comes last in setting up, so that a run that is refused touches no log file. */
  openListeners(resumed: boolean): void {
    if (this.options.onEvent) this.reporter.subscribe(this.options.onEvent);
    this.loggers.open(resumed || this.options.share?.appends === true);
  }

  /** Sends the `start` event, once. */
  announceStart(at: Omit<EventFields['start'], 'size' | 'kernels' | 'threads' | 'config'>): void {
    if (this.started) return;
    this.started = true;
    if (!this.reporter.listening('start')) return;
    const { iteration, f, gradientNorm, relativeResidual, maximize } = at;
    const { size, kernels, threading } = this.workspace;
    const residual = relativeResidual === undefined ? undefined : { relativeResidual };
    const setup = { size, kernels, ...threading, config: this.config };
    this.reporter.send('start', { iteration, f, gradientNorm, ...residual, ...(maximize && { maximize }), ...setup });
  }

  /**
   * Sends the `end` event and closes the run. The result is collected once for the event, which shares nothing, and
   * once for the caller, with any warning from the closing.
   */
  finish<Outcome>(collect: () => Outcome, forEvent: (outcome: Outcome) => EventFields['end']['result']): Outcome {
    if (this.reporter.listening('end')) {
      const result = forEvent(collect());
      this.reporter.send('end', { status: result.status, result });
    }
    this.close();
    const outcome = collect();
    this.workspace.release();
    return outcome;
  }

  /** Closes the run after an error, and gives the error to throw in its place. */
  abandon(error: unknown, best?: BestPoint): ThalwegError {
    const failure = this.strategies.blame(error);
    if (best) failure.best = best;
    this.close();
    this.workspace.release();
    return failure;
  }

  /** The outcome once the services that take time to dispose are done, with their warnings. */
  async settled<Outcome extends { readonly warnings: readonly string[] }>(outcome: Outcome): Promise<Outcome> {
    if (!this.disposal) return outcome;
    await this.disposal;
    return { ...outcome, warnings: [...new Set([...outcome.warnings, ...this.reporter.warnings])] };
  }

  private close(): void {
    this.loggers.close();
    this.disposal ??= this.scope.close(this.reporter.warn);
  }
}
