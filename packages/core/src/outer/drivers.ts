// The loops around a run of runs, each of which has a driver of its own.
import type { ObjectiveMethods } from '../contracts/objective.js';
import type { Result } from '../contracts/result.js';
import { drive, driveAsync } from '../minimization/drivers.js';
import { TimeSlice } from '../run/event-loop.js';
import { type AnyRun, OuterRun } from './outer-run.js';
import type { Member } from './round.js';

/** Gives no result at a pause. */
export function driveAny(run: AnyRun, objective: ObjectiveMethods): Result | undefined {
  if (!(run instanceof OuterRun)) return drive(run, objective);
  for (let turn = run.nextTurn(); turn.length > 0; turn = run.nextTurn()) {
    for (const member of turn) {
      if (run.halted) break;
      try {
        run.leave(member, driveAny(run.enter(member), objective));
      } catch (error) {
        run.fail(member, error);
      }
    }
  }
  return run.result;
}

export const driveAnyAsync = (
  run: AnyRun,
  objective: ObjectiveMethods,
  signal: AbortSignal | undefined,
  concurrency: () => number,
): Promise<Result | undefined> =>
  run instanceof OuterRun
    ? driveOuterAsync(run, objective, signal, concurrency)
    : driveAsync(run, objective, signal, concurrency);

/** As many runs are made at once as there may be calls in flight. Fewer divide those among them, for their gradients. */
async function driveOuterAsync(
  outer: OuterRun,
  objective: ObjectiveMethods,
  signal: AbortSignal | undefined,
  concurrency: () => number,
): Promise<Result | undefined> {
  const slice = new TimeSlice();
  let waiting: Member<AnyRun>[] = [];
  let running = 0;
  let endTurn = (): void => {};

  async function run(member: Member<AnyRun>): Promise<void> {
    running++;
    try {
      const inner = outer.enter(member);
      // The other runs are begun first, so that this one knows its part.
      await undefined;
      outer.leave(member, await driveAnyAsync(inner, objective, signal, part));
    } catch (error) {
      outer.fail(member, error);
    }
    // Short runs would otherwise never let the event loop turn.
    if (slice.over) await slice.renew();
    running--;
    fill();
    if (running === 0) endTurn();
  }
  function fill(): void {
    while (waiting.length > 0 && running < concurrency() && !outer.halted) run(waiting.pop() as Member<AnyRun>);
  }
  function part(): number {
    // Workers may have joined since a run last ended.
    if (waiting.length > 0 && running < concurrency()) queueMicrotask(fill);
    return Math.ceil(concurrency() / running);
  }

  for (let turn = outer.nextTurn(); turn.length > 0; turn = outer.nextTurn()) {
    waiting = turn.toReversed();
    await new Promise<void>((resolve) => {
      endTurn = resolve;
      fill();
      if (running === 0) resolve();
    });
  }
  await outer.closing;
  return outer.result;
}
