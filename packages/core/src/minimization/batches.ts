// Makes the independent calls of a batch at the same time. The run is answered in order, so its bits stay the same.
import type { ObjectiveMethods } from '../contracts/objective.js';
import type { Batch } from '../evaluation/axes.js';
import type { Call } from '../evaluation/call.js';
import { makeCall } from '../evaluation/relay.js';
import { TimeSlice } from '../run/event-loop.js';
import type { Minimization } from './minimization.js';

/** What the first call in order to fail has thrown. */
type Failure = { readonly error: unknown } | undefined;

/** Serves the rest of the batch, as far as the budget allows. No call is in flight when it returns. */
export async function serveBatch(
  run: Minimization,
  batch: Batch,
  { method }: Call,
  objective: ObjectiveMethods,
  concurrency: () => number,
): Promise<Failure> {
  const { evaluator, budget } = run;
  const first = batch.position;
  const count = Math.min(batch.length - first, budget.callsLeft(evaluator.caller.counts.calls));
  const outcomes: ({ value: unknown } | Failure)[] = [];
  const slice = new TimeSlice();
  let [flying, failed] = [0, false];
  let wake = (): void => {};

  async function fly(k: number): Promise<void> {
    const x = batch.pointAt(first + k);
    try {
      outcomes[k] = {
        value: await makeCall(objective, {
          method,
          x,
          out: method === 'value' ? undefined : new Float64Array(x.length),
        }),
      };
    } catch (error) {
      outcomes[k] = { error };
      failed = true;
    }
    flying--;
    wake();
  }

  for (let sent = 0; ; ) {
    for (; sent < count && !failed && flying < concurrency() && (sent === 0 || !budget.interruption()); sent++) {
      flying++;
      fly(sent);
    }
    if (flying === 0) break;
    await new Promise<void>((resolve) => {
      wake = resolve;
    });
    if (slice.over) await slice.renew();
  }
  for (const outcome of outcomes) {
    if (!outcome || 'error' in outcome) return outcome;
    // The call has been made already, so no budget can spare it.
    evaluator.nextCall();
    run.answer(outcome.value);
  }
  return undefined;
}
