// The strategies of a minimization: as factories, which a solver holds, and as the instances of one run.

import type { Vector } from '@thalweg/linalg';
import type { RunSpec } from '../config/run-spec.js';
import type { Selection } from '../config/selection.js';
import type { Context, CorrectionContext, MinimizationContext } from '../contracts/context.js';
import type { Subspace } from '../contracts/iterate.js';
import type {
  Convergence,
  Correction,
  Detector,
  Direction,
  LineSearch,
  Step,
  StopRule,
} from '../contracts/strategies.js';
import type { Caller } from '../evaluation/caller.js';
import type { StrategyInstance, StrategySet } from '../run/strategy-set.js';
import type { Services } from '../services/services.js';
import { resolveStrategy, type StrategyFactory } from '../services/strategy-factory.js';
import type { HessianProducts } from './hessian-products.js';
import type { Points } from './points.js';
import { StepPlane } from './step-plane.js';
import type { TrialLine } from './trial-line.js';

export interface MethodFactories {
  readonly main: StrategyFactory;
  readonly lineSearch: StrategyFactory | undefined;
  readonly policies: readonly (readonly [detector: StrategyFactory, correction: StrategyFactory])[];
  readonly rules: readonly StrategyFactory[];
  readonly convergence: StrategyFactory | undefined;
  readonly needsHessian: boolean;
  readonly refusesBounds: string | undefined;
  readonly testUsesGradient: boolean;
}

export function resolveMethod(spec: RunSpec, services: Services): MethodFactories {
  const resolve = (selection: Selection): StrategyFactory => resolveStrategy(selection, services);
  return {
    main: resolve(spec.method),
    lineSearch: spec.lineSearch && resolve(spec.lineSearch),
    policies: spec.policies.map((policy) => [resolve(policy.when), resolve(policy.do)]),
    rules: spec.rules.map(resolve),
    convergence: spec.convergence && resolve(spec.convergence),
    needsHessian: spec.needsHessian,
    refusesBounds: spec.refusesBounds,
    testUsesGradient: spec.convergence?.strategy.needs?.includes('gradient') === true,
  };
}

/** A detector and the correction that answers it. */
export interface Policy {
  readonly detector: StrategyInstance<Detector>;
  readonly correction: StrategyInstance<Correction>;
  /** Present if the correction asked for one. */
  readonly subspace: Subspace | undefined;
}

/** Adds what a minimization has to the context of any run. */
export function extendContext(
  base: Context,
  points: Points,
  line: TrialLine,
  hessian: HessianProducts,
  { hasGradient, sign }: Pick<Caller, 'hasGradient' | 'sign'>,
): MinimizationContext {
  const context = base as Context & { -readonly [Name in keyof MinimizationContext]: MinimizationContext[Name] };
  context.iterate = points.iterate;
  context.trial = line;
  context.differenced = !hasGradient;
  context.maximizing = sign < 0;
  context.bounds = points.face;
  context.hessianVector = (v: Vector, out: Vector, at?: 'iterate' | 'trial') => hessian.request(v, out, at);
  return context;
}

export class Method {
  /** The direction, or the step if there is no line search. */
  readonly main: StrategyInstance<Direction | Step>;
  readonly lineSearch: StrategyInstance<LineSearch> | undefined;
  readonly policies: Policy[] = [];
  readonly rules: StrategyInstance<StopRule>[] = [];
  readonly convergence: StrategyInstance<Convergence> | undefined;

  constructor(factories: MethodFactories, strategies: StrategySet, context: MinimizationContext, line: TrialLine) {
    this.main = strategies.create(factories.main, context);
    this.lineSearch = factories.lineSearch && strategies.create(factories.lineSearch, context);
    for (const [when, then] of factories.policies) {
      const detector = strategies.create<Detector>(when, context);
      const { instance } = detector;
      let subspace: Subspace | undefined;
      // The fields come before the spread, since adding one after it costs as much as ten iterations in two variables.
      const own: CorrectionContext = {
        subspace: () => (subspace ??= instance.createSubspace?.() ?? new StepPlane(context)),
        acceptsTrial: () => (instance.vetoes ? line.complete && !instance.vetoes() : undefined),
        ...context,
      };
      const correction = strategies.create<Correction>(then, own);
      this.policies.push({ detector, correction, subspace });
    }
    for (const rule of factories.rules) this.rules.push(strategies.create(rule, context));
    this.convergence = factories.convergence && strategies.create(factories.convergence, context);
  }
}
