import type { AnyStrategy, Kind } from '@thalweg/core';
import {
  checkOptions,
  isRecord,
  KINDS,
  type PublicKind,
  type Rule,
  rejectArgument,
  rules,
  show,
  withCreate,
} from '@thalweg/core/internal';
import { betaChecks } from './checks/beta.js';
import { servesUnderBounds } from './checks/bounds.js';
import { leavesTheIterate, needsNoRescue } from './checks/conduct.js';
import { convergenceChecks } from './checks/convergence.js';
import { correctionChecks } from './checks/correction.js';
import { detectorChecks } from './checks/detector.js';
import { directionChecks } from './checks/direction.js';
import { linearSolverChecks } from './checks/linear-solver.js';
import { loggerChecks } from './checks/logger.js';
import { preconditionerChecks } from './checks/preconditioner.js';
import { stateChecks } from './checks/state.js';
import { stepChecks } from './checks/step.js';
import { stopChecks } from './checks/stop.js';
import { ConformanceError, type Fail } from './failure.js';
import type { Check, ConformanceOptions, Promises } from './subject.js';

export interface ConformanceCheck {
  readonly name: string;
  /** Throws a `ConformanceError` if the strategy fails. */
  readonly run: () => void;
}

const CHECKS: Readonly<Record<PublicKind, readonly Check[]>> = {
  direction: directionChecks,
  beta: betaChecks,
  preconditioner: preconditionerChecks,
  lineSearch: stepChecks,
  step: stepChecks,
  detector: detectorChecks,
  correction: correctionChecks,
  linearSolver: linearSolverChecks,
  convergence: convergenceChecks,
  stop: stopChecks,
  logger: loggerChecks,
};

const CONSTANT = rules.finiteFrom(0);
const TERMINATION = { quadraticTermination: rules.any };
const CONDITIONS = {
  decrease: [`${CONSTANT[0]}, or false`, (value) => value === false || CONSTANT[1](value)] as Rule,
  curvature: CONSTANT,
  strongCurvature: CONSTANT,
  allowance: CONSTANT,
};

const PROMISES: Readonly<Partial<Record<Kind, Partial<Record<keyof Promises, Rule>>>>> = {
  direction: TERMINATION,
  beta: TERMINATION,
  linearSolver: TERMINATION,
  lineSearch: CONDITIONS,
  step: CONDITIONS,
};

const SETTINGS: Readonly<Record<keyof ConformanceOptions, Rule>> = {
  options: rules.record,
  promises: rules.record,
  plugins: rules.list,
  container: rules.record,
};

/** A promise that is misspelled or misplaced would pass unchecked. */
function checkArguments(strategy: AnyStrategy, settings: ConformanceOptions): void {
  if (!KINDS.includes(strategy?.kind as PublicKind) || typeof strategy.create !== 'function') {
    const hint = isRecord(strategy) && 'strategies' in strategy ? ' Check each of its strategies.' : '';
    rejectArgument(
      `Expected a strategy, as defineStrategy makes, but got ${hint ? 'a plugin' : show(strategy)}.${hint}`,
    );
  }
  checkOptions(settings, SETTINGS, { name: 'a check' });
  checkOptions(settings.promises ?? {}, PROMISES[strategy.kind] ?? {}, { name: `the promises of a ${strategy.kind}` });
}

/** The checks that apply to a strategy, one for each test of a runner. Nothing runs until it is called. */
export function conformanceChecks(given: AnyStrategy, settings: ConformanceOptions = {}): ConformanceCheck[] {
  const strategy = withCreate(given);
  checkArguments(strategy, settings);
  const { options = {}, promises = {}, plugins = [], container } = settings;
  // A cause comes before its symptoms.
  return [leavesTheIterate, ...CHECKS[strategy.kind as PublicKind], needsNoRescue, ...stateChecks, servesUnderBounds]
    .filter((check) => check.applies?.(promises, strategy) ?? true)
    .map(({ name, run }) => {
      const fail: Fail = (finding) => {
        throw new ConformanceError(`The ${strategy.kind} "${strategy.name}"`, name, finding);
      };
      return { name, run: (): void => run({ strategy, options, promises, plugins, container, fail }) };
    });
}

/** Runs all the checks, and throws a `ConformanceError` at the first that fails. */
export function checkStrategy(strategy: AnyStrategy, settings?: ConformanceOptions): void {
  for (const { run } of conformanceChecks(strategy, settings)) run();
}
