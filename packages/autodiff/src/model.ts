// Models for least-squares fits. This entry serves the other packages and is not published.
import { ThalwegError } from '@thalweg/core';
import { type Advise, canonical, distinct, indexNames, isConstant, namesIn, refuseName } from './formula/expression.js';
import { type Expression, parseEquation } from './formula/parser.js';
import { type RowEvaluator, rowEvaluator } from './formula/row-evaluator.js';
import { type Term, termOf, valueOfTerm } from './formula/terms.js';
import { fail, quote, type Token } from './formula/tokens.js';

export { type RowEvaluator, type Term, valueOfTerm };

type Columns = ReadonlyMap<string, Float64Array> | Readonly<Record<string, Float64Array>>;

export interface ModelOptions {
  readonly parameters: readonly string[];
  /**
   * The names of the table's columns. With them, an unknown name is refused at once, and a column named `e` or `pi`
   * wins over the constant. Without them, every name that is not a parameter or a constant is taken for a column.
   */
  readonly columns?: readonly string[];
  /** @internal */
  readonly advise?: Advise;
}

export interface Model {
  readonly parameters: readonly string[];
  /** The columns that each side uses, in order of appearance, spelled as in `options.columns` if that was given. */
  readonly leftColumns: readonly string[];
  readonly rightColumns: readonly string[];
  /** The right side. Its columns are numbered as in `rightColumns`. */
  readonly term: Term;
  /** Binds the model to columns of one length. They are read at each evaluation, and never copied or written. */
  bind(data: Columns): BoundModel;
  /** The right side alone, on columns in the order of `rightColumns`, with derivatives by the `wanted` parameters. */
  evaluator(columns: readonly Float64Array[], rows: number, wanted: readonly number[]): RowEvaluator;
}

export interface BoundModel {
  readonly rows: number;
  /** The left side in every row. It is not finite where, say, log(y) meets y ≤ 0. */
  readonly left: Float64Array;
  /**
   * Evaluates the right side in rows `start` to `end` − 1. Row `start + i` goes to `values[i]`, and its derivative by
   * parameter j to `columns[j][i]`. The buffers need no zeroing.
   */
  readonly evaluate: RowEvaluator;
}

function refuse(message: string): never {
  throw new ThalwegError('invalid-argument', message);
}

/** The columns for a side's names, by canonical name. */
function columnsFor(
  names: readonly Token[],
  data: ReadonlyMap<string, Float64Array>,
  parameters: readonly string[],
): Map<string, Float64Array> {
  const columns = new Map<string, Float64Array>();
  for (const name of names) {
    const key = canonical(name.text);
    columns.set(key, data.get(key) ?? refuseName(name, [...data.keys(), ...parameters]));
  }
  return columns;
}

function rowCount(columns: readonly [string, Float64Array][]): number {
  const [firstName, first] = columns[0];
  for (const [name, column] of columns) {
    if (!ArrayBuffer.isView(column)) refuse(`The column ${quote(name)} must be a Float64Array.`);
    if (column.length !== first.length) {
      throw new ThalwegError(
        'invalid-data',
        `The column ${quote(name)} has ${column.length} rows, but ${quote(firstName)} has ${first.length}.`,
      );
    }
  }
  return first.length;
}

function checked(evaluate: RowEvaluator, rows: number, width: number): RowEvaluator {
  return (parameters, start, end, values, columns) => {
    if (parameters.length !== width) refuse(`The model has ${width} parameters, but was given ${parameters.length}.`);
    if (!Number.isInteger(start) || !Number.isInteger(end) || start < 0 || end < start || end > rows) {
      refuse(`Rows ${start} to ${end} are not a range within ${rows} rows.`);
    }
    const count = end - start;
    if (values.length < count) refuse(`The values need room for ${count} numbers, not ${values.length}.`);
    if (columns && (columns.length !== width || columns.some(({ length }) => length < count)))
      refuse(`The Jacobian needs room for ${width} columns of ${count} numbers.`);
    evaluate(parameters, start, end, values, columns);
  };
}

/** The names on each side of a model, in order of appearance. Those of constants are listed apart. */
export function namesOfModel(text: string): { left: string[]; right: string[]; constants: string[] } {
  const [left, right] = parseEquation(text).map(namesIn);
  const free = (names: Token[]): string[] => distinct(names.filter((name) => !isConstant(name)));
  return { left: free(left), right: free(right), constants: distinct(right.filter(isConstant)) };
}

/** Compiles a model such as `y ~ b1*(1-exp(-b2*x))` or `log(y) = b1 - b2*x1*exp(-b3*x2)`. */
export function compileModel(text: string, options: ModelOptions): Model {
  const [left, right] = parseEquation(text);
  const positions = indexNames('parameter', options?.parameters);
  const parameters = [...options.parameters];
  const table = options.columns && new Map(options.columns.map((name) => [canonical(name), name]));
  const isParameter = (name: Token): boolean => positions.has(canonical(name.text));

  function columnNames(side: Expression): Token[] {
    return namesIn(side).flatMap((name) => {
      const spelled = table?.get(canonical(name.text));
      if (isParameter(name)) return [];
      if (spelled !== undefined) return [{ ...name, text: spelled }];
      if (isConstant(name)) return [];
      return table ? refuseName(name, [...table.values(), ...parameters], options.advise) : [name];
    });
  }

  const misplaced = namesIn(left).find(isParameter);
  if (misplaced)
    fail(
      misplaced.column,
      `The parameter ${quote(misplaced.text)} is on the left side`,
      'That side may use only columns.',
    );
  const leftNames = columnNames(left);
  const rightNames = columnNames(right);
  if (leftNames.length === 0) fail(1, 'The left side uses no data', 'Name a column there, as in y ~ b1*x.');
  const used = new Set(namesIn(right).map((name) => canonical(name.text)));
  const unused = parameters.find((name) => !used.has(canonical(name)));
  if (unused !== undefined) refuse(`The parameter ${quote(unused)} does not appear in the model.`);

  const keys = [...positions.keys()];
  const rightKeys = distinct(rightNames).map(canonical);
  return {
    parameters,
    term: termOf(right, keys, rightKeys),
    evaluator: (columns, rows, wanted) =>
      rowEvaluator(right, keys, new Map(rightKeys.map((key, c) => [key, columns[c]])), rows, wanted),
    leftColumns: distinct(leftNames),
    rightColumns: distinct(rightNames),
    bind(given: Columns): BoundModel {
      const entries: [string, Float64Array][] = Symbol.iterator in given ? [...given] : Object.entries(given);
      const data = new Map(entries.map(([name, column]) => [canonical(name), column]));
      // Taking the constant beside a column of its name would be a silent misreading.
      const shadowed = [...namesIn(left), ...namesIn(right)].find(
        (name) => isConstant(name) && !isParameter(name) && !table?.has(name.text) && data.has(name.text),
      );
      if (shadowed)
        fail(
          shadowed.column,
          `${quote(shadowed.text)} is both a constant and a column`,
          'Put it in backticks to mean the column.',
        );
      const leftData = columnsFor(leftNames, data, parameters);
      const rightData = columnsFor(rightNames, data, parameters);
      const rows = rowCount([...leftData, ...rightData]);
      const leftValues = new Float64Array(rows);
      rowEvaluator(left, [], leftData, rows, [])([], 0, rows, leftValues);
      const evaluate = rowEvaluator(right, keys, rightData, rows, [...keys.keys()]);
      return { rows, left: leftValues, evaluate: checked(evaluate, rows, parameters.length) };
    },
  };
}
