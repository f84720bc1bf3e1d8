// The test problems, and the classifiers that are trained on a data file.
import { suggest } from '@thalweg/core/internal';
import { createProblem, listProblems, logisticRegression, type Problem, tanhClassifier } from '@thalweg/problems';
import { IN_FLAGS, nameOrPosition, parseAssignments, refuse, refuseFlags } from './arguments.js';
import { readInput } from './files.js';
import { DATA_FLAGS, type ProblemFlags, tableOptions } from './flags.js';
import type { Subject } from './subject.js';
import { counted } from './text.js';

export const CLASSIFIERS = [
  { name: 'logistic', summary: 'Logistic regression on --data, with --set regularization=1,intercept=false' },
  { name: 'tanh-classifier', summary: 'A linear classifier on --data, with the loss 1 − tanh' },
] as const;

const TRUTH = new Map([
  ['true', true],
  ['false', false],
]);

export const isClassifier = (name: string): boolean => CLASSIFIERS.some((each) => each.name === name.toLowerCase());

function subjectOf(problem: Problem, name: string, flags: ProblemFlags): Subject {
  const own = Object.fromEntries((['n', 'set', ...DATA_FLAGS] as const).map((flag) => [flag, flags[flag]]));
  const recipe = { flags: { ...own, problem: name.toLowerCase() } };
  return { name: problem.name, size: problem.n, objective: problem.objective, start: () => problem.x0, recipe };
}

async function classifierSubject(name: string, flags: ProblemFlags): Promise<Subject> {
  const { data: path, label, ignore } = flags;
  if (path === undefined) refuse(`${name} needs --data, with a LIBSVM file or a table.`);
  if (flags.n !== undefined) refuse(`${name} takes its size from --data. Leave out --n.`);
  if (name !== 'logistic' && flags.set) refuse(`${name} has no parameters to --set.`);
  const parameters = parseAssignments('--set', flags.set, TRUTH);
  const { readClassificationAsync } = await import('@thalweg/formats');
  const { sizeLimit } = await import('@thalweg/formats/file-size');
  const columns = { label: label && nameOrPosition(label), ignore: ignore?.map(nameOrPosition) };
  const data = await readInput('data', path, sizeLimit('libsvm'), (bytes) =>
    readClassificationAsync(bytes, { ...columns, ...tableOptions(flags), ...IN_FLAGS }),
  );
  const skipped = data.skippedRows > 0 ? [`Skipped ${counted(data.skippedRows, 'row')} with a missing value.`] : [];
  const problem = name === 'logistic' ? logisticRegression(data, parameters) : tanhClassifier(data);
  const objective = flags.shards === undefined ? problem.objective : problem.split(flags.shards);
  return { ...subjectOf(problem, name, flags), objective, notes: [...data.notes, ...skipped] };
}

export async function problemSubject(name: string, flags: ProblemFlags): Promise<Subject> {
  if (isClassifier(name)) return classifierSubject(name.toLowerCase(), flags);
  const names = [...listProblems(), ...CLASSIFIERS].map((problem) => problem.name);
  if (!names.some((known) => known.toLowerCase() === name.toLowerCase())) {
    refuse(`There is no problem "${name}". ${suggest(name, names, 'See `thalweg list problems`.')}`);
  }
  refuseFlags(flags, [...DATA_FLAGS], 'logistic and tanh-classifier');
  const parameters = parseAssignments('--set', flags.set);
  return subjectOf(createProblem(name, { ...parameters, n: flags.n ?? parameters.n }), name, flags);
}
