// Each Workspace kernel against the same loop in C (native/kernels.c), and against its plain JavaScript twin.

import { type Kernels, type SparseMatrix, Workspace } from '@thalweg/linalg';
import { declareMatrix } from '@thalweg/linalg/internal';
import { isPartial, type Options, selectProblems } from '../options.js';
import { compile } from '../peers/install.js';
import { capture } from '../processes.js';
import { MEMORY } from '../rules.js';
import { geometricMean, printTable } from '../table.js';
import { atMost, formatNumber, formatRatio, printTargets, type Target } from '../targets.js';
import { leastTimes } from '../timing.js';

const A = 0.75;
const B = -1.25;
/** The entries in a row of the sparse matrix. */
const BAND = 5;
const SECONDS_A_TURN = 0.04;
const TARGET = 1.5;

const datum = (vector: number, i: number): number => ((7 * i + 13 * vector) % 101) / 64 - 0.5;

function bandMatrix(n: number): SparseMatrix {
  const entries = { length: BAND * n };
  return {
    rows: n,
    columns: n,
    rowStarts: Int32Array.from({ length: n + 1 }, (_, i) => BAND * i),
    columnIndices: Int32Array.from(entries, (_, k) => Math.min(Math.floor(k / BAND), n - BAND) + (k % BAND)),
    values: Float64Array.from(entries, (_, k) => datum(0, k)),
  };
}

interface Bench {
  /** By name. A kernel with scalar results gives one number that depends on them all. */
  readonly kernels: Readonly<Record<string, () => unknown>>;
  /** The result of one call on fresh data, plus the sum of the output vector. */
  checksum(name: string): number;
}

function prepare(n: number, kind: Kernels): Bench {
  const workspace = new Workspace(n);
  const multiplyMatrix = declareMatrix(workspace, bandMatrix(n));
  const [out, x, y, z, ...columns] = workspace.vectors(4 + MEMORY);
  workspace.allocate(kind);
  if (workspace.kernels !== kind) throw new Error('This engine refuses WebAssembly SIMD.');
  const fill = (k: number): void => {
    const { data } = workspace.declared[k];
    for (let i = 0; i < n; i++) data[i] = datum(k, i);
  };
  for (let k = 0; k < workspace.declared.length; k++) fill(k);
  const weights = Float64Array.from(columns, (_, j) => j + 1);
  const withX = new Float64Array(MEMORY);
  const withY = new Float64Array(MEMORY);
  const step = { gg: 0, yg: 0, yy: 0, dd: 0, gradientNorm: 0 };
  const weigh = (products: Float64Array): number => products.reduce((sum, value, j) => sum + weights[j] * value, 0);

  const kernels: Bench['kernels'] = {
    clear: () => workspace.clear(out),
    copy: () => workspace.copy(out, x),
    scale: () => workspace.scale(out, A, x),
    addScaled: () => workspace.addScaled(out, x, A, y),
    combine: () => workspace.combine(out, A, x, B, y),
    multiply: () => workspace.multiply(out, x, y),
    dot: () => workspace.dot(x, y),
    addScaledDot: () => workspace.addScaledDot(out, A, y, z),
    norm: () => workspace.norm(x),
    maxNorm: () => workspace.maxNorm(x),
    fingerprint: () => workspace.fingerprint(x),
    stepProducts: () => {
      workspace.stepProducts(out, x, y, z, step);
      return step.gg + step.yg + step.yy + step.dd + step.gradientNorm;
    },
    dotColumns: () => {
      workspace.dotColumns(columns, MEMORY, x, withX);
      return weigh(withX);
    },
    dotColumnsTwice: () => {
      workspace.dotColumnsTwice(columns, MEMORY, x, withX, y, withY);
      return weigh(withX) + B * weigh(withY);
    },
    addColumns: () => workspace.addColumns(out, A, x, columns, MEMORY, weights),
    multiplyMatrix: () => multiplyMatrix(out, x),
  };
  return {
    kernels,
    checksum(name: string): number {
      fill(0);
      const result = Number(kernels[name]() ?? 0);
      return out.data.reduce((sum, value) => sum + value, result);
    },
  };
}

function timeInC(program: string | undefined, n: number, name: string, expected: number): number {
  if (!program) return Number.NaN;
  const [seconds, checksum] = JSON.parse(capture(program, [n, name, SECONDS_A_TURN]));
  // A fingerprint is only ever compared with itself, so the twins mix their last bits differently.
  if (name !== 'fingerprint' && !(Math.abs(checksum - expected) <= 1e-9 * (n + Math.abs(expected)))) {
    throw new Error(`${name} in kernels.c gives ${checksum}, where the workspace gives ${expected}.`);
  }
  return seconds;
}

function measure(n: number, programs: readonly (string | undefined)[], options: Options): Target[] {
  const [simd, plain] = [prepare(n, 'simd'), prepare(n, 'js')];
  const all = Object.keys(simd.kernels).map((name) => ({ name, least: [Infinity, Infinity, Infinity, Infinity] }));
  const chosen = selectProblems(all, options, () => true);
  for (let round = 0; round < (options.quick ? 1 : 4); round++) {
    for (const entry of chosen) {
      const { name } = entry;
      const expected = simd.checksum(name);
      const times = [
        ...[simd, plain].flatMap(({ kernels }) => leastTimes([kernels[name]], SECONDS_A_TURN)),
        ...programs.map((program) => timeInC(program, n, name, expected)),
      ];
      entry.least = times.map((time, k) => Math.min(time, entry.least[k]));
    }
  }

  const size = `n = ${n.toLocaleString('en-US')}`;
  printTable(
    `Kernels at ${size}, in ns a component`,
    ['Kernel', 'SIMD', 'Plain JS', 'C', 'C, 128-bit', 'SIMD against C', 'SIMD against C, 128-bit'],
    chosen.map(({ name, least }) => [
      name,
      ...least.map((time) => formatNumber((1e9 * time) / n)),
      formatRatio(least[0] / least[2]),
      formatRatio(least[0] / least[3]),
    ]),
  );
  const against = (k: number): number[] => chosen.map(({ least }) => least[0] / least[k]);
  console.log(`\nAgainst C held to 128-bit vectors, the geometric mean is ${formatRatio(geometricMean(against(3)))}.`);
  const ratios = against(2);
  const worst = Math.max(...ratios);
  const over = `${ratios.filter((ratio) => ratio > TARGET).length} of ${ratios.length} are over`;
  const which = Number.isNaN(worst) ? '' : ` (${chosen[ratios.indexOf(worst)].name}; ${over})`;
  return [
    atMost(`Kernels against C at ${size}, geometric mean`, geometricMean(ratios), TARGET),
    atMost(`The worst kernel at ${size}${which}`, worst, TARGET),
  ];
}

export async function run(options: Options): Promise<void> {
  const build = (name: string, ...flags: string[]): string | undefined =>
    compile(name, { sources: ['kernels.c'], flags: ['-ffast-math', ...flags] }, options);
  const native = build('kernels');
  // WebAssembly has only 128-bit vectors. The flag exists on x86 alone.
  const narrow = native && process.arch === 'x64' ? build('kernels-128', '-mprefer-vector-width=128') : undefined;
  console.log(`\nThe column kernels take ${MEMORY} columns, and the matrix has ${BAND} entries a row.`);
  const sizes = options.quick ? [10_000] : [10_000, 1_000_000];
  printTargets(
    sizes.flatMap((n) => measure(n, [native, narrow], options)),
    isPartial(options),
  );
}
