// The flags that several commands share, and the parsers of their values. `--help` loads this, so it stays light.
import { type Command, InvalidArgumentError, Option } from 'commander';

export interface TableFlags {
  readonly delimiter?: string;
  readonly decimal?: '.' | ',';
  readonly encoding?: string;
  readonly lines?: string;
  readonly header?: number;
  readonly missing?: readonly string[];
  readonly dateOrder?: 'dmy' | 'mdy' | 'ymd';
  readonly firstYear?: number;
  readonly sheet?: string;
}

export const TABLE_FLAGS = [
  'delimiter',
  'decimal',
  'encoding',
  'lines',
  'header',
  'missing',
  'dateOrder',
  'firstYear',
  'sheet',
] as const;

/** The flags that are options of the readers, under the same names. */
export function tableOptions(flags: TableFlags): TableFlags {
  return Object.fromEntries(TABLE_FLAGS.map((name) => [name, flags[name]]));
}

export interface ProblemFlags extends TableFlags {
  readonly n?: number;
  readonly set?: readonly string[];
  readonly data?: string;
  readonly label?: string;
  readonly ignore?: readonly string[];
  readonly shards?: number;
}

/** The flags that go with the classifiers only. */
export const DATA_FLAGS = ['data', 'label', 'ignore', 'shards', ...TABLE_FLAGS] as const;

export interface ObjectiveFlags extends ProblemFlags {
  readonly problem?: string;
  readonly formula?: string;
  readonly start?: readonly string[];
  readonly bounds?: readonly string[];
}

export interface BudgetFlags {
  readonly tol?: number;
  readonly maxIterations?: number;
  readonly maxEvaluations?: number;
  readonly maxSeconds?: number;
}

export interface SolverFlags extends BudgetFlags {
  readonly preset?: string;
  readonly config?: string;
  readonly plugin?: readonly string[];
  readonly threads?: number | 'auto';
}

export interface PoolFlags {
  readonly workers?: number | 'auto';
  readonly queue?: string;
  readonly wait?: number;
  readonly concurrency?: number;
}

export interface StartFlags {
  readonly starts?: number;
  readonly seed?: number;
}

export interface OutputFlags {
  readonly json?: boolean;
  readonly report?: string;
  readonly log?: string;
  readonly logEvery?: number;
}

/** `Number` alone would take an empty text for 0, and read hexadecimal. */
export const parseDecimal = (text: string): number =>
  /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text.trim()) ? Number(text) : NaN;

export function nonNegative(text: string): number {
  const value = parseDecimal(text);
  if (value >= 0 && value < Infinity) return value;
  throw new InvalidArgumentError('It must be a number that is at least 0.');
}

export function wholeFrom(least: number): (text: string) => number {
  return (text) => {
    const value = parseDecimal(text);
    if (Number.isSafeInteger(value) && value >= least) return value;
    throw new InvalidArgumentError(`It must be a whole number that is at least ${least}.`);
  };
}

const repeated = (text: string, earlier: readonly string[] = []): string[] => [...earlier, text];

export function commaList(text: string, earlier: readonly string[] = []): string[] {
  const items = text.split(',').flatMap((item) => item.trim() || []);
  if (items.length === 0) throw new InvalidArgumentError('It is empty.');
  return [...earlier, ...items];
}

/** A number with a decimal comma, such as -99,99, is one mark. */
const markList = (text: string, earlier: readonly string[] = []): string[] =>
  /^-?\d+,(?:0+|9{1,2})$/.test(text) ? [...earlier, text] : commaList(text, earlier);

export function addTableFlags(command: Command): Command {
  return command
    .optionsGroup('How to read a data file:')
    .option('--lines <ranges>', 'the lines to read, such as 12-40 or 12-')
    .option('--header <line>', 'the line of names, or 0 for none', (text) => (text === 'none' ? 0 : wholeFrom(0)(text)))
    .option('--missing <marks>', 'what stands for no value, such as -999,n.d.', markList)
    .option('--sheet <name>', "a workbook's sheet, by name or position")
    .addOption(new Option('--date-order <order>', 'in dates such as 01/02/2024').choices(['dmy', 'mdy', 'ymd']))
    .option('--first-year <year>', 'the earliest that a year of two digits may mean (default: 1969)', wholeFrom(0))
    .option('--delimiter <mark>', 'what sets cells off: a character, tab or space')
    .addOption(new Option('--decimal <mark>', 'the decimal mark').choices(['.', ',']))
    .option('--encoding <name>', 'a code page, such as windows-1250');
}

