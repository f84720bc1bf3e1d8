import type { Options } from './options.js';
import { javascriptTrial } from './peers/javascript-trial.js';
import type { Job } from './processes.js';
import * as autodiff from './suites/autodiff.js';
import * as boundedSpeed from './suites/bounded-speed.js';
import * as calls from './suites/calls.js';
import * as classifiers from './suites/classifiers.js';
import * as collection from './suites/collection.js';
import * as cutest from './suites/cutest.js';
import * as eigen from './suites/eigen.js';
import * as fits from './suites/fits.js';
import * as hagerZhang from './suites/hager-zhang.js';
import * as karimiVavasis from './suites/karimi-vavasis.js';
import * as kernels from './suites/kernels.js';
import * as linearSystems from './suites/linear-systems.js';
import * as moghrabi from './suites/moghrabi.js';
import * as nist from './suites/nist.js';
import * as noise from './suites/noise.js';
import * as overhead from './suites/overhead.js';
import * as peers from './suites/peers.js';
import * as qin from './suites/qin.js';
import * as reading from './suites/reading.js';
import * as scaling from './suites/scaling.js';
import * as sif from './suites/sif.js';
import * as starts from './suites/starts.js';
import * as threads from './suites/threads.js';
import * as trustRegion from './suites/trust-region.js';
import * as workers from './suites/workers.js';

export interface Suite {
  readonly name: string;
  readonly summary: string;
  /** Whether `--problem` applies. */
  readonly filters?: boolean;
  /** Whether `--images` applies. */
  readonly draws?: boolean;
  run(options: Options): Promise<void>;
}

export const SUITES: readonly Suite[] = [
  {
    name: 'peers',
    run: peers.run,
    draws: true,
    filters: true,
    summary: 'Calls, time and memory beside liblbfgs, SciPy, fmin and @penrose/core',
  },
  {
    name: 'calls',
    run: calls.run,
    filters: true,
    summary: "Calls on CUTEst, applied and rescaled problems, against SciPy's and CG_DESCENT's",
  },
  {
    name: 'collection',
    run: collection.run,
    filters: true,
    summary: 'The CUTEst collection beside peers: without bounds, with them, and with values only',
  },
  {
    name: 'noise',
    run: noise.run,
    filters: true,
    summary: "Noisy objectives with no gradient, beside SciPy's BFGS and Nelder-Mead",
  },
  {
    name: 'cutest',
    run: cutest.run,
    filters: true,
    summary: "l-cg-descent against Hager and Zhang's published iterations",
  },
  {
    name: 'hager-zhang',
    run: hagerZhang.run,
    filters: true,
    draws: true,
    summary: "Hager and Zhang's tables, and their profiles against L-BFGS",
  },
  { name: 'sif', run: sif.run, filters: true, summary: 'SIF objectives against built-in ones, and the time to read' },
  {
    name: 'overhead',
    run: overhead.run,
    summary: 'The cost of a tiny solve, of a subscriber, and of many presets in one process',
  },
  { name: 'starts', run: starts.run, summary: 'The time for each of many starts, and how nearly a time limit holds' },
  { name: 'kernels', run: kernels.run, filters: true, summary: 'The vector kernels against the same loops in C' },
  { name: 'threads', run: threads.run, summary: 'Two threads against one, on a quiet machine and on a busy one' },
  {
    name: 'bounded-speed',
    run: boundedSpeed.run,
    filters: true,
    summary: 'auto against L-BFGS-B on large bounded problems',
  },
  { name: 'scaling', run: scaling.run, summary: 'Time and memory up to ten million variables' },
  { name: 'workers', run: workers.run, summary: 'Threads and a queue on expensive objectives, and the cost of a job' },
  { name: 'autodiff', run: autodiff.run, summary: 'Traced gradients against directly written ones' },
  { name: 'reading', run: reading.run, summary: 'Time and peak memory of the file readers, and CSV beside udsv' },
  { name: 'moghrabi', run: moghrabi.run, summary: "The memoryless methods against Moghrabi's table" },
  { name: 'qin', run: qin.run, filters: true, summary: "The linear solvers against Qin's table" },
  {
    name: 'linear-systems',
    run: linearSystems.run,
    filters: true,
    summary: 'What memory does for the linear solvers, on three matrices',
  },
  { name: 'trust-region', run: trustRegion.run, filters: true, summary: 'The trust-region presets side by side' },
  { name: 'eigen', run: eigen.run, summary: "Conjugate gradients on a Poisson matrix against Eigen's" },
  { name: 'nist', run: nist.run, summary: "Fits against NIST's certified values, and their cost by rows" },
  { name: 'fits', run: fits.run, filters: true, summary: "Fits with no start and from ones, beside SciPy's curve_fit" },
  { name: 'classifiers', run: classifiers.run, summary: "Classifiers on the public files, against SciPy's optima" },
  {
    name: 'karimi-vavasis',
    run: karimiVavasis.run,
    filters: true,
    summary: "Subspace corrections against Karimi and Vavasis's tables",
  },
];

/** Everything that a suite may run in a child process. */
export const JOBS: readonly Job<never, unknown>[] = [
  javascriptTrial,
  ...overhead.jobs,
  ...scaling.jobs,
  ...nist.jobs,
  ...reading.jobs,
  ...workers.jobs,
];
