import { leadingOption, type Terms } from '@thalweg/core/terms';
import { badData, quote } from '../errors.js';
import { type CellKind, type DecimalMark, isNumeric, kindOf, symbolOf } from '../numbers.js';

interface Example {
  readonly cell: string;
  readonly line: number;
}

/** What is known of a column from one look at each of its cells. */
export class Column {
  readonly name: string;
  /** What each row of the header calls it, the likeliest first. Empty if the file gives it no name. */
  readonly headings: readonly string[];
  numbers = 0;
  /** Dates and times. */
  moments = 0;
  texts = 0;
  /** The first number with each percent or currency sign. */
  symbols: Map<string, Example> | undefined;
  /** The first number that has no such sign and is not zero. */
  plain: Example | undefined;
  /** The first cell of each kind. */
  readonly examples: Partial<Record<CellKind, Example>> = {};

  constructor(index: number, headings: readonly string[]) {
    this.name = headings[0] || `column${index + 1}`;
    this.headings = headings.some(Boolean) ? headings : [];
  }

  add(cell: string, line: number): void {
    const kind = kindOf(cell);
    if (kind === 'text') this.texts++;
    else if (kind === 'date' || kind === 'time') this.moments++;
    else if (isNumeric(kind)) {
      this.numbers++;
      const symbol = symbolOf(cell);
      if (symbol === '') this.plain ??= /[1-9]/.test(cell) ? { cell, line } : undefined;
      else if (!this.symbols?.has(symbol)) this.symbols = (this.symbols ?? new Map()).set(symbol, { cell, line });
    }
    this.examples[kind] ??= { cell, line };
  }

  /** Whether it holds numbers, with at most a few faults. */
  get numeric(): boolean {
    return this.numbers > 0 && this.numbers >= this.texts + this.moments;
  }

  /** Whether it holds dates or times, with at most a few faults. */
  get temporal(): boolean {
    return this.moments > this.numbers && this.moments >= this.texts;
  }

  /** How many of its cells are not missing. */
  get present(): number {
    return this.numbers + this.moments + this.texts;
  }
}

const isPercent = (symbol: string): boolean => /[%‰％]/.test(symbol);

/** Refuses a column whose numbers are in different units, and says that a sign was dropped. */
export function checkSymbols({ name, symbols, plain }: Column, notes: string[]): void {
  if (!symbols) return;
  const [[symbol, first], second] = symbols;
  // Beside 5%, 0.05 may be the same or a hundredth of it.
  const other = second?.[1] ?? (isPercent(symbol) ? plain : undefined);
  if (other) {
    throw badData(
      `${quote(other.cell)} in column ${quote(name)} is not in the unit of ${quote(first.cell)} on line ${first.line}. ` +
        "Write the column's numbers in one way.",
      other.line,
    );
  }
  notes.push(`Column ${quote(name)} was read as the numbers shown, without the ${symbol} of ${quote(first.cell)}.`);
}

/** The decimal marks that the numbers in some columns show beyond doubt. */
export interface Marks {
  readonly points: boolean;
  readonly commas: boolean;
}

export function marksIn(columns: readonly Column[]): Marks {
  return {
    points: columns.some(({ examples }) => examples.point),
    commas: columns.some(({ examples }) => examples.comma),
  };
}

/**
 * A column's decimal mark: the one that its own numbers show, or else the one that the other columns agree on.
 * Adds a note when that makes a mark, as in 1,234, a thousands separator.
 */
export function decimalMarkOf(
  column: Column,
  tableMarks: Marks,
  delimiter: string,
  notes: string[],
  terms: Terms,
): DecimalMark {
  const { point, comma, 'point-unsure': pointUnsure, 'comma-unsure': commaUnsure } = column.examples;
  if (point && comma) {
    const [earlier, later] = point.line < comma.line ? [point, comma] : [comma, point];
    throw badData(
      `${quote(later.cell)} in column ${quote(column.name)} has another decimal mark than ${quote(earlier.cell)} ` +
        `on line ${earlier.line}. Write the column's numbers in one way.`,
      later.line,
    );
  }
  const unsure = commaUnsure ?? pointUnsure;
  if (!unsure) return comma ? ',' : '.';

  const { points, commas } = point || comma ? marksIn([column]) : tableMarks;
  const [symbol = ''] = column.symbols?.keys() ?? [];
  // These currencies are written with a decimal point. An amount in another rarely has three decimals.
  const pointed = /^(?:[$£¥₹]|US\$|USD|GBP)$/.test(symbol) && !commas && delimiter !== ';';
  if (points === commas && !pointed) {
    // Where the decimal mark is a comma, spreadsheets separate cells with semicolons.
    if (!commaUnsure && !commas && delimiter !== ';' && (symbol === '' || isPercent(symbol))) return '.';
    const digits = unsure.cell.replace(/[.,]/, '');
    throw badData(
      `${quote(unsure.cell)} in column ${quote(column.name)} is ambiguous: it is ${unsure.cell.replace(',', '.')} ` +
        `with a decimal mark, or ${digits} with a thousands separator. Set ${terms.option('decimal')} to "." or ",".`,
      unsure.line,
    );
  }
  const grouped = commas ? pointUnsure : commaUnsure;
  if (grouped) {
    notes.push(
      `${quote(grouped.cell)} in column ${quote(column.name)} was read as ${grouped.cell.replace(/[.,]/, '')}, since ` +
        `${points || commas ? 'other numbers' : `amounts in ${symbol}`} have a decimal ${commas ? 'comma' : 'point'}. ${leadingOption(terms, 'decimal')} overrules that.`,
    );
  }
  return commas ? ',' : '.';
}
