import type { Container } from '../contracts/services.js';
import type { Lifetime } from './lifetime.js';

/** What a token resolves to, once for a solver. Each run calls it for its own instance. */
export type Factory<Made> = (scope: RunScope) => Made;

/** A run's container, with the services that it has made. */
export interface RunServices {
  readonly container: Container;
  readonly lifetime: Lifetime;
}

/** The solver's side of a run's scope. */
export interface ScopeOwner {
  readonly disposed: boolean;
  openRunServices(scope: RunScope): RunServices;
  closeRun(services: RunServices | undefined, report: (message: string) => void): Promise<unknown> | undefined;
}

/** Holds what the strategies of one run can inject. */
export class RunScope {
  /** What `tokens.context` gives. */
  context: object | undefined = undefined;
  /** Those of core's own parts that its gradient test injects. */
  parts: readonly unknown[] | undefined = undefined;
  private opened: RunServices | undefined = undefined;

  constructor(private readonly owner: ScopeOwner) {}

  /** Whether the solver has been disposed, and the run's services with it. */
  get disposed(): boolean {
    return this.owner.disposed;
  }

  /** Made on first use: most runs have no service of their own. */
  get services(): RunServices {
    this.opened ??= this.owner.openRunServices(this);
    return this.opened;
  }

  /** Disposes the run's services. Gives a promise if that takes time. */
  close(report: (message: string) => void = () => {}): Promise<unknown> | undefined {
    return this.owner.closeRun(this.opened, report);
  }
}
