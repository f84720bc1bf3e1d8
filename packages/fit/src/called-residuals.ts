// The residuals of `leastSquares`, which come whole from the user's functions.
import { type Ending, ThalwegError } from '@thalweg/core';
import { type CompoundCalls, isList, isThenable, type Routine, show, verbatim } from '@thalweg/core/internal';
import { dotArrays } from '@thalweg/linalg';
import { type Residuals, SumOfSquares } from '@thalweg/plugin-gauss-newton';
import { DIFFERENCE_ERROR, differences } from './differences.js';
import { type Loss, underLoss } from './loss.js';
import { labelled, movable, type Parameters } from './parameters.js';

export type Method = 'residuals' | 'jacobian';
export type GivenFunctions = Partial<Record<Method, (x: unknown) => unknown>>;

interface Evaluation {
  readonly x: Float64Array;
  readonly values: Float64Array;
  columns?: readonly Float64Array[];
}

function reject(message: string): never {
  throw verbatim(new ThalwegError('invalid-objective', message));
}

function numbersIn(what: string, list: unknown): Float64Array {
  if (isThenable(list)) reject(`${what} is a promise. Use leastSquaresAsync.`);
  if (!isList(list) || list.length === 0) reject(`${what} must be an array of numbers, but is ${show(list)}.`);
  return Float64Array.from(list, (value, i) =>
    typeof value === 'number' ? value : reject(`${what} has ${show(value)} at index ${i}, where a number is needed.`),
  );
}

export class CalledResiduals implements Residuals {
  readonly names: readonly string[];
  rows = 0;
  /** The length of the residuals at the start. */
  firstLength = NaN;
  readonly dataNorm = 0;
  readonly jacobianError: number | undefined;
  readonly costly = true;
  /** Whether the user gives the Jacobian. */
  readonly unverified: boolean;
  readonly counts = { residuals: 0, jacobian: 0 };
  readonly objective: SumOfSquares;
  private latest: Evaluation | undefined = undefined;
  /** What each linearization was made from, for as long as the objective remembers that. */
  private readonly sources = new WeakMap<object, Evaluation>();

  constructor(
    private readonly parameters: Parameters,
    private readonly functions: GivenFunctions,
    loss: Loss | undefined,
    private readonly calls: CompoundCalls,
  ) {
    this.unverified = functions.jacobian !== undefined;
    this.names = parameters.names;
    this.jacobianError = this.unverified ? undefined : DIFFERENCE_ERROR;
    this.objective = new SumOfSquares(underLoss(this, loss));
  }

  get exhausted(): Ending | undefined {
    return this.calls.exhausted;
  }

  /** A root at 0 leaves no size to judge rounding by, but the start has one. */
  get negligible(): number {
    return Number.EPSILON * Math.min(1, this.firstLength);
  }

  /** The objective's value, and its gradient if there is an array for it. They are NaN beyond the budget. */
  *serve(at: Float64Array, gradient?: Float64Array): Routine<number> {
    const x = at.slice();
    const evaluation = this.find(x) ?? { x, values: (yield* this.ask('residuals', [x]))?.[0] };
    if (!evaluation.values) return NaN;
    this.latest = evaluation as Evaluation;
    if (!gradient) return this.objective.value(x);
    if (this.latest.values.every(Number.isFinite)) this.latest.columns ??= yield* this.differentiate(this.latest);
    this.sources.set(this.objective.at(x), this.latest);
    return this.objective.valueAndGradient(x, gradient);
  }

  valuesAt(x: Float64Array): Float64Array {
    return this.find(x)?.values.slice() ?? new Float64Array(this.rows).fill(NaN);
  }

  evaluate(x: Float64Array, first: number, count: number, out: Float64Array, columns?: readonly Float64Array[]): void {
    const found = this.find(x);
    for (let i = 0; i < count; i++) out[i] = found?.values[first + i] ?? NaN;
    for (const [j, column] of columns?.entries() ?? []) {
      for (let i = 0; i < count; i++) column[i] = -(found?.columns?.[j][first + i] ?? NaN);
    }
  }

  /** Checks and copies an answer at once, since the function may reuse its array. A Jacobian comes by rows. */
  private read(method: Method, answer: unknown): Float64Array {
    const { length: width } = this.names;
    if (method === 'residuals') {
      const values = numbersIn('The result of the residual function', answer);
      if (this.rows === 0)
        [this.rows, this.firstLength] = [values.length, Math.sqrt(dotArrays(values.length, values, values))];
      if (values.length === this.rows) return values;
      reject(`The residual function gave ${this.rows} values at first, and now ${values.length}.`);
    }
    const rows = isList(answer) && isList(answer[0]) ? Array.from(answer as ArrayLike<ArrayLike<unknown>>) : undefined;
    const values = numbersIn('The Jacobian', rows?.flatMap((row) => Array.from(row)) ?? answer);
    if (values.length === this.rows * width && (rows?.every(({ length }) => length === width) ?? true)) return values;
    const shape = rows ? `${rows.length} rows of ${rows[0].length}` : `${values.length} numbers`;
    return reject(`The Jacobian must have ${this.rows} rows of ${width}, one for each residual, but has ${shape}.`);
  }

  private find(x: Float64Array): Evaluation | undefined {
    if (this.latest?.x.every((value, j) => value === x[j])) return this.latest;
    const known = this.objective.known(x);
    return known && this.sources.get(known);
  }

  private *differentiate({ x, values }: Evaluation): Routine<Float64Array[] | undefined> {
    const { names, box } = this.parameters;
    const wanted = movable(box);
    let found: Float64Array[];
    if (this.unverified) {
      const [byRows] = (yield* this.ask('jacobian', [x])) ?? [];
      if (!byRows) return undefined;
      found = wanted.map((j) => values.map((_, i) => byRows[i * names.length + j]));
    } else {
      const task = differences(x, values, wanted, box);
      let next = task.next();
      while (!next.done) {
        const answers = yield* this.ask('residuals', next.value);
        if (!answers) return undefined;
        next = task.next(answers);
      }
      found = next.value;
    }
    return names.map((_, j) => found[wanted.indexOf(j)] ?? new Float64Array(this.rows));
  }

  /** Calls one function at each point. Gives nothing once the budget is spent. */
  private ask(method: Method, points: readonly Float64Array[]): Routine<Float64Array[] | undefined> {
    const { functions, parameters, counts } = this;
    const call = (k: number): unknown => {
      counts[method]++;
      return functions[method]?.(parameters.named ? labelled(parameters, points[k]) : points[k].slice());
    };
    return this.calls.batch(points.length, call, (answer) => this.read(method, answer));
  }
}
