import { type SolveOptions, solveAsync } from '@thalweg/core';
import { type NoteOptions, readMatrix, readVectorAsync } from '@thalweg/formats';
import { sizeLimit } from '@thalweg/formats/file-size';
import { IN_FLAGS, nameOrPosition, refuse, refuseFlags } from '../arguments.js';
import { checkOutputs, readInput, writeVector } from '../files.js';
import { type OutputFlags, type SolverFlags, TABLE_FLAGS, type TableFlags, tableOptions } from '../flags.js';
import { type ExitCode, exitCode, type Host } from '../host.js';
import { printJson } from '../json.js';
import { describeKernels, watchStart } from '../kernels.js';
import { monitor } from '../monitor.js';
import { openReport } from '../report/file.js';
import { solveReport } from '../report/runs.js';
import { logFiles, loggersFor, logsToTerminal, pluginsFor, solverFiles, withSolvers } from '../settings.js';
import { duration, number, summary, vector } from '../text.js';

interface Flags extends SolverFlags, OutputFlags, TableFlags {
  readonly rhs?: string;
  readonly x0?: string;
  readonly column?: string;
  readonly method?: string;
  readonly memory?: number;
  readonly preconditioner?: string;
  readonly out?: string;
}

/** Says what was decided about a file, under its name, since there are up to three. */
const notesOn = (path: string, host: Host): NoteOptions => ({
  ...IN_FLAGS,
  onNote: (note) => host.tell(`Note: ${path}: ${note}\n`),
});

async function vectorFrom(
  flag: 'rhs' | 'x0',
  flags: Flags,
  size: number,
  host: Host,
): Promise<Float64Array | undefined> {
  const { [flag]: path, column } = flags;
  if (path === undefined) return undefined;
  const options = { ...tableOptions(flags), ...notesOn(path, host), column: column && nameOrPosition(column) };
  const values = await readInput(`--${flag} file`, path, sizeLimit('matrix'), (bytes) =>
    readVectorAsync(bytes, options),
  );
  if (values.length !== size)
    refuse(`--${flag} ${path} holds ${values.length} numbers, but the matrix has ${size} rows.`);
  return values;
}

export async function run([path]: readonly string[], flags: Flags, host: Host): Promise<ExitCode> {
  if ((flags.rhs ?? flags.x0) === undefined) refuseFlags(flags, [...TABLE_FLAGS, 'column'], '--rhs or --x0');
  const loggers = loggersFor(flags);
  checkOutputs(
    [['--out', flags.out], ['--report', flags.report], ...logFiles(loggers)],
    [['the matrix', path], ['the right-hand side', flags.rhs], ['the start', flags.x0], ...solverFiles(flags)],
  );
  const config = { plugins: await pluginsFor(flags), loggers, threads: flags.threads ?? ('auto' as const) };
  const { method, memory, preconditioner, tol: tolerance, maxIterations, maxSeconds } = flags;
  const A = await readInput('matrix', path, sizeLimit('matrix'), (bytes) => readMatrix(bytes, notesOn(path, host)));
  const b = (await vectorFrom('rhs', flags, A.rows, host)) ?? new Float64Array(A.rows).fill(1);
  const x0 = await vectorFrom('x0', flags, A.columns, host);
  const settings: SolveOptions = { method, memory, preconditioner, tolerance, maxIterations, maxSeconds, x0 };

  const report = openReport(flags.report);
  const { result, seconds, start } = await withSolvers([config], async (solver) => {
    const started = watchStart(solver, flags, host);
    const outcome = await monitor(host, { listeners: report?.listeners, quiet: logsToTerminal(loggers) }, (options) =>
      solveAsync(A, b, { solver, ...settings, ...options }),
    );
    return { ...outcome, start: started() };
  });

  if (flags.json) await printJson(host, { ...result, kernels: start?.kernels, threads: start?.threads, seconds });
  else {
    await host.print(
      summary(result, {
        matrix: `${path}, n = ${A.rows}, ${A.values.length} entries`,
        'relative residual': number(result.relativeResidual, 3),
        x: vector(result.x),
        iterations: result.iterations,
        restarts: result.restarts,
        method: result.method,
        preconditioner: result.preconditioner,
        kernels: start && describeKernels(start),
        time: duration(seconds),
      }),
    );
  }
  if (flags.out !== undefined) writeVector(flags.out, result.x);
  report?.write((history) => solveReport(path, result, seconds, history, tolerance));
  return exitCode(result.converged);
}
