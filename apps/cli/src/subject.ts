// What is to be minimized: a module, a SIF file, a formula or a test problem.
import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { type AsyncObjective, type AsyncShardedObjective, ThalwegError } from '@thalweg/core';
import {
  type BoundArrays,
  isList,
  messageOf,
  namedObjective,
  namesOf,
  pointInOrder,
  readBounds,
  show,
  suggest,
} from '@thalweg/core/internal';
import { accessFile, codeOf } from '@thalweg/node/files';
import { type Exports, exported, objectiveIn } from '@thalweg/pools/module';
import { parseAssignments, refuse, refuseFlags } from './arguments.js';
import { withBoundsFlag } from './bounds.js';
import { DATA_FLAGS, type ObjectiveFlags, type ProblemFlags } from './flags.js';
import { blame, isSifFile, sifSubject } from './sif.js';

/** The arguments from which a thread makes the same objective. They are plain data. */
export interface Recipe {
  readonly path?: string;
  readonly flags: ObjectiveFlags;
}

export interface Subject {
  readonly name: string;
  readonly size: number;
  readonly objective: AsyncObjective | AsyncShardedObjective;
  readonly recipe: Recipe;
  /** May be large, so it is asked for only once the run is known to fit. */
  start(): ArrayLike<number>;
  readonly bounds?: Pick<BoundArrays, 'lower' | 'upper'>;
  /** True if a module says that its objective is to be maximized. */
  readonly maximize?: boolean;
  /** The names of the variables, in a formula or a module's x0. */
  readonly variables?: readonly string[];
  /** What was decided while reading data. */
  readonly notes?: readonly string[];
}

/** Refuses the flags that go with `--problem`, when that is not given. SIF files take `--set` too. */
export function refuseProblemFlags(flags: ProblemFlags, hasSifFiles: boolean): void {
  if (!hasSifFiles) refuseFlags(flags, ['set'], '--problem or a SIF file');
  else if (flags.n !== undefined) refuse('A SIF file takes its size from a parameter of its own, as in --set N=1000.');
  refuseFlags(flags, ['n', ...DATA_FLAGS], '--problem');
}

/** Where in a module an error was thrown, since no stack is shown. */
export function placeIn(path: string, error: unknown): string {
  const stack = error instanceof Error ? (error.stack ?? '') : '';
  const line = /^:(\d+)/.exec(stack.split(pathToFileURL(resolve(path)).href)[1] ?? '')?.[1];
  return line ? `${path}, line ${line}` : path;
}

const sidesOf = (bounds: BoundArrays | undefined): Subject['bounds'] =>
  bounds && { lower: bounds.lower, upper: bounds.upper };

export async function moduleSubject(path: string): Promise<Subject> {
  accessFile('read the module', path, () => {
    if (statSync(path).isDirectory()) throw new Error('it is a folder');
  });
  let exports: Exports;
  try {
    exports = await import(/* @vite-ignore */ pathToFileURL(resolve(path)).href);
  } catch (cause) {
    const reason =
      codeOf(cause) === 'ERR_UNKNOWN_FILE_EXTENSION'
        ? 'it must be JavaScript, such as a .mjs file.'
        : messageOf(cause).split('\n', 1)[0];
    throw new ThalwegError('invalid-objective', `Cannot load ${placeIn(path, cause)}: ${reason}`, { cause });
  }
  const objective = objectiveIn(exports);
  const [x0, bounds, maximize] = ['x0', 'bounds', 'maximize'].map((name) => exported(exports, name));
  const missing = Object.entries({ objective, x0 }).flatMap(([name, value]) => (value === undefined ? name : []));
  if (missing.length > 0) refuse(`${path} does not export ${missing.join(' or ')}. A module exports objective and x0.`);
  const variables = namesOf(x0);
  if (!variables && (!isList(x0) || x0.length === 0))
    refuse(`${path}: x0 must be an array of numbers, or an object such as { a: 1 }, but is ${show(x0)}.`);
  try {
    // The commands work with arrays, as they do for a formula.
    const start = (variables ? pointInOrder(variables, x0, 'x0') : x0) as ArrayLike<number>;
    return {
      name: path,
      size: start.length,
      objective: (variables ? namedObjective(objective, variables) : objective) as Subject['objective'],
      start: () => start,
      bounds: sidesOf(readBounds(bounds, start.length, variables)),
      variables,
      maximize: maximize === true || undefined,
      recipe: { path, flags: {} },
    };
  } catch (error) {
    return blame(path)(error);
  }
}

async function formulaSubject(text: string, items: readonly string[] | undefined): Promise<Subject> {
  const { advisedObjective, formulaVariables } = await import('@thalweg/autodiff/formula');
  const used = formulaVariables(text);
  const start = parseAssignments('--start', items);
  const variables = Object.keys(start);
  if (variables.length === 0) {
    const example = used.map((name) => `${name}=1`).join(',');
    refuse(example ? `--formula needs a start, such as --start ${example}.` : 'The formula has no variables.');
  }
  const advise = (name: string): string =>
    `${suggest(name, [...variables, 'pi'])} Every variable needs a value in --start.`;
  const objective = advisedObjective(text, variables, advise);
  const recipe = { flags: { formula: text, start: variables.map((name) => `${name}=0`) } };
  return { name: text, size: variables.length, objective, start: () => Object.values(start), variables, recipe };
}

async function nameSubject(path: string | undefined, flags: ObjectiveFlags): Promise<Subject | undefined> {
  const { formula, problem } = flags;
  const isSif = path !== undefined && isSifFile(path);
  const file = `${isSif ? 'the SIF file' : 'the module'} ${path}`;
  const sources = Object.entries({ [file]: path, '--problem': problem, '--formula': formula });
  const given = sources.flatMap(([name, value]) => (value === undefined ? [] : name));
  if (given.length > 1) refuse(`Give one objective, not both ${given[0]} and ${given[1]}.`);
  if (formula === undefined) refuseFlags(flags, ['start'], '--formula');
  if (problem !== undefined) return (await import('./problems.js')).problemSubject(problem, flags);
  refuseProblemFlags(flags, isSif);
  if (isSif) return sifSubject(path, parseAssignments('--set', flags.set)).catch(blame(path));
  if (formula !== undefined) return formulaSubject(formula, flags.start);
  return path === undefined ? undefined : moduleSubject(path);
}

/** The subject that the arguments name, if they name one. */
export async function findSubject(path: string | undefined, flags: ObjectiveFlags): Promise<Subject | undefined> {
  const subject = await nameSubject(path, flags);
  if (!subject) refuseFlags(flags, ['bounds'], 'an objective');
  return (
    subject && {
      ...subject,
      bounds: sidesOf(withBoundsFlag(flags.bounds, subject.size, subject.variables, subject.bounds)),
    }
  );
}
