// Lays a config over the preset that it extends.
import type { Offer, Preset } from '../contracts/config.js';
import { isRecord } from '../support/values.js';
import { hintForHabit } from './habits.js';
import type { Registry } from './registry.js';
import { spellOut } from './selection.js';
import { expectKeys, expectRecord, refuse } from './validate.js';

export type Layer = Record<string, unknown>;

/** Top-level keys that fill the slots of the same names in the direction or step. */
export const PART_KEYS = ['beta', 'preconditioner'] as const;
const METHOD_KEYS = ['direction', 'step'] as const;
const CHOICE_KEYS = [...METHOD_KEYS, ...PART_KEYS, 'lineSearch'] as const;
/** The keys of the strategies that move x. */
export const STRATEGY_KEYS: readonly string[] = [...CHOICE_KEYS, 'policies'];
export const CONFIG_KEYS: readonly string[] = [
  '$schema',
  'extends',
  'plugins',
  'container',
  ...STRATEGY_KEYS,
  'stop',
  'differences',
  'loggers',
  'kernels',
  'threads',
];

export interface ProblemShape {
  readonly size: number;
  readonly bounded: boolean;
  readonly offers: Readonly<Record<Offer, boolean>>;
}

export type Condition = NonNullable<Preset['cases']>[number]['when'];

export function matches(when: Condition, { size, offers, bounded }: ProblemShape): boolean {
  return (
    size <= (when.maxSize ?? Infinity) &&
    (when.bounded ?? bounded) === bounded &&
    (!when.offers || offers[when.offers]) &&
    !(when.lacks && offers[when.lacks])
  );
}

const namesStrategy = (layer: Layer): boolean => STRATEGY_KEYS.some((key) => layer[key] !== undefined);

/** A layer with known keys only, its choices spelled out and its parts at the top level. */
export function tidy(config: unknown): Layer {
  const given = expectRecord(config, '');
  expectKeys(given, CONFIG_KEYS, '', hintForHabit);
  const layer = Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined));
  if (layer.extends !== undefined && typeof layer.extends !== 'string') refuse('extends', "expected a preset's name.");
  for (const key of METHOD_KEYS.filter((name) => name in layer)) {
    const method = spellOut(layer[key], key);
    for (const part of PART_KEYS.filter((name) => method[name] !== undefined)) {
      if (part in layer) refuse(`${key}.${part}`, `"${part}" is also given at the top level. Keep one.`);
      layer[part] = method[part];
      delete method[part];
    }
    layer[key] = method;
  }
  return layer;
}

function nameOf(choice: unknown): unknown {
  return isRecord(choice) ? choice.use : choice;
}

function merge(below: Layer, above: Layer): Layer {
  const merged = { ...below };
  // What was chosen for one method does not carry over to another.
  if (METHOD_KEYS.some((key) => key in above && nameOf(above[key]) !== nameOf(below[key]))) {
    for (const key of [...METHOD_KEYS, ...PART_KEYS]) delete merged[key];
    if ('step' in above) delete merged.lineSearch;
  }
  for (const [key, value] of Object.entries(above)) {
    const old = merged[key];
    if (key === 'stop') {
      const limits = Object.entries(expectRecord(value, key)).filter(([, limit]) => limit !== undefined);
      // Whoever gives a gradient's tolerance means the gradient test, and not the preset's own.
      const inherited = limits.some(([name]) => name === 'gradientTolerance') ? { convergence: undefined } : {};
      merged.stop = { ...(old as Layer), ...inherited, ...Object.fromEntries(limits) };
    } else if (
      old !== undefined &&
      typeof nameOf(value) === 'string' &&
      nameOf(value) === nameOf(old) &&
      CHOICE_KEYS.some((name) => name === key)
    ) {
      merged[key] = { ...spellOut(old, key), ...spellOut(value, key) };
    } else merged[key] = value;
  }
  return merged;
}

interface Flattened {
  readonly layer: Layer;
  /** Complete alternatives to `layer`, in order of precedence. */
  readonly cases: readonly { readonly when: Condition; readonly layer: Layer }[];
  /** What the same config stood for in earlier releases. */
  earlier(): Layer[];
}

function flattenFrom(registry: Registry, layer: Layer, visited: readonly string[]): Flattened {
  const name = layer.extends as string | undefined;
  if (name === undefined) return { layer, cases: [], earlier: () => [] };
  if (visited.includes(name))
    refuse('extends', `presets extend each other in a circle: ${[...visited, name].join(' → ')}.`);
  const preset = registry.preset(name).value;
  const flattenPart = (config: unknown): Flattened => flattenFrom(registry, tidy(config), [...visited, name]);
  const base = flattenPart(preset.config);
  const own = (preset.cases ?? []).map(({ when, config }) => ({ when, layer: flattenPart(config).layer }));
  return {
    layer: merge(base.layer, layer),
    cases: namesStrategy(layer)
      ? []
      : [...own, ...base.cases].map((each) => ({ ...each, layer: merge(each.layer, layer) })),
    earlier: () =>
      [...(preset.earlier ?? []).map((config) => flattenPart(config).layer), ...base.earlier()].map((old) =>
        merge(old, layer),
      ),
  };
}

/** The config with its presets merged in. */
export function flatten(registry: Registry, layer: Layer): Flattened {
  const preset = layer.extends ?? (namesStrategy(layer) ? undefined : registry.defaults.extends);
  return flattenFrom(registry, { ...layer, extends: preset }, []);
}
