import { leadingOption } from '@thalweg/core/terms';
import { badData, counted, quote } from '../errors.js';
import { findHeader, type Header } from './header.js';
import { asNames, commentAsNames, isUnits } from './headings.js';
import { BLANKS, GAPS, isBlankSeparated, LINES, SPACED_COMMAS } from './records.js';
import { isClosed, isValue, lineAt, type Page, type Row } from './rows.js';
import { type Run, weightOf } from './runs.js';
import { readHead, type Sample, takeSample } from './sample.js';
import { isWords, matchOf } from './shape.js';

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
  const [first, second] = readHead(page, LINES, true).rows;
  const isWhole = page.ranges[0]?.[0] === 1 && !isClosed(page);
  if (!first) throw badData(isWhole ? 'The file is empty, or holds only comments.' : 'The chosen lines hold no rows.');
  const { line, cells } = second ?? first;
  const advice = `If its cells are set off in an unusual way, give ${page.terms.option('delimiter')}.`;
  const example = `Line ${line} is ${quote(cells[0])}`;
  throw badData(`The file has no rows of numbers. ${example}${second ? `. ${advice}` : ', and no row follows.'}`);
}

function candidatesFor(text: string): string[] {
  const marks = [...PLAIN_DELIMITERS, SPACED_COMMAS, ','].filter((mark) => text.includes(mark));
  return [...marks, ...(/[ \t]/.test(text) ? [BLANKS, GAPS] : []), LINES];
}

function below(page: Page, line: number): Page {
  const rest = page.ranges.filter(([, last]) => last > line);
  return { ...page, ranges: rest.map(([first, last]) => [Math.max(first, line + 1), last]) };
}

const hasDecimalCommas = ({ best }: Sample): boolean =>
  [...best.first.kinds, ...best.last.kinds].some((kind) => kind.startsWith('comma'));

function headerOf(sample: Sample, line: number | undefined): Header {
  const found = findHeader(sample);
  if (line === undefined) return found.refusal ? found : withNamesAbove(found, sample);
  // Numbers that were taken for names are data now, and words stay out.
  const before = sample.rows[found.dataStart - 1];
  const isTaken = before && (found.refusal || found.names[0]?.line === before.line);
  const dataStart =
    found.dataStart - (isTaken && (matchOf(before, sample).values > 0 || !isWords(before, sample)) ? 1 : 0);
  if (line === 0) return { names: [], dataStart };

  const page = { ...sample.page, ranges: [[line, line] as const] };
  const { rows, comments } = readHead(page, sample.delimiter, true);
  const row = rows.at(0) ?? readHead(page, sample.delimiter, false).rows.at(0);
  // A delimiter shows where each name belongs, even if some are lacking.
  const isPlaced = !isBlankSeparated(sample.delimiter) && (row?.cells.length ?? 0) > 1;
  const commented = comments[0] && commentAsNames(comments[0], sample, true);
  const names = commented ?? (isPlaced ? row : row && asNames(row, sample));
  if (names) return { names: [names], dataStart };
  const content = row ? `is ${quote(lineAt(page.text, row))}` : 'is empty';
  const fault = `names line ${line}, which ${content}, but the table has ${counted(sample.filled, 'column')}`;
  return { names: [], dataStart, refusal: badData(`${leadingOption(page.terms, 'header')} ${fault}.`) };
}

/** Where the chosen lines hold no names, or only their units, those of the table that they are part of still hold. */
function withNamesAbove(header: Header, sample: Sample): Header {
  const [[first]] = sample.page.ranges;
  if (first === 1 || header.names.some((row) => !isUnits(row, sample))) return header;
  const { rows, comments } = readHead({ ...sample.page, ranges: [[1, first - 1]] }, sample.delimiter, true);
  const end = rows.findLastIndex((row) => isWords(row, sample)) + 1;
  const own = [...header.names, ...sample.rows.slice(header.dataStart)];
  const { names, note } = findHeader({ ...sample, rows: [...rows.slice(0, end), ...own], comments });
  return names.length > 0 && names[0].line < first ? { ...header, names, note } : header;
}

/** Prefers the delimiter under which the header fits the rows, and then the one that leaves the most digits in values. */
function choose(all: readonly Layout[]): Layout {
  // The others have found something else, such as a list of settings.
  const { best: run } = all.map(({ sample }) => sample).reduce((a, b) => (weightOf(b.best) > weightOf(a.best) ? b : a));
  const overlaps = ({ first, last }: Run): boolean => first.line <= run.last.line && last.line >= run.first.line;
  const layouts = all.filter(({ sample }) => overlaps(sample.best));
  const merit = ({ sample, header: { names } }: Layout): number => {
    // Numbers that were left uncut look like names, and any line fits a table of one column.
    const isNamed = names.length > 0 && (isWords(names[0], sample) || matchOf(names[0], sample).faults === 0);
    return sample.coverage + Number(isNamed) * (sample.delimiter === LINES ? 0.5 : 1);
  };
  const plausible = layouts.filter(({ sample }) => !layouts.some((other) => rulesOut(other, sample)));
  const [best = layouts[0], second] = plausible.sort((a, b) => merit(b) - merit(a));
  if (best.sample.delimiter !== ',' || second?.sample.delimiter !== BLANKS || merit(best) !== merit(second))
    return best;
  const { cells, line } = best.sample.best.first;
  const advice = `Give ${best.sample.page.terms.option('delimiter')}.`;
  throw badData(`the cells of ${quote(cells.join(','))} may be set off by commas or by spaces. ${advice}`, line);
}

/** Whether a layout shows that the commas of a sample belong to its cells, or that its blanks only pad them. */
function rulesOut({ sample: other, header }: Layout, { delimiter, coverage, best }: Sample): boolean {
  const isPlain = PLAIN_DELIMITERS.includes(other.delimiter);
  const [isNamed, isLonger] = [header.names.length > 0, other.best.rows > best.rows];
  if (other.delimiter === ',' && isNamed && isLonger && !PLAIN_DELIMITERS.includes(delimiter)) return true;
  if (!isBlankSeparated(delimiter)) return isPlain && delimiter.startsWith(',') && other.coverage >= coverage;
  if (isPlain && (isNamed || isLonger || header.refusal)) return true;
  const [mark] = other.delimiter;
  const followsDigit = ({ cells }: Row): boolean => cells.some((cell) => cell.endsWith(mark) && /\d.$|^.$/.test(cell));
  const leadsValue = ({ cells, kinds }: Row): boolean =>
    kinds.some((kind, j) => isValue(kind) && cells[j - 1]?.endsWith(mark));
  return [best.first, best.last].some(followsDigit) || [best.first, best.last].every(leadsValue);
}
