import { createHash } from 'node:crypto';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { sparseFromTriplets, startThreads, Workspace } from '../src/index.js';
import { Box } from '../src/internal.js';
import { BLOCK } from '../src/kernels/layout.js';
import { declareMatrix } from '../src/sparse-operators.js';
import { Board, UNFINISHED } from '../src/threads/board.js';
import { pool } from '../src/threads/pool.js';

const COLUMNS = 26;

afterEach(() => {
  vi.restoreAllMocks();
});

/** Bands that would straddle the blocks, and rows that reach into other blocks. */
function matrixOf(size) {
  const [rowIndices, columnIndices, values] = [[], [], []];
  for (let i = 0; i < size; i++) {
    for (const j of i % 1000 === 2 ? [(i * 7919) % size] : [i, (i + BLOCK - 1) % size]) {
      rowIndices.push(i);
      columnIndices.push(j);
      values.push(1 + ((i + j) % 5));
    }
  }
  return sparseFromTriplets({ rows: size, columns: size, rowIndices, columnIndices, values });
}

function open(size, threads, kernels = 'simd', count = 2) {
  const workspace = new Workspace(size);
  const vectors = workspace.vectors(count);
  workspace.threadsWanted = threads;
  workspace.allocate(kernels);
  return { workspace, vectors };
}

/** Runs every kernel once. A vector that results is given by its digest. */
function exercise(size, kernels, threads, entry, blocks = true) {
  const w = new Workspace(size);
  const multiplyMatrix = declareMatrix(w, matrixOf(size));
  const [out, x, y, z, ...columns] = w.vectors(4 + COLUMNS);
  const box = new Box(w);
  w.threadsWanted = threads;
  w.allocate(kernels);
  expect([w.kernels, w.threading.threads]).toEqual([kernels, threads]);
  if (!blocks) w.engine = new Workspace(1).engine;
  for (const [k, { data }] of [out, x, y, z, ...columns].entries())
    for (let i = 0; i < size; i++) data[i] = entry(k, i);
  box.load({ lower: new Float64Array(size).fill(-4), upper: new Float64Array(size).fill(5) }, x.data);
  const after = (returned, vector = out) => [returned, createHash('sha1').update(vector.data.slice()).digest('hex')];
  const [first, second, third] = [0, 1, 2].map(() => new Float64Array(COLUMNS));
  const weights = first.map((_, j) => j - 7);
  const [products, forms] = [{}, {}];
  w.dotColumns(columns, COLUMNS, x, first);
  w.dotColumnsTwice(columns, COLUMNS, x, second, y, third);
  columns[0].data.fill(2);
  const results = {
    columns: [first, second, third],
    dot: w.dot(x, y),
    maxNorm: w.maxNorm(y),
    clear: after(w.clear(out)),
    scale: after(w.scale(out, 3, x)),
    addScaled: after(w.addScaled(out, x, 3, y)),
    combine: after(w.combine(out, 3, x, -7, y)),
    multiply: after(w.multiply(out, x, y)),
    stepProducts: [after(w.stepProducts(out, x, y, z, products)), products],
    addScaledDot: after(w.addScaledDot(out, 3, y, z)),
    addColumns: after(w.addColumns(out, 3, x, columns, COLUMNS, weights)),
    multiplyMatrix: after(multiplyMatrix(out, y)),
    diagonalForms: [w.diagonalForms(columns[0], y, z, forms), forms],
    updateDiagonal: after(w.updateDiagonal(columns[0], y, z, 2, 0.001, 3, 0.1), columns[0]),
    measureFace: box.measureFace(x, y).slice(0, 3),
    chooseFace: after(box.chooseFace(out, x, y, true).slice(0, 2)),
    mask: after(box.mask(out, z)),
    restrictDirection: after(box.restrictDirection(z, y, x), z),
    projectStep: after(box.projectStep(out, x, 0.5, z, y).slice(0, 2)),
    pathGradient: after(box.pathGradient(columns[1], y, out, z), columns[1]),
    straighten: after(box.straighten(z, out, x, 0.5), z),
  };
  w.release();
  return results;
}

/** Leaves every block to the other threads. */
const idleCaller = () => vi.spyOn(Board.prototype, 'work').mockImplementation(() => {});

