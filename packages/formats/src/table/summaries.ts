// Rows that sum up others have the shape of data. A row is a summary only if its numbers are that of the rows above.
// Its label says which statistic to expect, and how many digits must agree to rule out chance.
import { quote } from '../errors.js';
import { kindOf, parseLoosely } from '../numbers.js';
import { Grid } from './grid.js';
import { LineTally } from './left-out.js';
import { overruling } from './options.js';
import type { Place } from './records.js';
import { lineAt } from './rows.js';
import { type Agreement, agreementOf, DEVIATION, isSummaryLabel, MEAN, SUM, statisticsNamed } from './statistics.js';

// Mean, deviation, least, most and so on.
const MAX_SUMMARY_ROWS = 12;
// So many columns agree by no accident.
const MAX_COLUMNS = 16;
// A longer table is spared the arithmetic unless one of its last rows is labelled for it.
const MAX_UNLABELLED_ROWS = 10_000;
// The digits that must agree under a label that stands out, and under any other. Four do so once in 10,000 tables.
const LIKELY_DIGITS = 3;
const SURE_DIGITS = 4;

/** The grid less its summaries, with a note on them and on a row that may be one but is kept. */
export function withoutSummaries(whole: Grid): Grid {
  const { outline, settings } = whole;
  const { text, positions, lines } = outline;
  const { sure, doubtful } = new SummaryFinder(whole).find();
  const placeOf = (row: number): Place => ({ position: positions[row], line: lines[row] });
  const tally = new LineTally();
  for (const row of sure) tally.add(placeOf(row));
  const kept = (list: Int32Array): Int32Array => list.filter((_, row) => !sure.has(row));
  const rest = sure.size > 0 && { ...outline, positions: kept(positions), lines: kept(lines), columns: undefined };
  const grid = rest ? new Grid(rest, settings, whole.encodingNotes) : whole;
  const what = [...sure][0] === grid.lines.length ? 'a summary in the footer' : 'summaries of other rows';
  const advice = overruling(settings, 'lines', 'keeps every row up to a last line');
  grid.notes.push(...tally.notes(`Left out as ${what}`, text, advice));
  if (doubtful === undefined) return grid;
  const row = `Line ${lines[doubtful]}, ${quote(lineAt(text, placeOf(doubtful)))}, may sum up other rows`;
  grid.notes.push(`${row}, but was read as data. ${overruling(settings, 'lines', 'leaves it out')}`);
  return grid;
}

class SummaryFinder {
  /** The first column that holds anything, and the first of text. */
  private readonly lead: number;
  private readonly labels: number;
  /** The numbers of each numeric column, in the rows so far. */
  private readonly numbers: Map<number, number[]>;

  constructor(private readonly grid: Grid) {
    const { columns } = grid;
    this.lead = columns.findIndex(({ present }) => present > 0);
    this.labels = columns.findIndex(({ present, numeric, temporal }) => present > 0 && !numeric && !temporal);
    const numeric = columns.flatMap((column, j) => (column.numeric ? j : []));
    this.numbers = new Map(numeric.slice(0, MAX_COLUMNS).map((j) => [j, []]));
  }

  find(): { sure: Set<number>; doubtful?: number } {
    const { length } = this.grid.lines;
    const tail = Math.max(1, length - MAX_SUMMARY_ROWS);
    const isMarked = (_: number, k: number): boolean =>
      statisticsNamed(this.labelOf(tail + k)).length > 0 || this.cell(tail + k, this.lead) === '';
    if (length > MAX_UNLABELLED_ROWS && !this.grid.lines.subarray(tail).some(isMarked)) return { sure: new Set() };

    const labels = Array.from({ length }, (_, row) => this.labelOf(row));
    const counts = new Map<string, number>();
    for (const label of labels.filter(isSummaryLabel)) counts.set(label, (counts.get(label) ?? 0) + 1);
    // A subtotal sums up its group, the data since the last summary. The table's last rows may sum up all the data.
    const [found, data]: number[][] = [[], []];
    let [group, summed]: [number[], number[]?] = [[]];
    // "Average" among "Good" and "Poor" is a category, even where one row of it has the mean by chance.
    const categories = new Set<string>();
    let doubtful: number | undefined;
    for (const [row, label] of labels.entries()) {
      for (const [j, numbers] of this.numbers) numbers.push(parseLoosely(this.cell(row, j)));
      const follows: boolean = summed !== undefined && row - data[data.length - 1] <= MAX_SUMMARY_ROWS;
      const ranges: number[][] = follows || counts.has(label) ? [follows && summed ? summed : group] : [];
      if (row >= tail) ranges.push(data);
      const recurs = (counts.get(label) ?? 0) > 1;
      summed = categories.has(label) ? undefined : ranges.find((above) => this.sumsUp(row, above, follows, recurs));
      if (!summed && doubtful === undefined && this.isDoubtful(row, data, recurs)) doubtful = row;
      for (const rows of summed ? [found] : [data, group]) rows.push(row);
      if (summed || SUM.sure.test(label)) group = [];
      if (!summed && counts.has(label)) categories.add(label);
    }
    const sure = found.filter((row) => !categories.has(labels[row]));
    const next = (sure.at(-1) ?? -Infinity) + 1;
    return { sure: new Set(sure), doubtful: next === length - 1 || next === length - 2 ? next : doubtful };
  }

