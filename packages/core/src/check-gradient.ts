import type { AsyncObjectiveFor, ObjectiveFor, Start } from './contracts/named.js';
import type { Bounds } from './contracts/run.js';
import { type ComponentCheck, checkComponents, describeMismatch, sampleIndices } from './evaluation/audit.js';
import type { Calls } from './evaluation/caller.js';
import { type PointContext, type PointTask, perform, performAsync } from './evaluation/standalone.js';
import { checkOptions, rules } from './support/arguments.js';
import { ThalwegError } from './support/errors.js';

export interface GradientCheckOptions {
  /** The relative error that a component may have, beyond the estimate's own: 1e-5 unless given. */
  readonly tolerance?: number;
  /** The most components to compare, at eight calls or more each: 1000 unless given. The rest are sampled. */
  readonly maxComponents?: number;
  /** As in a run: x is moved within them, and no call lies outside. */
  readonly bounds?: Bounds;
}

export interface GradientCheck {
  /** Whether f is finite and no compared component is wrong. */
  readonly ok: boolean;
  readonly message: string;
  /** How many components could be compared. */
  readonly checked: number;
  readonly wrong: readonly ComponentCheck[];
}

const RULES = { tolerance: rules.atLeast(0), maxComponents: rules.atLeast(1), bounds: rules.any };

function* compare({ caller, x, scratch: gradient }: PointContext, options: GradientCheckOptions): Calls<GradientCheck> {
  if (!caller.hasGradient) throw new ThalwegError('invalid-objective', 'The objective has no gradient to check.');
  const { tolerance = 1e-5, maxComponents = 1000 } = options;
  const f = yield caller.prepareValue(x);
  if (!Number.isFinite(f)) return { ok: false, message: `f is ${f} at this point.`, checked: 0, wrong: [] };
  // A run may call either, so where both exist, both are checked.
  const methods = (['valueAndGradient', 'gradient'] as const).filter((method) => caller.abilities[method]);
  const given: Float64Array[] = [];
  for (const method of methods) {
    yield caller.prepare(method, x, x, gradient);
    given.push(gradient.data.slice());
  }
  const audit = { caller, x, f, noise: 0, tolerance };
  const first = yield* checkComponents(audit, sampleIndices(given[0], maxComponents), given[0]);
  const other = given.at(-1) as Float64Array;
  const disputed = first
    .filter(({ index, wrong }) => !wrong && other[index] !== given[0][index])
    .map(({ index }) => index);
  const checks = [
    ...first.filter(({ index }) => !disputed.includes(index)),
    ...(yield* checkComponents(audit, disputed, other)),
  ];

  const wrong = checks.filter((check) => check.wrong).sort((a, b) => a.index - b.index);
  const checked = checks.filter((check) => check.wrong || Number.isFinite(check.estimated)).length;
  let message = `The gradient agrees with differences of f in ${checked} of ${x.data.length} components; none is wrong.`;
  if (wrong.length > 0)
    message = `${wrong.length} of ${checked} components compared look wrong: ${describeMismatch(wrong[0])}.`;
  if (checked === 0) message = 'f is not finite around this point, so nothing could be compared.';
  return { ok: checked > 0 && wrong.length === 0, message, checked, wrong };
}

function pointTask(objective: unknown, point: unknown, options: GradientCheckOptions): PointTask<GradientCheck> {
  checkOptions(options, RULES);
  return { objective, point, bounds: options.bounds, sign: 1, work: (context) => compare(context, options) };
}

/** Compares an objective's gradient at x with differences of its values. */
export function checkGradient<X = ArrayLike<number>>(
  objective: ObjectiveFor<NoInfer<X>>,
  x: Start<X>,
  options: GradientCheckOptions = {},
): GradientCheck {
  return perform(pointTask(objective, x, options));
}

/** `checkGradient` for an objective that may return promises. */
export async function checkGradientAsync<X = ArrayLike<number>>(
  objective: AsyncObjectiveFor<NoInfer<X>>,
  x: Start<X>,
  options: GradientCheckOptions = {},
): Promise<GradientCheck> {
  return performAsync(pointTask(objective, x, options));
}
