import { decode, type FileContent, withLineFeeds } from './decode.js';
import { badData, quote } from './errors.js';
import { parseStrict } from './numbers.js';
import { openGrid } from './table/open.js';
import { type Table, tableOf } from './table/table.js';

type Parameters = Record<string, number>;

/** A nonlinear regression problem from NIST's Statistical Reference Datasets. Parameters go by name: b1, b2, … */
export interface NistData {
  readonly name: string;
  /** The model as a formula, such as `y ~ b1*(1-exp(-b2*x))`. */
  readonly model: string;
  /** The columns y and x, or y, x1 and x2. */
  readonly table: Table;
  /** NIST's two starting points: the first is far from the solution, and the second is near. */
  readonly starts: readonly [Parameters, Parameters];
  /** The certified values, as are the two fields below. */
  readonly parameters: Parameters;
  readonly standardErrors: Parameters;
  readonly residualSumOfSquares: number;
}

/** Reads one of NIST's nonlinear regression files, with its certified results. */
export function readNist(input: FileContent): NistData {
  const text = withLineFeeds(decode(input, {}).text);
  const find = (what: string, pattern: RegExp): string => {
    const found = pattern.exec(text)?.[1];
    if (found === undefined)
      throw badData(`The file is not one of NIST's nonlinear regression sets: it has no ${what}.`);
    return found;
  };
  const name = find('"Dataset Name:"', /^ *Dataset Name:\s*(\S+)/m);
  const model = find('model', /^[ \t]*((?:y|log\[y\])\s*=[^=]*?)\+\s*e[ \t]*$/m);
  const residualSumOfSquares = toNumber(find('"Residual Sum of Squares:"', /^ *Residual Sum of Squares:\s*(\S+)/m));
  const observations = Number(find('"Number of Observations:"', /^ *Number of Observations:\s*(\d+)/m));
  const count = Number(find('count of parameters', /\b(\d+) Parameters?\b/));
  find('"Data:" line above the values', /^ *(Data:)[ \t]+y[ \t]+x/m);

  const [far, near, parameters, standardErrors]: Parameters[] = [{}, {}, {}, {}];
  for (let k = 1; k <= count; k++) {
    const values = new RegExp(`^[ \\t]*b${k}[ \\t]*=((?:[ \\t]+\\S+){4})[ \\t]*$`, 'm');
    const key = `b${k}`;
    const found = find(`line with four values for ${key}`, values).trim().split(/\s+/);
    [far[key], near[key], parameters[key], standardErrors[key]] = found.map(toNumber);
  }

  const table = tableOf(openGrid({ text, notes: [] }, {}));
  if (table.rows !== observations) {
    throw badData(
      `The file is truncated or changed: it promises ${observations} observations, and holds ${table.rows}.`,
    );
  }
  const formula = model.replace('=', '~').replaceAll('[', '(').replaceAll(']', ')').replace(/\s+/g, ' ').trim();
  return { name, model: formula, table, starts: [far, near], parameters, standardErrors, residualSumOfSquares };
}

function toNumber(token: string): number {
  const value = parseStrict(token);
  if (!Number.isFinite(value)) throw badData(`${quote(token)}, among NIST's values, is not a finite number.`);
  return value;
}