export function addProblemFlags(command: Command): Command {
  return command
    .option('--n <size>', 'the number of variables of the problem', wholeFrom(1))
    .option('--set <name=value,…>', "parameters of a SIF file or a problem's family, such as N=1000", commaList)
    .option('--data <file>', 'a LIBSVM file or table, for logistic and tanh-classifier')
    .option('--label <column>', 'the column of labels in --data: a name or position')
    .option('--ignore <columns>', 'columns of --data that are no features', commaList)
    .option('--shards <count>', 'sum over --data in so many parts, for workers to share', wholeFrom(1));
}

export function addObjectiveFlags(
  command: Command,
  file = 'a module that exports `objective` and `x0`, a SIF file, or a folder of them',
): Command {
  command
    .argument('[file]', file)
    .optionsGroup('In place of a file:')
    .option('--formula <text>', 'such as "100*(y-x^2)^2+(1-x)^2"')
    .option('--start <name=value,…>', "the formula's variables, such as x=-1.2,y=1", commaList)
    .option('--problem <name>', 'a test problem; see `thalweg list problems`')
    .option('--bounds <name=low:high,…>', 'such as x=0:1,y=:5, or 0: for every variable', commaList);
  return addProblemFlags(command);
}

export function addPluginFlag(command: Command): Command {
  return command.option('--plugin <module>', 'a plugin, by path or package name; repeatable', repeated);
}

export function addSolverFlags(command: Command): Command {
  command
    .optionsGroup('Solver:')
    .option('--preset <name>', 'auto unless given; see `thalweg list presets`')
    .option('--config <file>', 'a JSON or YAML config, which other flags override');
  return addPluginFlag(command);
}

export const GRADIENT_TOLERANCE = 'converged when no component of the gradient is larger';

/** A linear solve has no evaluations to count. */
export function addBudgetFlags(command: Command, tolerance: string, evaluations = true): Command {
  command
    .optionsGroup('When to stop:')
    .option('--tol <number>', tolerance, nonNegative)
    .option('--max-iterations <count>', 'the most steps to take', wholeFrom(0));
  if (evaluations) command.option('--max-evaluations <count>', 'the most evaluations to make', wholeFrom(1));
  return command.option('--max-seconds <seconds>', 'the longest time to run', nonNegative);
}

export const threadCount = (text: string): number | 'auto' => (text === 'auto' ? text : wholeFrom(1)(text));

export const THREADS_FLAG = ['--threads <count>', 'for the vector arithmetic; auto unless given', threadCount] as const;

export function addStartFlags(command: Command): Command {
  return command
    .optionsGroup('Several starts:')
    .option('--starts <count>', 'run from x0, and from points spread over the bounds or around it', wholeFrom(1))
    .option('--seed <number>', 'choose other points', wholeFrom(0));
}

export function addPoolFlags(command: Command): Command {
  return command
    .optionsGroup('Many evaluations at once:')
    .option('--workers <count>', 'evaluate on so many threads, or auto for one on each core', threadCount)
    .option('--queue <url>', 'evaluate on each `thalweg worker` of this Redis, such as redis://HOST:PORT')
    .option('--wait <seconds>', 'how long to do without workers or Redis: 60 unless given', nonNegative)
    .option(
      '--concurrency <count>',
      'the most calls in flight: what keeps the workers busy, unless given',
      wholeFrom(1),
    );
}

export const REPORT_FLAG = ['--report <file>', 'write plots and results as one HTML page'] as const;

export function addOutputFlags(command: Command): Command {
  return command
    .optionsGroup('Output:')
    .option('--json', 'print the result as JSON')
    .option(...REPORT_FLAG)
    .option('--log <file>', 'log events to .ndjson, .csv or .txt, or to - for stderr')
    .option('--log-every <count>', 'log only one iteration in so many', wholeFrom(1));
}