  /** Whether a row that is kept is labelled as a total, or as a mean that it could be, or ends the table with its sums. */
  private isDoubtful(row: number, above: readonly number[], recurs: boolean): boolean {
    const label = this.labelOf(row);
    const isWithin = (all: number[]): boolean =>
      [-1, 1].every((side) => above.some((i) => !(side * all[i] < side * all[row])));
    if (isSummaryLabel(label)) return SUM.sure.test(label) || (!recurs && [...this.numbers.values()].every(isWithin));
    if (row < 3 || row < this.grid.lines.length - 1) return false;
    const found = this.agreement(row, above);
    return found?.statistic === SUM && (found.columns > 1 || SUM.names.test(label));
  }

  /** `follows` is whether the row just above is a summary, and `recurs` whether other rows have its label. */
  private sumsUp(row: number, above: readonly number[], follows: boolean, recurs: boolean): boolean {
    const found = this.agreement(row, above, follows);
    if (!found) return false;
    const label = this.labelOf(row);
    const isNamed = statisticsNamed(label).length > 0;
    const isLikely = found.columns > 1 || found.digits >= LIKELY_DIGITS;
    if (isSummaryLabel(label) && (isLikely || recurs || found.statistic === SUM)) return true;
    if (follows && (isNamed || isLikely)) return true;

    // On less evidence, a summary ends the table's numbers or has another statistic below it.
    const hasNumber = (j: number): boolean => Number.isFinite(parseLoosely(this.cell(row + 1, j)));
    if (row + 1 < this.grid.lines.length && [...this.numbers.keys()].some(hasNumber)) {
      const next = this.agreement(row + 1, above, true)?.statistic ?? found.statistic;
      if (next === found.statistic) return false;
      if (isNamed || (found.statistic === MEAN && next === DEVIATION && isLikely && row > 2)) return true;
    }
    // A word or a gap where all rows above have something else sets a row apart, and so does a much longer label.
    const [kind, ...kinds] = [row, ...above].map((each) => kindOf(this.cell(each, this.lead)));
    if (isSummaryLabel(label) || ((kind === 'text' || kind === 'missing') && !kinds.includes(kind))) return true;
    if (isNamed || row < 3 || label === '') return isNamed && isLikely;
    if (above.every((other) => 2 * this.labelOf(other).length < label.length)) return isLikely;
    // A mean lies among its values, where another value often does too.
    return found.digits >= (found.statistic === SUM ? 1 : 2) * SURE_DIGITS;
  }

  private agreement(row: number, above: readonly number[], follows = false): Agreement | undefined {
    const cells = [...this.numbers].map(([j, numbers]) => {
      const values = above.map((other) => numbers[other]).filter(Number.isFinite);
      return { cell: this.cell(row, j), values, mayCount: j < this.labels };
    });
    return agreementOf(this.labelOf(row), cells, follows);
  }

  private cell(row: number, j: number): string {
    return j < 0 ? '' : this.grid.record(row).cell(j);
  }

  private labelOf(row: number): string {
    return [this.cell(row, this.lead), this.cell(row, this.labels)].find((cell) => kindOf(cell) === 'text') ?? '';
  }
}
