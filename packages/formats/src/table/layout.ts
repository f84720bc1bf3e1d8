import { leadingOption } from '@thalweg/core/terms';
import { badData, counted, quote } from '../errors.js';
import { findHeader, type Header } from './header.js';
import { asNames, commentAsNames } from './headings.js';
import type { LineRange } from './options.js';
import { BLANKS, filledWidth, GAPS, isBlankSeparated, LINES, SPACED_COMMAS } from './records.js';
import { lineAt, type Page, type Row, RowReader } from './rows.js';
import { weightOf } from './runs.js';
import { readHead, type Sample, takeSample } from './sample.js';
import { isWords } from './shape.js';

/** How a file's text is cut into a table. */
export interface Layout {
  readonly sample: Sample;
  readonly header: Header;
  /** False if every row starts like a comment, as with identifiers such as #12. */
  readonly hasComments: boolean;
}

// These hardly occur in a number or a name, so one that yields numbers is the delimiter.
const PLAIN_DELIMITERS = ['\t', ';', '|'];

/** Finds the delimiter and the header, unless they are given. `headerLine` is 0 for no header. */
export function findLayout(whole: Page, delimiter: string | undefined, headerLine: number | undefined): Layout {
  const page = headerLine ? below(whole, headerLine) : whole;
  const candidates = delimiter === undefined ? candidatesFor(page.text) : [delimiter];
  for (const hasComments of [true, false]) {
    const layouts = candidates
      .flatMap((each) => takeSample(page, each, hasComments, delimiter !== undefined || each === LINES ? 1 : 2) ?? [])
      .filter((sample) => sample.delimiter !== SPACED_COMMAS || hasDecimalCommas(sample))
      .map((sample) => ({ sample, header: headerOf(sample, headerLine), hasComments }))
      .filter(({ header }) => hasComments || header.names.length > 0);
    if (layouts.length === 0) continue;
    const layout = choose(layouts);
    if (layout.header.refusal) throw layout.header.refusal;
    return layout;
  }
  const last = readHead(page, LINES, true).rows.slice(0, 2).at(-1);
  const chosen = page.ranges[0]?.[0] !== 1 || page.ranges[0][1] < Infinity;
  if (!last) throw badData(chosen ? 'The chosen lines hold no rows.' : 'The file is empty, or holds only comments.');
  throw badData(
    `The file has no rows of numbers. Line ${last.line} is ${quote(last.cells[0])}. ` +
      `If its cells are set off in an unusual way, give ${page.terms.option('delimiter')}.`,
  );
}

function candidatesFor(text: string): string[] {
  const marks = [...PLAIN_DELIMITERS, SPACED_COMMAS, ','].filter((mark) => text.includes(mark));
  return [...marks, ...(text.includes(' ') || text.includes('\t') ? [BLANKS, GAPS] : []), LINES];
}

function below(page: Page, line: number): Page {
  const ranges = page.ranges.flatMap(([first, last]): LineRange[] =>
    last > line ? [[Math.max(first, line + 1), last]] : [],
  );
  return { ...page, ranges };
}

function hasDecimalCommas({ best }: Sample): boolean {
  return [best.first, best.last].some(({ kinds }) => kinds.some((kind) => kind === 'comma' || kind === 'comma-unsure'));
}

