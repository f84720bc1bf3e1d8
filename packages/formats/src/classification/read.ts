import { ThalwegError } from '@thalweg/core';
import { leadingOption, termsOf } from '@thalweg/core/terms';
import { decode, decodeBytes, type FileContent, unpacked } from '../decode.js';
import { badData, quote } from '../errors.js';
import { looksLikeLibsvm, readExamples } from '../libsvm.js';
import { openGrid } from '../table/open.js';
import { isWorkbook, openWorkbook } from '../workbook/open.js';
import type { ClassificationData, ClassificationOptions } from './data.js';
import { fromLibsvm } from './from-libsvm.js';
import { fromTable } from './from-table.js';

// Measurements in unlike units differ by a few thousand times. A serial number stands out by far more.
const OUTLYING_SCALE = 1e4;

/** Reads examples with two labels, numbers or text, from a LIBSVM file or a table. */
export function readClassification(input: FileContent, options: ClassificationOptions = {}): ClassificationData {
  checkIgnore(options);
  const content = unpacked(input);
  const bytes = decodeBytes(content, options);
  if (!looksLikeLibsvm(bytes))
    return withNotes(fromTable(openGrid(decode(content, options), options), options), options);
  const examples = readExamples(bytes);
  return withNotes(fromLibsvm(examples, options), options, examples.firstIndex);
}

/** As `readClassification`, and reads a workbook too. */
export async function readClassificationAsync(
  input: FileContent,
  options: ClassificationOptions = {},
): Promise<ClassificationData> {
  checkIgnore(options);
  const content = unpacked(input);
  return isWorkbook(content)
    ? withNotes(fromTable(await openWorkbook(content, options), options), options)
    : readClassification(content, options);
}

function checkIgnore(options: ClassificationOptions): void {
  const { ignore } = options;
  if (ignore !== undefined && !Array.isArray(ignore)) {
    throw new ThalwegError(
      'invalid-argument',
      `${leadingOption(termsOf(options), 'ignore')} must be an array of column names or numbers.`,
    );
  }
}

/** Checks that both labels are left, and says which is which, and whether a feature stands out. */
function withNotes(data: ClassificationData, options: ClassificationOptions, firstIndex = 1): ClassificationData {
  const [negative, positive] = data.classes.map((label) => (typeof label === 'string' ? quote(label) : label));
  if (data.labels.every((sign) => sign === data.labels[0])) {
    throw badData(`Every row with the label ${data.labels[0] < 0 ? positive : negative} lacks a value.`);
  }
  if (negative !== -1 || positive !== 1) data.notes.push(`The label ${negative} is −1, and ${positive} is +1.`);
  const outlier = outlyingFeature(data);
  if (outlier !== undefined) {
    const name = data.featureNames ? quote(data.featureNames[outlier]) : outlier + firstIndex;
    data.notes.push(
      `Feature ${name} is over ${OUTLYING_SCALE} times as large as any other, and was kept. ` +
        `If it is an identifier, leave it out with ${termsOf(options).option('ignore')}.`,
    );
  }
  return data;
}

/** The column whose largest value dwarfs those of all the others, if there is one. */
function outlyingFeature({ features: { columnIndices, values } }: ClassificationData): number | undefined {
  let top = 0;
  for (let k = 1; k < values.length; k++) if (Math.abs(values[k]) > Math.abs(values[top])) top = k;
  let others = 0;
  for (let k = 0; k < values.length; k++) {
    if (columnIndices[k] !== columnIndices[top]) others = Math.max(others, Math.abs(values[k]));
  }
  return others > 0 && Math.abs(values[top]) > OUTLYING_SCALE * others ? columnIndices[top] : undefined;
}
