import { withCreate } from '../contracts/class-strategy.js';
import type { Choice, Config, Preset } from '../contracts/config.js';
import type { AnyStrategy, Plugin } from '../contracts/plugin.js';
import type { Provider } from '../contracts/services.js';
import type { Kind } from '../contracts/strategies.js';
import { corePlugin } from '../convergence/gradient-test.js';
import { suggest } from '../support/suggest.js';
import { show, showToken } from '../support/values.js';
import { checkPlugin, rejectPlugin } from './check-plugin.js';
import { KINDS } from './kinds.js';
import { refuse } from './validate.js';

/** A strategy or preset, with the name of the plugin that brought it. */
export interface Registered<Value> {
  readonly name: string;
  readonly plugin: string;
  readonly value: Value;
}

/** What a config leaves unsaid. `extends` applies if it names no strategy, and the others fill its gaps if it does. */
export type Defaults = Pick<Config, 'extends' | 'direction' | 'lineSearch'> & {
  /** For `solve`. The preconditioner applies only to a matrix given as data, and only if no method is named. */
  readonly solve?: { readonly method: Choice; readonly preconditioner?: Choice };
  /**
   * Built-ins, as "kind name", that give way to a plugin's own of that name. A plugin that was written before they
   * existed cannot have said `replaces`.
   * @internal
   */
  readonly yielding?: readonly string[];
  /** Whether the cases of these plugins' presets are known to be sound, so that a solver need resolve only those it uses. @internal */
  readonly checked?: boolean;
};

type Category = Kind | 'preset' | 'service';

interface Definitions {
  /** The plugin whose definition replaces nothing. There can be only one. */
  readonly owner: string | undefined;
  /** The last replacement, or else the owner's. */
  readonly inForce: Registered<unknown>;
  readonly replaced: boolean;
}

/** The strategies, presets and providers of a set of plugins, by name. */
export class Registry {
  readonly plugins: readonly Plugin[];
  /** @internal */
  readonly defaults: Defaults;
  private readonly parent: Registry | undefined;
  /** Those of this registry's own plugins. Services go by token, and the rest by name. */
  private readonly own = new Map<Category, Map<unknown, Definitions>>();

  constructor(plugins: readonly Plugin[], defaults: Defaults = {}, /** @internal */ parent?: Registry) {
    const inherited = parent?.plugins ?? [];
    this.parent = parent;
    this.defaults = defaults;
    this.plugins = [...new Set([...inherited, ...plugins])];
    if (!parent) for (const plugin of this.builtIns()) this.add(plugin);
    for (const plugin of this.plugins.slice(inherited.length)) {
      checkPlugin(plugin, plugins.indexOf(plugin));
      this.add(plugin);
    }
  }

  /** @internal */
  get isChecked(): boolean {
    return this.parent === undefined && this.defaults.checked === true;
  }

  /** A registry with more plugins. This one is unchanged. */
  extend(plugins: readonly Plugin[]): Registry {
    return new Registry(plugins, this.defaults, this);
  }

  /** The strategy of this name, or an error that points at `path`. */
  strategy(kind: Kind, name: string, path: string = kind): Registered<AnyStrategy> {
    return this.find(kind, name, path);
  }

  preset(name: string, path = 'extends'): Registered<Preset> {
    return this.find('preset', name, path);
  }

  strategies(kind: Kind): Registered<AnyStrategy>[] {
    return this.all(kind);
  }

  presets(): Registered<Preset>[] {
    return this.all('preset');
  }

  /** @internal */
  providers(): Registered<Provider>[] {
    return this.all('service');
  }

  /** What every registry has, though `plugins` does not list it. @internal */
  protected builtIns(): readonly Plugin[] {
    return [corePlugin];
  }

  private keys(category: Category): unknown[] {
    return [...new Set([...(this.parent?.keys(category) ?? []), ...(this.own.get(category)?.keys() ?? [])])];
  }

  private all<Value>(category: Category): Registered<Value>[] {
    return this.keys(category).map((key) => this.lookUp(category, key)?.inForce as Registered<Value>);
  }

  private lookUp(category: Category, key: unknown): Definitions | undefined {
    return this.own.get(category)?.get(key) ?? this.parent?.lookUp(category, key);
  }

  private find<Value>(category: Category, name: string, path: string): Registered<Value> {
    const found = this.lookUp(category, name);
    if (found) return found.inForce as Registered<Value>;
    const other = ['preset' as const, ...KINDS].find((candidate) => this.lookUp(candidate, name));
    const hint = suggest(name, this.keys(category) as string[]) || 'No plugin provides one.';
    refuse(path, `there is no ${category} named ${show(name)}${other ? `, only a ${other}` : ''}. ${hint}`);
  }

  private add({ name: plugin, strategies = [], presets = {}, providers = [] }: Plugin): void {
    for (const strategy of strategies) {
      const { kind, name, replaces } = strategy;
      this.register(kind, name, { name, plugin, value: withCreate(strategy) }, replaces);
    }
    for (const [name, value] of Object.entries(presets)) this.register('preset', name, { name, plugin, value });
    for (const value of providers) {
      this.register('service', value.token, { name: showToken(value.token), plugin, value }, value.replaces);
    }
  }

  /** A replacement wins whether its plugin is listed before the original's or after. */
  private register(category: Category, key: unknown, entry: Registered<unknown>, replaces = false): void {
    const earlier = this.lookUp(category, key);
    let owner = earlier?.owner;
    if (!replaces) {
      const yields = this.defaults.yielding?.includes(`${category} ${entry.name}`) && this.isRootOwner(category, key);
      if (owner !== undefined && !yields) {
        const advice = category === 'preset' ? 'Rename one.' : 'Rename one, or give it replaces: true.';
        rejectPlugin(
          `Plugin "${entry.plugin}" defines the ${category} ${showToken(key)}, which plugin "${owner}" already has. ${advice}`,
        );
      }
      owner = entry.plugin;
    }
    const inForce = earlier?.replaced && !replaces ? earlier.inForce : entry;
    const table = this.own.get(category) ?? new Map<unknown, Definitions>();
    this.own.set(category, table.set(key, { owner, inForce, replaced: replaces || earlier?.replaced === true }));
  }

  /** Whether the only definition so far is that of the first registry, which holds the built-ins. */
  private isRootOwner(category: Category, key: unknown): boolean {
    const { parent } = this;
    if (!parent || this.own.get(category)?.has(key)) return false;
    return !parent.parent || parent.isRootOwner(category, key);
  }
}
