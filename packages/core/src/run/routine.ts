// Work that is written once, and driven either synchronously or asynchronously.
import { TimeSlice } from './event-loop.js';

/** A piece of work that calls the user's functions, in the form for each driver. */
export interface Effect<Value> {
  sync(): Value;
  async(): Value | PromiseLike<Value>;
}

/** Yields effects, through `perform`, or nothing where the event loop may turn. */
export type Routine<Outcome> = Generator<Effect<unknown> | undefined, Outcome, unknown>;

/** Gives the effect's value, or throws its error. */
export function* perform<Value>(effect: Effect<Value>): Routine<Value> {
  return (yield effect) as Value;
}

export function driveRoutine<Outcome>(routine: Routine<Outcome>): Outcome {
  let next = routine.next();
  while (!next.done) {
    let value: unknown;
    try {
      value = next.value?.sync();
    } catch (error) {
      next = routine.throw(error);
      continue;
    }
    next = routine.next(value);
  }
  return next.value;
}

export async function driveRoutineAsync<Outcome>(routine: Routine<Outcome>): Promise<Outcome> {
  const slice = new TimeSlice();
  let next = routine.next();
  while (!next.done) {
    let value: unknown;
    try {
      if (next.value) value = await next.value.async();
      else if (slice.over) await slice.renew();
    } catch (error) {
      next = routine.throw(error);
      continue;
    }
    next = routine.next(value);
  }
  return next.value;
}
