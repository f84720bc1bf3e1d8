// Each way for a solve to end, with what to try next. The budget's codes have messages of their own here.
import type { Ending } from '../contracts/result.js';
import { type Catalog, type Reason, reasonsOf, word } from '../run/reasons.js';
import { MINIMUM, type Terms } from '../support/terms.js';
import { brief } from '../support/values.js';

const NEEDS = 'These methods need a symmetric positive definite A';

/** A solve's limits are options, and not part of a config. */
export const SOLVE: Terms = /* @__PURE__ */ Object.assign({}, MINIMUM, {
  limit: (name: string): string => (name === 'tolerance' ? 'the tolerance' : name),
});

type Limit = { limit: number };

const describePreconditioner = ({ energy }: { energy: number }): string =>
  `The preconditioner gave rᵀPr = ${brief(energy)}. It must fill its second argument or return an array, and be positive definite.`;

const ENDINGS = {
  converged: ['converged', () => 'The residual is within the tolerance.'],
  stalled: [
    'stalled',
    ({ relativeResidual, maybeSingular }: { relativeResidual: number; maybeSingular: boolean }, terms) =>
      `Floating-point precision allows no more progress, with the relative residual at ${brief(relativeResidual)}. ${maybeSingular ? 'Check that A is not singular' : `Raise ${terms.limit('tolerance')}`}, or try another method or preconditioner.`,
  ],
  indefinite: [
    'not-positive-definite',
    () =>
      `A is not positive definite: dᵀAd ≤ 0 along a search direction. ${NEEDS}: check its sign, or add to its diagonal.`,
  ],
  singular: [
    'not-positive-definite',
    () =>
      `A is singular to working precision and b is outside the range of A, or else A is not symmetric. x is the best that was found. ${NEEDS}: check for a missing boundary condition, or add to its diagonal.`,
  ],
  badDiagonal: [
    'not-positive-definite',
    ({ index, value }: { index: number; value: number }) =>
      `A is not positive definite: A[${index}][${index}] is ${brief(value)} (indices count from 0). ${NEEDS}, whose diagonal is positive.`,
  ],
  zeroProduct: [
    'not-positive-definite',
    () =>
      'The function A gave zero for a vector that is not. It must fill its second argument or return an array, and be positive definite.',
  ],
  badPreconditioner: ['not-positive-definite', describePreconditioner],
  nonFinitePreconditioner: ['non-finite', describePreconditioner],
  nonFinite: [
    'non-finite',
    () => 'A product or the solution is NaN or infinite. Check what A and the preconditioner give, or rescale A and b.',
  ],
  maxIterations: [
    'max-iterations',
    ({ limit }: Limit, terms) =>
      `Reached the limit of ${limit} iterations. Raise ${terms.limit('maxIterations')}, try another method or a stronger preconditioner, or continue with ${terms.xAsStart}.`,
  ],
  timeLimit: [
    'time-limit',
    ({ limit }: Limit, terms) =>
      `Reached the limit of ${limit} seconds. Raise ${terms.limit('maxSeconds')}, or continue with ${terms.xAsStart}.`,
  ],
  cancelled: ['cancelled', (_: unknown, terms) => `The solve was cancelled. To continue, pass ${terms.xAsStart}.`],
} as const satisfies Catalog;

export const solveEndings = /* @__PURE__ */ reasonsOf(ENDINGS);

export const wordSolveEnding = (reason: Reason, terms: Terms): Ending => word(reason, ENDINGS, terms);
