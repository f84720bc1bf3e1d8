// What a run remembers outside its strategies. The names are part of the format.
import type { Vector } from '@thalweg/linalg';
import type { GradientTolerance } from '../convergence/tolerance.js';
import type { Evaluator } from '../evaluation/evaluator.js';
import type { Reporter } from '../events/reporter.js';
import type { ConvergenceCheck } from '../machine/convergence-check.js';
import type { Machine } from '../machine/machine.js';
import type { Method } from '../machine/method.js';
import type { Points } from '../machine/points.js';
import type { PolicyRunner } from '../machine/policy-runner.js';
import type { ProgressMonitor } from '../machine/progress-monitor.js';
import type { Recovery } from '../machine/recovery.js';
import { StepPlane } from '../machine/step-plane.js';
import type { StopRules } from '../machine/stop-rules.js';
import type { TrialLine } from '../machine/trial-line.js';

export type Sections = Readonly<Record<string, object>>;

export function machineSections(
  machine: Machine,
  recovery: Recovery,
  stopRules: StopRules,
  policies: PolicyRunner,
  method: Method,
  points: Points,
  line: TrialLine,
  tolerance: GradientTolerance,
  progress: ProgressMonitor,
  evaluator: Evaluator,
  reporter: Reporter,
  convergence: ConvergenceCheck,
): Sections {
  const planes = method.policies.flatMap(({ subspace }, i) =>
    subspace instanceof StepPlane ? [[`policies[${i}].plane`, subspace.state]] : [],
  );
  return {
    machine: machine.state,
    recovery: recovery.state,
    stopRules: stopRules.state,
    tolerance: tolerance.state,
    progress: progress.state,
    policyRunner: policies.state,
    iterate: points.iterate,
    best: points.state,
    line: line.seen,
    differences: evaluator.differences.state,
    scales: evaluator.scales.state,
    evaluations: evaluator.caller.counts,
    warnings: reporter.warnings,
    ...(points.face && { face: points.face.state }),
    ...(method.convergence?.instance.state && { verdict: convergence.state }),
    ...Object.fromEntries(planes),
  };
}

export function machineVectors({ current, trial, proposal, iterate, best, face }: Points): Record<string, Vector> {
  return {
    'iterate.x': current.x,
    'iterate.gradient': current.gradient,
    'iterate.direction': iterate.direction,
    'iterate.gradientChange': iterate.gradientChange,
    'trial.x': trial.x,
    'trial.gradient': trial.gradient,
    'trial.direction': proposal,
    'best.x': best.x,
    'best.gradient': best.gradient,
    ...(face && {
      'bounds.lower': face.lower,
      'bounds.upper': face.upper,
      'face.free': face.free,
      'face.gradient': face.gradient,
    }),
  };
}
