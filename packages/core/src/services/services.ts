import type { Registered } from '../config/registry.js';
import type { Construct } from '../contracts/class-strategy.js';
import { type Class, type Container, type Provider, type Token, tokens } from '../contracts/services.js';
import { ThalwegError } from '../support/errors.js';
import { showToken } from '../support/values.js';
import { construct, createContainer, parametersOf } from './container.js';
import { Lifetime } from './lifetime.js';
import { Requests } from './requests.js';
import { type Factory, RunScope, type RunServices, type ScopeOwner } from './run-scope.js';

type Entry = Registered<Provider>;
/** An entry of a strategy's `inject`. */
export type Dependency =
  Token | { readonly token: Token; readonly optional?: boolean } | { readonly construct: Class<object> };
type Report = (message: string) => void;

export interface ServiceSources {
  readonly providers: readonly Entry[];
  /** The app's container, asked for what no plugin provides. */
  readonly container?: Container;
  /** Another solver's services, which a solve borrows. */
  readonly lender?: Services;
  /** The tokens of a run's `parts`, in order. */
  readonly parts?: readonly unknown[];
  /** Whether the solver's lifetime ends with its first run. */
  readonly singleUse: boolean;
}

const STRATEGY_TOKENS: readonly unknown[] = [tokens.options, tokens.context, tokens.parts];

const labelOf = ({ name, plugin }: Entry): string => `The service ${name} of plugin "${plugin}"`;

/** A solver's container, with its plugins' services. It makes them, and disposes of them. */
export class Services implements ScopeOwner {
  private readonly lifetime = new Lifetime();
  private readonly openRuns = new Set<RunServices>();
  private readonly requests: Requests = new Requests(() =>
    this.sources.providers.flatMap(({ value }) => (typeof value.token === 'string' ? value.token : [])),
  );
  /** It is never disposed itself, which would dispose the app's singletons that it had built. */
  readonly container: Container;
  private ended = false;
  private held = false;

  constructor(private readonly sources: ServiceSources) {
    const { container: app, lender, providers } = sources;
    const container = (app ?? lender?.container)?.createChildContainer() ?? createContainer();
    for (const entry of providers) {
      const { token, lifetime } = entry.value;
      if (lifetime === 'run') container.register(token as string, { useFactory: () => this.refuseShortLived(token) });
      else if (lender?.entryOf(token)?.value !== entry.value)
        this.register(entry, { container, lifetime: this.lifetime });
    }
    container.register(tokens.context as symbol, { useFactory: () => this.refuseShortLived(tokens.context) });
    this.container = container;
  }

  get disposed(): boolean {
    return this.ended || (this.sources.lender?.disposed ?? false);
  }

  /** What each run calls for this dependency. `asker` is named if it cannot be had. */
  resolve(dependency: Dependency, asker: string): Factory<unknown> {
    const long = typeof dependency === 'object' ? dependency : { token: dependency };
    if ('construct' in long) return this.resolveClass(long.construct, asker);
    const { token, optional } = long as { token: Token; optional?: boolean };
    const part = this.sources.parts?.indexOf(token) ?? -1;
    if (part >= 0) return ({ parts }) => parts?.[part];
    return optional && !this.offers(token) ? () => undefined : this.resolveService(token, asker);
  }

  openRun(): RunScope {
    if (this.disposed) throw new ThalwegError('invalid-argument', 'The solver has been disposed. Create another.');
    return new RunScope(this);
  }

  openRunServices(scope: RunScope): RunServices {
    const services = { container: this.container.createChildContainer(), lifetime: new Lifetime() };
    services.container.register(tokens.context as symbol, { useFactory: () => scope.context });
    for (const entry of this.sources.providers) {
      if (entry.value.lifetime === 'run') this.register(entry, services);
    }
    this.openRuns.add(services);
    return services;
  }

  /** Keeps a single-use solver's services beyond the end of a run, until the function that it returns is called. */
  hold(report: Report): () => Promise<unknown> | undefined {
    this.held = true;
    return () => (this.sources.singleUse ? this.dispose(report) : undefined);
  }

  closeRun(services: RunServices | undefined, report: Report): Promise<unknown> | undefined {
    if (this.sources.singleUse && !this.held) return this.dispose(report);
    return services && this.openRuns.delete(services) ? services.lifetime.end(report) : undefined;
  }

