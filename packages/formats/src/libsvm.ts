// The data format of Chang and Lin, "LIBSVM: A Library for Support Vector Machines".
import type { SparseMatrix } from '@thalweg/linalg';
import { decodeBytes, type FileContent } from './decode.js';
import { badData, quote } from './errors.js';
import { IntList } from './int-list.js';
import { checkDimension, tooLarge } from './limits.js';
import { isMissing, parseStrict } from './numbers.js';
import { isPrecomputedKernel } from './precomputed-kernel.js';
import { RowBuilder } from './row-builder.js';
import { Scanner } from './scanner.js';

export interface LibsvmData {
  /** One row for each example. The file's first feature is column 0. */
  readonly features: SparseMatrix;
  /** The labels as the file gives them. */
  readonly labels: Float64Array;
  /** How many rows were dropped for a missing value. */
  readonly skippedRows: number;
}

/** The examples in a file, before their labels mean anything. */
export interface Examples {
  readonly features: SparseMatrix;
  /** The distinct labels in order of appearance, each with its first line. */
  readonly labels: readonly { readonly text: string; readonly line: number }[];
  /** Each row's place among those. */
  readonly labelOfRow: Int32Array;
  readonly skippedRows: number;
  /** The index that the file gives to column 0. */
  readonly firstIndex: number;
}

const COLON = 0x3a;
// A row may have no features, so one line does not tell the format.
const SNIFFED_BYTES = 2 ** 16;
// Each takes about 100 bytes of the heap.
const MAX_LABELS = 2 ** 22;
// A table's first line has delimiters, or words beside each other, and a label is no date.
const TABLE_LINE = /^\S*(?:[;|]|,\D)|^\S+[ \t]+[^\s:#]+(?:\s|$)|^\d+[-/.]\d+[-/.]\d+\s/;
const LIBSVM_LINE =
  /^[ \t]*[^\s#%,;][^\s,;]*(?:,\d+)*[^\S\r\n]+(?:qid:\d+\s+)?\d+:[^\s:;,]+(?:[^\S\r\n]+\d+:|[ \t]*(?:#|$))/m;

/** Reads lines of `label index:value index:value …`. Indices count from 1, or from 0 if the file has a 0. */
export function readLibsvm(input: FileContent): LibsvmData {
  const { features, labels, labelOfRow, skippedRows } = readExamples(decodeBytes(input));
  const values = labels.map(({ text, line }) => {
    const value = parseStrict(text);
    if (!Number.isFinite(value)) throw badData(`the label ${quote(text)} is not a finite number.`, line);
    return value;
  });
  return { features, labels: Float64Array.from(labelOfRow, (k) => values[k]), skippedRows };
}

/** Whether a file's head has a line in this format. */
export function looksLikeLibsvm(bytes: Uint8Array): boolean {
  const head = new TextDecoder().decode(bytes.subarray(0, SNIFFED_BYTES));
  const [first = ''] = /^[ \t]*[^\s#%`].*/m.exec(head) ?? [];
  // Times of day look like index:value, but only one to a line.
  return (
    LIBSVM_LINE.test(head) && (!TABLE_LINE.test(first.trim()) || /\s\d+:[^\s:]+[ \t]+\d+:[^\s:]+[ \t]+\d+:/.test(head))
  );
}

export function readExamples(bytes: Uint8Array): Examples {
  let colons = 0;
  for (let at = 0; at < bytes.length; at++) if (bytes[at] === COLON) colons++;
  const builder = new RowBuilder(colons);
  const scanner = new Scanner(bytes);
  const labels: { text: string; line: number }[] = [];
  const places = new Map<string, number>();
  const labelOfRow = new IntList();
  const indices: number[] = [];
  let skippedRows = 0;
  let pairs = 0;
  let firstIndex = 1;
  let lastIndex = -1;
  while (scanner.seekToken()) {
    const label = scanner.word();
    if (label.includes(':')) throw scanner.error(`the line starts with ${quote(label)}, and so has no label.`);
    if (label.includes(',')) refuseSeveralLabels(label, scanner);
    let complete = true;
    indices.length = 0;
    while (scanner.hasToken()) {
      const index = scanner.key();
      if (Number.isNaN(index)) {
        // SVMlight's query identifiers are no features.
        if (scanner.lastToken().startsWith('qid:')) continue;
        throw scanner.error(
          `expected index:value, with an index of 0 or more, but found ${quote(scanner.lastToken())}.`,
        );
      }
      checkDimension('the feature index', index, bytes.length, scanner.line);
      const value = scanner.number();
      if (Number.isFinite(value)) builder.add(index, value);
      else if (scanner.lastToken() === '') throw scanner.error(`feature ${index} has no value after its colon.`);
      else if (isMissing(scanner.lastToken())) complete = false;
      else throw scanner.notFinite(`feature ${index}'s value`);
      indices.push(index);
      firstIndex = Math.min(firstIndex, index);
      lastIndex = Math.max(lastIndex, index);
    }
    refuseRepeats(indices, scanner);
    // "+" and "-" are labels.
    if (complete && (label === '-' || !isMissing(label))) {
      builder.keepRow();
      pairs += indices.length;
      if (!places.has(label)) places.set(label, labels.push({ text: label, line: scanner.line }) - 1);
      if (labels.length > MAX_LABELS) throw tooLarge(`The file has more than ${MAX_LABELS} different labels`);
      labelOfRow.push(places.get(label) ?? 0);
    } else {
      builder.dropRow();
      skippedRows++;
    }
  }
  if (labels.length === 0) {
    throw badData(
      skippedRows > 0 ? 'No row is left: each lacks a value.' : 'The file is empty, or holds only comments.',
    );
  }
  const features = builder.build(Math.max(0, lastIndex + 1 - firstIndex), firstIndex);
  if (firstIndex === 0 && isPrecomputedKernel(features, pairs)) {
    throw badData(
      'The file holds a precomputed kernel, which is not read: "0:" gives the number of each row, and is no feature. ' +
        'Give the features themselves. If these are features, count their indices from 1.',
    );
  }
  return { features, labels, labelOfRow: labelOfRow.view(), skippedRows, firstIndex };
}

function refuseSeveralLabels(label: string, scanner: Scanner): void {
  if (!/[^,],[^,]/.test(label)) return;
  const advice = /^[-+]?\d+,\d+$/.test(label) ? ' If that is one number, write it with a decimal point.' : '';
  throw scanner.error(`${quote(label)} gives several labels, and multi-label data is not read.${advice}`);
}

function refuseRepeats(indices: number[], scanner: Scanner): void {
  if (indices.every((index, k) => k === 0 || index > indices[k - 1])) return;
  const repeated = indices.sort((a, b) => a - b).find((index, k) => index === indices[k - 1]);
  if (repeated !== undefined) throw scanner.error(`feature ${repeated} is given twice.`);
}
