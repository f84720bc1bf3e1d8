// The words of a message that depend on who reads it. A message is worded once, with these, and never rewritten.

export interface Terms {
  /** What is optimized, and where a run has got to. */
  readonly f: string;
  readonly point: string;
  readonly minimum: string;
  readonly lower: string;
  readonly lowers: string;
  readonly fall: string;
  readonly fell: string;
  readonly rises: string;
  readonly below: string;
  readonly downhill: string;
  /** What the Hessian is at an optimum. */
  readonly positive: string;
  /** One of the user's functions, at the head of a sentence. */
  functionName(method: string): string;
  /** A limit or tolerance, as the caller sets it. */
  limit(name: 'maxIterations' | 'maxEvaluations' | 'maxSeconds' | 'tolerance'): string;
  /** Any other option, or a choice of several, within a sentence. */
  option(...names: string[]): string;
  /** What compares a gradient with differences. */
  readonly checkGradient: string;
  /** Advice in place of that, where the user gave no gradient as such. */
  readonly checkDerivatives?: string;
  /** How a solve is given an earlier one's answer. */
  readonly xAsStart: string;
}

export const MINIMUM: Terms = {
  f: 'f',
  point: 'x',
  minimum: 'minimum',
  lower: 'lower',
  lowers: 'lowers',
  fall: 'fall',
  fell: 'fell',
  rises: 'rises',
  below: 'below',
  downhill: 'downhill',
  positive: 'positive',
  functionName: (method) => `The objective's ${method}`,
  limit: (name) => `stop.${name === 'tolerance' ? 'gradientTolerance' : name}`,
  option: (...names) => `the option \`${names.join('` or `')}\``,
  checkGradient: 'checkGradient',
  xAsStart: 'x as x0',
};

export const MAXIMUM: Terms = {
  ...MINIMUM,
  minimum: 'maximum',
  lower: 'higher',
  lowers: 'raises',
  fall: 'rise',
  fell: 'rose',
  rises: 'falls',
  below: 'above',
  downhill: 'uphill',
  positive: 'negative',
};

/** The key under which a fit or the command passes its own terms among any options. No user's key can clash with it. */
export const TERMS: unique symbol = /* @__PURE__ */ Symbol.for('thalweg.terms');

export interface WithTerms {
  readonly [TERMS]?: Partial<Terms>;
}

/** The terms of a task, with the caller's own laid over them. */
export function termsOf(options: object, task: Terms = MINIMUM): Terms {
  const own = (options as WithTerms)[TERMS];
  return own ? { ...task, ...own } : task;
}

/** `Terms.option` at the head of a sentence. */
export function leadingOption(terms: Pick<Terms, 'option'>, name: string): string {
  const text = terms.option(name);
  return text[0].toUpperCase() + text.slice(1);
}
