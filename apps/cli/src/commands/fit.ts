import { ThalwegError } from '@thalweg/core';
import { fittedRows, isModelName, readyMade } from '@thalweg/fit/internal';
import { decodeText, readNist, readTableAsync, type Table } from '@thalweg/formats';
import { sizeLimit } from '@thalweg/formats/file-size';
import { fileOutput } from '@thalweg/node';
import { type FitOptions, fitAsync, type Plugin } from '@thalweg/standard';
import { IN_FLAGS, nameOrPosition, parseAssignments, refuse, refuseFlags } from '../arguments.js';
import { parseBounds } from '../bounds.js';
import { aboutFile, checkOutputs, readInput } from '../files.js';
import { type BudgetFlags, type OutputFlags, parseDecimal, type TableFlags, tableOptions } from '../flags.js';
import { type ExitCode, exitCode, type Host } from '../host.js';
import { printJson } from '../json.js';
import { monitor } from '../monitor.js';
import { openReport } from '../report/file.js';
import { fitReport } from '../report/fit.js';
import { logFiles, loggersFor, logsToTerminal } from '../settings.js';
import { describeFit, writeFitted } from './fit-output.js';

interface Flags extends BudgetFlags, OutputFlags, TableFlags, Pick<FitOptions, 'loss' | 'lossScale'> {
  readonly model?: string;
  readonly x?: string;
  readonly y?: string;
  readonly start?: readonly string[];
  readonly search?: boolean;
  readonly bounds?: readonly string[];
  readonly fixed?: readonly string[];
  readonly weights?: string;
  readonly sigma?: string;
  readonly out?: string;
}

interface Task {
  readonly data: Table;
  readonly model: string;
  readonly start: Readonly<Record<string, number | null>> | undefined;
  readonly notes: readonly string[];
}

/** Ways to ask for a start to be found. */
const UNKNOWN = new Map(['?', 'auto', 'null'].map((word) => [word, 'unknown' as const]));
/** NIST's first line. */
const NIST_MARK = /^\s*NIST\/ITL StRD/;
/** Far more than the largest of NIST's files, so that a long table is not decoded twice. */
const NIST_BYTES = 2 ** 18;

function isNistFile(bytes: Uint8Array, { encoding }: Flags): boolean {
  try {
    return bytes.length < NIST_BYTES && NIST_MARK.test(decodeText(bytes, { encoding }));
  } catch (error) {
    // It is a workbook, or reading it as a table says what is wrong.
    if (error instanceof ThalwegError) return false;
    throw error;
  }
}

/** A NIST file brings a model and two starts, which the flags may replace. */
async function taskFrom(bytes: Uint8Array, flags: Flags): Promise<Task> {
  const { model, start = [] } = flags;
  const isNist = isNistFile(bytes, flags);
  const numbered = isNist && /^[12]?$/.test(start.join());
  const nist = isNist && (numbered || model === undefined) ? readNist(bytes) : undefined;
  const text = model ?? nist?.model ?? refuse('Give a --model, such as "y ~ a + b*x", or a name such as gaussian.');
  const own =
    numbered && (model === undefined || start.length > 0) ? nist?.starts[start[0] === '2' ? 1 : 0] : undefined;
  const given = Object.entries(own ?? parseAssignments('--start', start, UNKNOWN));
  const values = Object.fromEntries(given.map(([name, value]) => [name, value === 'unknown' ? null : value]));
  const data = await readTableAsync(bytes, { ...tableOptions(flags), ...IN_FLAGS });
  if (isModelName(text)) {
    const [x, y] = [flags.x, flags.y].map((column) => (column === undefined ? column : nameOrPosition(column)));
    const { formula, parameters, note } = readyMade(text, data, { x, y, apart: [flags.weights, flags.sigma] });
    const unknown = Object.fromEntries(parameters.map((name) => [name, null]));
    return { data, model: formula, start: { ...unknown, ...values }, notes: [note] };
  }
  refuseFlags(flags, ['x', 'y'], 'the name of a model, such as --model gaussian');
  return {
    data,
    // NIST's models end with the error term.
    model: isNist && !('e' in values) ? text.replace(/\+\s*e\s*$/, '').trim() : text,
    start: Object.keys(values).length > 0 ? values : undefined,
    notes: [],
  };
}

function optionsFrom(flags: Flags): FitOptions {
  const { weights, sigma, search, loss, lossScale, tol: tolerance, maxIterations, maxEvaluations, maxSeconds } = flags;
  const [bounds, fixed] = [parseBounds(flags.bounds), parseAssignments('--fixed', flags.fixed)];
  const errors = {
    weights,
    sigma: sigma && !Number.isNaN(parseDecimal(sigma)) ? Number(sigma) : sigma,
    loss,
    lossScale,
  };
  return { ...errors, search, bounds, fixed, tolerance, maxIterations, maxEvaluations, maxSeconds };
}

export async function run([path]: readonly string[], flags: Flags, host: Host): Promise<ExitCode> {
  const loggers = loggersFor(flags);
  checkOutputs([['--report', flags.report], ['--out', flags.out], ...logFiles(loggers)], [['the data', path]]);
  const settings = { ...optionsFrom(flags), loggers, plugins: [fileOutput] };
  const { data, model, start, notes } = await readInput('data', path, sizeLimit(), (bytes) => taskFrom(bytes, flags));

  const report = openReport(flags.report);
  const { result: fitted, seconds } = await monitor(
    host,
    { listeners: report?.listeners, quiet: logsToTerminal(loggers) },
    (options) =>
      aboutFile(path, () => fitAsync(model, data, start, { ...(settings as FitOptions<Plugin>), ...options })),
  );
  const result = { ...fitted, notes: [...notes, ...fitted.notes] };

  for (const note of result.notes) host.tell(`Note: ${note}\n`);
  if (flags.json) await printJson(host, { model, ...result, residuals: undefined, seconds });
  else await host.print(describeFit(result, model, seconds));
  if (flags.out !== undefined) writeFitted(flags.out, fittedRows(model, data, result));
  report?.write((history) => fitReport(model, data, result, seconds, history), result.f);
  return exitCode(result.converged);
}
