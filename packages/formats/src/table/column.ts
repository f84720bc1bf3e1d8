import { badData, quote } from '../errors.js';
import { type CellKind, type DecimalMark, isNumeric, kindOf, symbolOf } from '../numbers.js';
import type { Grid } from './grid.js';
import { overruling, type Settings } from './options.js';
import type { RecordReader } from './records.js';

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
  symbols: Map<string, Example> | undefined = undefined;
  /** The first number that has no such sign and is not zero. */
  plain: Example | undefined = undefined;
  /** The first cell of each kind. */
  examples: Partial<Record<CellKind, Example>> = {};
  /** The values of its first rows if they were kept, with NaN for any that has to be read from the text. */
  values: Float64Array | undefined = undefined;
  private lastKind: CellKind | undefined = undefined;

  constructor(index: number, header: readonly (readonly string[])[]) {
    const headings = header.map((cells) => cells[index] ?? '');
    this.name = headings[0] || `column${index + 1}`;
    this.headings = headings.some(Boolean) ? headings : [];
  }

  /** Looks at cell j of a record, and gives its kind. */
  add(record: RecordReader, j: number, line: number): CellKind {
    const bare = record.kinds[j];
    const kind = bare ?? kindOf(record.cell(j));
    if (kind !== this.lastKind) this.examples[kind] ??= { cell: record.cell(j), line };
    this.lastKind = kind;
    if (kind === 'text') this.texts++;
    else if (isNumeric(kind)) {
      this.numbers++;
      if (!bare || !this.plain) this.addSymbol(record.cell(j), line);
    } else if (kind !== 'missing') this.moments++;
    return kind;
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

  private addSymbol(cell: string, line: number): void {
    const symbol = symbolOf(cell);
    if (symbol === '') this.plain ??= /[1-9１-９]/.test(cell) ? { cell, line } : undefined;
    else if (!this.symbols?.has(symbol)) this.symbols = (this.symbols ?? new Map()).set(symbol, { cell, line });
  }
}

export const columnsOf = (width: number, header: readonly (readonly string[])[]): Column[] =>
  Array.from({ length: width }, (_, j) => new Column(j, header));

const isPercent = (symbol: string): boolean => /[%‰％]/.test(symbol);

/** The error for two cells of a column that are written in unlike ways. */
function mixed(name: string, later: Example, how: string, earlier: Example): Error {
  const both = `${quote(later.cell)} in column ${quote(name)} ${how} ${quote(earlier.cell)} on line ${earlier.line}`;
  return badData(`${both}. Write the column's numbers in one way.`, later.line);
}

/** Refuses a column whose numbers are in different units, and says that a sign was dropped. */
export function checkSymbols({ name, symbols, plain }: Column, notes: string[]): void {
  if (!symbols) return;
  const [[symbol, first], second] = symbols;
  // Beside 5%, 0.05 may be the same or a hundredth of it.
  const other = second?.[1] ?? (isPercent(symbol) ? plain : undefined);
  if (other) throw mixed(name, other, 'is not in the unit of', first);
  notes.push(`Column ${quote(name)} was read as the numbers shown, without the ${symbol} of ${quote(first.cell)}.`);
}

/** The decimal marks that the numbers in some columns show beyond doubt. */
export type Marks = Readonly<Record<'points' | 'commas', boolean>>;

function marksIn(columns: readonly Column[]): Marks {
  const shows = (kind: CellKind): boolean => columns.some(({ numeric, examples }) => numeric && examples[kind]);
  return { points: shows('point'), commas: shows('comma') };
}

/** Those of a table. Where commas set off the cells and numbers have points, "4,6" is a list, and counts as text. */
export function settleMarks(columns: readonly Column[], delimiter: string, settings: Settings, notes: string[]): Marks {
  const marks = marksIn(columns);
  if (!marks.points || settings.decimal) return marks;
  for (const column of columns) {
    const { comma, 'comma-unsure': _, ...others } = column.examples;
    if (!comma || others.point || !column.numeric) continue;
    const reading = `was read as ${delimiter === ',' ? 'text, since' : 'a number, though'} other columns have decimal points`;
    notes.push(`${quote(comma.cell)} in column ${quote(column.name)} ${reading}. ${overruling(settings, 'decimal')}`);
    if (delimiter !== ',') continue;
    [column.numbers, column.texts] = [0, column.texts + column.numbers];
    column.examples = { text: comma, ...others };
  }
  return marksIn(columns);
}

/**
 * A column's decimal mark: the one that its own numbers show, or else the one that the other columns agree on.
 * Adds a note when that makes a mark, as in 1,234, a thousands separator.
 */
export function decimalMarkOf(column: Column, { marks, outline, settings }: Grid, notes: string[]): DecimalMark {
  const { delimiter } = outline;
  const { point, comma, 'point-unsure': pointUnsure, 'comma-unsure': commaUnsure } = column.examples;
  if (point && comma) {
    const [earlier, later] = point.line < comma.line ? [point, comma] : [comma, point];
    throw mixed(column.name, later, 'has another decimal mark than', earlier);
  }
  const unsure = commaUnsure ?? pointUnsure;
  if (!unsure) return comma ? ',' : '.';

  const { points, commas } = point || comma ? { points: Boolean(point), commas: Boolean(comma) } : marks;
  const [symbol = ''] = column.symbols?.keys() ?? [];
  const place = ({ cell }: Example): string => `${quote(cell)} in column ${quote(column.name)}`;
  // These currencies are written with a decimal point. An amount in another rarely has three decimals.
  const pointed = /^(?:[$£¥₹]|US\$|USD|GBP)$/.test(symbol) && !commas && delimiter !== ';';
  if (points === commas && !pointed) {
    // Where the decimal mark is a comma, spreadsheets separate cells with semicolons.
    if (!commaUnsure && !commas && delimiter !== ';' && (symbol === '' || isPercent(symbol))) return '.';
    const readings = `${unsure.cell.replace(',', '.')} with a decimal mark, or ${unsure.cell.replace(/[.,]/, '')} with a thousands separator`;
    const advice = `Set ${settings.terms.option('decimal')} to "." or ",".`;
    throw badData(`${place(unsure)} is ambiguous: it is ${readings}. ${advice}`, unsure.line);
  }
  const grouped = commas ? pointUnsure : commaUnsure;
  if (grouped) {
    const cause = `${points || commas ? 'other numbers' : `amounts in ${symbol}`} have a decimal ${commas ? 'comma' : 'point'}`;
    const value = grouped.cell.replace(/[.,]/, '');
    notes.push(`${place(grouped)} was read as ${value}, since ${cause}. ${overruling(settings, 'decimal')}`);
  }
  return commas ? ',' : '.';
}
