import { ThalwegError } from '@thalweg/core';
import { leadingOption, termsOf } from '@thalweg/core/terms';
import type { SparseMatrix } from '@thalweg/linalg';
import { quote } from '../errors.js';
import type { Examples } from '../libsvm.js';
import { countsRows } from '../precomputed-kernel.js';
import { RowBuilder } from '../row-builder.js';
import { refuseTableOptions } from '../table/options.js';
import type { ClassificationData, ClassificationOptions } from './data.js';
import { LabelSet } from './labels.js';

/** Turns the labels of a LIBSVM file into signs, and leaves out the features that the caller names. */
export function fromLibsvm(examples: Examples, options: ClassificationOptions): ClassificationData {
  if (options.label !== undefined) {
    throw new ThalwegError(
      'invalid-argument',
      `${leadingOption(termsOf(options), 'label')} is for tables: in a LIBSVM file the label is first.`,
    );
  }
  refuseTableOptions(options, 'LIBSVM');
  const { labels, labelOfRow, skippedRows, firstIndex } = examples;
  const set = new LabelSet();
  for (const { text, line } of labels) set.add(text, line);
  const classes = set.classes('the file');

  const { columns, rowStarts } = examples.features;
  const ignored = new Set<number>();
  for (const name of options.ignore ?? []) {
    const column = Number(name) - firstIndex;
    if (!Number.isInteger(column) || column < 0 || column >= columns) {
      const range = `${firstIndex} to ${firstIndex + columns - 1}`;
      const message = `${leadingOption(termsOf(options), 'ignore')} holds ${quote(String(name))}, but the file's features are ${range}.`;
      throw new ThalwegError('invalid-argument', message);
    }
    ignored.add(column);
  }

  const notes: string[] = [];
  if (firstIndex === 0) notes.push('The file has a feature 0, so its indices count from 0.');
  if (firstIndex === 0 && !ignored.has(0) && countsRows(examples.features)) {
    notes.push(
      'Feature 0 counts the rows, as in a precomputed kernel, and was kept. ' +
        `If it is an identifier, leave it out with ${termsOf(options).option('ignore')}.`,
    );
  }
  const empty = labelOfRow.filter((_, row) => rowStarts[row] === rowStarts[row + 1]).length;
  if (empty > 0) notes.push(`Rows with no features were kept as rows of zeros: ${empty}.`);

  // A feature that is left out keeps its column, empty, so that the others keep their indices.
  const features = ignored.size > 0 ? withEmptyColumns(examples.features, ignored) : examples.features;
  const signs = labels.map(({ text }) => text).map(set.signer(classes));
  return { features, labels: Float64Array.from(labelOfRow, (k) => signs[k]), classes, skippedRows, notes };
}

function withEmptyColumns(matrix: SparseMatrix, emptied: ReadonlySet<number>): SparseMatrix {
  const { rows, columns, rowStarts, columnIndices, values } = matrix;
  const builder = new RowBuilder(values.length);
  for (let i = 0; i < rows; i++) {
    for (let k = rowStarts[i]; k < rowStarts[i + 1]; k++) {
      if (!emptied.has(columnIndices[k])) builder.add(columnIndices[k], values[k]);
    }
    builder.keepRow();
  }
  return builder.build(columns);
}
