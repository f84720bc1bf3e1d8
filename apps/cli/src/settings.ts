// Turns flags into a config.
import { extname } from 'node:path';
import { type Config, type Limits, type Plugin, type ResolvedChoice, type Solver, ThalwegError } from '@thalweg/core';
import { checkConfig } from '@thalweg/core/internal';
import { fileOutput, loadConfig, loadPlugin } from '@thalweg/node';
import { createSolver, type StandardConfig, standardRegistry } from '@thalweg/standard';
import { refuseFlags } from './arguments.js';
import type { Use } from './files.js';
import type { BudgetFlags, OutputFlags, SolverFlags } from './flags.js';

const LOGGERS: Readonly<Record<string, string>> = { '.csv': 'csv', '.txt': 'console' };

export async function pluginsFor(flags: SolverFlags, others: readonly Plugin[] = [fileOutput]): Promise<Plugin[]> {
  const plugins = [...others];
  for (const specifier of flags.plugin ?? []) plugins.push(await loadPlugin(specifier));
  return plugins;
}

export function loggersFor(flags: OutputFlags): ResolvedChoice[] {
  const { log, logEvery: every } = flags;
  if (log === undefined) {
    refuseFlags(flags, ['logEvery'], '--log');
    return [];
  }
  return [
    log === '-'
      ? { use: 'console', every }
      : { use: LOGGERS[extname(log).toLowerCase()] ?? 'ndjson', file: log, every },
  ];
}

export function logFiles(loggers: readonly ResolvedChoice[]): Use[] {
  return loggers.flatMap(({ file }) => (typeof file === 'string' ? [['the log', file] as const] : []));
}

/** Whether one of these loggers may write to standard error. */
export const logsToTerminal = (loggers: readonly ResolvedChoice[]): boolean => loggers.some(({ file }) => !file);

export function solverFiles(flags: SolverFlags): Use[] {
  return [['the config', flags.config], ...(flags.plugin ?? []).map((path) => ['a plugin', path] as const)];
}

function withLimits(config: Config, { tol, maxIterations, maxEvaluations, maxSeconds }: BudgetFlags): Config {
  const limits: Limits = { gradientTolerance: tol, maxIterations, maxEvaluations, maxSeconds };
  const given = Object.entries(limits).filter(([, limit]) => limit !== undefined);
  return { ...config, stop: { ...config.stop, ...Object.fromEntries(given) } };
}

/** Does work with a solver for each config, and then disposes their services. */
export async function withSolvers<Outcome>(
  configs: Iterable<Config>,
  work: (...solvers: Solver[]) => Outcome | Promise<Outcome>,
): Promise<Outcome> {
  const solvers: Solver[] = [];
  try {
    for (const config of configs) solvers.push(createSolver(config as StandardConfig<Plugin>));
    return await work(...solvers);
  } finally {
    await Promise.all(solvers.map((solver) => solver.dispose()));
  }
}

/** The config with more loggers, and all its loggers as they will run. No service is made to find out. */
export function withLoggers(config: Config, added: readonly ResolvedChoice[]): Config & { loggers: ResolvedChoice[] } {
  const own = checkConfig(config, standardRegistry).specs.at(-1)?.value.config.loggers ?? [];
  return { ...config, loggers: [...own, ...added] };
}

function inFile<Value>(path: string | undefined, check: () => Value): Value {
  try {
    return check();
  } catch (error) {
    if (path === undefined || !(error instanceof ThalwegError)) throw error;
    throw new ThalwegError(error.code, `${path}: ${error.message}`);
  }
}

/** The config file, or else `fallback`, with the flags laid over it. A mistake in the file is reported with its name. */
export async function configFor(flags: SolverFlags, fallback: Config = {}): Promise<Config> {
  const base = flags.config === undefined ? fallback : await loadConfig(flags.config);
  const config = { ...base, extends: flags.preset ?? base.extends, plugins: await pluginsFor(flags, base.plugins) };
  // No service is made yet: that is for the solver that runs.
  const registry = inFile(flags.config, () => standardRegistry.extend(config.plugins));
  if (flags.preset !== undefined) registry.preset(flags.preset, '--preset');
  inFile(flags.config, () => checkConfig(config, standardRegistry));
  return withLimits(config, flags);
}