  /** Ends the lifetimes of the runs under way, and then the solver's. Gives a promise if that takes time. */
  dispose(report: Report): Promise<unknown> | undefined {
    this.ended = true;
    const lifetimes = [...Array.from(this.openRuns, ({ lifetime }) => lifetime), this.lifetime];
    this.openRuns.clear();
    const pending = lifetimes.flatMap((lifetime) => lifetime.end(report) ?? []);
    return pending.length > 0 ? Promise.all(pending) : undefined;
  }

  /** Whether a plugin or the app has registered the token. */
  private offers(token: Token): boolean {
    const { container, lender } = this.sources;
    return Boolean(this.entryOf(token) || container?.isRegistered(token as string, true) || lender?.offers(token));
  }

  /** Checks that the service can be had, and makes it if it lasts as long as the solver. */
  private resolveService<Service>(token: Token<Service>, asker: string): Factory<Service> {
    const entry = this.entryOf(token);
    this.requests.run(asker, asker, () => this.check(token, [tokens.context]));
    if (!entry || entry.value.lifetime === 'run') {
      // The app's registrations have lifecycles of their own, so its container is asked in each run.
      return (scope) =>
        this.requests.run(asker, asker, () => scope.services.container.resolve<Service>(token as string));
    }
    const service = this.container.resolve<Service>(token as string);
    return () => service;
  }

  /** The same for the constructor of a class strategy. */
  private resolveClass(target: Class<object>, asker: string): Factory<Construct> {
    // A class without decorators is given what `create` would be.
    const plain = parametersOf(target).length === 0;
    if (!plain) this.requests.run(asker, asker, () => this.checkClass(target, STRATEGY_TOKENS));
    return (scope) => (options, context, parts) => {
      const { container, lifetime } = scope.services;
      const values: [symbol, unknown][] = [
        [tokens.options, options],
        [tokens.context, context],
        [tokens.parts, parts],
      ];
      const instance = plain
        ? new target(...([options, context, parts] as never[]))
        : this.requests.run(asker, asker, () => construct(container, target, values), 'strategy-failed');
      lifetime.own(instance, asker);
      return instance;
    };
  }

  private entryOf(token: unknown): Entry | undefined {
    return this.sources.providers.find(({ value }) => value.token === token);
  }

  private register(entry: Entry, { container, lifetime }: RunServices): void {
    const provider = entry.value;
    const make = (): unknown => {
      if ('useValue' in provider) return provider.useValue;
      if ('useClass' in provider) this.checkClass(provider.useClass, [tokens.context]);
      const made = 'useClass' in provider ? construct(container, provider.useClass) : provider.useFactory(container);
      // A factory may pass on a service that lives longer.
      if (!this.lifetime.owns(made)) lifetime.own(made, labelOf(entry));
      return made;
    };
    container.register(provider.token as string, {
      useFactory: () => {
        if (!lifetime.instances.has(entry))
          lifetime.instances.set(entry, this.requests.run(entry, labelOf(entry), make));
        return lifetime.instances.get(entry);
      },
    });
  }

  /** Follows what is declared. What a factory wants shows only when it runs, at the latest as a run is set up. */
  private check(token: Token, given: readonly unknown[]): void {
    const entry = this.entryOf(token);
    if (entry) {
      const provider = entry.value;
      if (provider.lifetime !== 'run') this.container.resolve(token as string);
      else if ('useClass' in provider) {
        this.requests.run(entry, labelOf(entry), () => this.checkClass(provider.useClass, [tokens.context]));
      }
    } else if (given.includes(token) || this.offers(token)) return;
    else if (typeof token === 'function') {
      this.requests.run(token, `The class ${showToken(token)}`, () => this.checkClass(token, given));
    } else if (typeof token !== 'object') this.requests.refuseMissing(token);
  }

  private checkClass(target: { readonly length: number; readonly name: string }, given: readonly unknown[]): void {
    const parameters = parametersOf(target);
    for (let i = 0; i < Math.max(parameters.length, target.length); i++) {
      const parameter = parameters[i];
      // TypeScript records an interface as Object.
      if (parameter === undefined || parameter === Object) {
        this.requests.refuse(
          'invalid-plugin',
          `does not say what parameter ${i + 1} of ${target.name} is. Give it an @inject.`,
        );
      }
      if (typeof parameter !== 'object' || !('token' in parameter)) this.check(parameter, given);
      else if (!parameter.isOptional || this.offers(parameter.token)) this.check(parameter.token, given);
    }
  }

  private refuseShortLived(token: Token): never {
    const complaint = `lasts as long as the solver, but wants ${showToken(token)}, which lasts only a run.`;
    this.requests.refuse('invalid-plugin', `${complaint} Give it the lifetime "run".`);
  }
}
