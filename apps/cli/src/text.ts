// Results as people read them.
import type { ResolvedChoice, ResolvedConfig, Status } from '@thalweg/core';
import { printable } from '@thalweg/core/printable';

/** As many as papers print, and about what the default tolerance makes certain. */
const DIGITS = 7;
/** A longer vector is shown by as many of its first components as fit a line. */
const SHORT_VECTOR = 10;
const LEADING_COMPONENTS = 3;

export function number(value: number, digits: number = DIGITS): string {
  if (value === 0 || !Number.isFinite(value)) return String(value);
  const rounded = Number(value.toPrecision(digits));
  return Math.abs(rounded) >= 1e-3 && Math.abs(rounded) < 10 ** DIGITS ? String(rounded) : rounded.toExponential();
}

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

export const duration = (seconds: number): string =>
  seconds < 1 ? `${number(1000 * seconds, 3)} ms` : `${number(seconds, 3)} s`;

/** A user's text as one word of a command that a POSIX shell can be given. */
export const shellWord = (text: string): string =>
  /^[\w./:=@+,-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;

/** Lines of aligned cells. `alignment` has an `r` for each column that is set flush right. */
export function table(rows: readonly (readonly string[])[], alignment = '', indent = ''): string {
  const lines = rows.map((row) => row.map((cell) => printable(cell).replaceAll('\n', '\\n').replaceAll('\t', ' ')));
  const widths = (lines[0] ?? []).map((_, j) => lines.reduce((most, row) => Math.max(most, row[j].length), 0));
  const pad = (cell: string, j: number): string =>
    alignment[j] === 'r' ? cell.padStart(widths[j]) : cell.padEnd(widths[j]);
  return lines.map((row) => `${(indent + row.map(pad).join('  ')).trimEnd()}\n`).join('');
}

/** `whereAll` follows a vector that is cut short. */
export function vector(x: Float64Array, names?: readonly string[], whereAll = '  (all with --out)'): string {
  if (names) return names.map((name, i) => `${name} = ${number(x[i])}`).join(', ');
  const shown = Array.from(x.subarray(0, x.length > SHORT_VECTOR ? LEADING_COMPONENTS : x.length), (value) =>
    number(value),
  );
  return `[${shown.join(', ')}${shown.length < x.length ? `, …]${whereAll}` : ']'}`;
}

/** The strategies that make the steps. */
export function method({ direction, step, beta, preconditioner, lineSearch }: ResolvedConfig): string {
  const named = (choice: ResolvedChoice | undefined, role: string): string[] =>
    choice && choice.use !== 'identity' ? [`${choice.use}${role}`] : [];
  return [
    ...named(direction ?? step, ''),
    ...named(beta, ' β'),
    ...named(preconditioner, ' preconditioner'),
    ...named(lineSearch, ' search'),
  ].join(', ');
}

export const KERNELS = { simd: 'WebAssembly SIMD', js: 'plain JavaScript' } as const;

interface Outcome {
  readonly status: Status;
  readonly message: string;
  readonly warnings: readonly string[];
}

/** A status, then `lead`, the fields that have a value, and any warnings. */
export function summary(
  outcome: Outcome,
  fields: Readonly<Record<string, string | number | undefined>>,
  lead = '',
): string {
  const rows = Object.entries(fields).flatMap(([name, value]) => (value === undefined ? [] : [[name, String(value)]]));
  const warnings = outcome.warnings.map((warning) => `Warning: ${warning}\n`).join('');
  return `${outcome.status}: ${outcome.message}\n\n${lead}${table(rows, '', '  ')}${warnings && `\n${warnings}`}`;
}
