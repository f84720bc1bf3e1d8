// One call of a user's function: the only thing that a driver deals in.

import type { Vector } from '@thalweg/linalg';
import type { Offer } from '../contracts/config.js';
import type { ObjectiveMethods } from '../contracts/objective.js';
import { isVerbatim, messageOf, ThalwegError } from '../support/errors.js';
import { suggest } from '../support/suggest.js';
import { MINIMUM, type Terms } from '../support/terms.js';
import { show } from '../support/values.js';

export type Method = keyof ObjectiveMethods;

/** A run has one of these and reuses it. */
export interface Call {
  method: Method;
  x: Vector;
  /** The v of a Hessian product, or the s of a difference. */
  input: Vector;
  out: Vector;
}

/** Which functions an objective has. */
export type Abilities = Readonly<Record<Method, boolean>>;

const METHODS: readonly Method[] = ['value', 'gradient', 'valueAndGradient', 'hessianVector', 'difference'];
/** What other libraries call a gradient. Falling back on finite differences would hide the slip. */
const GRADIENT_ALIASES = ['grad', 'jac', 'fprime', 'valueAndGrad'];
const FORM = '{ valueAndGradient(x, g) { /* fill g */ return f; } }';

function reject(message: string): never {
  throw new ThalwegError('invalid-objective', message);
}

/** The objective in its object form, checked. */
export function methodsOf(objective: unknown): ObjectiveMethods {
  if (typeof objective === 'function') {
    if (objective.length > 1) {
      reject(
        `The objective takes ${objective.length} arguments, but a bare function is only given x, as one array. To supply a gradient, pass ${FORM}.`,
      );
    }
    return { value: objective as (x: Float64Array) => number };
  }
  if (typeof objective !== 'object' || objective === null) {
    reject(`The objective is ${show(objective)}. Pass a function x => f, or ${FORM}.`);
  }
  const methods = objective as Record<string, unknown>;
  for (const name of METHODS) {
    const member = methods[name];
    if (member !== undefined && typeof member !== 'function')
      reject(`The objective's ${name} is ${show(member)}, not a function.`);
  }
  if (!methods.value && !methods.valueAndGradient) {
    const stray = Object.keys(methods).find((key) => !METHODS.includes(key as Method));
    const hint = stray ? ` It has "${stray}". ${suggest(stray, ['value', 'valueAndGradient'])}` : '';
    reject(`The objective needs value(x) or valueAndGradient(x, g).${hint}`);
  }
  if (!methods.gradient && !methods.valueAndGradient) {
    const alias = GRADIENT_ALIASES.find((name) => typeof methods[name] === 'function');
    if (alias) reject(`The objective has "${alias}", which would be ignored. Name it gradient or valueAndGradient.`);
  }
  return objective;
}

export function abilitiesOf(objective: ObjectiveMethods): Abilities {
  return {
    value: objective.value !== undefined,
    gradient: objective.gradient !== undefined,
    valueAndGradient: objective.valueAndGradient !== undefined,
    hessianVector: objective.hessianVector !== undefined,
    difference: objective.difference !== undefined,
  };
}

export function offersOf({
  value,
  gradient,
  valueAndGradient,
  hessianVector,
  difference,
}: Abilities): Record<Offer, boolean> {
  return { value, gradient: gradient || valueAndGradient, hessianVector, difference };
}

/** Makes the call. It is only ever asked for a function that the objective has. */
export function invoke(objective: ObjectiveMethods, { method, x, input, out }: Call): unknown {
  const methods = objective as Required<ObjectiveMethods>;
  switch (method) {
    case 'valueAndGradient':
      return methods.valueAndGradient(x.data, out.data);
    case 'value':
      return methods.value(x.data);
    case 'gradient':
      return methods.gradient(x.data, out.data);
    case 'hessianVector':
      return methods.hessianVector(x.data, input.data, out.data);
    case 'difference':
      return methods.difference(x.data, input.data);
  }
}

export function objectiveFailed({ method }: Call, cause: unknown, terms: Terms = MINIMUM): ThalwegError {
  if (isVerbatim(cause)) return cause;
  return new ThalwegError('objective-failed', `${terms.functionName(method)} threw: ${messageOf(cause)}`, { cause });
}
