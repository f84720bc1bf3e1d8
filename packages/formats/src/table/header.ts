// Finds where the data starts, and which of the rows or comments above it names the columns.
import { asNames, commentAsNames, isMarker, isUnits, rankNames } from './headings.js';
import { type Reading, readFirstRow, readShortHeader } from './odd-headers.js';
import { overruling } from './options.js';
import { areSame, filledWidth, isBlankSeparated, type Place } from './records.js';
import { lineAt, type Row } from './rows.js';
import type { Sample } from './sample.js';
import { hasKey, isFull, isLabelled, isTypical, isWords, looksLikeData, matchOf } from './shape.js';

export interface Header extends Omit<Reading, 'names'> {
  /** The rows that name the columns, the likeliest first. Empty if there is no header. */
  readonly names: readonly Row[];
  /** The index of the first row of data in the sample. */
  readonly dataStart: number;
}

// So many rows of numbers running are surely data, and no details above it.
const SURE_RUN = 3;
// The most lines between the names and the data that are neither, such as "End of header".
const MAX_BETWEEN = 3;
// Names, units, groups and comments.
const MAX_HEADER_ROWS = 6;

const found = (read: Reading, dataStart: number): Header => ({ ...read, names: [read.names ?? []].flat(), dataStart });

export function findHeader(sample: Sample): Header {
  const { rows } = sample;
  const first = firstCleanRow(sample);
  let dataStart = first;
  const touches = (row: Row): boolean => sample.spaced || !row.afterGap;
  while (dataStart > 0 && touches(rows[dataStart]) && isFaultyRow(rows[dataStart - 1], sample)) dataStart--;
  const above = rows[dataStart - 1];

  // A comment is the header if it is nearer to the data than any row of names that touches a title or the data.
  const worded = wordedHeader(sample, first);
  const commented = commentedHeader(sample, above?.line ?? 0, rows[dataStart].line);
  if (worded && !(commented && worded.names.every(({ line }) => line < (above?.line ?? 0)))) return worded;
  if (commented) return { ...commented, dataStart };

  const top = rows[dataStart];
  const numbered = readFirstRow(top, sample);
  if (numbered.names || numbered.refusal) return found(numbered, dataStart + 1);
  if (!above || isSetting(dataStart - 1, sample)) return found(numbered, dataStart);
  // In names such as "x, 2019, 2020", it is the first that is a word.
  const names = above.kinds.includes('text') ? asNames(above, sample) : undefined;
  if (names && (isFull(names, sample) || !top.afterGap)) {
    const note = `Line ${above.line} was taken as the names, though it has numbers. ${overruling(sample.page, 'header')}`;
    return found({ names, note: matchOf(names, sample).values > 0 ? note : undefined }, dataStart);
  }
  return found({ ...numbered, ...(top.afterGap ? {} : readShortHeader(above, sample)) }, dataStart);
}

/** The first row that is surely data, passing over details of the same shape, such as "Rows, 40". */
function firstCleanRow(sample: Sample): number {
  const { rows, best } = sample;
  const end = rows.indexOf(best.first);
  let [first, count] = [0, 0];
  for (const [i, row] of rows.slice(0, end).entries()) {
    if (isTypical(row, sample)) {
      if (count++ === 0) first = i;
      continue;
    }
    const isNamed = first > 0 && isNames(rows[first - 1], sample);
    // One row with no names, and then text, is a detail. Otherwise only new names start anew.
    const isRemark = !looksLikeData(row, sample) && (!isFull(row, sample) || filledWidth(row.cells) < sample.filled);
    const areDetails = count < (sample.valueLed ? 2 : SURE_RUN) && !isNamed && isRemark;
    const areFew = count < SURE_RUN || count * SURE_RUN ** 2 < best.rows || (sample.usualValues === 1 && row.afterGap);
    const isNew = (): boolean => !rows.slice(0, first).some(({ cells }) => areSame(cells, row.cells));
    if (count > 0 && (areDetails || (areFew && startsTable(row, sample) && isNew()))) count = 0;
  }
  const typical = rows.slice(end, rows.indexOf(best.last) + 1).findIndex((row) => isTypical(row, sample));
  return count > 0 ? first : end + Math.max(0, typical);
}

const isNames = (row: Row, sample: Sample): boolean => isWords(row, sample) && asNames(row, sample) !== undefined;

