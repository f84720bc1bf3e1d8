import { statSync } from 'node:fs';
import { extname } from 'node:path';
import { checkGradientAsync, type GradientCheck } from '@thalweg/core';
import { accessFile, readHead } from '@thalweg/node/files';
import { refuse } from '../arguments.js';
import type { ObjectiveFlags, SolverFlags } from '../flags.js';
import { type ExitCode, exitCode, type Host } from '../host.js';
import { printJson } from '../json.js';
import { configFor, withSolvers } from '../settings.js';
import { isFolder, isSifFile } from '../sif.js';
import { findSubject, type Subject } from '../subject.js';
import { method, number, table } from '../text.js';

interface Flags extends ObjectiveFlags, SolverFlags {
  readonly json?: boolean;
}

/** Enough to show a pattern, such as every second component. */
const SHOWN_COMPONENTS = 10;

/** Node runs a file with no extension as a module, and data sets such as a1a have none either. */
function isDataFile(path: string): boolean {
  if (path === '-' || extname(path) !== '') return !isSifFile(path) && !/\.[cm]?[jt]sx?$/i.test(path);
  // A pipe can be read only once, and Node imports none.
  if (!accessFile('read the file', path, () => statSync(path)).isFile()) return true;
  return !/\bexports?\b\s*(?:[.={]|const|let|var|default|function|async)/.test(
    new TextDecoder().decode(readHead('file', path)),
  );
}

function describe({ ok, message, wrong }: GradientCheck, { variables }: Subject): string {
  const rows = wrong
    .slice(0, SHOWN_COMPONENTS)
    .map(({ index, given, estimated }) => [variables?.[index] ?? `${index}`, number(given), number(estimated)]);
  const details =
    rows.length > 0 ? `\n${table([['component', 'given', 'from differences'], ...rows], 'rrr', '  ')}` : '';
  return `${ok ? 'ok' : 'failed'}: ${message}\n${details}`;
}

export async function run([path]: readonly string[], flags: Flags, host: Host): Promise<ExitCode> {
  if (path !== undefined && isFolder(path)) return (await import('./check-folder.js')).checkFolder(path, flags, host);
  if (path !== undefined && isDataFile(path)) return (await import('./check-data.js')).checkData(path, flags, host);
  const subject = await findSubject(path, flags);
  const configured = (flags.config ?? flags.preset ?? flags.plugin) !== undefined;
  if (!subject && !configured)
    refuse('Name what to check: a data file, a SIF file, a module, --problem, --formula or --config.');
  const bounds = subject?.bounds;
  // Planning creates the strategies, and refuses a size that cannot fit before its start is built.
  const config = await withSolvers(
    [await configFor({ ...flags, tol: undefined })],
    (solver) => subject && solver.plan(subject.size, subject.objective, { bounds }).config,
  );
  for (const note of subject?.notes ?? []) host.tell(`Note: ${note}\n`);
  const check =
    subject && (await checkGradientAsync(subject.objective, subject.start(), { tolerance: flags.tol, bounds }));

  if (flags.json) await printJson(host, { ok: true, ...check, config: configured ? config : undefined });
  else {
    if (configured) await host.print(`ok: The config is valid${config ? `: ${method(config)}` : ''}.\n`);
    if (check) await host.print(describe(check, subject));
  }
  return exitCode(check?.ok ?? true);
}
