import type { Iterate } from '../contracts/iterate.js';
import type { Reason } from '../run/reasons.js';
import type { StrategySet } from '../run/strategy-set.js';
import { endings } from './endings.js';
import type { Method } from './method.js';

/** Shows each iterate to the stop rules, once. */
export class StopRules {
  /** The last iteration that they have seen. */
  readonly state = { ruled: -1 };
  private readonly rules: Method['rules'];

  constructor(
    { rules }: Pick<Method, 'rules'>,
    private readonly strategies: StrategySet,
    private readonly iterate: Iterate,
  ) {
    this.rules = rules;
  }

  test(): Reason | undefined {
    const { rules, state, strategies, iterate } = this;
    if (rules.length === 0 || state.ruled >= iterate.iteration) return undefined;
    state.ruled = iterate.iteration;
    for (const rule of rules) {
      const verdict = strategies.checkAnswer(strategies.enter(rule).test(iterate));
      if (verdict)
        return endings.stopped({ name: rule.name, reason: typeof verdict === 'string' ? verdict : undefined });
    }
    strategies.leave();
    return undefined;
  }
}