describe('kernels in blocks', () => {
  it.each([BLOCK + 1, 3 * BLOCK, 3 * BLOCK + 13])('give the same bits on every path at n = %i', (size) => {
    const entry = (k, i) => Math.sin(91 * k + i) * 10 ** ((i + k) % 3);
    const plain = exercise(size, 'js', 1, entry);
    for (const threads of size < 3 * BLOCK ? [1, 2] : [1, 3])
      expect(exercise(size, 'simd', threads, entry)).toEqual(plain);
  });

  it('match whole passes on integers, where no sum rounds, when other threads do all the work', () => {
    const size = 2 * BLOCK + 5;
    // The largest entries lie in the middle block.
    const entry = (k, i) => (((k + 3) * (i + 7)) % 23) - (i >> 1 === BLOCK / 2 + 3 ? 40.5 : 11.5);
    const whole = exercise(size, 'js', 1, entry, false);
    idleCaller();
    expect(exercise(size, 'simd', 3, entry)).toEqual(whole);
  });

  it.each(['js', 'simd'])('notice a NaN in any block, and two blocks that change places (%s)', (kernels) => {
    const { workspace, vectors } = open(3 * BLOCK, 1, kernels);
    const [x] = vectors;
    for (let i = 0; i < 2 * BLOCK; i++) x.data[i] = Math.sin(i);
    const before = workspace.fingerprint(x);
    x.data.copyWithin(2 * BLOCK, BLOCK).fill(0, BLOCK, 2 * BLOCK);
    expect(workspace.fingerprint(x)).not.toBe(before);
    x.data[BLOCK + 9] = NaN;
    expect(workspace.maxNorm(x)).toBeNaN();
    workspace.release();
  });

  it('leave their memory fit for a short run', () => {
    const long = open(2 * BLOCK, 1);
    long.vectors[0].data.fill(7);
    long.workspace.norm(long.vectors[0]);
    const { buffer } = long.vectors[0].data;
    long.workspace.release();
    const { workspace, vectors } = open(101, 1);
    expect(vectors[0].data.buffer).toBe(buffer);
    expect(workspace.maxNorm(vectors[1])).toBe(0);
    vectors[0].data.fill(2);
    const out = new Float64Array(1);
    workspace.dotColumns(vectors, 1, vectors[0], out);
    expect(out[0]).toBe(404);
    workspace.release();
  });
});

describe('threads', () => {
  function threadingOf(size, threads, kernels?) {
    const { workspace, vectors } = open(size, threads, kernels);
    const outcome = { ...workspace.threading, shared: vectors[0].data.buffer instanceof SharedArrayBuffer };
    workspace.release();
    return outcome;
  }
  const fewer = (threads, why) => ({ threads, whyFewerThreads: expect.stringContaining(why), shared: threads > 1 });

  it('share memory only if they run, and say why they are fewer than asked', () => {
    expect(threadingOf(2 * BLOCK, 2)).toEqual({ threads: 2, shared: true });
    expect(threadingOf(2 * BLOCK, 1)).toEqual({ threads: 1, shared: false });
    expect(threadingOf(2 * BLOCK, 5)).toEqual(fewer(2, 'too small for more'));
    expect(threadingOf(BLOCK, 2)).toEqual(fewer(1, 'too small'));
    expect(threadingOf(2 * BLOCK, 'auto')).toEqual(fewer(1, 'too small'));
    expect(threadingOf(2 * BLOCK, 2, 'js')).toEqual(fewer(1, 'JavaScript kernels'));
    vi.spyOn(process.getBuiltinModule('node:os'), 'availableParallelism').mockReturnValue(3);
    expect([1e5, 1e6].map((size) => threadingOf(size, 'auto').threads)).toEqual([2, 3]);
  });

  it('can be started ahead', async () => {
    expect(await startThreads(3)).toBe(3);
    await expect(startThreads(0)).rejects.toThrow('a whole number that is at least 1, got 0');
  });

  it('go to whichever run is at work', () => {
    const runs = [1, 2].map((value) => ({ value, ...open(2 * BLOCK, 2) }));
    for (const { vectors, value } of runs) vectors[0].data.fill(value);
    idleCaller();
    for (const { workspace, vectors, value } of [...runs, ...runs]) {
      expect(workspace.dot(vectors[0], vectors[0])).toBe(2 * BLOCK * value * value);
    }
    for (const { workspace } of runs) workspace.release();
  });

  /** After a failure the next run has fresh threads and fresh memory. */
  function expectRecovery({ workspace, vectors }) {
    const { buffer } = vectors[0].data;
    workspace.release();
    const next = open(2 * BLOCK, 2);
    expect(next.vectors[0].data.buffer === buffer).toBe(false);
    next.vectors[0].data.fill(1);
    idleCaller();
    expect(next.workspace.dot(next.vectors[0], next.vectors[0])).toBe(2 * BLOCK);
    next.workspace.release();
  }

  it('report one that fails in a kernel', () => {
    const run = open(2 * BLOCK, 2);
    idleCaller();
    expect(() => run.workspace.maxNorm({ place: 2 ** 30 })).toThrow('threads died: a kernel failed in it');
    expect(() => run.workspace.maxNorm(run.vectors[0])).toThrow('threads died');
    expectRecovery(run);
  });

  it('report one that was ended between two kernels', async () => {
    const run = open(2 * BLOCK, 2);
    const { deaths } = pool;
    pool.threads[0].terminate();
    await vi.waitUntil(() => pool.deaths > deaths, 10_000);
    expect(() => run.workspace.maxNorm(run.vectors[0])).toThrow('threads died: it was ended');
    expectRecovery(run);
  });

  it('give up on one that never finishes its block', () => {
    const run = open(2 * BLOCK, 2);
    const mocks = [
      // A job whose one block has been claimed.
      vi.spyOn(Board.prototype, 'post').mockImplementation(function () {
        this.control[UNFINISHED] = 1;
      }),
      vi.spyOn(Atomics, 'wait').mockReturnValue('timed-out'),
    ];
    expect(() => run.workspace.maxNorm(run.vectors[0])).toThrow('it has not answered for 10 s');
    for (const mock of mocks) mock.mockRestore();
    expectRecovery(run);
  });
});
