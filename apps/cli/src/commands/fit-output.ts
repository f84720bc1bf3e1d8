// What `thalweg fit` prints, and the file of its --out.
import { closeSync, openSync, writeFileSync } from 'node:fs';
import type { FittedRows } from '@thalweg/fit/internal';
import { accessFile } from '@thalweg/node/files';
import { estimatesTable } from '@thalweg/plots';
import type { FitResult } from '@thalweg/standard';
import { textCell } from '../../../../plugins/loggers/src/csv-cell.js';
import { BATCH } from '../files.js';
import { counted, duration, number, summary, table } from '../text.js';

/** A larger matrix would not fit a terminal. It is in --json and the report. */
const MOST_CORRELATED = 10;

/** The lower triangle, for the parameters that have errors. */
function describeCorrelations({ parameters, correlations }: FitResult): string {
  const names = Object.keys(parameters);
  const shown = [...names.keys()].filter((j) => !Number.isNaN(correlations[j][j]));
  if (shown.length < 2 || shown.length > MOST_CORRELATED) return '';
  const across = shown.slice(0, -1);
  const rows = shown
    .slice(1)
    .map((j) => [names[j], ...across.map((k) => (k < j ? correlations[j][k].toFixed(4) : ''))]);
  return `${table([['correlation', ...across.map((k) => names[k])], ...rows], `l${'r'.repeat(across.length)}`, '  ')}\n`;
}

export function describeFit(result: FitResult, model: string, seconds: number): string {
  const { observations, skippedRows } = result;
  const { columns, rows } = estimatesTable(result, number);
  const skipped = skippedRows > 0 ? `, and ${counted(skippedRows, 'row')} skipped for a missing value` : '';
  const fields = {
    model,
    observations: `${observations}${skipped}`,
    'residual sum of squares': number(result.residualSumOfSquares, 10),
    'degrees of freedom': result.degreesOfFreedom,
    'R²': number(result.rSquared),
    AIC: number(result.aic),
    BIC: number(result.bic),
    'relative offset': number(result.relativeOffset, 3),
    iterations: result.iterations,
    time: duration(seconds),
  };
  const estimates = table([columns.map((title) => title.toLowerCase()), ...rows], 'lrrr', '  ');
  return summary(result, fields, `${estimates}\n${describeCorrelations(result)}`);
}

/** The titles of the columns that the command adds. They never change, so that a script can rely on them. */
const [LINE, ...RESULTS] = ['line', 'fitted', 'lower', 'upper', 'residual'];

/** The data's names as titles. One that is taken gets the first of _2, _3 and so on that is free. */
function distinctTitles(names: readonly string[]): string[] {
  const taken = new Set([LINE, ...RESULTS]);
  return names.map((name) => {
    let title = name;
    for (let k = 2; taken.has(title) || (title !== name && names.includes(title)); k++) title = `${name}_${k}`;
    taken.add(title);
    return title;
  });
}

/** Writes each row with its line in the data, its fitted value and band, and its residual. They read back exactly. */
export function writeFitted(path: string, rows: FittedRows): void {
  const { lines, names, predictors, response, observed, fitted } = rows;
  const { lower, upper } = rows.bandAt(predictors, fitted.length);
  const titles = [LINE, ...distinctTitles([...names, response]), ...RESULTS];
  const columns = [lines, ...predictors, observed, fitted, lower, upper, observed.map((y, row) => y - fitted[row])];
  accessFile('write --out', path, () => {
    const file = openSync(path, 'w');
    try {
      writeFileSync(file, `${titles.map(textCell).join()}\n`);
      for (let at = 0; at < fitted.length; at += BATCH) {
        const length = Math.min(BATCH, fitted.length - at);
        writeFileSync(
          file,
          Array.from({ length }, (_, i) => `${columns.map((column) => column[at + i]).join()}\n`).join(''),
        );
      }
    } finally {
      closeSync(file);
    }
  });
}
