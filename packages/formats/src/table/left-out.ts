import { counted, quoteAll } from '../errors.js';
import type { Place } from './records.js';
import { lineAt } from './rows.js';

const SHOWN_LINES = 3;
const SHOWN_RANGES = 8;

/** Lines that are set aside for one reason, and the note that says so. It keeps only as many as the note shows. */
export class LineTally {
  count = 0;
  private readonly shown: Place[] = [];
  private readonly ranges: [first: number, last: number][] = [];

  /** Lines come in ascending order. */
  add(place: Place): void {
    if (this.count++ < SHOWN_LINES) this.shown.push(place);
    const range = this.ranges.at(-1);
    if (range?.[1] === place.line - 1) range[1]++;
    else if (this.ranges.length <= SHOWN_RANGES) this.ranges.push([place.line, place.line]);
    else if (range) range[1] = place.line;
  }

  /** A sentence that starts with `what`, and `more` after it, or nothing if there are no lines. */
  notes(what: string, text: string, more = ''): string[] {
    const { count, shown, ranges } = this;
    if (count === 0) return [];
    const spans = ranges.map(([first, end]) => (first === end ? `${first}` : `${first} to ${end}`));
    const where = ranges.length > SHOWN_RANGES ? `${ranges[0][0]} to ${ranges[SHOWN_RANGES][1]}` : spans.join(', ');
    const texts = quoteAll(shown.map((place) => lineAt(text, place).replaceAll('\t', ' ').trim()));
    const rest = count > shown.length ? ', …' : '';
    return [`${what}: ${counted(count, 'line')}, from line ${where}: ${texts}${rest}. ${more}`.trimEnd()];
  }
}
