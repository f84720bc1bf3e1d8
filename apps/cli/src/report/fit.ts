import { fittedRows } from '@thalweg/fit/internal';
import type { Table } from '@thalweg/formats';
import { estimatesTable, fitPlots, formatCount, formatNumber, type History } from '@thalweg/plots';
import type { Report } from '@thalweg/plots/report';
import type { FitResult } from '@thalweg/standard';
import { duration, method } from '../text.js';
import { plotsOf } from './runs.js';

export function fitReport(model: string, data: Table, result: FitResult, seconds: number, history: History): Report {
  const { status, message, warnings, notes, correlations, config } = result;
  const names = Object.keys(result.parameters);
  const rows = correlations.map((row, j) => [
    names[j],
    ...row.map((value) => (Number.isNaN(value) ? '–' : formatNumber(value))),
  ]);
  return {
    command: 'fit',
    title: model,
    method: method(config),
    status,
    message,
    warnings: [...warnings, ...notes],
    lead: estimatesTable(result),
    facts: {
      'R²': formatNumber(result.rSquared, 6),
      'Residual sum of squares': formatNumber(result.residualSumOfSquares, 10),
      AIC: formatNumber(result.aic, 6),
      BIC: formatNumber(result.bic, 6),
      Observations: formatCount(result.observations),
      'Skipped rows': formatCount(result.skippedRows),
      'Degrees of freedom': formatCount(result.degreesOfFreedom),
      Iterations: formatCount(result.iterations),
      Time: duration(seconds),
    },
    plots: [...fitPlots(fittedRows(model, data, result)), ...plotsOf(history)],
    tables: names.length > 1 ? [{ title: 'Correlations', columns: ['Parameter', ...names], rows }] : [],
    config,
  };
}
