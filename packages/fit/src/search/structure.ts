// What a formula's tree says about its parameters.
import type { Term } from '@thalweg/autodiff/model';

export const COMPARISONS: readonly Term['kind'][] = ['<', '<=', '>', '>=', '==', '!='];
export const PERIODIC: readonly Term['kind'][] = ['sin', 'cos', 'tan'];
const JUMPS: readonly Term['kind'][] = [...COMPARISONS, 'sign'];
const KINKS: readonly Term['kind'][] = [...JUMPS, 'abs', 'min', 'max'];

/** Whether a parameter passes through a function of one of these kinds. */
export const involves = (term: Term, kinds: readonly Term['kind'][]): boolean =>
  term.parameters.length > 0 && (kinds.includes(term.kind) || term.operands.some((each) => involves(each, kinds)));

export const hasKinks = (term: Term): boolean => involves(term, KINKS);

function hasSlope(term: Term, j: number): boolean {
  if (!term.parameters.includes(j) || JUMPS.includes(term.kind)) return false;
  return term.kind === 'parameter' || term.operands.slice(term.kind === 'if' ? 1 : 0).some((each) => hasSlope(each, j));
}

/** Those among the given parameters that only decide where the model jumps, so that it has no slope in them. */
export const stepwiseParameters = (term: Term, among: readonly number[]): number[] =>
  among.filter((j) => !hasSlope(term, j));

/** The degree of a term as a polynomial in these parameters, where 2 stands for anything that is not linear. */
function degreeIn(term: Term, set: readonly number[]): number {
  if (!term.parameters.some((j) => set.includes(j))) return 0;
  if (term.kind === 'parameter') return 1;
  const degrees = term.operands.map((each) => degreeIn(each, set));
  if (term.kind === 'product') return degrees.reduce((sum, degree, k) => sum + (term.signs[k] < 0 ? 2 : 1) * degree, 0);
  const adds = term.kind === 'sum' || (term.kind === 'if' && degrees[0] === 0);
  return adds ? degrees.reduce((most, degree) => Math.max(most, degree)) : 2;
}

function depthOf(term: Term, j: number): number {
  if (!term.parameters.includes(j)) return Infinity;
  return term.kind === 'parameter'
    ? 0
    : 1 + term.operands.reduce((least, each) => Math.min(least, depthOf(each, j)), Infinity);
}

/** Parameters in which the model is linear all at once. The outermost come first, since they carry the unit of y. */
export function linearParameters(term: Term, among: readonly number[]): number[] {
  const set: number[] = [];
  for (const j of among.toSorted((a, b) => depthOf(term, a) - depthOf(term, b))) {
    if (degreeIn(term, [...set, j]) <= 1) set.push(j);
  }
  return set;
}

/** The sums within a term whose zeros are the term's own. */
function factorsOf(term: Term): Term[] {
  if (term.columns.length === 0 || term.parameters.length === 0) return [];
  if (term.kind === 'product') return term.operands.flatMap((each, k) => (term.signs[k] > 0 ? factorsOf(each) : []));
  return ['pow', 'abs', 'sqrt', 'cbrt'].includes(term.kind) ? factorsOf(term.operands[0]) : [term];
}

/** The terms that give the model a pole if they change sign. A base does so under a negative exponent. */
export function denominatorsOf(term: Term): Term[] {
  const { kind, operands, signs } = term;
  const own = operands.flatMap((each, k) => {
    if (kind === 'tan' && term.parameters.length > 0) return [{ ...term, kind: 'cos' as const }];
    const mayBeNegative = kind === 'pow' && k === 0 && operands[1].kind !== 'number';
    return mayBeNegative || (kind === 'product' && signs[k] < 0) ? factorsOf(each) : [];
  });
  return [...own, ...operands.flatMap(denominatorsOf)];
}

/** The parameters of each additive part of a model, such as each of its peaks. */
export function partsOf(term: Term): number[][] {
  const inner = term.operands.filter(({ parameters, columns }) => parameters.length > 0 && columns.length > 0);
  return [
    ...(term.kind === 'sum' || term.kind === 'product' ? inner.map((each) => each.parameters) : []),
    ...inner.flatMap(partsOf),
  ];
}
