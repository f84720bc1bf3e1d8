import { type Result, ThalwegError } from '@thalweg/core';
import { byName } from '@thalweg/core/internal';
import { refuse, refuseFlags } from '../arguments.js';
import { type CheckpointFlags, openCheckpoint, savingOptions } from '../checkpoints.js';
import { checkPoolFlags, type Evaluation, withEvaluation } from '../evaluation.js';
import { checkOutputs, writeVector } from '../files.js';
import type { ObjectiveFlags, OutputFlags, PoolFlags, SolverFlags, StartFlags } from '../flags.js';
import { type ExitCode, exitCode, type Host } from '../host.js';
import { printJson } from '../json.js';
import { describeKernels, type Start, watchStart } from '../kernels.js';
import { monitor } from '../monitor.js';
import { openReport } from '../report/file.js';
import { minimizeReport } from '../report/runs.js';
import { configFor, logFiles, loggersFor, logsToTerminal, solverFiles, withLoggers, withSolvers } from '../settings.js';
import { isFolder, isSifFile } from '../sif.js';
import { describeMinima, startOptions } from '../starts.js';
import { findSubject, placeIn, type Subject } from '../subject.js';
import { counted, duration, method, number, summary, vector } from '../text.js';

interface Flags extends ObjectiveFlags, SolverFlags, OutputFlags, CheckpointFlags, PoolFlags, StartFlags {
  readonly out?: string;
  readonly maximize?: boolean;
}

/** A longer list is only counted. */
const NAMED_BOUNDS = 10;

function describeBounds({ atBounds }: Result, { bounds, variables }: Subject): string | undefined {
  if (atBounds.length === 0) return bounds && 'none';
  if (atBounds.length > NAMED_BOUNDS) return counted(atBounds.length, 'variable');
  return atBounds.map((i) => variables?.[i as number] ?? `x[${i}]`).join(', ');
}

function describe(result: Result, subject: Subject, start: Start | undefined, seconds: number): string {
  const { calls, value, gradient, hessianVector } = result.evaluations;
  const products = hessianVector > 0 ? `, ${counted(hessianVector, 'Hessian product')}` : '';
  const corrections = result.config.policies.map((policy) => policy.do.use).filter((name) => !/restart$/.test(name));
  return (
    summary(result, {
      problem: `${subject.name}, n = ${subject.size}`,
      f: number(result.f),
      'gradient norm': number(result.gradientNorm, 3),
      [subject.variables ? 'at' : 'x']: vector(result.x, subject.variables),
      'on bounds': describeBounds(result, subject),
      iterations: `${result.iterations}${start?.iteration && !result.minima ? ` (resumed at ${start.iteration})` : ''}`,
      evaluations: `${counted(calls, 'call')}: ${counted(value, 'value')}, ${counted(gradient, 'gradient')}${products}`,
      restarts: result.restarts,
      corrections: `${result.corrections}${corrections.length > 0 ? ` (${corrections.join(', ')})` : ''}`,
      method: method(result.config),
      kernels: start && describeKernels(start),
      time: duration(seconds),
    }) + describeMinima(result, subject)
  );
}

/** An objective or plugin that throws does not cost the best point found until then. */
async function rescue(
  error: unknown,
  path: string | undefined,
  subject: Subject,
  flags: Flags,
  host: Host,
): Promise<never> {
  if (!(error instanceof ThalwegError)) throw error;
  const { code, message, best, cause } = error;
  if (best) {
    const point = vector(best.x, subject.variables);
    if (flags.json) await printJson(host, { ...best, converged: false, error: { code, message } });
    else await host.print(`The best point before the error has f = ${number(best.f)}: ${point}\n`);
    if (flags.out !== undefined) writeVector(flags.out, best.x);
  }
  if (path === undefined || code !== 'objective-failed') throw error;
  throw new ThalwegError(code, `${placeIn(path, cause)}: ${message}`, { cause });
}

