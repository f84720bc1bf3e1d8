// `thalweg check FILE`: how a data file is read.
import { type ColumnSummary, type FileSummary, inspectFile } from '@thalweg/formats';
import { sizeLimit } from '@thalweg/formats/file-size';
import { IN_FLAGS, refuse, refuseFlags } from '../arguments.js';
import { readInput } from '../files.js';
import { type ObjectiveFlags, type SolverFlags, tableOptions } from '../flags.js';
import { type ExitCode, exitCode, type Host } from '../host.js';
import { printJson } from '../json.js';
import { counted, shellWord, table } from '../text.js';

type Flags = ObjectiveFlags & SolverFlags & { readonly json?: boolean };

/** As many as fit a screen. `--json` has all. */
const SHOWN_COLUMNS = 40;
const SHOWN_LENGTH = 40;

const short = (text: string): string => (text.length > SHOWN_LENGTH ? `${text.slice(0, SHOWN_LENGTH)}…` : text);

/** One line for each column, so that a wide table does not wrap. */
function describeColumns(columns: readonly ColumnSummary[]): string {
  const rows = columns
    .slice(0, SHOWN_COLUMNS)
    .map(({ name, kind, missing, first }, j) => [
      `${j + 1}`,
      short(name),
      kind,
      `${missing}`,
      ...first.map((cell) => short(`${cell ?? '–'}`)),
    ]);
  const head = ['', 'name', 'kind', 'missing', ...columns[0].first.map((_, i) => `row ${i + 1}`)];
  const rest =
    columns.length > SHOWN_COLUMNS ? `  and ${counted(columns.length - SHOWN_COLUMNS, 'more column')}\n` : '';
  return table([head, ...rows], 'rllrrrrrr', '  ') + rest;
}

function describe(summary: FileSummary): string {
  const rows = counted(summary.rows, 'row');
  if (summary.format === 'table') {
    const { columns, lines } = summary;
    return `A table of ${rows} and ${counted(columns.length, 'column')}, on lines ${lines[0]} to ${lines[1]}.\n\n${describeColumns(columns)}`;
  }
  const [what, column] = summary.format === 'matrix' ? ['A matrix', 'column'] : ['LIBSVM data', 'feature'];
  return `${what} of ${rows} and ${counted(summary.columns, column)}, with ${counted(summary.entries, 'stored value')}.\n`;
}

export async function checkData(path: string, flags: Flags, host: Host): Promise<ExitCode> {
  if (/\.ya?ml$/i.test(path)) refuse(`To check a config, run: thalweg check --config ${shellWord(path)}`);
  const others = [
    'problem',
    'formula',
    'start',
    'n',
    'set',
    'data',
    'label',
    'ignore',
    'preset',
    'config',
    'plugin',
    'tol',
  ] as const;
  refuseFlags(flags, [...others], 'an objective, not a data file');
  const summary = await readInput('data', path, sizeLimit('matrix', 'libsvm'), (bytes) =>
    inspectFile(bytes, { ...tableOptions(flags), ...IN_FLAGS }),
  );
  const faults = summary.format === 'table' ? summary.columns.flatMap(({ fault }) => fault ?? []) : [];
  const ok = faults.length === 0;
  if (flags.json) await printJson(host, { ok, ...summary });
  else {
    const remarks = [
      ...summary.notes.map((note) => `Note: ${note}`),
      ...faults.slice(0, SHOWN_COLUMNS).map((fault) => `Fault: ${fault}`),
    ];
    const below = remarks.map((remark) => `${remark}\n`).join('');
    await host.print(`${ok ? 'ok' : 'failed'}: ${describe(summary)}${below && `\n${below}`}`);
  }
  return exitCode(ok);
}
