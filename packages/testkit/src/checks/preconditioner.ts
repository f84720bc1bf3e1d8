// P is written out as a matrix, column by column, at the start and whenever the run uses it.
import type { Preconditioner, SubspaceModel } from '@thalweg/core';
import type { Vector } from '@thalweg/linalg';
import {
  addScaled,
  dot,
  firstDifference,
  irregular,
  multiply,
  nonPositiveDirection,
  norm,
  type Rows,
  unitVector,
} from '../arrays.js';
import { figure } from '../failure.js';
import { run } from '../run.js';
import { scenariosFor } from '../scenarios.js';
import type { SpyContext, Watch } from '../spy.js';
import type { Check } from '../subject.js';
import { basisOf } from './detector.js';

/** Relative to the size of P: far above rounding, and far below a mistake. */
const TOLERANCE = 1e-9;
/** Enough for several updates and resets. */
const ITERATIONS = 12;

interface Probe extends SpyContext {
  readonly instance: Preconditioner;
  /** The method that has just returned. */
  readonly method: string;
  /** `columns[j]` is Peⱼ. */
  readonly columns: Rows;
  /** The columns at the start of the run. */
  readonly first: Rows;
  apply(v: Float64Array): Float64Array;
  /** The columns of Z, where there is a model. */
  basis(): Rows | undefined;
}

function applyOnce(
  { instance, fail }: SpyContext,
  v: Vector,
  out: Vector,
  model: SubspaceModel | undefined,
): Float64Array {
  const given = v.data.slice();
  out.data.fill(NaN);
  (instance as Preconditioner).apply(v, out, model);
  const changed = firstDifference(given, v.data);
  if (changed >= 0) {
    fail({
      promised: 'apply(v, out) only reads v.',
      seen: `v[${changed}] changed from ${given[changed]} to ${v.data[changed]}.`,
      mend: "Write to out. It is the second parameter of apply, but the first of a workspace's operations.",
    });
  }
  const missing = out.data.findIndex((entry) => !Number.isFinite(entry));
  if (missing >= 0) {
    fail({
      promised: 'apply(v, out) writes a finite number to every component of out.',
      seen: `out[${missing}] is ${out.data[missing]}.`,
      mend: 'out arrives with arbitrary contents (here NaN), so do not add to it. P must be valid from start(), before any update.',
    });
  }
  return out.data.slice();
}

function probing(inspect: (probe: Probe) => void, needsModel: boolean): Watch {
  return (spied) => {
    const { workspace, size } = spied.context;
    const [v, out] = workspace.vectors(2);
    let first: Rows | undefined;
    return {
      after(method, parameters): void {
        const model = method === 'apply' ? (parameters[2] as SubspaceModel | undefined) : undefined;
        if (needsModel && !model) return;
        const apply = (entries: Float64Array): Float64Array => {
          v.data.set(entries);
          return applyOnce(spied, v, out, model);
        };
        const columns = Array.from({ length: size }, (_, j) => apply(unitVector(size, j)));
        const basis = (): Rows | undefined => model && basisOf(model.subspace, out);
        first ??= columns;
        inspect({ ...spied, instance: spied.instance as Preconditioner, method, columns, first, apply, basis });
      },
    };
  };
}

const sizeOf = (columns: Rows): number => Math.max(...columns.map(norm));

function linear({ columns, apply, instance, fail }: Probe): void {
  const v = irregular(columns.length, 5);
  const expected = columns.reduce((sum, column, j) => addScaled(sum, v[j], column), new Float64Array(v.length));
  const error = norm(addScaled(apply(v), -1, expected));
  if (error > TOLERANCE * sizeOf(columns)) {
    fail({
      promised: 'P is a matrix: Pv = Σ vⱼ·Peⱼ.',
      seen: `the two differ by ${figure(error)}, where ‖Pv‖ = ${figure(norm(expected))}.`,
      mend: 'Neither normalize nor clip the result, and learn in update(), never in apply().',
    });
  }
  const moved = columns.findIndex((column, j) => column.some((entry, i) => entry !== Number(i === j)));
  if (instance.identity && moved >= 0) {
    fail({
      promised: 'with `identity: true`, Pv = v.',
      seen: `P changes the unit vector ${moved}.`,
      mend: 'Remove `identity`, since callers skip a preconditioner that has it.',
    });
  }
}

function symmetric({ columns, fail }: Probe): void {
  const limit = TOLERANCE * sizeOf(columns);
  for (const [j, column] of columns.entries()) {
    const i = column.findIndex((entry, row) => Math.abs(entry - columns[row][j]) > limit);
    if (i < 0) continue;
    fail({
      promised: 'P is symmetric.',
      seen: `P[${i}][${j}] = ${figure(column[i])}, but P[${j}][${i}] = ${figure(columns[i][j])}.`,
      mend: 'Follow a forward sweep or a triangular solve by its transpose.',
    });
  }
}

/** Within a correction, P need only be positive on the subspace. */
function positive({ columns, basis, fail }: Probe): void {
  const within = basis();
  const matrix = within?.map((z) => multiply(within, multiply(columns, z))) ?? columns;
  const v = nonPositiveDirection(matrix);
  if (!v) return;
  fail({
    promised: `P is positive definite${within ? ' on the subspace' : ''}: vᵀPv > 0.`,
    seen: `vᵀPv = ${figure(dot(v, multiply(matrix, v)))} for ${within ? 'the coordinates ' : ''}v = [${Array.from(v, figure).join(', ')}].`,
    mend: 'Keep every diagonal entry above 0, and skip an update where products.dy ≤ 0.',
  });
}

function forgets({ method, columns, first, fail }: Probe): void {
  const j = columns.findIndex((column, index) => firstDifference(column, first[index]) >= 0);
  if (method === 'reset' && j >= 0) {
    fail({
      promised: 'reset() forgets what update() has taught.',
      seen: `column ${j} of P is not what it was at the start.`,
      mend: 'Let start() and reset() call one function that sets all of the state.',
    });
  }
}

function always(name: string, inspect: (probe: Probe) => void): Check {
  return {
    name,
    run(subject): void {
      const watch = probing(inspect, subject.strategy.needs?.includes('subspace') === true);
      for (const scenario of scenariosFor(subject)) run(subject, scenario, { watch, maxIterations: ITERATIONS });
    },
  };
}

export const preconditionerChecks: readonly Check[] = [
  always('is linear', linear),
  always('is symmetric', symmetric),
  always('is positive definite', positive),
  always('forgets on a reset', forgets),
];
