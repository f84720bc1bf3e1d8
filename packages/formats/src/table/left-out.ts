import { counted, quoteAll } from '../errors.js';
import type { Place } from './records.js';
import { lineAt } from './rows.js';

const SHOWN_LINES = 3;
const SHOWN_RANGES = 8;
// A mark for missing values is declared in the first lines above or below the data.
const KEPT_LINES = 2000;

/** Lines that are set aside for one reason, and the note that says so. */
export class LineTally {
  count = 0;
  readonly first: Place[] = [];
  private readonly ranges: [first: number, last: number][] = [];

  /** Lines come in ascending order. */
  add({ position, line }: Place): true {
    if (this.count++ < KEPT_LINES) this.first.push({ position, line });
    const range = this.ranges.at(-1);
    if (range && (range[1] === line - 1 || this.ranges.length > SHOWN_RANGES)) range[1] = line;
    else this.ranges.push([line, line]);
    return true;
  }

  /** A sentence that starts with `what`, and `more` after it, or nothing if there are no lines. */
  notes(what: string, text: string, more = ''): string[] {
    const { count, ranges } = this;
    const shown = this.first.slice(0, SHOWN_LINES);
    if (count === 0) return [];
    const spans = ranges.map(([first, end]) => (first === end ? `${first}` : `${first} to ${end}`));
    const where = ranges.length > SHOWN_RANGES ? `${ranges[0][0]} to ${ranges[SHOWN_RANGES][1]}` : spans.join(', ');
    const texts = quoteAll(shown.map((place) => lineAt(text, place).replaceAll('\t', ' ').trim()));
    const rest = count > shown.length ? ', …' : '';
    return [`${what}: ${counted(count, 'line')}, from line ${where}: ${texts}${rest}. ${more}`.trimEnd()];
  }
}