/** A folder is a comparison with one solver. */
async function runFolder(folder: string, flags: Flags, host: Host): Promise<ExitCode> {
  const { preset, config: file } = flags;
  const single = [
    'problem',
    'formula',
    'start',
    'bounds',
    'threads',
    'maximize',
    'out',
    'log',
    'logEvery',
    'checkpoint',
    'checkpointSeconds',
    'resume',
  ] as const;
  refuseFlags(flags, [...single], 'one problem, not a folder');
  const { runComparison } = await import('./compare.js');
  const configs = new Map([[file ?? preset ?? 'auto', await configFor(flags)]]);
  const listed = { problem: undefined, preset: undefined, config: file === undefined ? [] : [file] };
  return runComparison(configs, [folder], { ...flags, ...listed }, host);
}

async function minimize(
  path: string | undefined,
  subject: Subject,
  evaluation: Evaluation,
  flags: Flags,
  host: Host,
): Promise<ExitCode> {
  const { objective, concurrency, activity } = evaluation;
  const maximize = flags.maximize ?? subject.maximize;
  const saving = savingOptions(flags, host);
  const starts = startOptions(flags);
  const added = loggersFor(flags);
  const { config, resume, hasStarts } =
    flags.resume === undefined
      ? { config: await configFor(flags), resume: undefined, hasStarts: false }
      : await openCheckpoint(flags.resume, flags, { ...subject, objective }, { concurrency, maximize });
  // Starts that run side by side would each take threads of their own.
  const several = flags.starts !== undefined || hasStarts;
  const threads = flags.threads ?? config.threads ?? (several ? 1 : 'auto');
  const logged = withLoggers({ ...config, threads }, added);
  const { loggers } = logged;

  const source = isSifFile(path ?? '') ? 'the SIF file' : 'the module';
  const inputs = [[source, path], ['the data', flags.data], ...solverFiles(flags)] as const;
  const outputs = [['--out', flags.out], ['--report', flags.report], ...logFiles(loggers)] as const;
  // Only a checkpoint may replace the one that the run resumes from.
  checkOutputs(outputs, [['the checkpoint', flags.resume]]);
  checkOutputs([...outputs, ['--checkpoint', flags.checkpoint]], inputs);
  for (const note of subject.notes ?? []) host.tell(`Note: ${note}\n`);

  return withSolvers([logged], async (solver) => {
    const { bounds, variables } = subject;
    // This refuses a size that cannot fit, before its start is built.
    solver.plan(subject.size, objective, { bounds });
    const started = watchStart(solver, flags, host);
    const report = openReport(flags.report);
    const { result, seconds } = await monitor(
      host,
      { listeners: report?.listeners, quiet: logsToTerminal(loggers), activity },
      (options) => {
        evaluation.withdrawOn(options.signal);
        const all = { ...options, ...saving, ...starts, resume, bounds, concurrency, maximize };
        return solver.minimizeAsync(objective, subject.start(), all);
      },
    ).catch((error) => rescue(error, path, subject, flags, host));

    const start = started();
    const parameters = variables && byName(variables, result.x);
    const atBounds = result.atBounds.map((i) => variables?.[i as number] ?? i);
    if (flags.json)
      await printJson(host, {
        ...result,
        atBounds,
        variables,
        parameters,
        kernels: start?.kernels,
        threads: start?.threads,
        seconds,
      });
    else await host.print(describe(result, subject, start, seconds));
    if (flags.out !== undefined) writeVector(flags.out, result.x);
    report?.write((history) => minimizeReport(subject, result, seconds, history), result.f);
    return exitCode(result.converged);
  });
}

export async function run([path]: readonly string[], flags: Flags, host: Host): Promise<ExitCode> {
  if (path !== undefined && isFolder(path)) return runFolder(path, flags, host);
  checkPoolFlags(flags);
  const subject =
    (await findSubject(path, flags)) ??
    refuse(
      `Name what to minimize${flags.resume ? ', also with --resume' : ''}: a SIF file, a module, --problem or --formula.`,
    );
  return withEvaluation(subject, flags, host, (evaluation) => minimize(path, subject, evaluation, flags, host));
}
