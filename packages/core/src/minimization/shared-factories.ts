// Resolving a config takes three times as long as a run in two variables, and programs call `minimize` in loops. So
// calls whose configs are plain data, and the same but for their limits, share one factory.
import type { Registry } from '../config/registry.js';
import { checkConfig } from '../config/resolve.js';
import { checkLimits, LIMIT_NAMES } from '../config/run-spec.js';
import type { Config, Limits } from '../contracts/config.js';
import { Bus } from '../events/bus.js';
import { isPlainObject } from '../support/values.js';
import { MinimizationFactory } from './factory.js';

/** More than a program's loop is likely to take turns with, while a sweep over some option keeps under a megabyte. */
const MOST_FACTORIES = 32;
/** Twice what a preset needs. It ends the search in a config that contains itself. */
const MAX_DEPTH = 12;

/** By the JSON of their configs, the oldest first. */
const factories = /* @__PURE__ */ new WeakMap<Registry, Map<string, MinimizationFactory>>();

interface Shared {
  readonly factory: MinimizationFactory;
  /** The config's own, checked. One that it lifts is present, as undefined. */
  readonly limits: Limits | undefined;
}

/** Whether JSON gives the value back as it is. */
function survivesJson(value: unknown, depth: number): boolean {
  if (typeof value === 'number') return Number.isFinite(value) && !Object.is(value, -0);
  if (!Array.isArray(value) && !isPlainObject(value)) return typeof value === 'string' || typeof value === 'boolean';
  const fields = Array.isArray(value) ? [...value] : Object.values(value);
  return depth > 0 && fields.every((field) => survivesJson(field, depth - 1));
}

function factoryOf(json: string, registry: Registry): MinimizationFactory | undefined {
  const known = factories.get(registry) ?? new Map<string, MinimizationFactory>();
  let factory = known.get(json);
  // A service lasts as long as its solver, which is one call.
  if (factory || registry.providers().length > 0) return factory;
  // The factory resolves a preset's cases when they are first used, so it needs a copy that nobody can change.
  factory = new MinimizationFactory(checkConfig(JSON.parse(json), registry), new Bus(), false);
  if (known.size === MOST_FACTORIES) known.delete(known.keys().next().value as string);
  factories.set(registry, known.set(json, factory));
  return factory;
}

/** Undefined if this call needs a factory of its own. */
export function sharedFactory(config: Config, registry: Registry): Shared | undefined {
  const { stop = {}, ...rest } = config;
  if (rest.plugins || !isPlainObject(stop)) return undefined;
  const given: Record<string, unknown> = {};
  const others: [string, unknown][] = [];
  for (const [name, value] of Object.entries(stop)) {
    if (!LIMIT_NAMES.includes(name)) others.push([name, value]);
    else if (value !== undefined) given[name] = value;
  }
  // That there is a tolerance chooses the test of convergence, whatever its value.
  if ('gradientTolerance' in given) others.push(['gradientTolerance', 0]);
  const common = others.length > 0 ? { ...rest, stop: Object.fromEntries(others) } : rest;
  const factory = survivesJson(common, MAX_DEPTH) ? factoryOf(JSON.stringify(common), registry) : undefined;
  const names = Object.keys(given) as (keyof Limits)[];
  if (!factory || names.length === 0) return factory && { factory, limits: undefined };
  const checked = checkLimits(given, 'stop');
  return { factory, limits: Object.fromEntries(names.map((name) => [name, checked[name]])) };
}
