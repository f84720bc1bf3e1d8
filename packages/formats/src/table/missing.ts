// Numbers that stand for "no value": those that the caller or the file declares, and those that only look so.
import type { Terms } from '@thalweg/core/terms';
import { quote } from '../errors.js';
import { isNumeric, kindOf, parseLoosely } from '../numbers.js';

// Rows of nines, the well logs' -999.25, the ends of 16-bit integers, and the overflows of instruments and netCDF.
const NINES = [99, 999, 9999, 99_999, 999_999, 9_999_999].flatMap((whole) =>
  ['', '.9', '.99', '.999', '.9999'].map((fraction) => Number(whole + fraction)),
);
const USUAL_MARKS = new Set([
  ...NINES.flatMap((mark) => [mark, -mark]),
  ...[-9.99, -9.999, -999.25, -32_768, 1e20, 1e30, -1e30, 9.9e37, 9.91e37, 9.96921e36],
]);

const WORDS = '(?:missing|no[ _-]?data|fill[ _-]?value|null|invalid|not (?:available|measured)|fehlwert|manquant)';
const DECLARES = new RegExp(`(?<![a-z])${WORDS}`, 'i');
const NUMBERS = /(?<![\w.+−-])[-−+]?\d+(?:\.\d+)?(?:e[+-]?\d+)?(?![\w-]|\.\d)/gi;
// Any negative number counts if nothing else stands between it and the words. A positive one may be a count.
const NEXT_TO_WORDS = new RegExp(
  `${WORDS}(?:[ _](?:values?|data|code|flag|is|are|as|coded|marked|by))*[\\s:=,;"(]+(-[\\d.]+)|(?<![\\w.])(-[\\d.]+)[\\s:="]+(?:(?:is|means|marks|for|indicates|denotes) )?${WORDS}`,
  'i',
);
const MAX_DECLARATION_LENGTH = 400;

/** The numbers that a line of text declares to stand for a missing value. */
export function declaredMarks(line: string): number[] {
  if (line.length > MAX_DECLARATION_LENGTH || !DECLARES.test(line)) return [];
  const counts = /^\W*(?:number|count|no\.|n\b|total)|\b(?:rows|count|points|records)\b|%\s*$/i.test(line);
  const usual = (line.match(NUMBERS) ?? [])
    .map(parseLoosely)
    .filter((value) => USUAL_MARKS.has(value) && (value < 0 || (value !== 99 && !counts)));
  const [, before, after] = NEXT_TO_WORDS.exec(line) ?? [];
  const next = Number.parseFloat(before ?? after);
  return [...new Set(Number.isFinite(next) ? [...usual, next] : usual)];
}

/** A test for cells that hold one of the marks. A number matches in any spelling. */
export function markTest(marks: readonly string[]): ((cell: string) => boolean) | undefined {
  if (marks.length === 0) return undefined;
  const texts = new Set(marks);
  const numbers = new Set(marks.filter((mark) => isNumeric(kindOf(mark))).map(parseLoosely));
  return (cell) => texts.has(cell) || (numbers.size > 0 && numbers.has(parseLoosely(cell)));
}

/** Watches a column's numbers for one that looks like an undeclared mark. */
export class MarkWatch {
  private suspects: Map<number, number> | undefined;
  private least = Infinity;
  private most = -Infinity;

  add(value: number): void {
    if ((value < -9 || value > 98) && USUAL_MARKS.has(value)) {
      this.suspects ??= new Map();
      this.suspects.set(value, (this.suspects.get(value) ?? 0) + 1);
    } else {
      if (value < this.least) this.least = value;
      if (value > this.most) this.most = value;
    }
  }

  /** A warning for each suspect that is farther from the other numbers than those are from each other. */
  warnings(name: string, terms: Terms): string[] {
    const { least, most } = this;
    const advice = `If it stands for no value, give it in ${terms.option('missing')}.`;
    return [...(this.suspects ?? [])].flatMap(([value, count]) => {
      const isFar = least <= most && (value < 2 * least - most || value > 2 * most - least);
      if (!isFar || (count === 1 && value > 0 && value <= 999)) return [];
      const found = `Column ${quote(name)} has ${value} ${count === 1 ? 'once' : `${count} times`}`;
      return `${found}, far from its other values, and that was read as a number. ${advice}`;
    });
  }
}
