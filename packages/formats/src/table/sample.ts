import { isBlankSeparated, type Place } from './records.js';
import { isValue, type Page, type Row, RowReader, startsWithText } from './rows.js';
import { type Run, RunFinder, weightOf } from './runs.js';
import { isClean, isFull, isLabelled, matchOf, mixedColumns, type Shape, shapeOf } from './shape.js';

/** The head of a file, cut up by one delimiter, and the shape of its table. */
export interface Head extends Shape {
  readonly page: Page;
  /** The rows that are not empty and are no comments. */
  readonly rows: readonly Row[];
}

/** A head whose table is its weightiest run. */
export interface Sample extends Head {
  readonly comments: readonly Place[];
  readonly runs: readonly Run[];
  readonly best: Run;
  /** Whether most rows have an empty line before them, which then sets none apart. */
  readonly spaced: boolean;
  /** The share of the sample's digits that stand in values, in rows of that shape. */
  readonly coverage: number;
}

// Rows that start with a word count for less, so that the sample gets past an instrument's longest preamble.
const MAX_ROWS = 1000;
const WORD_ROW_SHARE = 0.1;
// Of a very wide table, a few rows tell as much.
const MAX_CELLS = 2 ** 17;
const MAX_CHARACTERS = 2 ** 21;
const ROWS_PAST_LIMIT = 4;
// Names and marks stand in the last comments above the data.
const MAX_COMMENTS = 10_000;

/** The first rows of a page, and the comments among them. */
export function readHead(page: Page, delimiter: string, hasComments: boolean): Pick<Sample, 'rows' | 'comments'> {
  const rows: Row[] = [];
  const comments: Place[] = [];
  const reader = new RowReader(page, delimiter, (place) => {
    if (hasComments && comments.push(place) > 2 * MAX_COMMENTS) comments.splice(MAX_COMMENTS / 2, MAX_COMMENTS);
    return hasComments;
  });
  for (let count = 0, cells = 0, characters = 0, past = 0; count < MAX_ROWS && past < ROWS_PAST_LIMIT; ) {
    const row = reader.next();
    if (!row) break;
    // Were the reader's own objects kept, V8 would put all its later ones in the old heap, and collect them slowly.
    rows.push({ ...row, cells: [...row.cells], kinds: [...row.kinds] });
    count += startsWithText(row) ? WORD_ROW_SHARE : 1;
    cells += row.cells.length;
    for (const cell of row.cells) characters += cell.length;
    if (cells > MAX_CELLS || characters > MAX_CHARACTERS) past++;
  }
  return { rows, comments };
}

/** Gives nothing if this delimiter leaves no row with a value and `least` cells. */
export function takeSample(page: Page, delimiter: string, hasComments: boolean, least: number): Sample | undefined {
  const { rows, comments } = readHead(page, delimiter, hasComments);
  const finder = new RunFinder(delimiter);
  const runOfRow = rows.map((row) => finder.add(row));
  const runs = [...new Set(runOfRow)].filter((run) => run !== undefined);
  const wide = runs.filter((run) => run.last.cells.length >= least);
  if (wide.length === 0) return undefined;
  const heaviest = wide.reduce((most, run) => (weightOf(run) >= weightOf(most) ? run : most));

  const spaced = rows.length > 2 && 2 * rows.filter((row) => row.afterGap).length > rows.length;
  const regular = rows.filter((_, i) => runOfRow[i] === heaviest);
  const rough = shapeOf(regular, [], delimiter);
  // Columns of codes break a table into many runs, which are one block.
  const block = blockAround(heaviest, rows, rough, spaced);
  const mixed = mixedColumns(block, rough);
  const whole = { first: block[0], last: block[block.length - 1], rows: block.length };
  const best = mixed.size > 0 ? { ...heaviest, ...whole, values: Math.max(heaviest.values, block.length) } : heaviest;
  const others = rows.filter((row) => isClean(row, rough));
  const shape = shapeOf(mixed.size > 0 ? block : regular, others, delimiter, mixed);

  const digitsOf = (cells: string[]): number => cells.join('').replace(/[^\d\uff10-\uff19]+/g, '').length;
  const data = rows.filter((row) => isFull(row, shape) && !isLabelled(row, shape));
  const covered = digitsOf(data.flatMap(({ cells, kinds }) => cells.filter((_, j) => isValue(kinds[j]))));
  const coverage = covered / Math.max(1, digitsOf(rows.flatMap(({ cells }) => cells)));
  return { ...shape, page, rows, comments, runs, best, spaced, coverage };
}

/** A run with the rows that touch it and have a value in one of its columns. */
function blockAround(run: Run, rows: readonly Row[], shape: Shape, spaced: boolean): Row[] {
  const belongs = (row: Row | undefined, lower: Row): boolean => {
    if (!row || (lower.afterGap && !spaced)) return false;
    const fits = isBlankSeparated(shape.delimiter) ? row.cells.length === shape.width : row.cells.length > 1;
    return fits && matchOf(row, shape).values > 0;
  };
  let [first, last] = [rows.indexOf(run.first), rows.indexOf(run.last)];
  while (belongs(rows[first - 1], rows[first])) first--;
  while (belongs(rows[last + 1], rows[last + 1])) last++;
  return rows.slice(first, last + 1);
}
