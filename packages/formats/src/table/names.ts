import type { Column } from './column.js';

const fold = (name: string): string => name.normalize('NFKC').toLowerCase();
const lettersOf = (name: string): string => fold(name).replace(/[^\p{L}\p{M}\p{N}]/gu, '');

/** Ways to compare names, from the strictest. A formula can hold no space, punctuation or unit in a name. */
const KEYS: readonly ((name: string) => string)[] = [
  (name) => name.normalize('NFC'),
  (name) => fold(name).replace(/[\s_]/g, ''),
  lettersOf,
  (name) => lettersOf(name.split(/[([]/, 1)[0]),
  (name) => lettersOf(name.split(/[/,]/, 1)[0]),
];
const FIRST_WITHOUT_UNIT = 3;

/** Finds the columns that a name stands for, by the strictest comparison that finds any. Indices are made on demand. */
export function nameMatcher(columns: readonly Column[]): (name: string) => readonly number[] {
  const headerRows = columns.reduce((most, { headings }) => Math.max(most, headings.length), 1);
  const indices: Map<string, number[]>[] = [];
  const indexOf = (row: number, key: (name: string) => string): Map<string, number[]> => {
    const index = new Map<string, number[]>();
    for (const [j, { name, headings }] of columns.entries()) {
      const own = key(row === 0 ? name : (headings[row] ?? ''));
      if (own !== '' && !index.get(own)?.push(j)) index.set(own, [j]);
    }
    return index;
  };
  return (name) => {
    for (let k = 0; k < headerRows * KEYS.length; k++) {
      const strictness = k % KEYS.length;
      indices[k] ??= indexOf(Math.floor(k / KEYS.length), KEYS[strictness]);
      // A unit in the name asked for must match: "t (s)" is not "t (ms)".
      const matches = indices[k].get(strictness >= FIRST_WITHOUT_UNIT ? lettersOf(name) : KEYS[strictness](name));
      if (matches) return matches;
    }
    const position = Number(/^column(\d+)$/.exec(lettersOf(name))?.[1]);
    return position >= 1 && position <= columns.length ? [position - 1] : [];
  };
}
