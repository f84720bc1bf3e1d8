import { badData, counted, quoteAll } from '../errors.js';
import { isMissing, parseStrict } from '../numbers.js';

type Label = number | string;

// Enough distinct labels to show in a message. Looking no further keeps a column of measurements cheap.
const MAX_DISTINCT = 20;
const MAX_SPELLINGS = 1000;

/** The distinct labels in a column. Numbers are alike if their values are (1, +1, 1.0), and texts in any letter case. */
export class LabelSet {
  private readonly found = new Map<Label, { readonly label: Label; readonly line: number }>();
  private readonly keys = new Map<string, Label>();

  add(cell: string, line: number): void {
    if (cell === '' || this.found.size > MAX_DISTINCT) return;
    const key = this.keyOf(cell);
    if (!this.found.has(key)) this.found.set(key, { label: typeof key === 'number' ? key : cell, line });
  }

  /** The labels in order of appearance. A sign such as NA or - is one only where it would be one of just two. */
  get labels(): Label[] {
    const all = [...this.found.values()].map(({ label }) => label);
    const present = all.filter((label) => !isMissing(String(label)));
    return all.length === 2 && present.every((label) => typeof label === 'string') ? all : present;
  }

  /** The two labels, the one for −1 first. `what` names them in the error if there are not two, and `advice` ends it. */
  classes(what: string, advice: readonly string[] = []): [Label, Label] {
    const { labels } = this;
    if (labels.length === 2) return labels.sort(compare) as [Label, Label];
    if (labels.length === 0) throw badData([`There are no labels in ${what}.`, ...advice].join(' '));
    const count = this.found.size > MAX_DISTINCT ? `more than ${MAX_DISTINCT} values` : counted(labels.length, 'value');
    const third = labels.length > 2 ? ` The third is on line ${this.found.get(this.keyOf(`${labels[2]}`))?.line}.` : '';
    const found = `Classification needs two labels, but ${what} has ${count}: ${quoteAll(labels.map(String))}.${third}`;
    throw badData([found, ...advice].join(' '));
  }

  /** A function that gives −1 or +1 for a cell, or NaN if its label is missing. */
  signer(classes: readonly Label[]): (cell: string) => number {
    const [negative, positive] = classes.map((label) => this.keyOf(String(label)));
    return (cell) => {
      const key = this.keyOf(cell);
      return key === negative ? -1 : key === positive ? 1 : Number.NaN;
    };
  }

  private keyOf(cell: string): Label {
    let key = this.keys.get(cell);
    if (key === undefined) {
      const value = parseStrict(cell.replace(',', '.'));
      key = Number.isFinite(value) ? value : fold(cell);
      if (this.keys.size < MAX_SPELLINGS) this.keys.set(cell, key);
    }
    return key;
  }
}

const fold = (label: string): string => label.normalize('NFKC').toLowerCase();

/** Ascending order puts no before yes, false before true and negative before positive; only + and - need help. */
function compare(a: Label, b: Label): number {
  if (typeof a === 'number' && typeof b === 'number') return a - b;
  if (a === '+' || b === '+') return a === '+' ? 1 : -1;
  return fold(String(a)) < fold(String(b)) ? -1 : 1;
}
