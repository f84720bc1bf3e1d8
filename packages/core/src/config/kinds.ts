import type { Kind } from '../contracts/strategies.js';

interface Members {
  /** An instance must have at least one of these. */
  readonly essential: readonly string[];
  /** What an owner can reach when the instance fills one of its slots. Any that is not a function is a constant. */
  readonly all: readonly string[];
}

const members = (essential: string[], optional: string[] = []): Members => ({
  essential,
  all: [...essential, ...optional],
});

export const MEMBERS: Readonly<Record<Kind, Members>> = {
  direction: members(['propose']),
  beta: members(['compute']),
  preconditioner: members(['apply'], ['update', 'reset', 'identity', 'scaled']),
  lineSearch: members(['search']),
  step: members(['step']),
  detector: members(['afterStep', 'afterDirection', 'vetoes', 'afterFailure'], ['restored', 'createSubspace']),
  correction: members(['keep', 'propose', 'step'], ['begin', 'leave']),
  linearSolver: members(['advance'], ['begin', 'operand']),
  convergence: members(['test'], ['examine', 'conclude']),
  stop: members(['test']),
  logger: members(['log'], ['close']),
  outer: members(['nextRound'], ['take']),
};

/** The members that are generators. */
export const TASKS: readonly string[] = ['search', 'step', 'examine'];

export type PublicKind = Exclude<Kind, 'outer'>;

/** Every kind of strategy that a user's plugin may have. */
export const KINDS = Object.keys(MEMBERS).filter((kind) => kind !== 'outer') as readonly PublicKind[];
