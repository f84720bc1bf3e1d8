// From the arguments of `solve` to its parts.
import type { Registry } from '../config/registry.js';
import type { Context } from '../contracts/context.js';
import type { LinearSolver, SolveOptions } from '../contracts/linear.js';
import { Bus } from '../events/bus.js';
import { assembleRun, type RunSetup } from '../run/assembly.js';
import { type Lender, lenders } from '../run/lenders.js';
import { resolveLoggers } from '../run/loggers.js';
import type { StrategyInstance, StrategySet } from '../run/strategy-set.js';
import type { RunScope } from '../services/run-scope.js';
import { Services } from '../services/services.js';
import { resolveStrategy, type StrategyFactory } from '../services/strategy-factory.js';
import { rejectArgument } from '../support/arguments.js';
import { ThalwegError } from '../support/errors.js';
import { termsOf } from '../support/terms.js';
import { show } from '../support/values.js';
import { SOLVE } from './endings.js';
import { SolveEvents } from './events.js';
import { LinearSolve } from './linear-solve.js';
import { Operator } from './operator.js';
import { Refinement } from './refinement.js';
import { PreconditionerScaling } from './scaling.js';
import { Solution } from './solution.js';
import { specifySolve } from './solve-spec.js';
import { checkSystem, type System } from './system.js';

interface SolveSetup extends RunSetup {
  readonly system: System;
  readonly method: StrategyFactory;
  readonly tolerance: number;
}

function createMethod(
  factory: StrategyFactory,
  scaling: PreconditionerScaling,
  strategies: StrategySet,
  context: Context,
): StrategyInstance<LinearSolver> {
  const method = strategies.create<LinearSolver>(scaling.around(factory), context);
  const missing = (['begin', 'operand', 'advance'] as const).find(
    (name) => typeof method.instance[name] !== 'function',
  );
  if (!missing) return method;
  throw new ThalwegError('invalid-plugin', `${method.label} must create an object with a ${missing} function.`);
}

// biome-ignore format: one part to a line
function assembleSolve(scope: RunScope, setup: SolveSetup): LinearSolve {
  const { system, config, options, tolerance, terms } = setup;
  const { workspace, reporter, context, strategies, budget, lifecycle } = assembleRun(scope, setup);
  const scaling = new PreconditionerScaling(workspace);
  const method = createMethod(setup.method, scaling, strategies, context);
  const operator = new Operator(system, workspace);
  const solution = new Solution(workspace, operator);
  const events = new SolveEvents(method, operator, solution, reporter, options);
  const refinement = new Refinement(workspace, method, operator, solution, scaling, budget, tolerance, events);
  return new LinearSolve(lifecycle, strategies, method, operator, solution, refinement, reporter, system, config, tolerance, terms);
}

function lenderOf(options: SolveOptions): Lender | undefined {
  // Options that are not an object are refused with the others.
  const solver = options?.solver;
  if (solver === undefined) return undefined;
  return (
    lenders.get(solver) ??
    rejectArgument(
      `The option "solver" must come from createSolver in this copy of Thalweg, but is ${show(solver)}. The option "method" names a linear solver.`,
    )
  );
}

/** The services of a solve's own plugins end with it. Those that a solver lends go on. */
export function openSolve(A: unknown, b: ArrayLike<unknown>, options: SolveOptions, base: Registry): LinearSolve {
  const lender = lenderOf(options);
  const system = checkSystem(A, b);
  const spec = specifySolve(lender?.config ?? { registry: base }, system, options);
  const { registry, container, config, tolerance } = spec;
  const providers = registry.providers();
  const services = new Services({ providers, container, lender: lender?.services, singleUse: true });
  const scope = services.openRun();
  try {
    const method = resolveStrategy(spec.method, services);
    const loggers = resolveLoggers(spec.loggers, registry.plugins, services);
    const { size, matrix } = system;
    const bus = lender?.bus ?? new Bus();
    const terms = termsOf(options, SOLVE);
    const limits = config.stop;
    const setup = { size, matrix, config, limits, options, loggers, bus, terms, system, method, tolerance };
    return assembleSolve(scope, setup).open(b, options.x0);
  } catch (error) {
    scope.close();
    throw error;
  }
}
