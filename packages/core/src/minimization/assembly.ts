// Constructs the fixed parts of a minimization. The strategies come from the solver's container, as factories.
import { Checkpointer } from '../checkpoint/checkpointer.js';
import { machineSections } from '../checkpoint/machine-sections.js';
import { Resumption } from '../checkpoint/resumption.js';
import { RunState } from '../checkpoint/run-state.js';
import { Delivery, type Storage } from '../checkpoint/storage.js';
import type { RunSpec } from '../config/run-spec.js';
import { GradientTolerance } from '../convergence/tolerance.js';
import type { Abilities } from '../evaluation/call.js';
import { Caller } from '../evaluation/caller.js';
import { Differences } from '../evaluation/differences.js';
import { Evaluator } from '../evaluation/evaluator.js';
import { Scales } from '../evaluation/scales.js';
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
import { assembleRun, type RunParts, type RunSetup } from '../run/assembly.js';
import type { InnerOptions } from '../run/options.js';
import type { RunScope } from '../services/run-scope.js';
import { Minimization, type SavingParts } from './minimization.js';
import { type ResultDetails, Results } from './results.js';

export interface MinimizationSetup extends RunSetup {
  readonly options: InnerOptions;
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

/** The parts that the gradient test injects, by their classes. */
export const INJECTABLE_PARTS = [GradientTolerance, Evaluator];

interface MinimizationParts extends Pick<RunParts, 'workspace' | 'memory'> {
  readonly minimization: Minimization;
  assembleSaving(storage: Storage): SavingParts;
}

// biome-ignore format: one part to a line
export function assembleMinimization(scope: RunScope, setup: MinimizationSetup): MinimizationParts {
  const { size, config, options, method: factories, sign, terms } = setup;
  const { workspace, memory, reporter, context, strategies, budget, lifecycle } = assembleRun(scope, setup);

  const points = new Points(workspace, setup.bounded);
  const { iterate, trial } = points;
  const caller = new Caller(workspace, setup.abilities, trial.gradient, points.box, sign, options.inner?.penalty);
  const scales = new Scales(size, config);
  const differences = new Differences(caller, scales, points, size, config, factories);
  const evaluator = new Evaluator(caller, scales, differences, trial);
  const line = new TrialLine(workspace, points, evaluator, factories);
  const hessian = new HessianProducts(workspace, points, evaluator, factories);
  const tolerance = new GradientTolerance(workspace, iterate, setup.limits, points, differences, factories);
  scope.parts = [tolerance, evaluator];
  const method = new Method(factories, strategies, extendContext(context, points, line, hessian, caller), line);

  const convergence = new ConvergenceCheck(method, factories, strategies, points, terms);
  const progress = new ProgressMonitor(workspace, iterate);
  const stopRules = new StopRules(method, strategies, iterate);
  const policies = new PolicyRunner(method, strategies, points, line, reporter, terms);
  const diagnosis = new Diagnosis(workspace, points, line, evaluator, tolerance, method, reporter);
  const recovery = new Recovery(workspace, points, line, evaluator, policies, tolerance, convergence, progress, budget, diagnosis);
  const events = new IterationEvents(iterate, caller, reporter, lifecycle, options);
  const machine = new Machine(workspace, points, line, evaluator, method, strategies, policies, tolerance, convergence, progress, stopRules, budget, diagnosis, recovery, events, reporter);

  const results = new Results(points, caller, policies, reporter, config, setup.details, setup.names);
  const minimization = new Minimization(lifecycle, machine, points, line, evaluator, budget, results, reporter, events, terms);

  function assembleSaving(storage: Storage): SavingParts {
    const sections = machineSections(machine, recovery, stopRules, policies, method, points, line, tolerance, progress, evaluator, reporter, convergence);
    const state = new RunState(workspace, points, sections, strategies, setup.spec, config, sign);
    const checkpointer = new Checkpointer(state, iterate, convergence, budget, new Delivery(storage, reporter.warn));
    const resumption = new Resumption(workspace, points, evaluator, tolerance, convergence, machine);
    return { state, checkpointer, resumption };
  }
  return { workspace, memory, minimization, assembleSaving };
}
