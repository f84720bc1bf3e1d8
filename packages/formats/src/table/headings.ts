// Reads one line as the names of a table's columns.
import { isNumeric } from '../numbers.js';
import { BLANKS, filledWidth, GAPS, isBlankSeparated, type Place, RecordReader } from './records.js';
import { lineAt, type Row, rowAt, withCells } from './rows.js';
import type { Sample } from './sample.js';
import { isWords, type Shape } from './shape.js';

const ATOM =
  '(?:[kMGmµμunpc]?(?:m|g|s|l|L|mol|M|V|A|N|Pa|Hz|J|W|F|[Oo]hms?|Ω|eV|bar)|min|h|sec|[Dd]eg(?: ?[CF])?|rad|K|dB|ppm|rpm)';
const UNIT = new RegExp(
  `^(?:[([].*[)\\]]|-*|#|units?|%|°.?|a\\.u\\.|counts|cps|[Vv]olts?|[Ss]econds?|${ATOM}(?:\\^?-?\\d|[²³]|[/·* ].+)?|[^A-Z].*/.+)$`,
);
// Lines that open or close a part of a file, and directives.
const MARKER = /^\s*(?:[<>*=_~]{3}|@|<\/?\w+>|(?:begin|start|end)[ _](?:\w+[ _])*(?:data|header|comments?)\s*$)/i;
const COMMENT_MARK = /^ *(?:#+|%+|\/\/)/;
// A few words over as many columns may be a title. So many words hardly are.
const SURE_WORDS = 4;

export const isMarker = ({ cells }: Row): boolean => MARKER.test(cells.slice(0, 8).join(' '));

/** Whether a row is a marker, or a setting such as "User: me". */
export function isRemark(row: Row, { delimiter, width }: Shape): boolean {
  const keys = row.cells.filter((cell) => /[:=]$/.test(cell)).length;
  if (!isBlankSeparated(delimiter)) return width === 2 && keys === 1 && /[:=]$/.test(row.cells[0]);
  return isMarker(row) || (keys > 0 && keys < row.cells.length);
}

/** A row as one name for each column, if it can be read so. There may be names to spare. */
export function asNames(row: Row, sample: Sample): Row | undefined {
  const { delimiter, width, filled, page } = sample;
  const { cells } = row;
  if (isRemark(row, sample)) return undefined;
  if (isBlankSeparated(delimiter)) {
    // Each program has its own mark for a comment, and names with spaces may be set off by wider gaps than numbers are.
    const unmarked = /^[!;*'$]+$/.test(cells[0]) ? cells.slice(1) : [];
    const spaced = row.position < 0 ? [] : rowAt(page, row, GAPS).cells;
    const names = [cells, unmarked, spaced, joinUnits(cells)].find(({ length }) => length === width);
    if (names) return withCells(row, names, page);
  } else if (cells.length === width || filledWidth(cells) >= filled) {
    // A spreadsheet pads a title with delimiters.
    const isOne = filled - sample.lead === 1 ? !isMarker(row) : filled === 2 && cells[0] === '';
    return cells.filter(Boolean).length > 1 || isOne ? row : undefined;
  }
  if (row.position < 0) return undefined;
  // R's write.table gives no name to its first column, which holds quoted row names.
  const quoted = ({ position }: Row): boolean => page.text[position] === '"';
  if (cells.length === width - 1 && quoted(row) && quoted(sample.best.last))
    return withCells(row, ['', ...cells], page);
  // The names may be set off in another way than the numbers.
  const text = cells.length === 1 ? cells[0] : isBlankSeparated(delimiter) ? lineAt(page.text, row) : '';
  return (filled < SURE_WORDS ? ['\t', ';', GAPS] : ['\t', ';', ',', GAPS, BLANKS])
    .map((other) => withCells(row, joinUnits(cellsOf(text, other)), page))
    .find((names) => names.cells.length === filled && !/[:=]/.test(text) && !names.kinds.some(isNumeric));
}

const cellsOf = (line: string, delimiter: string): string[] => new RecordReader(line, delimiter).scan().cells();

/** "Time (s)" is one name, and so is "Time / s". */
function joinUnits(cells: readonly string[]): string[] {
  const lines = cells.join('\n');
  return lines.replace(/\n(?=[([])|\n(?=\/\n)|(?<=\n\/)\n/g, ' ').split('\n');
}

/** The names in a comment, as NumPy and gnuplot write them, or under a first name such as "#". */
export function commentAsNames(comment: Place, sample: Sample, mayBeNumbers = false): Row | undefined {
  const text = lineAt(sample.page.text, comment).replace(COMMENT_MARK, '');
  for (const names of new Set([text, text.replace(/^\s*(?:columns?|fields?|names?|variables?)\s*[:=]/i, '')])) {
    for (const delimiter of new Set([sample.delimiter, GAPS, BLANKS, ','])) {
      const row = withCells({ position: -1, line: comment.line }, cellsOf(names, delimiter), sample.page);
      const found = mayBeNumbers || isWords(row, sample) ? asNames(row, sample) : undefined;
      const fits = found && (delimiter === sample.delimiter || filledWidth(found.cells) === sample.filled);
      if (fits && !found.cells.some((cell) => /=$/.test(cell))) return found;
    }
  }
  return undefined;
}

/** Whether most of a row's cells are units. */
export function isUnits({ cells }: Row, { lead, filled }: Sample): boolean {
  const own = cells.slice(lead, filled);
  const units = own.filter((cell) => UNIT.test(cell)).length;
  return units >= Math.min(2, own.length) && 2 * units >= own.length;
}

/** Orders the rows of a header, given from the bottom up: names differ from each other, and are no units or numbers. */
export function rankNames(block: readonly Row[], sample: Sample): Row[] {
  const variety = ({ cells }: Row): number => new Set(cells.slice(0, sample.filled).filter(Boolean)).size;
  const merit = (row: Row): number =>
    4 * variety(row) - 2 * Number(isUnits(row, sample)) - Number(row.kinds.some(isNumeric));
  return [...block].sort((a, b) => merit(b) - merit(a));
}
