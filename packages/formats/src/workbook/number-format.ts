// What a number format says about the meaning of a cell's number (ECMA-376, part 1, 18.8.30 and 18.8.31).

/** A `clock` shows a time of day without the year. An `elapsed` time counts on past 24 hours. */
export const DISPLAYS = ['plain', 'percent', 'date', 'date-time', 'clock', 'elapsed'] as const;
export type Display = (typeof DISPLAYS)[number];

export type NumberFormat = (value: number) => Display;

export interface Section {
  /** Such as `>=100`. A section without one takes all values that are left. */
  readonly condition?: string;
  /** Undefined if the section shows no number, as "-" for zero does. */
  readonly display: Display | undefined;
}

export const PLAIN: NumberFormat = () => 'plain';

// Excel allows 255 characters. A longer code is cut, so that its cost stays small.
const MAX_CODE_LENGTH = 1024;
// Quoted text, an escaped character, padding (_x), filling (*x), brackets, words, and any other character.
const TOKEN = /"[^"]*"?|[\\_*].|\[[^\]]*\]?|general|am\/pm|a\/p|e[+-]|./gis;
const CONDITION = /^(<=|>=|<>|!=|<|>|=)\s*([-+]?[\d.]+(?:e[-+]?\d+)?)$/i;
/** The conditions that one, two and three sections have unless they state their own. */
const USUAL_CONDITIONS = [[], ['>=0'], ['>0', '<0']];

/** The formats that a file names by number alone. Those from 27 to 36 and from 50 on are East Asian and Thai. */
const BUILT_IN: readonly (readonly [Display, readonly number[]])[] = [
  ['percent', [9, 10, 67, 68]],
  ['date', [14, 15, 16, 17, 27, 28, 29, 30, 31, 36, 50, 51, 52, 53, 54, 55, 56, 57, 58, 71, 72, 73, 74, 81]],
  ['date-time', [22, 77]],
  ['clock', [18, 19, 20, 21, 32, 33, 34, 35, 45, 47, 75, 76, 78, 80]],
  ['elapsed', [46, 79]],
];

/** The format of each of Excel's cell styles, from their format numbers and the codes that the file defines. */
export function styleFormats(ids: readonly number[], codes: ReadonlyMap<number, string>): NumberFormat[] {
  const known = new Map<number, NumberFormat>();
  for (const [display, members] of BUILT_IN) for (const id of members) known.set(id, () => display);
  for (const [id, code] of codes) known.set(id, parseNumberFormat(code));
  return ids.map((id) => known.get(id) ?? PLAIN);
}

export function parseNumberFormat(code: string): NumberFormat {
  const parts: string[][] = [[]];
  for (const token of code.slice(0, MAX_CODE_LENGTH).toLowerCase().match(TOKEN) ?? []) {
    if (token === ';') parts.push([]);
    else parts[parts.length - 1].push(token);
  }
  // The fourth section is for text, and so is an earlier one with @.
  const numeric = parts.slice(0, 3).filter((tokens) => !tokens.includes('@'));
  return formatOf(
    numeric.map((tokens, k) => ({
      condition:
        tokens.find((token) => /^\[[<>=]/.test(token))?.slice(1, -1) ?? USUAL_CONDITIONS[numeric.length - 1][k],
      display: displayOf(tokens),
    })),
  );
}

/** The first section whose condition holds decides. If that shows no number, the first that shows one does. */
export function formatOf(sections: readonly Section[]): NumberFormat {
  const usual = sections.find(({ display }) => display)?.display ?? 'plain';
  if (sections.every(({ display = usual }) => display === usual)) return () => usual;
  const tests = sections.map(({ condition }) => testOf(condition));
  return (value) => sections[tests.findIndex((holds) => holds(value))]?.display ?? usual;
}

function testOf(condition: string | undefined): (value: number) => boolean {
  const [, operator, written] = CONDITION.exec(condition?.trim() ?? '') ?? [];
  if (!operator) return () => true;
  const bound = Number(written);
  const accepted = operator === '!=' ? '<>' : operator;
  return (value) => accepted.includes(value < bound ? '<' : value > bound ? '>' : '=');
}

function displayOf(tokens: readonly string[]): Display | undefined {
  const has = (code: RegExp): boolean => tokens.some((token) => code.test(token));
  if (has(/^\[(?:h+|m+|s+)\]$/)) return 'elapsed';
  if (has(/^[hs]$/)) return has(/^y$/) ? 'date-time' : 'clock';
  if (has(/^[ymd]$/)) return 'date';
  if (has(/^%$/)) return 'percent';
  return has(/^(?:[0#?]|general)$/) ? 'plain' : undefined;
}
