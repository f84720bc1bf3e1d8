// The parameters of a problem: their names, starts, bounds and fixed values.
import { brief, isList, isRecord, readBounds, rejectArgument, show, suggest } from '@thalweg/core/internal';
import type { Box } from '@thalweg/plugin-gauss-newton/linearization';
import type { LeastSquaresOptions } from './types.js';

export interface Parameters {
  /** Without names of their own, they are x[0], x[1] and so on. */
  readonly names: readonly string[];
  readonly named: boolean;
  /** Within the box, and NaN for one that is to be found. */
  readonly start: Float64Array;
  /** With equal bounds for a fixed parameter. */
  readonly box: Box;
  /** Those of the option `fixed`. */
  readonly fixed: readonly string[];
  readonly warnings: readonly string[];
}

export const listed = (names: readonly string[]): string =>
  names.length > 1 ? `${names.slice(0, -1).join(', ')} and ${names.at(-1)}` : names[0];

export const clamp = ({ lower, upper }: Box, j: number, value: number): number =>
  Math.min(upper[j], Math.max(lower[j], value));

/** The indices of the parameters that the box leaves room to move. */
export const movable = ({ lower, upper }: Box): number[] => [...lower.keys()].filter((j) => lower[j] < upper[j]);

/** The box with each parameter held at its value here, unless that is NaN. */
export function pinned({ lower, upper }: Box, values: Float64Array): Box {
  const pin = (side: Float64Array): Float64Array =>
    side.map((bound, j) => (Number.isNaN(values[j]) ? bound : values[j]));
  return { lower: pin(lower), upper: pin(upper) };
}

/** Values in the form that the start had: by name, or as an array. */
export function labelled<Value>(
  { names, named }: Pick<Parameters, 'names' | 'named'>,
  values: ArrayLike<Value>,
): Record<string, Value> {
  if (!named) return Array.from(values) as unknown as Record<string, Value>;
  return Object.fromEntries(names.map((name, j) => [name, values[j]]));
}

export const emptyStart = (names: readonly string[]): Record<string, null> =>
  Object.fromEntries(names.map((name) => [name, null]));

/** `findable` is whether a start may be null. A name in `fixed` needs no start, and overrules one. */
export function readParameters(
  start: Readonly<Record<string, unknown>> | ArrayLike<unknown>,
  { fixed = {}, bounds }: Pick<LeastSquaresOptions, 'fixed' | 'bounds'>,
  findable: boolean,
): Parameters {
  const named = !isList(start);
  const entries = isList(start) ? Array.from(start, (value, j) => [`x[${j}]`, value] as const) : Object.entries(start);
  const given = new Map<string, unknown>(entries);
  const held = Object.entries(fixed).map(([key, value]) => {
    const name = named ? key : `x[${key}]`;
    if (!named && !given.has(name)) rejectArgument(`fixed names "${key}", but the start is an array. Give an index.`);
    if (!Number.isFinite(value)) rejectArgument(`${name} is fixed at ${show(value)}, but must be a finite number.`);
    given.set(name, value);
    return name;
  });
  const names = [...given.keys()];
  const box = readBounds(bounds, names.length, named ? names : undefined) ?? {
    lower: new Float64Array(names.length).fill(-Infinity),
    upper: new Float64Array(names.length).fill(Infinity),
  };
  const warnings: string[] = [];
  const values = Float64Array.from(given, ([name, value], j) => {
    if (value === null && findable) return box.lower[j] === box.upper[j] ? box.lower[j] : NaN;
    if (typeof value !== 'number' || !Number.isFinite(value)) {
      const other = findable ? ', or null to have it found' : '';
      rejectArgument(`The start of ${name} is ${show(value)}, but must be a finite number${other}.`);
    }
    const inside = clamp(box, j, value);
    if (held.includes(name)) {
      if (inside !== value) rejectArgument(`${name} is fixed at ${value}, which lies outside its bounds.`);
      box.lower[j] = value;
      box.upper[j] = value;
    } else if (inside !== value) {
      warnings.push(`The start lay outside the bounds: ${name} was moved from ${brief(value)} to ${brief(inside)}.`);
    }
    return inside;
  });
  return { names, named, start: values, box: { lower: box.lower, upper: box.upper }, fixed: held, warnings };
}

/** Refuses a name in `fixed` that is none of these. */
export function checkFixed(fixed: unknown, names: readonly string[]): void {
  const stray = isRecord(fixed) ? Object.keys(fixed).find((name) => !names.includes(name)) : undefined;
  if (stray !== undefined) rejectArgument(`fixed names "${stray}", which is no parameter. ${suggest(stray, names)}`);
}