/** Whether a row among the data is rather the names of another table than a row with faults. */
export function startsTable(row: Row, sample: Sample): boolean {
  const names = row.cells.filter(Boolean);
  const areDistinct = matchOf(row, sample).words > 1 && new Set(names).size === names.length;
  return isNames(row, sample) && (row.afterGap || areDistinct);
}

/** Whether a row above the first clean one is data with a fault, which is reported if its column is used. */
function isFaultyRow(row: Row, sample: Sample): boolean {
  const { values, faults } = matchOf(row, sample);
  // One number above a table is a count.
  if (row.cells.length < Math.min(2, sample.width)) return false;
  const isWorded = values + faults === 0 && row.kinds.includes('text');
  return !isWorded && looksLikeData(row, sample) && (sample.valueLed || !hasKey(row, sample));
}

/** Whether a row is one of a list of keys and values. */
function isSetting(index: number, sample: Sample): boolean {
  const [above, row] = [sample.rows[index - 1], sample.rows[index]];
  const isPair = (other: Row): boolean => filledWidth(other.cells) === 2 && other.kinds[0] === 'text';
  if (sample.filled === 1) return /[:=]\s*\S/.test(row.cells[0]);
  return above !== undefined && !row.afterGap && isPair(row) && isPair(above);
}

/** The nearest rows of words above the data that have a name for each column. */
function wordedHeader(sample: Sample, first: number): Header | undefined {
  const { rows } = sample;
  let [dataStart, between] = [first, 0];
  for (let last = first - 1; last >= 0 && between <= MAX_BETWEEN; last--) {
    const row = rows[last];
    const block = namesEndingAt(last, sample);
    // Any sentence has the shape of names between blanks.
    const doubtful = between > 1 && isBlankSeparated(sample.delimiter);
    if (block.length > 0 && !doubtful) {
      // Rows that start with a word, and have values, may as well be data with a fault.
      const skipped = rows.slice(last + 1, dataStart);
      if (skipped.length > 0 && skipped.every((other) => isFull(other, sample) && matchOf(other, sample).values > 0)) {
        if (rows[dataStart].afterGap && !sample.spaced) return undefined;
        dataStart = last + 1;
      }
      // Dashes just under the names say that the columns have no units.
      const dashes = dataStart === last + 1 && rows[dataStart].cells.every((cell) => /^[-–—]?$/.test(cell));
      return { names: rankNames(block, sample), dataStart: dataStart + (dashes ? 1 : 0) };
    }
    const isGaps = !sample.valueLed && row.cells.length === sample.width && !isMarker(row);
    const isPair = sample.filled === 2 && isLabelled(row, sample) && isFull(row, sample);
    if (between === 0 && (isFaultyRow(row, sample) || isGaps)) dataStart = last;
    else between += isPair && between > 0 ? MAX_BETWEEN : 1;
  }
  return undefined;
}

/** The rows of a header from the bottom up, if one ends at this row. */
function namesEndingAt(last: number, sample: Sample): Row[] {
  const block: Row[] = [];
  for (let i = last; i >= 0 && block.length < MAX_HEADER_ROWS; i--) {
    const row = sample.rows[i];
    const names = row.kinds.includes('text') ? asNames(row, sample) : undefined;
    const below = block.at(-1);
    // Above their units, names may be numbers, as an oscilloscope's channels are.
    const isNumbered = below && sample.filled > 2 && isUnits(below, sample) && isLabelled(row, sample);
    if (!names || !(isWords(names, sample) || isNumbered)) break;
    // A title with commas in it is wider than the names beneath it, and the names are wider than their units.
    if (below && filledWidth(names.cells) > Math.max(sample.width, filledWidth(below.cells)) && !isUnits(below, sample))
      break;
    block.push(names);
    if (row.afterGap) break;
  }
  return block;
}

/** Names in the last comment above the data, or in the one before it if the last holds units. */
function commentedHeader(sample: Sample, after: number, before: number): Omit<Header, 'dataStart'> | undefined {
  const isWorded = (place: Place): boolean => /^(?!```).*?\p{L}/u.test(lineAt(sample.page.text, place));
  const near = sample.comments.filter((place) => place.line > after && place.line < before && isWorded(place));
  const [last, previous] = [near.at(-1), near.at(-2)].map((place) => place && commentAsNames(place, sample));
  if (!last) return undefined;
  const names = previous && isUnits(last, sample) ? rankNames([last, previous], sample) : [last];
  const note = `The names were taken from the comment on line ${names[0].line}. ${overruling(sample.page, 'header')}`;
  return { names, note };
}
