import { Registry as BareRegistry, type Plugin } from '@thalweg/core';
import { multistart } from '@thalweg/plugin-multistart';

/** The strategies, presets and providers of a set of plugins, by name. */
export class Registry extends BareRegistry {
  /** A registry with more plugins. This one is unchanged. */
  override extend(plugins: readonly Plugin[]): Registry {
    return new Registry(plugins, this.defaults, this);
  }

  /** @internal */
  protected override builtIns(): readonly Plugin[] {
    return [...super.builtIns(), multistart];
  }
}
