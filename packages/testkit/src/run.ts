// One watched run of the strategy under test, in the real machine.
import {
  type CorrectionContext,
  type Result,
  type RunOptions,
  type SolveOptions,
  type SolverEvent,
  solve,
  ThalwegError,
} from '@thalweg/core';
import { messageOf, minimizeOnce } from '@thalweg/core/internal';
import { standardRegistry } from '@thalweg/standard';
import { during, type Finding } from './failure.js';
import { evaluate } from './problems.js';
import type { Scenario } from './scenarios.js';
import { Sink } from './sink.js';
import { spyOn, type Watch, type Watcher } from './spy.js';
import type { Subject } from './subject.js';

/** The gradient falls by this factor: far from the start, and far above rounding, which would excuse a fault. */
const REDUCTION = 1e-5;
/** Values alone locate a minimum to half as many digits, and such a step has its own idea of when to give up. */
const REDUCTION_BY_VALUES = 1e-3;
/** Several times what steepest descent takes on any of the problems. */
const MAX_ITERATIONS = 3000;
const PATIENCE_BY_VALUES = 10;

export interface RunSettings extends Pick<RunOptions, 'bounds' | 'resume' | 'onCheckpoint'> {
  readonly watch?: Watch;
  readonly maxIterations?: number;
  /** Called at each evaluation, or in a solve at each iteration. */
  readonly meanwhile?: () => void;
}

/** What a minimization and a solve both give. */
type Ending = Pick<Result, 'x' | 'status' | 'message' | 'iterations' | 'warnings'>;

export interface Outcome extends Ending {
  readonly events: readonly SolverEvent[];
  readonly sink: Sink;
  /** The problem and the config, in words. */
  readonly input: string;
}

/** The name under which the strategy runs. */
const aliasOf = ({ strategy }: Subject): string => `${strategy.name} (under test)`;

function describe({ strategy, options }: Subject, scenario: Scenario): string {
  const choice = Object.keys(options).length > 0 ? { ...options, use: strategy.name } : strategy.name;
  const [verb, config] =
    'solve' in scenario ? ['solving the system of', scenario.solve(choice)] : ['minimizing', scenario.config(choice)];
  return `${verb} ${scenario.problem.description}, with ${JSON.stringify(config)}`;
}

export function run(subject: Subject, scenario: Scenario, settings: RunSettings = {}): Outcome {
  const input = describe(subject, scenario);
  const events: SolverEvent[] = [];
  const sink = new Sink();
  let iteration = 0;
  // The machine wraps what a strategy throws, or makes a warning of it, so a finding is kept here.
  let finding: Finding | undefined;

  function fail(found: Omit<Finding, 'input'>): never {
    finding ??= { ...found, input: during(iteration, input) };
    throw new Error(found.seen);
  }
  function onEvent(event: SolverEvent): void {
    if (event.type === 'start' || event.type === 'iteration') iteration = event.iteration;
    events.push(event);
  }
  const watch = (instance: object, context: CorrectionContext): Watcher =>
    settings.watch?.({ instance, context, fail }) ?? {};
  const spied = { name: 'thalweg/testkit', strategies: [spyOn(subject.strategy, aliasOf(subject), watch)] };
  const work = (): Ending =>
    drive({ ...subject, plugins: [...subject.plugins, spied, sink.plugin] }, scenario, settings, onEvent);

  let result: Ending;
  try {
    result = subject.strategy.kind === 'logger' ? sink.withConsole(work) : work();
  } catch (error) {
    subject.fail(finding ?? explainError(error, during(iteration, input)));
  }
  if (finding) subject.fail(finding);
  return { ...result, events, sink, input };
}

function drive(
  subject: Subject,
  scenario: Scenario,
  { maxIterations = MAX_ITERATIONS, meanwhile, bounds, resume, onCheckpoint }: RunSettings,
  onEvent: (event: SolverEvent) => void,
): Ending {
  const { plugins, container } = subject;
  const choice = { ...subject.options, use: aliasOf(subject) };
  if ('solve' in scenario) {
    const options: SolveOptions = {
      plugins,
      container,
      ...scenario.solve(choice),
      tolerance: REDUCTION,
      maxIterations,
      onEvent(event): void {
        onEvent(event);
        meanwhile?.();
      },
    };
    return solve(scenario.problem.rows, scenario.problem.b, options, standardRegistry);
  }
  const { problem } = scenario;
  const config = scenario.config(choice);
  const reduction = subject.strategy.usesGradient === false ? REDUCTION_BY_VALUES : REDUCTION;
  const gradientTolerance = reduction * Math.max(...evaluate(problem, problem.x0).gradient.map(Math.abs));
  const patience = maxIterations === MAX_ITERATIONS && subject.strategy.usesGradient === false ? PATIENCE_BY_VALUES : 1;
  const stop = { gradientTolerance, maxIterations: patience * maxIterations, ...config.stop };
  function valueAndGradient(x: Float64Array, gradient: Float64Array): number {
    meanwhile?.();
    return problem.valueAndGradient(x, gradient);
  }
  const options = { onEvent, bounds, resume, onCheckpoint, checkpointSeconds: 0 };
  return minimizeOnce(
    { valueAndGradient },
    problem.x0,
    { ...config, plugins, container, stop },
    standardRegistry,
    options,
  );
}

function explainError(error: unknown, input: string): Finding {
  const refused = error instanceof ThalwegError && error.code === 'invalid-config';
  return {
    promised: refused ? 'the strategy accepts its options.' : 'the strategy does not throw on a valid problem.',
    seen: messageOf(error),
    input,
    mend: refused
      ? 'Give the check the options that the strategy requires, and the plugins of its slots and services: { options, plugins }.'
      : "Follow the stack of this error's cause.",
    cause: (error as Error).cause ?? error,
  };
}
