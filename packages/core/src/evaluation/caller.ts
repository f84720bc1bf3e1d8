import type { Vector, Workspace } from '@thalweg/linalg';
import type { Box } from '@thalweg/linalg/internal';
import type { Penalty } from '../contracts/outer.js';
import type { Evaluations } from '../contracts/result.js';
import { ThalwegError } from '../support/errors.js';
import type { Batch } from './axes.js';
import type { Abilities, Call, Method } from './call.js';
import { adoptReturnedArray, rejectNonNumber } from './replies.js';

/** Work made of calls. Each yield receives the number that the call returned. */
export type Calls<Outcome> = Generator<Call, Outcome, number>;

/** Prepares calls of the user's functions, then checks and counts what comes back. */
export class Caller {
  readonly abilities: Abilities;
  /** The bounds, within which every call must lie. */
  readonly box: Box | undefined;
  /** −1 if the user is maximizing. Every answer is multiplied by it. */
  readonly sign: number;
  readonly counts: { -readonly [Name in keyof Evaluations]: number } = {
    calls: 0,
    value: 0,
    gradient: 0,
    hessianVector: 0,
  };
  /** The batch that the prepared call belongs to, if it has one. */
  batch: Batch | undefined = undefined;
  private readonly workspace: Workspace;
  private readonly call: Call;
  private readonly spare: Vector;
  private fingerprint = 0;
  private inputFingerprint = 0;

  /** `spare` takes the gradient when only a value is wanted of `valueAndGradient`. It is lent for that call. */
  constructor(
    workspace: Workspace,
    abilities: Abilities,
    spare: Vector,
    box?: Box,
    sign = 1,
    private readonly penalty?: Penalty,
  ) {
    this.sign = sign;
    this.box = box;
    this.workspace = workspace;
    this.abilities = abilities;
    this.spare = spare;
    this.call = { method: 'value', x: spare, input: spare, out: spare };
  }

  get hasGradient(): boolean {
    return this.abilities.gradient || this.abilities.valueAndGradient;
  }

  lower(index: number): number {
    return this.box ? this.box.lower.data[index] : -Infinity;
  }

  upper(index: number): number {
    return this.box ? this.box.upper.data[index] : Infinity;
  }

  clamp(index: number, component: number): number {
    return Math.min(Math.max(component, this.lower(index)), this.upper(index));
  }

  prepare(method: Method, x: Vector, input: Vector, out: Vector): Call {
    const { call, workspace } = this;
    call.method = method;
    call.x = x;
    call.input = input;
    call.out = out;
    if (method !== 'value' && method !== 'difference') workspace.clear(out);
    this.fingerprint = workspace.fingerprint(x);
    if (input !== x) this.inputFingerprint = workspace.fingerprint(input);
    return call;
  }

  /** The cheapest call that gives f(x). */
  prepareValue(x: Vector): Call {
    return this.prepare(this.abilities.value ? 'value' : 'valueAndGradient', x, x, this.spare);
  }

  /** The cheapest call that gives the objective's own gradient. */
  prepareGradient(x: Vector, out: Vector): Call {
    return this.prepare(this.abilities.gradient ? 'gradient' : 'valueAndGradient', x, x, out);
  }

  /** Takes the reply to the prepared call, and gives its number, or NaN if it was only to fill an array. */
  receive(returned: unknown): number {
    const { counts, workspace } = this;
    const { method, x, input, out } = this.call;
    const fills = method === 'gradient' || method === 'hessianVector';
    if (fills) {
      if (returned !== undefined) adoptReturnedArray(`The objective's ${method}`, returned, out.data);
    } else if (typeof returned !== 'number') rejectNonNumber(`The objective's ${method}`, returned);
    if (workspace.fingerprint(x) !== this.fingerprint) rejectChange(method, 'x');
    if (input !== x && workspace.fingerprint(input) !== this.inputFingerprint)
      rejectChange(method, 'its second argument');

    counts.calls++;
    if (!fills) counts.value++;
    if (method === 'gradient' || method === 'valueAndGradient') counts.gradient++;
    else if (method === 'hessianVector') counts.hessianVector++;
    if (this.sign < 0 && method !== 'value' && method !== 'difference') workspace.scale(out, -1, out);
    const value = fills ? NaN : this.sign * (returned as number);
    // A run with a penalty asks for no product or difference, since the objective's own would leave it out.
    return this.penalty ? value + this.penalty(x.data, method === 'value' ? undefined : out.data) : value;
  }
}

function rejectChange(method: Method, what: string): never {
  throw new ThalwegError(
    'invalid-objective',
    `The objective's ${method} changed ${what}, which it may only read. Work on a copy made with slice().`,
  );
}
