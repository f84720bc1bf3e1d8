// Turns a setup into something to solve.
import { formulaObjective, formulaVariables } from '@thalweg/autodiff';
import { type ObjectiveMethods, ThalwegError } from '@thalweg/core';
import { type BoundArrays, readBounds } from '@thalweg/core/internal';
import { readMatrixMarket } from '@thalweg/formats';
import { readBlob, sizeLimit } from '@thalweg/formats/file-size';
import { formatCount } from '@thalweg/plots';
import { createProblem, listProblems } from '@thalweg/problems';
import { type SparseMatrix, sparseFromTriplets } from '@thalweg/standard';
import { DEFAULT_START, type Draft, type Setup } from '../setup.js';
import type { Description } from './protocol.js';

export interface Minimization extends Description {
  readonly objective: ObjectiveMethods;
  readonly x0: ArrayLike<number>;
  readonly bounds?: BoundArrays;
  readonly variables?: readonly string[];
}

export interface LinearSystem extends Description {
  readonly matrix: SparseMatrix;
}

export type Task = Minimization | LinearSystem;

/** A browser ends a tab that takes a few GiB, and every solver in a race holds dozens of vectors. */
const MAX_SIZE = 1_000_000;

function refuse(message: string): never {
  throw new ThalwegError('invalid-argument', message);
}

function fromCatalog({ problem, size }: Setup): Minimization {
  if (Number(size) > MAX_SIZE) refuse(`The playground takes up to ${formatCount(MAX_SIZE)} variables.`);
  const { name, n, objective, x0 } = createProblem(problem, { n: size as number });
  const summary = `${listProblems().find((each) => each.name === name)?.summary}.`;
  return { title: name, summary, size: n, objective, x0 };
}

function fromFormula({ formula, start, lower = {}, upper = {} }: Setup): Minimization {
  const variables = formulaVariables(formula).sort(new Intl.Collator('en', { numeric: true }).compare);
  if (variables.length === 0) refuse('The formula has no variable. Use a name such as x.');
  const objective = formulaObjective(formula, variables);
  const x0 = variables.map((name) => {
    const value = (Object.hasOwn(start, name) ? start[name] : undefined) ?? DEFAULT_START;
    return typeof value === 'number' ? value : refuse(`The start of ${name} must be a number, not "${value}".`);
  });
  const own = (side: Draft, name: string): unknown => (Object.hasOwn(side, name) ? side[name] : undefined);
  const pairs = Object.fromEntries(variables.map((name) => [name, [own(lower, name), own(upper, name)]]));
  const bounds = readBounds(pairs, x0.length, variables);
  const inside = bounds ? x0.map((value, i) => Math.min(Math.max(value, bounds.lower[i]), bounds.upper[i])) : x0;
  return { title: 'Your formula', summary: formula, size: x0.length, objective, x0: inside, bounds, variables };
}

/** Diffusion on a square of cells, in patches whose conductivities span four decades. The edge is held at zero. */
function sampleMatrix(side = 60, patch = 10): SparseMatrix {
  const conductivity = (i: number, j: number): number =>
    10 ** ((Math.floor(i / patch) * 2 + Math.floor(j / patch) * 3) % 5);
  const [rowIndices, columnIndices, values]: number[][] = [[], [], []];
  const add = (row: number, column: number, value: number): void => {
    rowIndices.push(row);
    columnIndices.push(column);
    values.push(value);
  };
  for (let cell = 0; cell < side * side; cell++) {
    const [i, j] = [Math.floor(cell / side), cell % side];
    let diagonal = 0;
    for (const [k, l] of [
      [i - 1, j],
      [i + 1, j],
      [i, j - 1],
      [i, j + 1],
    ]) {
      const inside = Math.min(k, l) >= 0 && Math.max(k, l) < side;
      const flow = inside ? 2 / (1 / conductivity(i, j) + 1 / conductivity(k, l)) : conductivity(i, j);
      if (inside) add(cell, k * side + l, -flow);
      diagonal += flow;
    }
    add(cell, cell, diagonal);
  }
  return sparseFromTriplets({ rows: side * side, columns: side * side, rowIndices, columnIndices, values });
}

async function fromMatrix({ file }: Setup): Promise<LinearSystem> {
  const matrix = file ? readMatrixMarket(await readBlob(file, sizeLimit('matrix'))) : sampleMatrix();
  const { rows, columns, values } = matrix;
  if (rows !== columns) refuse(`The matrix must be square, but has ${rows} rows and ${columns} columns.`);
  const summary = `Ax = b, where A has ${formatCount(values.length)} entries and b is all ones.`;
  return { title: file?.name ?? 'The sample matrix', summary, size: rows, matrix };
}

export async function openTask(setup: Setup): Promise<Task> {
  return { catalog: fromCatalog, formula: fromFormula, matrix: fromMatrix }[setup.source](setup);
}
