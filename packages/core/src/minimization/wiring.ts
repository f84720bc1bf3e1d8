// The parts of a minimization, each with what it needs. A name in quotes is a field of the setup.
import { Workspace } from '@thalweg/linalg';
import { Checkpointer } from '../checkpoint/checkpointer.js';
import { MACHINE_SECTIONS, machineSections } from '../checkpoint/machine-sections.js';
import { Resumption } from '../checkpoint/resumption.js';
import { RunState } from '../checkpoint/run-state.js';
import type { RunSpec } from '../config/run-spec.js';
import type { MinimizationContext } from '../contracts/context.js';
import type { Iterate } from '../contracts/iterate.js';
import type { AskTellOptions } from '../contracts/run.js';
import { GradientTolerance } from '../convergence/tolerance.js';
import type { Abilities } from '../evaluation/call.js';
import { Caller } from '../evaluation/caller.js';
import { Differences } from '../evaluation/differences.js';
import { Evaluator } from '../evaluation/evaluator.js';
import { Scales } from '../evaluation/scales.js';
import { Reporter } from '../events/reporter.js';
import { ConvergenceCheck } from '../machine/convergence-check.js';
import { Diagnosis } from '../machine/diagnosis.js';
import { HessianProducts } from '../machine/hessian-products.js';
import { IterationEvents } from '../machine/iteration-events.js';
import { Machine } from '../machine/machine.js';
import { extendContext, Method, type MethodFactories } from '../machine/method.js';
import { Points } from '../machine/points.js';
import { PolicyRunner } from '../machine/policy-runner.js';
import { ProgressMonitor } from '../machine/progress-monitor.js';
import { Recovery } from '../machine/recovery.js';
import { StopRules } from '../machine/stop-rules.js';
import { TrialLine } from '../machine/trial-line.js';
import { Budget } from '../run/budget.js';
import { CONTEXT } from '../run/context.js';
import { Lifecycle } from '../run/lifecycle.js';
import { StrategySet } from '../run/strategy-set.js';
import { type RunSetup, wireRun } from '../run/wiring.js';
import { type Key, key } from '../services/wiring.js';
import { Minimization } from './minimization.js';
import { type ResultDetails, Results } from './results.js';

export interface MinimizationSetup extends RunSetup {
  readonly options: AskTellOptions;
  readonly abilities: Abilities;
  readonly bounded: boolean;
  /** −1 if the user is maximizing. */
  readonly sign: number;
  /** Those of a named start. */
  readonly names: readonly string[] | undefined;
  readonly spec: RunSpec;
  readonly method: MethodFactories;
  readonly details: ResultDetails | undefined;
}

const ITERATE: Key<Iterate> = key('iterate');
export const MINIMIZATION_CONTEXT: Key<MinimizationContext> = key('minimization context');

// biome-ignore format: one part to a line
export const wiring = wireRun<MinimizationSetup>()
  .useClass(Points, [Workspace, 'bounded'])
  .useFactory(ITERATE, [Points], ({ iterate }) => iterate)
  .useFactory(Caller, [Workspace, 'abilities', Points, 'sign'], (workspace, abilities, { trial, box }, sign) => new Caller(workspace, abilities, trial.gradient, box, sign))
  .useClass(Scales, ['size', 'config'])
  .useClass(Differences, [Caller, Scales, Points, 'size', 'config', 'method'])
  .useFactory(Evaluator, [Caller, Scales, Differences, Points], (caller, scales, differences, { trial }) => new Evaluator(caller, scales, differences, trial))
  .useClass(TrialLine, [Workspace, Points, Evaluator, 'method'])
  .useClass(HessianProducts, [Workspace, Points, Evaluator, 'method'])
  .useFactory(MINIMIZATION_CONTEXT, [CONTEXT, Points, TrialLine, HessianProducts, Caller], extendContext)
  .useClass(Method, ['method', StrategySet, MINIMIZATION_CONTEXT, TrialLine])

  .useClass(GradientTolerance, [Workspace, ITERATE, 'config', Points, Differences, 'method'])
  .useClass(ConvergenceCheck, [Method, 'method', StrategySet, Points, 'terms'])
  .useClass(ProgressMonitor, [Workspace, ITERATE])
  .useClass(StopRules, [Method, StrategySet, ITERATE])
  .useClass(PolicyRunner, [Method, StrategySet, Points, TrialLine, Reporter, 'terms'])
  .useClass(Diagnosis, [Workspace, Points, TrialLine, Evaluator, GradientTolerance, Method, Reporter])
  .useClass(Recovery, [Workspace, Points, TrialLine, Evaluator, PolicyRunner, GradientTolerance, ConvergenceCheck, ProgressMonitor, Budget, Diagnosis])
  .useClass(IterationEvents, [ITERATE, Caller, Reporter, Lifecycle, 'options'])
  .useClass(Machine, [Workspace, Points, TrialLine, Evaluator, Method, StrategySet, PolicyRunner, GradientTolerance, ConvergenceCheck, ProgressMonitor, StopRules, Budget, Diagnosis, Recovery, IterationEvents, Reporter])

  .useFactory(MACHINE_SECTIONS, [Machine, Recovery, StopRules, PolicyRunner, Method, Points, TrialLine, GradientTolerance, ProgressMonitor, Evaluator, Reporter, ConvergenceCheck], machineSections)
  .useClass(RunState, [Workspace, Points, MACHINE_SECTIONS, StrategySet, 'spec', 'config', 'sign'])
  .useClass(Checkpointer, [RunState, ITERATE, ConvergenceCheck, Budget, Reporter, 'options'])
  .useClass(Resumption, [Workspace, Points, Evaluator, GradientTolerance, ConvergenceCheck, Machine])

  .useClass(Results, [Points, Caller, PolicyRunner, Reporter, 'config', 'details', 'names'])
  .useClass(Minimization, [Lifecycle, Machine, Points, TrialLine, Evaluator, Budget, Results, Reporter, IterationEvents, 'terms']);
