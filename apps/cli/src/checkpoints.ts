// `--checkpoint` and `--resume`.
import { type Config, inspectCheckpoint, type ResolvedConfig, type RunOptions, ThalwegError } from '@thalweg/core';
import { firstStartOf, messageOf } from '@thalweg/core/internal';
import { readCheckpoint, writeCheckpoint } from '@thalweg/node';
import { refuseFlags } from './arguments.js';
import { aboutFile } from './files.js';
import type { SolverFlags } from './flags.js';
import type { Host } from './host.js';
import { configFor, withSolvers } from './settings.js';
import type { Subject } from './subject.js';

export interface CheckpointFlags {
  readonly checkpoint?: string;
  readonly checkpointSeconds?: number;
  readonly resume?: string;
}

/** The config to resume with: the checkpoint's own, unless the flags name another. */
async function resumedConfig(flags: SolverFlags, saved: ResolvedConfig): Promise<Config> {
  if (flags.preset !== undefined || flags.config !== undefined) return configFor(flags);
  // The old budgets may be spent, and a checkpoint must not decide which files are written, or how many
  // threads this machine runs.
  const { gradientTolerance, norm, convergence, rules } = saved.stop;
  try {
    return await configFor(flags, {
      ...saved,
      threads: undefined,
      stop: { gradientTolerance, norm, convergence, rules },
      loggers: [],
    });
  } catch (error) {
    if (!(error instanceof ThalwegError && error.code === 'invalid-config')) throw error;
    const advice = 'Give the --config or --plugin that it was made with.';
    throw new ThalwegError('invalid-checkpoint', `The checkpoint needs a plugin. ${advice} (${error.message})`);
  }
}

/** Reads a checkpoint, and refuses one that does not belong to this subject and these flags. */
export function openCheckpoint(
  path: string,
  flags: SolverFlags,
  subject: Subject,
  options: Pick<RunOptions, 'concurrency' | 'maximize'>,
): Promise<{ config: Config; resume: Uint8Array; hasStarts: boolean }> {
  const resume = readCheckpoint(path);
  return aboutFile(path, async () => {
    const first = firstStartOf(resume);
    const config = await resumedConfig(flags, inspectCheckpoint(first).config);
    // A run of no steps makes every check, before any output file is touched.
    const probe = { ...config, loggers: [], stop: { ...config.stop, maxIterations: 0, maxEvaluations: Infinity } };
    const { size, objective, bounds } = subject;
    await withSolvers([probe], (solver) => {
      solver.plan(size, objective, { bounds });
      return solver.minimizeAsync(objective, subject.start(), { ...options, resume: first, bounds });
    });
    return { config, resume, hasStarts: first !== resume };
  });
}

/** The run options that save checkpoints. A failure is told at once, while there is time to mend it. */
export function savingOptions(flags: CheckpointFlags, host: Host): RunOptions {
  const { checkpoint: path, checkpointSeconds } = flags;
  if (path === undefined) {
    refuseFlags(flags, ['checkpointSeconds'], '--checkpoint');
    return {};
  }
  let failing = false;
  function onCheckpoint(bytes: Uint8Array): void {
    try {
      writeCheckpoint(path as string, bytes);
      failing = false;
    } catch (error) {
      if (!failing) host.tell(`thalweg: ${messageOf(error)} The run goes on.\n`);
      failing = true;
      throw error;
    }
  }
  return { onCheckpoint, checkpointSeconds };
}
