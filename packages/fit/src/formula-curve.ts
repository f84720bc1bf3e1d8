// Binds a formula to a table.
import { formulaVariables } from '@thalweg/autodiff';
import { compileModel, type Model, namesOfModel, valueOfTerm } from '@thalweg/autodiff/model';
import { ThalwegError } from '@thalweg/core';
import { isList, isRecord, rejectArgument, show, suggest } from '@thalweg/core/internal';
import { isTable, tableOf } from './columns.js';
import { type BoundCurve, type Curve, pick, type Weighting } from './curve.js';
import { parametersOf, slipsAmong } from './formula-names.js';
import { checkFixed, emptyStart, listed, readParameters } from './parameters.js';
import type { FitColumns, FitOptions, FitTable } from './types.js';

/** A column with exactly one of these names takes the constant's place. */
const CONSTANTS = ['e', 'pi'];

const columnsOf = ({ leftColumns, rightColumns }: Model): string[] => [...leftColumns, ...rightColumns];

/**
 * A table knows a column by several spellings, so it is asked about each name that the formula uses. Without
 * `leftNeeded`, it may lack those of the left side.
 */
export function compile(text: string, parameters: readonly string[], table: FitTable, leftNeeded = true): Model {
  const spelled = compileModel(text, { parameters });
  const used = columnsOf(spelled);
  const excused = leftNeeded ? [] : spelled.leftColumns.filter((name) => !spelled.rightColumns.includes(name));
  const known = (name: string): boolean => table.has(name) || excused.includes(name);
  const columns = [...used.filter(known), ...CONSTANTS.filter((name) => table.names.includes(name))];
  const advise = (name: string): string => {
    const shown = table.names.slice(0, 12).map(show).join(', ') + (table.names.length > 12 ? ', …' : '');
    const cause = `It is no column, and has no start as a parameter. ${suggest(name, table.names, '')}`;
    return `${cause.trim()} The columns are ${shown}.`;
  };
  return compileModel(text, { parameters, columns, advise });
}

/** The left side of a model is a formula of columns alone, which is what weights are. */
function compileWeighting([option, value]: Weighting, table: FitTable): Model {
  const formula = typeof value === 'string' ? value : `options.${option}`;
  const isName = table.names.includes(formula) || (/^[\p{L}_][\p{L}\p{N}_ ]*$/u.test(formula) && table.has(formula));
  try {
    if (!isName && formulaVariables(formula).length === 0) rejectArgument('The formula must use a column.');
    return compile(`${isName ? `\`${formula}\`` : formula}~\`~\``, ['~'], table);
  } catch (error) {
    if (!(error instanceof ThalwegError)) throw error;
    // A formula's error also has its column.
    throw Object.assign(new ThalwegError(error.code, `${option}: ${error.message}`), error);
  }
}

/** An array of weights becomes a column. */
export function openTable(data: unknown, [option, value]: Weighting = ['weights', undefined]): FitTable {
  if (!isRecord(data) || data instanceof Map) {
    rejectArgument(
      `The data must be a table, or columns by name such as { x: [1, 2], y: [3, 4] }, but are ${show(data)}.`,
    );
  }
  if (value === undefined || typeof value === 'string') return isTable(data) ? data : tableOf(data as FitColumns);
  if (isTable(data) || !isList(value)) {
    rejectArgument(`${option} must be a column or a formula, or an array beside plain columns, not ${show(value)}.`);
  }
  return tableOf({ ...data, [`options.${option}`]: value } as FitColumns);
}

/** Things in a model that are valid, but seldom meant. */
function doubtsAbout(text: string, model: Model, table: FitTable): string[] {
  const hidden = model.parameters.filter((name) => table.names.includes(name));
  const doubts = hidden.map((name) => `"${name}" has a start, so it is a parameter and not the column of that name.`);
  if (/\+\s*e\s*$/.test(text) && ![...model.parameters, ...model.rightColumns].includes('e')) {
    doubts.push('The final "+ e" adds Euler\'s number. If it stands for the error term, leave it out.');
  }
  return doubts;
}

/** The predictors are in the order of the model's `rightColumns`. */
export function formulaCurve(model: Model, predictors: readonly Float64Array[], rows: number): Curve {
  return {
    rows,
    predictors,
    term: model.term,
    evaluator: (wanted, sample) =>
      model.evaluator(sample ? predictors.map((all) => pick(all, sample)) : predictors, sample?.length ?? rows, wanted),
    valueAt: (parameters, row) => valueOfTerm(model.term, parameters, row),
  };
}

export function bindFormula(
  text: string,
  data: unknown,
  start: unknown,
  options: Pick<FitOptions, 'fixed' | 'bounds'>,
  weighting: Weighting | undefined,
): BoundCurve {
  const guessed = start === undefined;
  if (!guessed && !isRecord(start)) {
    rejectArgument(`The start must give each parameter by name, such as { a: 1, b: 0.5 }, but is ${show(start)}.`);
  }
  const table = openTable(data, weighting);
  const { right, constants } = namesOfModel(text);
  checkFixed(options.fixed, [...right, ...constants]);
  const parameters = readParameters(start ?? emptyStart(parametersOf(text, table)), options, true);
  if (parameters.names.length === 0) rejectArgument('The model has no parameter: each name in it is a column.');
  const model = compile(text, parameters.names, table);
  const weights = weighting && compileWeighting(weighting, table);
  const names = [...new Set([...columnsOf(model), ...(weights?.leftColumns ?? [])])];
  const { columns, lines, skippedRows, notes } = table.select(names);
  const named = new Map(names.map((name, j) => [name, columns[j]]));
  const { rows, left } = model.bind(named);
  const predictors = model.rightColumns.map((name) => named.get(name) as Float64Array);
  const taken = `Taken as ${parameters.names.length > 1 ? 'parameters' : 'the parameter'}: ${listed(parameters.names)}.`;
  const unfixed = parameters.names.filter((name) => !parameters.fixed.includes(name));
  return {
    parameters,
    curve: formulaCurve(model, predictors, rows),
    left,
    weighting: weights?.bind(named).left,
    skippedRows,
    notes: guessed ? [...notes, taken] : notes,
    warnings: [...(guessed ? slipsAmong(unfixed, model.rightColumns, table) : []), ...doubtsAbout(text, model, table)],
    place: (row) => `${isTable(data) ? 'line' : 'index'} ${lines[row]}`,
  };
}
