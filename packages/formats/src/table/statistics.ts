// What a summary row may show of a column, the labels that say so, and whether a row's numbers do show it.
import { parseLoosely } from '../numbers.js';

export interface Statistic {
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
  '(?:grand |sub-?)?totals?|sum|summe|gesamt|insgesamt|somme|totale|totaal|suma|soma|summa|итого|всего|сумма|合計|合计|总计|합계';
const MEANS = 'mean|average|avg|mittelwert|durchschnitt|moyenne|promedio|среднее|平均|평균';
const DEVIATIONS = 'std\\.? ?dev|stdev|standard deviation|standardabweichung|stabw|écart[- ]type';

export const SUM = statistic(SUMS, 'all|overall|Σ', (values) => [sum(values)]);
export const MEAN = statistic(MEANS, 'all|overall|media', (values) => [mean(values)]);
export const DEVIATION = statistic(DEVIATIONS, 'sd|s\\.d|std|σ', deviations);
export const STATISTICS: readonly Statistic[] = [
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
export function digitsShowing(cell: string, of: Statistic, values: number[], isNamed: boolean): number | undefined {
  const value = parseLoosely(cell);
  const decimals = /[.,](\d+)/.exec(cell)?.[1].length ?? 0;
  const unit = 10 ** (Number(/e([+-]?\d+)/i.exec(cell)?.[1] ?? 0) - decimals);
  const ownRounding = decimals > 0 || isNamed ? 0.51 * unit : 0;
  const termsRounding = isNamed && of === SUM ? Math.min((values.length * unit) / 2, Math.abs(value) / 100) : 0;
  const slack = Math.max(ownRounding, termsRounding) + 1e-12 * Math.abs(value);
  if (!of.of(values).some((expected) => Math.abs(value - expected) <= slack)) return undefined;
  const isTrivial = of === SUM ? value === 0 || values.includes(value) : least(values) === most(values);
  return isTrivial ? 0 : Math.max(1, cell.replace(/e.*|\D/gi, '').replace(/^0+|0+$/g, '').length);
}
