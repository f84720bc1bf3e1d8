// Each way for a minimization to end, with what to try next. Parameters have the user's sign.
import type { Ending } from '../contracts/result.js';
import { type ComponentCheck, describeMismatch } from '../evaluation/audit.js';
import { BUDGET_ENDINGS } from '../run/budget.js';
import { type Catalog, type Reason, reasonsOf, word } from '../run/reasons.js';
import type { Terms } from '../support/terms.js';
import { brief } from '../support/values.js';

type Named = { name: string };
type Norm = { norm: number };

const sharpen = (terms: Terms): string =>
  `${terms.limit('tolerance')}, rescale the variables, or give the objective a difference(x, s).`;

const describeDirection = ({ label, slope }: { label: string; slope: number }): string =>
  `${label} gave a direction whose slope is ${brief(slope)}, even after a restart. Mend or replace it, or its preconditioner.`;

const ENDINGS = {
  ...BUDGET_ENDINGS,
  converged: ['converged', ({ name }: Named) => `The convergence test "${name}" holds.`],
  unmet: [
    'stalled',
    ({ name }: Named) =>
      `No more progress is made, and the convergence test "${name}" does not hold. Loosen it, or try another method.`,
  ],
  noLowerPoint: [
    'stalled',
    (_: unknown, terms) =>
      `The step finds no ${terms.lower} point, and no test of convergence holds. It uses no gradient, so say what "solved" means with stop.convergence, or give ${terms.limit('tolerance')}.`,
  ],
  kink: [
    'stalled',
    (_: unknown, terms) =>
      `f has a kink at x, where its slope jumps, so no gradient can show whether x is the ${terms.minimum}. It often is. To be sure, smooth the kink, as with √(u² + δ²) for |u|, or state it as a bound.`,
    'kink',
  ],
  noisy: [
    'stalled',
    ({ noise, hasGradient }: { noise: number; hasGradient: boolean }, terms) =>
      `f has noise of about ${brief(noise)}, which hides any further ${terms.fall}. x is as good as that allows. Compute f more accurately, or ${hasGradient ? `raise ${terms.limit('tolerance')}` : 'average it over more samples'}.`,
    'noise',
  ],
  stalled: [
    'stalled',
    ({ norm }: Norm, terms) =>
      `Floating-point precision allows no more progress, with the gradient at ${brief(norm)}. Raise ${sharpen(terms)}`,
    'precision',
  ],
  stuck: [
    'stalled',
    ({ norm }: Norm, terms) =>
      `No more progress is made, although the gradient is still ${brief(norm)}. If the method is stuck, continue from ${terms.point} or try another. If precision has run out, raise ${sharpen(terms)}`,
    'stuck',
  ],
  coarseDifferences: [
    'stalled',
    ({ norm }: Norm, terms) =>
      `The precision of f is too low for finite differences to show a gradient below about ${brief(norm)}. Supply the gradient, or raise ${terms.limit('tolerance')}.`,
    'precision',
  ],
  wrongGradient: [
    'line-search-failed',
    (check: ComponentCheck, terms) =>
      `No step ${terms.lowers} ${terms.f}, and the gradient looks wrong: ${describeMismatch(check)}. ${terms.checkDerivatives ?? `Run ${terms.checkGradient}; if the gradient is right, f is not smooth here.`}`,
  ],
  searchesFail: [
    'line-search-failed',
    ({ count }: { count: number }, terms) =>
      `${count} searches in a row found no acceptable step. ${terms.checkDerivatives ?? `Run ${terms.checkGradient}, and check that f is smooth.`}`,
  ],
  unbounded: [
    'unbounded',
    ({ f }: { f: number }, terms) =>
      `f seems to ${terms.fall} without limit: it has reached ${brief(f)}. Check its sign, or add a term that bounds it ${terms.below}.`,
  ],
  badStart: [
    'non-finite',
    ({ value, index }: { value: number; index?: number }) =>
      `${index === undefined ? 'f' : `gradient[${index}]`} is ${value} at the start. Choose an x0 where the objective and its gradient are finite.`,
  ],
  blocked: [
    'non-finite',
    ({ hasDifference }: { hasDifference: boolean }, terms) =>
      `${hasDifference ? 'f, its difference' : 'f'} or its gradient is NaN or infinite just ${terms.downhill} of this point. The ${terms.minimum} may lie on the edge of the domain: give bounds that keep x within it.`,
  ],
  pole: [
    'non-finite',
    ({ norm }: Norm, terms) =>
      `The gradient has grown to ${brief(norm)} as f ${terms.fell}, so f may have no ${terms.minimum}, as log(x) has none. Check its sign, or add a term that bounds it ${terms.below}.`,
  ],
  outOfRange: [
    'non-finite',
    ({ how }: { how: 'overflows' | 'underflows' }) =>
      `The square of the gradient ${how}. Multiply the objective by a constant that brings it nearer to 1.`,
  ],
  noDescent: ['line-search-failed', describeDirection],
  nonFiniteSlope: ['non-finite', describeDirection],
  stopped: [
    'stopped',
    ({ name, reason }: Named & { reason?: string }) =>
      `The stop rule "${name}" ended the run${reason === undefined ? '.' : `: ${reason}`}`,
  ],
} as const satisfies Catalog;

export const endings = /* @__PURE__ */ reasonsOf(ENDINGS);

export const wordEnding = (reason: Reason, terms: Terms): Ending => word(reason, ENDINGS, terms);
