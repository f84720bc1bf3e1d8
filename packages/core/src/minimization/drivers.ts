// The only code that calls a user's objective. A driver gives no result if its run, one of several, pauses.
import type { ObjectiveMethods } from '../contracts/objective.js';
import type { Result } from '../contracts/result.js';
import { invoke } from '../evaluation/call.js';
import { budgetEndings } from '../run/budget.js';
import { TimeSlice } from '../run/event-loop.js';
import { isThenable } from '../support/values.js';
import { serveBatch } from './batches.js';
import type { Minimization } from './minimization.js';

export function drive(run: Minimization, objective: ObjectiveMethods): Result | undefined {
  for (let call = run.nextCall(); call; call = run.nextCall()) {
    let returned: unknown;
    try {
      returned = invoke(objective, call);
    } catch (error) {
      throw run.fail(call, error);
    }
    run.answer(returned);
  }
  return run.result;
}

export async function driveAsync(
  run: Minimization,
  objective: ObjectiveMethods,
  signal: AbortSignal | undefined,
  concurrency: () => number,
): Promise<Result | undefined> {
  const slice = new TimeSlice();
  for (let call = run.nextCall(); call; call = run.nextCall()) {
    const { batch } = run.evaluator.caller;
    let failure: { readonly error: unknown } | undefined;
    if (batch && concurrency() > 1) failure = await serveBatch(run, batch, call, objective, concurrency);
    else {
      let returned: unknown;
      try {
        returned = invoke(objective, call);
        // Even a cancelled run waits here, because the objective may still write to the run's memory.
        if (isThenable(returned)) returned = await returned;
      } catch (error) {
        failure = { error };
      }
      if (!failure) run.answer(returned);
    }
    if (failure) {
      // An objective that shares the run's signal rejects when it aborts.
      if (!signal?.aborted) throw run.fail(call, failure.error);
      run.stop(budgetEndings.cancelled());
      break;
    }
    if (slice.over) await slice.renew();
  }
  return run.result && run.lifecycle.settled(run.result);
}
