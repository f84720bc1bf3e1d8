// Writes a ready-made model in the columns of a table.
import { namesOfModel } from '@thalweg/autodiff/model';
import { ThalwegError } from '@thalweg/core';
import { rejectArgument, show, suggest } from '@thalweg/core/internal';
import { withoutUnit } from './formula-names.js';
import { models } from './models.js';
import type { FitTable } from './types.js';

/** Names, or positions from 1. `apart` may name columns that serve otherwise, such as that of the weights. */
interface Columns {
  readonly x?: string | number;
  readonly y?: string | number;
  readonly apart?: readonly (string | undefined)[];
}

/** Whether a model is given by a name, be it a known one or not, and not by a formula. */
export const isModelName = (text: string): boolean => /^\s*[a-z]{2,}[-\w]*\s*$/i.test(text);

function holdsNumbers(table: FitTable, name: string): boolean {
  try {
    return table.select([name]).columns[0].length > 0;
  } catch (error) {
    if (error instanceof ThalwegError) return false;
    throw error;
  }
}

/** Those that are asked for, or else those named x and y, or else the first that hold numbers. */
function chooseColumns(table: FitTable, { x, y, apart = [] }: Columns): string[] {
  const { names } = table;
  const spelled = (name: string | undefined): string | undefined =>
    names.find((each) => withoutUnit(each).toLowerCase() === name?.toLowerCase()) ?? name;
  const given = [x, y].map((column) => {
    if (typeof column !== 'number') return spelled(column);
    return names[column - 1] ?? rejectArgument(`There is no column ${column}: the table has ${names.length}.`);
  });
  const wanted = given.map(
    (name, k) => name ?? (table.has('xy'[k]) && !given.includes(spelled('xy'[k])) ? spelled('xy'[k]) : undefined),
  );
  const taken = [...wanted, ...apart.map(spelled)];
  return wanted.map((name) => {
    const chosen = name ?? names.find((each) => !taken.includes(each) && holdsNumbers(table, each));
    if (chosen === undefined)
      rejectArgument(`A named model needs two columns of numbers, but these are all: ${names.map(show).join(', ')}.`);
    taken.push(chosen);
    return chosen;
  });
}

export function readyMade(
  name: string,
  table: FitTable,
  columns: Columns = {},
): { formula: string; parameters: string[]; note: string } {
  const key = name.trim().toLowerCase();
  if (!Object.hasOwn(models, key)) {
    const known = Object.keys(models);
    const advice = `${suggest(key, known, '')} The names are ${known.join(', ')}.`.trim();
    rejectArgument(`${show(name)} is neither a formula such as "y ~ a + b*x" nor the name of a model. ${advice}`);
  }
  const template = models[key as keyof typeof models];
  const [x, y] = chooseColumns(table, columns);
  const quoted = (column: string): string => {
    if (/[`\r\n]/.test(column)) return `column${table.names.indexOf(column) + 1}`;
    return /^[a-z_]\w*$/i.test(column) && column !== 'e' && column !== 'pi' ? column : `\`${column}\``;
  };
  // A parameter makes way for a column of its name, as `rate` often must.
  const parameters = new Map(
    namesOfModel(template)
      .right.filter((each) => each !== 'x')
      .map((each) => [each, table.names.includes(each) || each === x || each === y ? `${each}_fit` : each]),
  );
  const words = new Map([...parameters, ['x', quoted(x)], ['y', quoted(y)]]);
  return {
    formula: template.replace(/[a-z]\w*/g, (word) => words.get(word) ?? word),
    parameters: [...parameters.values()],
    note: `The model ${key} takes ${show(x)} for x and ${show(y)} for y.`,
  };
}
