import type { Result } from '../contracts/result.js';
import type { AskTellOptions, Run } from '../contracts/run.js';
import type { Call } from '../evaluation/call.js';
import { RUN_OPTIONS } from '../run/options.js';
import { type Rule, rejectArgument, rules } from '../support/arguments.js';
import { isList, show } from '../support/values.js';
import type { Minimization } from './minimization.js';

export const ASK_TELL_OPTIONS: Readonly<Record<keyof AskTellOptions, Rule>> = {
  ...RUN_OPTIONS,
  starts: ['left out of a run by ask and tell, which has one start', () => false],
  gradient: rules.flag,
  checkpoints: rules.flag,
};

/** The driver whose calls are made by the user. A wrong `tell` is refused and leaves the run as it was. */
export class AskTellRun implements Run {
  private readonly run: Minimization;
  private call: Call | undefined;

  constructor(run: Minimization) {
    this.run = run;
    this.call = run.nextCall();
  }

  get result(): Result | undefined {
    return this.run.result;
  }

  ask(): Float64Array | undefined {
    // The budget is consulted again, since the run may have been cancelled while it waited.
    this.call = this.run.nextCall();
    return this.call?.x.data.slice();
  }

  tell(f: number, gradient?: ArrayLike<number>): void {
    const { call, run } = this;
    if (!call) rejectArgument('The run has ended, so there is no point to tell about. Read its result.');
    if (typeof f !== 'number') rejectArgument(`tell needs the value as a number, but got ${show(f)}.`);
    if (call.method === 'valueAndGradient') {
      const out = call.out.data;
      if (!isList(gradient) || gradient.length !== out.length) {
        const hint = gradient === undefined ? ' To tell values only, start the run with { gradient: false }.' : '';
        rejectArgument(`tell needs the gradient as a list of ${out.length} numbers, but got ${show(gradient)}.${hint}`);
      }
      const index = Array.prototype.findIndex.call(gradient, (component) => typeof component !== 'number');
      if (index >= 0) rejectArgument(`tell got ${show(gradient[index])} as gradient[${index}], not a number.`);
      out.set(gradient);
    }
    this.call = undefined;
    run.answer(f);
    this.call = run.nextCall();
  }

  checkpoint(): Uint8Array {
    return this.run.checkpointer?.encode() ?? rejectArgument('The run was started with { checkpoints: false }.');
  }
}
