// Tells a formula's parameters from its columns, where no start names them.
import { namesOfModel } from '@thalweg/autodiff/model';
import { suggest } from '@thalweg/core/internal';
import type { FitTable } from './types.js';

/** A shorter name is like too many others to be taken for a slip. */
const SHORTEST_SLIP = 3;

export const withoutUnit = (column: string): string => column.split(/\s*[([]/, 1)[0];

/** Each name that is no column, in order of appearance. */
export function parametersOf(text: string, table: FitTable): string[] {
  const { left, right, constants } = namesOfModel(text);
  const exact = (name: string): boolean => table.names.some((column) => withoutUnit(column) === name);
  // A table ignores letter case, but in V*s/(K + s) beside a column v, only one of the two spellings is the column.
  const outranked = (name: string): boolean =>
    !exact(name) &&
    [...left, ...right.filter(exact)].some((other) => other !== name && other.toLowerCase() === name.toLowerCase());
  const names = right.filter((name) => !table.has(name) || outranked(name));
  // After a, b, c and d comes e, unless it is raised to a power.
  const fifth = constants.includes('e') && names.includes('d') && !/(?<![\p{L}\p{N}_])e\s*(\^|\*\*)/u.test(text);
  return fifth && !table.names.includes('e') ? [...names, 'e'] : names;
}

/** Warnings of names that were taken for parameters, but may have been meant for columns. */
export function slipsAmong(parameters: readonly string[], used: readonly string[], table: FitTable): string[] {
  const slips = parameters.flatMap((name) => {
    const word = name.toLowerCase();
    const candidates = table.names.filter((column) => {
      const other = withoutUnit(column).toLowerCase();
      // A column's name with a suffix, as in time0 or dose_max, is how parameters are named.
      const derived = word.startsWith(other) && /^[\d_]|^(max|min|half)$/.test(word.slice(other.length));
      return other[0] === word[0] && !derived && (used.length === 0 || word.length >= SHORTEST_SLIP);
    });
    const advice = suggest(name, candidates, '');
    return advice ? [`"${name}" is no column, so it was taken as a parameter. ${advice}`] : [];
  });
  if (slips.length > 0 || used.length > 0 || parameters.length < 2) return slips;
  const columns = table.names.slice(0, 12).join(', ');
  return [`The right side uses no column, so it is a constant. Is a name misspelled? The columns are ${columns}.`];
}
