// Creates a run's strategies, and knows which one to blame when something is thrown.
import type { Vector, Workspace } from '@thalweg/linalg';
import { MEMBERS, TASKS } from '../config/kinds.js';
import type { Context } from '../contracts/context.js';
import type { Task } from '../contracts/iterate.js';
import type { LinearSolver } from '../contracts/linear.js';
import type { Instance, Kind } from '../contracts/strategies.js';
import type { Reporter } from '../events/reporter.js';
import type { RunScope } from '../services/run-scope.js';
import type { StrategyFactory } from '../services/strategy-factory.js';
import { messageOf, ThalwegError } from '../support/errors.js';
import { show } from '../support/values.js';
import { warningOfNaN } from './nan-source.js';

/** A strategy's instance, with what messages and events call it. */
export interface StrategyInstance<Role = Instance> {
  readonly name: string;
  readonly label: string;
  /** Its place in the config. */
  readonly path: string;
  readonly kind: Kind;
  readonly usesGradient: boolean;
  readonly instance: Role;
  /** What fills its slots. */
  readonly parts: readonly StrategyInstance[];
  /** The stretch of the workspace's vectors that it declared. */
  readonly firstVector: number;
  readonly endVector: number;
}

export function blame(label: string, error: unknown): ThalwegError {
  if (error instanceof ThalwegError) return error;
  if (error instanceof Error && error.name === 'ThreadFailure') return new ThalwegError('thread-failed', error.message);
  return new ThalwegError('strategy-failed', `${label} failed: ${messageOf(error)}`, { cause: error });
}

export class StrategySet {
  /** Every instance, parts before their owners. */
  readonly members: StrategyInstance[] = [];
  /** The strategy whose code is running, if any. */
  active: StrategyInstance<unknown> | undefined = undefined;

  constructor(
    private readonly scope: RunScope,
    private readonly reporter: Pick<Reporter, 'warn'>,
    private readonly workspace?: Workspace,
  ) {}

  /** Parts share their owner's context. */
  create<Role>(factory: StrategyFactory, context: object): StrategyInstance<Role> {
    const { name, kind, label, path, usesGradient } = factory;
    const parts: Record<string, unknown> = {};
    const held = factory.parts.map(([slot, part]) => {
      const member = this.create<object>(part, context);
      parts[slot] = guard(member, context as Context);
      return member;
    });
    const firstVector = this.vectorCount;
    let instance: unknown;
    try {
      instance = factory.create(this.scope, context, parts);
    } catch (error) {
      throw blame(label, error);
    }
    const { essential } = MEMBERS[kind];
    if (typeof instance !== 'object' || instance === null || !essential.some((method) => method in instance)) {
      throw new ThalwegError(
        'invalid-plugin',
        `${label} must create an object with ${essential.join(' or ')}, but gave ${show(instance)} without.`,
      );
    }
    const endVector = this.vectorCount;
    const member = { name, label, path, kind, usesGradient, instance, parts: held, firstVector, endVector };
    this.members.push(member);
    return member as StrategyInstance as StrategyInstance<Role>;
  }

  /** The instance, noting that it is about to be called. */
  enter<Role>(member: StrategyInstance<Role>): Role {
    this.active = member;
    return member.instance;
  }

  /** Notes that the machine's own code runs again. */
  leave(): void {
    this.active = undefined;
  }

  /** The active strategy's answer to a question. NaN would pass for "no" unnoticed. */
  checkAnswer<Answer>(answer: Answer): Answer {
    if (Number.isNaN(answer)) this.reporter.warn(`${this.active?.label} answered NaN, which counts as false.`);
    return answer;
  }

  /** The error to throw for one that has been caught. */
  blame(error: unknown): ThalwegError {
    return blame(this.active?.label ?? 'The solver', error);
  }

  start(): void {
    for (const member of this.members) this.enter(member).start?.();
    this.leave();
  }

  private get vectorCount(): number {
    return this.workspace?.declared.length ?? 0;
  }
}

/** What a strategy's `search` or `step` returned. A plain or an async function is an easy slip. */
export function expectTask<Outcome>(task: Task<Outcome>): Task<Outcome> {
  if (typeof task?.[Symbol.iterator] === 'function') return task[Symbol.iterator]();
  throw new TypeError('it must be a generator, written as *search(line) or *step(trial), that yields its evaluations');
}

type AnyMethod = (a?: unknown, b?: unknown, c?: unknown) => unknown;

/** An owner calls its parts directly, so each is wrapped to take the blame for its own errors. */
function guard(part: StrategyInstance<object>, context: Context): object {
  const { instance, label, kind } = part;
  const guarded: Record<string, unknown> = { label };
  for (const name of MEMBERS[kind].all) {
    const member = (instance as Record<string, unknown>)[name];
    if (typeof member === 'function') {
      guarded[name] = (TASKS.includes(name) ? guardTask : guardMethod)(instance, member as AnyMethod, label);
    } else if (member !== undefined) guarded[name] = member;
  }
  if (kind === 'linearSolver') guarded.advance = watchMoves(guarded.advance as LinearSolver['advance'], part, context);
  return guarded;
}

/** An owner falls back on something else after a move with NaN, which would hide the fault. */
function watchMoves(
  advance: LinearSolver['advance'],
  part: StrategyInstance<object>,
  context: Context,
): LinearSolver['advance'] {
  return (product) => {
    const move = advance(product);
    if (!Number.isNaN(move.slope) && !Number.isNaN(move.curvature)) return move;
    const finite = (vector: Vector): boolean => Number.isFinite(context.workspace.maxNorm(vector));
    const given = finite(move.direction) && !finite(product);
    context.warn(given ? 'A Hessian product of the objective was NaN or infinite.' : warningOfNaN(part, 'a move'));
    return move;
  };
}

function guardMethod(instance: object, method: AnyMethod, label: string): AnyMethod {
  return (a, b, c) => {
    try {
      return method.call(instance, a, b, c);
    } catch (error) {
      throw blame(label, error);
    }
  };
}

function guardTask(instance: object, method: AnyMethod, label: string): AnyMethod {
  return (a, b, c) => guardedTask(method.call(instance, a, b, c) as Task<unknown>, label);
}

function* guardedTask(task: Task<unknown>, label: string): Task<unknown> {
  try {
    return yield* expectTask(task);
  } catch (error) {
    throw blame(label, error);
  }
}
