// `--starts` and `--seed`.
import type { Result, RunOptions } from '@thalweg/core';
import { refuseFlags } from './arguments.js';
import type { StartFlags } from './flags.js';
import type { Subject } from './subject.js';
import { number, table, vector } from './text.js';

/** The rest are in `--json`. */
const SHOWN_MINIMA = 10;

export function startOptions(flags: StartFlags): Pick<RunOptions, 'starts' | 'seed'> {
  const { starts, seed } = flags;
  if (starts === undefined) refuseFlags(flags, ['seed'], '--starts');
  return { starts, seed };
}

/** The value, the count and the place of each of the best minima. */
export function minimaRows({ minima = [] }: Result, { variables }: Subject): string[][] {
  return minima
    .slice(0, SHOWN_MINIMA)
    .map(({ f, count, x, converged }) => [
      number(f),
      String(count),
      vector(x, variables, '') + (converged ? '' : ' (stalled)'),
    ]);
}

export function describeMinima(result: Result, subject: Subject): string {
  const rows = minimaRows(result, subject);
  if (rows.length === 0) return '';
  const rest = (result.minima?.length ?? 0) - rows.length;
  return `\n${table([['f', 'starts', 'at'], ...rows], 'rr', '  ')}${rest > 0 ? `  and ${rest} more, which --json lists\n` : ''}`;
}
