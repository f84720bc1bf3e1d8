// A table in JSON: records, columns, or rows. Its structure says what is data, so nothing is guessed.
import { isRecord } from '@thalweg/core/internal';
import { badData, badOption, quote, quoteAll } from '../errors.js';
import { MAX_COLUMNS, tooLarge } from '../limits.js';
import { CELL_DELIMITER, cellText } from './cell-text.js';
import type { Outline } from './grid.js';
import type { Settings } from './options.js';

type Fields = Record<string, unknown>;

interface Found {
  /** Empty if the rows are bare lists. */
  readonly names: readonly string[];
  readonly rows: readonly (readonly unknown[])[];
  /** The keys beside the table, which are left out. */
  readonly others?: readonly string[];
}

const FORMS = 'a list of records, a list of rows, or an object with a list for each column';
// A title in brackets, such as [Data], starts otherwise.
const JSON_START = /^\s*(?:\[\s*(?:[[{\]]|(?:-?\d[\d.eE+-]*|"[^"\n]*"|null|NaN)\s*(?:,|\]\s*$))|\{\s*["}])/;
// Parsed, a value takes up to 80 bytes of the heap.
const MAX_VALUES = 2 ** 22;
const WRAPPING_LENGTH = 4096;
const MAX_DEPTH = 64;
// Records that share few keys make a table far larger than their file.
const MAX_CELLS = 2 ** 24;

/** The table in a text, if that is JSON. The "line" of a row is its place among the records, counted from 1. */
export function jsonOutline(file: string, settings: Settings): Outline | undefined {
  const json = withoutWrapping(file);
  if (!JSON_START.test(json)) return undefined;
  const data = parse(json);
  if (data === undefined) return undefined;
  if (settings.header !== undefined)
    throw badOption(settings.terms, 'header', settings.header, 'left out, since JSON has its own names');
  const { names, rows, others = [] } = findTable(data) ?? { names: [], rows: [] };
  const { ranges = [[1, Infinity]] } = settings;
  const isChosen = (line: number): boolean => ranges.some(([first, last]) => line >= first && line <= last);
  const lines = Int32Array.from(rows, (_, i) => i + 1).filter(isChosen);
  if (lines.length === 0) throw badData(`The JSON holds no table: ${FORMS}.`);
  const width = rows.reduce((most, row) => Math.max(most, row.length), names.length);
  checkSize(width, 1);

  const textOf = (value: unknown): string => cellText(value, settings.decimal);
  const texts = Array.from(lines, (line) => Array.from(rows[line - 1], textOf).join(CELL_DELIMITER));
  const positions = new Int32Array(lines.length);
  for (let i = 1; i < texts.length; i++) positions[i] = positions[i - 1] + texts[i - 1].length + 1;
  const notes = others.length > 0 ? [`Left out beside the table: ${quoteAll(others)}.`] : [];
  const headings = names.length > 0 ? [names] : [];
  const text = texts.join('\n');
  return { text, delimiter: CELL_DELIMITER, headings, width, positions, lines, marks: settings.missing, notes };
}

/** Leaves off the comments and Markdown's fences that come with pasted JSON. */
function withoutWrapping(file: string): string {
  const start = /^(?:(?:\/\/|#|```).*[\r\n]\s*)+/.exec(file.slice(0, WRAPPING_LENGTH))?.[0].length;
  if (start === undefined) return file;
  const rest = file.slice(start).trimEnd();
  return rest.endsWith('```') ? rest.slice(0, -'```'.length) : rest;
}

function checkSize(columns: number, rows: number): void {
  if (columns > MAX_COLUMNS) throw tooLarge(`The JSON has more than ${MAX_COLUMNS} columns`);
  if (columns * rows > MAX_CELLS) throw tooLarge(`The JSON makes a table of more than ${MAX_CELLS} cells`);
}

/** Reads JSON or one JSON value a line, with the NaN and Infinity that Python writes. Gives nothing for a table below a line of JSON. */
function parse(json: string): unknown {
  const pieces: string[] = [];
  let [copied, values, tops] = [0, 0, 0];
  const replace = (at: number, length: number, text: string): void => {
    pieces.push(json.slice(copied, at), text);
    copied = at + length;
  };
  for (let at = 0, depth = 0; at < json.length; at++) {
    const character = json[at];
    if (character <= ' ') continue;
    if (depth === 0) {
      if (character !== '[' && character !== '{') return undefined;
      if (tops++ > 0) replace(at, 0, ',');
    }
    if (character === '"') {
      for (at++; at < json.length && json[at] !== '"'; at++) if (json[at] === '\\') at++;
    } else if (character === '[' || character === '{') {
      values++;
      if (++depth > MAX_DEPTH) throw tooLarge(`The JSON is nested more than ${MAX_DEPTH} deep`);
    } else if (character === ']' || character === '}') depth--;
    else if (character === ',') values++;
    else if (character === 'N' || character === 'I' || (character === '-' && json[at + 1] === 'I')) {
      const word = ['NaN', 'Infinity', '-Infinity'].find((each) => json.startsWith(each, at));
      if (word) replace(at, word.length, `"${word}"`);
      if (word && copied > at) at = copied - 1;
      values++;
    }
    if (values > MAX_VALUES) throw tooLarge(`The JSON has more than ${MAX_VALUES} values`, 'Save it as CSV.');
  }
  const text = pieces.join('') + json.slice(copied);
  try {
    return JSON.parse(tops > 1 ? `[${text}]` : text);
  } catch (error) {
    const cause = (error as Error).message.replace(/\s+/g, ' ');
    throw badData(`The file starts like JSON, but is truncated or not valid: ${cause}`);
  }
}

const isPlain = (value: unknown): boolean => typeof value !== 'object' || value === null;
const isColumn = (value: unknown): value is unknown[] =>
  Array.isArray(value) && value.length > 0 && value.every(isPlain);

function findTable(data: unknown): Found | undefined {
  if (Array.isArray(data)) return fromList(data);
  if (!isRecord(data)) return undefined;
  const keys = Object.keys(data);
  const beside = (...used: string[]): string[] => keys.filter((key) => !used.includes(key));
  // pandas' "split".
  if (isColumn(data.columns) && Array.isArray(data.data) && data.data.every(Array.isArray)) {
    return { names: data.columns.map(String), rows: data.data, others: beside('columns', 'data') };
  }
  const isFlat = (value: unknown): boolean => isRecord(value) && Object.values(value).every(isPlain);
  if (keys.length > 0 && Object.values(data).every(isFlat)) return fromObjects(data as Record<string, Fields>);

  const tables = keys.flatMap((key) => {
    // pandas' "table" describes its columns in a list of records.
    const table = isColumn(data[key]) || key === 'schema' ? undefined : findTable(data[key]);
    return table?.rows.some((row) => row.some((value) => /\d/.test(String(value)))) ? [{ key, table }] : [];
  });
  const columns = keys.filter((key) => isColumn(data[key]));
  if (tables.length > 1) {
    const places = quoteAll(tables.map(({ key }) => key));
    throw badData(`The JSON holds several tables, under ${places}. Save the one to read in a file of its own.`);
  }
  const longest = columns.reduce((most, key) => Math.max(most, (data[key] as unknown[]).length), 0);
  if (tables.length === 1 && tables[0].table.rows.length >= longest) {
    const [{ key, table }] = tables;
    return { ...table, others: [...beside(key), ...(table.others ?? [])] };
  }
  const others = keys.filter((key) => !isColumn(data[key]));
  return columns.length > 0 ? { ...fromColumns(data, columns), others } : undefined;
}

function fromList(list: readonly unknown[]): Found | undefined {
  if (list.length === 0) return undefined;
  if (list.every(isPlain)) return { names: [], rows: list.map((value) => [value]) };
  if (list.every(isRecord)) return fromRecords(list);
  if (!list.every(Array.isArray)) return undefined;
  const named = list.length > 1 && list[0].every((name) => typeof name === 'string' && !/^[\d.,+-]+$/.test(name));
  return named ? { names: list[0], rows: list.slice(1) } : { names: [], rows: list };
}

function fromColumns(data: Fields, names: readonly string[]): Found {
  const columns = names.map((name) => data[name] as unknown[]);
  const odd = columns.findIndex(({ length }) => length !== columns[0].length);
  if (odd < 0) return { names, rows: columns[0].map((_, i) => columns.map((column) => column[i])) };
  const usual = `${quote(names[0])} has ${columns[0].length}`;
  throw badData(`The column ${quote(names[odd])} has ${columns[odd].length} values, but ${usual}.`);
}

/** An object of objects has the columns outside, as pandas writes by default, unless the rows' numbers are there. */
function fromObjects(data: Record<string, Fields>): Found {
  const counts = (keys: string[]): boolean => keys.every((key) => /^\d/.test(key));
  const [first] = Object.values(data);
  if (counts(Object.keys(data)) && !counts(Object.keys(first))) return fromRecords(Object.values(data));
  const { names: labels, rows: columns } = fromRecords(Object.values(data));
  return { names: Object.keys(data), rows: labels.map((_, i) => columns.map((column) => column[i])) };
}

/** A field within a field is named by both, as in "position.x". */
function fromRecords(records: readonly Fields[]): Found {
  const places = new Map<string, number>();
  const fill = (row: unknown[], record: Fields, prefix: string): unknown[] => {
    for (const [key, value] of Object.entries(record)) {
      const name = prefix + key;
      if (isRecord(value)) fill(row, value, `${name}.`);
      else {
        if (!places.has(name)) checkSize(places.set(name, places.size).size, records.length);
        row[places.get(name) ?? 0] = value;
      }
    }
    return row;
  };
  const rows = records.map((record) => fill(new Array(places.size), record, ''));
  return { names: [...places.keys()], rows };
}
