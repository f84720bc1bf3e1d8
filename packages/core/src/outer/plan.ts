// Which outer strategies a call has around its method, and how they are opened.
import { checkSize, resumedBounds } from '../checkpoint/compatibility.js';
import { firstRunOf, type Image, rejectCheckpoint } from '../checkpoint/image.js';
import type { Storage } from '../checkpoint/storage.js';
import type { Registry } from '../config/registry.js';
import { type Selection, select } from '../config/selection.js';
import type { Choice } from '../contracts/config.js';
import type { Abilities } from '../evaluation/call.js';
import type { MinimizationFactory } from '../minimization/factory.js';
import { Budget } from '../run/budget.js';
import type { InnerOptions, NamedOptions } from '../run/options.js';
import { resolveStrategy } from '../services/strategy-factory.js';
import { copyStart, rejectArgument, sizeOfStart } from '../support/arguments.js';
import { type BoundArrays, readBounds } from '../support/bounds.js';
import { termsOf } from '../support/terms.js';
import { type AnyRun, OuterRun } from './outer-run.js';

/** The key of the run option that chooses an outer strategy. `starts` goes around it. */
export const OUTER: unique symbol = /* @__PURE__ */ Symbol.for('thalweg.outer');

export type OuterOptions = NamedOptions & { readonly [OUTER]?: Choice };

/** The strategy that the option `starts` selects, with `starts` and `seed` as its options. */
const MULTISTART = 'multistart';

export interface OuterPlan {
  /** The outermost first. */
  readonly chain: readonly Selection[];
  readonly x0: Float64Array;
  readonly bounds: BoundArrays | undefined;
}

function copyOf(point: unknown, size: number, name: string): Float64Array {
  const length = sizeOfStart(point, name);
  if (length !== size) rejectArgument(`${name} has length ${length}, but x0 has length ${size}.`);
  const copy = new Float64Array(size);
  copyStart(point as ArrayLike<unknown>, copy, name);
  return copy;
}

const chainOf = ({ header, runs }: Image): unknown[] =>
  runs ? [header.outer, ...chainOf(runs.find(Boolean) as Image)] : [];

function checkResumable(image: Image, chain: readonly Selection[], options: OuterOptions): void {
  const { starts } = options;
  const count = typeof starts === 'object' ? starts.length : starts;
  if (count !== undefined && image.header.outer !== MULTISTART)
    rejectCheckpoint(
      `was made without ${termsOf(options).option('starts')}, and cannot take any. Start a new run from its x.`,
    );
  if (count !== undefined && count !== image.runs?.length)
    rejectCheckpoint(`was made with ${image.runs?.length} starts, not ${count}.`);
  const [saved, now] = [chainOf(image), chain.map(({ strategy }) => strategy.name)].map((names) => `[${names}]`);
  if (saved !== now) rejectCheckpoint(`was made with the outer strategies ${saved}, not ${now}.`);
}

/** Undefined if the call is of one run. */
export function planOuter(
  registry: Registry,
  x0: unknown,
  options: OuterOptions,
  { image }: Storage,
): OuterPlan | undefined {
  const { starts, seed = 0, [OUTER]: choice } = options;
  if (starts === undefined && choice === undefined && !image?.runs) return undefined;
  const size = sizeOfStart(x0);
  const given = readBounds(options.bounds, size, options.names);
  const chain = choice === undefined ? [] : [select(registry, 'outer', choice, 'outer', [])];
  const first = image ? new Float64Array(size) : copyOf(x0, size, 'x0');
  if (starts !== undefined || image?.header.outer === MULTISTART) {
    // A checkpoint has its own points.
    const points = image
      ? 1
      : typeof starts === 'object'
        ? Array.from(starts, (point, k) => copyOf(point, size, `starts[${k}]`))
        : starts;
    chain.unshift({ ...select(registry, 'outer', MULTISTART, 'starts', []), options: { starts: points, seed } });
  }
  if (!image) return { chain, x0: first, bounds: given };
  checkResumable(image, chain, options);
  checkSize(firstRunOf(image).header, size);
  return { chain, x0: first, bounds: resumedBounds(firstRunOf(image), options.bounds !== undefined, given) };
}

export function openOuter(
  runs: MinimizationFactory,
  abilities: Abilities,
  plan: OuterPlan,
  given: NamedOptions,
  outermost: Storage,
): AnyRun {
  const { services } = runs;
  const { bounds } = plan;
  const common = { ...given, bounds: given.bounds ?? (bounds && { lower: bounds.lower, upper: bounds.upper }) };
  const { stop } = runs.configFor(plan.x0.length, abilities, bounds !== undefined, given);
  const differenced = !abilities.gradient && !abilities.valueAndGradient;
  const strategies = plan.chain.map((selection) => resolveStrategy(selection, services));

  function open(level: number, x0: Float64Array, options: InnerOptions, storage: Storage): AnyRun {
    if (level === strategies.length) return runs.open(abilities, x0, options, false, storage);
    return new OuterRun({
      budget: new Budget(stop, options, services),
      strategy: strategies[level],
      context: { x0: x0.slice(), bounds, maximizing: options.maximize === true, differenced },
      scope: services.openRun(),
      options,
      storage,
      openInner: (...run) => open(level + 1, ...run),
    });
  }
  return open(0, plan.x0, common, outermost);
}