function headerOf(sample: Sample, line: number | undefined): Header {
  const found = findHeader(sample);
  if (line === undefined) return found.names.length > 0 || found.refusal ? found : withNamesAbove(found, sample);
  // Numbers that were taken for names are data now, and words stay out.
  const before = sample.rows[found.dataStart - 1];
  const numbers =
    before &&
    (found.refusal || found.names[0]?.line === before.line) &&
    /^[^\p{L}]*$/u.test(before.cells[sample.lead] ?? '');
  const dataStart = found.dataStart - (numbers ? 1 : 0);
  if (line === 0) return { names: [], dataStart };

  const page = { ...sample.page, ranges: [[line, line] as const] };
  let names: Row | undefined;
  const reader = new RowReader(page, sample.delimiter, (place) => {
    names = commentAsNames(place, sample, true);
    return names !== undefined;
  });
  const row = reader.next();
  // A delimiter shows where each name belongs, even if some are lacking.
  const placed =
    row && !isBlankSeparated(sample.delimiter) && (filledWidth(row.cells) > 1 || row.cells.length === sample.width);
  names ??= placed ? row : row && asNames(row, sample);
  if (names) return { names: [names], dataStart };
  const content = row ? `is ${quote(lineAt(page.text, row))}` : 'is empty';
  const refusal = badData(
    `${leadingOption(page.terms, 'header')} names line ${line}, which ${content}, but the table has ${counted(sample.filled, 'column')}.`,
  );
  return { names: [], dataStart, refusal };
}

/** Where the chosen lines hold no names, those of the table that they are part of still hold. */
function withNamesAbove(header: Header, sample: Sample): Header {
  const [[first]] = sample.page.ranges;
  if (first === 1) return header;
  const { rows, comments } = readHead({ ...sample.page, ranges: [[1, first - 1]] }, sample.delimiter, true);
  const end = rows.findLastIndex((row) => isWords(row, sample)) + 1;
  const own = sample.rows.slice(header.dataStart);
  const { names, note } = findHeader({ ...sample, rows: [...rows.slice(0, end), ...own], comments });
  return names.length > 0 && names[0].line < first ? { ...header, names, note } : header;
}

/** Prefers the delimiter under which the header fits the rows, and then the one that leaves the most digits in values. */
function choose(all: readonly Layout[]): Layout {
  // The others have found something else, such as a list of settings.
  const { best: run } = all.map(({ sample }) => sample).reduce((a, b) => (weightOf(b.best) > weightOf(a.best) ? b : a));
  const layouts = all.filter(
    ({ sample: { best } }) => best.first.line <= run.last.line && best.last.line >= run.first.line,
  );

  const fits = ({ header }: Layout): boolean => header.names.length > 0;
  const plain = layouts.filter(({ sample }) => PLAIN_DELIMITERS.includes(sample.delimiter));
  const isPlausible = ({ sample }: Layout): boolean => {
    if (sample.delimiter.startsWith(',')) return plain.every((other) => other.sample.coverage < sample.coverage);
    if (!isBlankSeparated(sample.delimiter) || layouts.length === 1) return true;
    // Blanks may only pad the real delimiter.
    const pads = (mark: string): boolean => {
      const { first, last } = sample.best;
      const ends = (cell: string): boolean => cell.endsWith(mark) && /\d/.test(cell.at(-2) ?? '');
      return (
        [first, last].some(({ cells }) => cells.some(ends)) || [first, last].every(({ cells }) => cells.includes(mark))
      );
    };
    const padded = layouts.some((other) => /^[,;|]/.test(other.sample.delimiter) && pads(other.sample.delimiter[0]));
    return (
      !padded &&
      !plain.some((other) => fits(other) || other.header.refusal || other.sample.best.rows > sample.best.rows)
    );
  };
  // Any line fits a table of one column, so that counts for less.
  const merit = (layout: Layout): number =>
    layout.sample.coverage + (fits(layout) ? (layout.sample.delimiter === LINES ? 0.5 : 1) : 0);
  const [best = layouts[0], second] = layouts.filter(isPlausible).sort((a, b) => merit(b) - merit(a));

  if (best.sample.delimiter === ',' && second?.sample.delimiter === BLANKS && merit(best) === merit(second)) {
    const row = best.sample.best.first;
    throw badData(
      `the cells of ${quote(row.cells.join(','))} may be set off by commas or by spaces. Give ${layouts[0].sample.page.terms.option('delimiter')}.`,
      row.line,
    );
  }
  return best;
}
