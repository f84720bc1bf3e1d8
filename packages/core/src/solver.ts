import type { Observable } from 'rxjs';
import type { Registry } from './config/registry.js';
import { checkConfig } from './config/resolve.js';
import type { Config } from './contracts/config.js';
import type { EventType, SolverEvent } from './contracts/events.js';
import type { ResultFor, Start } from './contracts/named.js';
import type { AsyncObjective } from './contracts/objective.js';
import type { AskTellOptions, Run, RunOptions } from './contracts/run.js';
import type { AsyncShardedObjective } from './contracts/shards.js';
import type { Plan, Solver } from './contracts/solver.js';
import { type Abilities, abilitiesOf, methodsOf } from './evaluation/call.js';
import { isSharded } from './evaluation/shards.js';
import { Bus, EVERY, type Listener } from './events/bus.js';
import { observeRun } from './events/observe.js';
import { SafeStream } from './events/stream.js';
import { launch, launchAsync } from './launch.js';
import { ASK_TELL_OPTIONS, AskTellRun } from './minimization/ask-tell.js';
import { MinimizationFactory } from './minimization/factory.js';
import { planRun } from './minimization/plan-run.js';
import { lenders } from './run/lenders.js';
import { checkRunOptions, maximizing } from './run/options.js';
import { checkValue, rejectArgument, rules } from './support/arguments.js';
import { ThalwegError } from './support/errors.js';
import { show } from './support/values.js';

const told = (gradient: boolean): Abilities => ({
  value: !gradient,
  gradient: false,
  valueAndGradient: gradient,
  hessianVector: false,
  difference: false,
});

class ConfiguredSolver implements Solver {
  readonly events$: Observable<SolverEvent>;
  private readonly bus: Bus;
  private readonly runs: MinimizationFactory;

  constructor(config: Config, registry: Registry) {
    const bus = new Bus();
    const checked = checkConfig(config, registry);
    this.bus = bus;
    this.runs = new MinimizationFactory(checked, bus, false);
    lenders.set(this, { config: checked, services: this.runs.services, bus });
    this.events$ = new SafeStream<SolverEvent>(
      (message) => bus.complain(message),
      (subscriber) => bus.subscribe(EVERY, (event) => subscriber.next(event)),
    );
  }

  minimize<X>(objective: unknown, x0: Start<X>, options: RunOptions = {}): ResultFor<X> {
    checkRunOptions(options);
    return launch(this.runs, objective, x0, options) as ResultFor<X>;
  }

  async minimizeAsync<X>(objective: unknown, x0: Start<X>, options: RunOptions = {}): Promise<ResultFor<X>> {
    checkRunOptions(options);
    return launchAsync(this.runs, objective, x0, options) as Promise<ResultFor<X>>;
  }

  maximize<X>(objective: unknown, x0: Start<X>, options: RunOptions = {}): ResultFor<X> {
    return this.minimize(objective, x0, maximizing(options));
  }

  async maximizeAsync<X>(objective: unknown, x0: Start<X>, options: RunOptions = {}): Promise<ResultFor<X>> {
    return this.minimizeAsync(objective, x0, maximizing(options));
  }

  observe<X>(objective: unknown, x0: Start<X>, options: RunOptions = {}): Observable<SolverEvent> {
    checkRunOptions(options);
    return observeRun((own) => this.minimizeAsync(objective, x0, own), options, this.bus);
  }

  start(x0: ArrayLike<number>, options: AskTellOptions = {}): Run {
    checkRunOptions(options, ASK_TELL_OPTIONS);
    return new AskTellRun(this.runs.open(told(options.gradient ?? true), x0, options, true));
  }

  resume(checkpoint: Uint8Array, options: AskTellOptions = {}): Run {
    if (!ArrayBuffer.isView(checkpoint))
      rejectArgument(`resume needs the bytes of a checkpoint, but got ${show(checkpoint)}.`);
    return this.start(undefined as never, { ...options, resume: checkpoint });
  }

  plan(
    size: number,
    objective?: AsyncObjective | AsyncShardedObjective,
    options: Pick<RunOptions, 'bounds'> = {},
  ): Plan {
    checkValue('The size', size, rules.wholeFrom(1));
    // No shard is loaded to find out what they offer.
    const abilities = objective && !isSharded(objective) ? abilitiesOf(methodsOf(objective)) : told(true);
    return planRun(this.runs, size, abilities, options.bounds);
  }

  on<Type extends EventType>(type: Type, listener: (event: SolverEvent<Type>) => unknown): () => void {
    checkValue('The listener', listener, rules.function);
    return this.bus.subscribe(type, listener as unknown as Listener);
  }

  off<Type extends EventType>(type: Type, listener: (event: SolverEvent<Type>) => unknown): void {
    this.bus.unsubscribe(type, listener as unknown as Listener);
  }

  async dispose(): Promise<void> {
    const failures: string[] = [];
    await this.runs.services.dispose((message) => failures.push(message));
    if (failures.length > 0) throw new ThalwegError('strategy-failed', failures.join(' '));
  }
}

export function createSolver(config: Config, registry: Registry): Solver {
  return new ConfiguredSolver(config, registry);
}
