// What a summary row may show of a column, the labels that say so, and whether a row's numbers do show it.
import { parseLoosely } from '../numbers.js';

interface Statistic {
  /** Matches a label that starts with one of its names. */
  readonly names: RegExp;
  /** Matches a label that hardly means anything else. SD is a state as well, and Max a name. */
  readonly sure: RegExp;
  /** Its value by each usual definition. */
  of(values: readonly number[]): number[];
}

const statistic = (sure: string, others: string, of: Statistic['of']): Statistic => ({
  names: new RegExp(`^(?:${[sure, others].filter(Boolean).join('|')})(?![\\p{L}\\d])`, 'iu'),
  sure: new RegExp(sure ? `^(?:${sure})[.:]?$` : '(?!)', 'iu'),
  of,
});

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);
const mean = (values: readonly number[]): number => sum(values) / values.length;
export const least = (values: readonly number[]): number => values.reduce((a, b) => Math.min(a, b), Infinity);
export const most = (values: readonly number[]): number => values.reduce((a, b) => Math.max(a, b), -Infinity);

function median(values: readonly number[]): number[] {
  const sorted = Float64Array.from(values).sort();
  return [(sorted[sorted.length >> 1] + sorted[(sorted.length - 1) >> 1]) / 2];
}

/** Of a sample, and of a population. */
function deviations(values: readonly number[], unit = 1): number[] {
  const centre = mean(values);
  const squares = sum(values.map((value) => (value - centre) ** 2));
  return [values.length - 1, values.length].map((count) => Math.sqrt(squares / count) / unit);
}

const SUMS =
  '(?:.+ |sub-?)?totals?|sum|summe|gesamt|insgesamt|somme|totale|totaal|suma|soma|summa|итого|всего|сумма|合計|合计|总计|합계';
const MEANS = 'mean|average|avg|mittelwert|durchschnitt|moyenne|promedio|среднее|平均|평균';
const DEVIATIONS = 'std\\.? ?dev|stdev|standard deviation|standardabweichung|stabw|écart[- ]type';

export const SUM = statistic(SUMS, 'all|overall|Σ', (values) => [sum(values)]);
export const MEAN = statistic(MEANS, 'all|overall|media', (values) => [mean(values)]);
export const DEVIATION = statistic(DEVIATIONS, 'sd|s\\.d|std|σ', deviations);
const STATISTICS: readonly Statistic[] = [
  SUM,
  MEAN,
  DEVIATION,
  statistic('median', '', median),
  statistic('variance', 'var', (values) => deviations(values).map((deviation) => deviation ** 2)),
  statistic('', 'se|sem|std|standard error', (values) => deviations(values, Math.sqrt(values.length))),
  statistic('', '%? ?(?:cv|rsd)', (values) => [1, 100].flatMap((whole) => deviations(values, mean(values) / whole))),
  statistic('', 'min|minimum', (values) => [least(values)]),
  statistic('', 'max|maximum', (values) => [most(values)]),
  statistic('', 'range', (values) => [most(values) - least(values)]),
  statistic('', 'n|count', (values) => [values.length]),
];

export const statisticsNamed = (label: string): Statistic[] => STATISTICS.filter(({ names }) => names.test(label));

export const isSummaryLabel = (label: string): boolean => STATISTICS.some(({ sure }) => sure.test(label));

/**
 * How many of a cell's digits show the statistic of some values: none if they could hardly differ, as with the mean of
 * equal values, and undefined if they do differ. Under a label that names the statistic, all may be rounded for show.
 */
function digitsShowing(cell: string, of: Statistic, values: number[], isNamed: boolean): number | undefined {
  const value = parseLoosely(cell);
  const decimals = /[.,](\d+)/.exec(cell)?.[1].length ?? 0;
  const unit = 10 ** (Number(/e([+-]?\d+)/i.exec(cell)?.[1] ?? 0) - decimals);
  const ownRounding = decimals > 0 || isNamed ? 0.51 * unit : 0;
  // The terms of a sum may be rounded too, and so may a whole number, to tens or hundreds.
  const further = Math.max(
    of === SUM ? values.length * unit : 0,
    10 ** (/^[^.,]*?(0*)$/.exec(cell)?.[1].length ?? -Infinity),
  );
  const slack =
    Math.max(ownRounding, isNamed ? Math.min(further / 2, Math.abs(value) / 50) : 0) + 1e-12 * Math.abs(value);
  if (!of.of(values).some((expected) => Math.abs(value - expected) <= slack)) return undefined;
  const isTrivial = of === SUM ? value === 0 || values.includes(value) : least(values) === most(values);
  return isTrivial ? 0 : Math.max(1, cell.replace(/e.*|\D/gi, '').replace(/^0+|0+$/g, '').length);
}

/** The statistic that a row shows, and in how many columns and digits. */
export type Agreement = Readonly<{ statistic: Statistic; columns: number; digits: number }>;

/** A cell of a row and the values above it. Before the labels, it may just go on counting the rows. */
type Compared = Readonly<{ cell: string; values: number[]; mayCount: boolean }>;

/** Tries the statistics that a label names. Under another it tries the sum and the mean, or all if a summary is above. */
export function agreementOf(label: string, cells: readonly Compared[], follows: boolean): Agreement | undefined {
  const [named, isTotal] = [statisticsNamed(label), SUM.sure.test(label)];
  for (const statistic of named.length > 0 ? named : follows ? STATISTICS : [SUM, MEAN]) {
    let [columns, digits, rates, others] = [0, 0, 0, 0];
    for (const { cell, values, mayCount } of cells) {
      const [value, low, high] = [parseLoosely(cell), least(values), most(values)];
      const counts = mayCount && value === high + 1 && high - low === values.length - 1;
      if (values.length === 0 || !Number.isFinite(value) || counts) continue;
      const shown = digitsShowing(cell, statistic, values, named.length > 0);
      if (shown === undefined && named.includes(SUM) && value >= low && value <= high) rates++;
      else if (shown === undefined) others++;
      else if (shown > 0 || (isTotal && values.length === 1)) [columns, digits] = [columns + 1, digits + shown];
    }
    // Beside its sums, a total may give the overall rate of a column of rates, or something else such as a count.
    const spare = isTotal ? Math.max(0, Math.min(columns, digits - 1)) : 0;
    const isShown = rates === 0 ? columns > 0 : digits > (isTotal ? 0 : 2);
    if (isShown && others <= spare) return { statistic, columns, digits };
  }
  return undefined;
}
