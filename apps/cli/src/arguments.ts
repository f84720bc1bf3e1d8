import { ThalwegError } from '@thalweg/core';
import { show, TERMS, type WithTerms } from '@thalweg/core/internal';
import { parseDecimal } from './flags.js';

export function refuse(message: string): never {
  throw new ThalwegError('invalid-argument', message);
}

/** A flag as it is typed, from its name in code. */
const flagFor = (name: string): string => `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;

/** Refuses flags that would otherwise be ignored without a word. */
export function refuseFlags<Flags extends object>(flags: Flags, names: (keyof Flags & string)[], needed: string): void {
  const stray = names.find((name) => flags[name] !== undefined);
  if (stray) refuse(`${flagFor(stray)} only goes with ${needed}.`);
}

/** Reads items such as `x=1`, in order. `words` are the values that are allowed beside numbers. */
export function parseAssignments<Word = never>(
  flag: string,
  items: readonly string[] = [],
  words: ReadonlyMap<string, Word> = new Map(),
): Record<string, number | Word> {
  const values = new Map<string, number | Word>();
  for (const item of items) {
    const [, name, text] = /^([^=]+?)\s*=\s*([^=]*)$/.exec(item) ?? [];
    if (name === undefined) refuse(`${flag} takes name=value pairs such as a=1.5,b=2, but got ${show(item)}.`);
    if (values.has(name)) refuse(`${flag} gives ${name} twice.`);
    const value = words.get(text) ?? parseDecimal(text);
    if (typeof value === 'number' && !Number.isFinite(value)) {
      refuse(`${flag}: ${name} must be a finite number, but is ${show(text)}.`);
    }
    values.set(name, value);
  }
  return Object.fromEntries(values);
}

/** A column as a flag gives it: digits are a position. */
export const nameOrPosition = (column: string): string | number => (/^\d+$/.test(column) ? Number(column) : column);

/** Goes among the options of any call of the library, whose messages then name flags and not options. */
export const IN_FLAGS: WithTerms = {
  [TERMS]: {
    limit: (name) => (name === 'tolerance' ? '--tol' : flagFor(name)),
    option: (...names) => names.map(flagFor).join(' or '),
    checkGradient: '`thalweg check`',
    xAsStart: 'the file from --out as --x0',
  },
};
