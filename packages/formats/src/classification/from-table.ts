import { leadingOption, type Terms } from '@thalweg/core/terms';
import { badData, quote, quoteAll } from '../errors.js';
import { IntList } from '../int-list.js';
import { RowBuilder } from '../row-builder.js';
import type { Column } from '../table/column.js';
import type { Grid } from '../table/grid.js';
import { noCompleteRow, ValueReader } from '../table/values.js';
import type { ClassificationData, ClassificationOptions } from './data.js';
import { LabelSet } from './labels.js';

const LABEL_NAME = /^(?:label|class|target)$/i;
// These also name features, so they count only on a column with two values.
const LIKELY_LABEL_NAME = /^(?:y|outcome|diagnosis|response|result)$|(?:label|class|target)$/i;
const IDENTIFIER_NAME =
  /^(?:id|index|unnamed: 0|#|row[ _.-]?(?:names?|number|no\.?)?|s\.? ?no\.?|serial no\.?)$|[ _.-]id$|^id[ _.-]/i;
const CAMEL_CASE_IDENTIFIER = /[a-z]I[dD]$/;

/** Takes one column of a table for the labels, and its other columns of numbers for the features. */
export function fromTable(grid: Grid, options: ClassificationOptions): ClassificationData {
  const { columns, lines } = grid;
  const notes = [...grid.notes];
  const ignored = new Set(options.ignore?.map((name) => grid.indexOf(name)));
  const given = options.label === undefined ? undefined : grid.indexOf(options.label);
  const candidates = given === undefined ? columns.flatMap((_, j) => (ignored.has(j) ? [] : [j])) : [given];

  const sets = columns.map(() => new LabelSet());
  lines.forEach((line, row) => {
    const record = grid.record(row);
    for (let k = 0; candidates[k] < record.count; k++) sets[candidates[k]].add(record.cell(candidates[k]), line);
  });
  const label = given ?? chooseLabel(columns, candidates, sets, notes, grid.settings.terms);
  const advice =
    given === undefined
      ? [`${leadingOption(grid.settings.terms, 'label')} names another column.`, ...grid.notes]
      : grid.notes;
  const classes = sets[label].classes(`column ${quote(columns[label].name)}`, advice);
  const signOf = sets[label].signer(classes);

  const used: number[] = [];
  const leftOut = new Map<string, string[]>();
  columns.forEach((column, j) => {
    if (j === label || ignored.has(j)) return;
    const reason = reasonToLeaveOut(grid, j);
    if (reason === undefined) used.push(j);
    else if (!leftOut.get(reason)?.push(column.name)) leftOut.set(reason, [column.name]);
  });
  for (const [reason, names] of leftOut) notes.push(`Left out ${reason}: ${quoteAll(names)}.`);
  if (used.length === 0) throw badData(['The table has no column of numbers to use as a feature.', ...notes].join(' '));

  const reader = new ValueReader(grid, used);
  const builder = new RowBuilder(used.reduce((sum, j) => sum + columns[j].numbers, 0));
  const labels = new IntList();
  for (let row = 0; row < lines.length; row++) {
    const sign = signOf(grid.record(row).cell(label));
    if (!reader.read(row) || Number.isNaN(sign)) continue;
    for (let k = 0; k < used.length; k++) builder.add(k, reader.values[k]);
    builder.keepRow();
    labels.push(sign);
  }
  if (labels.length === 0) throw noCompleteRow(grid, [label, ...used]);
  return {
    features: builder.build(used.length),
    featureNames: used.map((j) => columns[j].name),
    labels: Float64Array.from(labels.view()),
    classes,
    skippedRows: lines.length - labels.length,
    notes: [...notes, ...reader.notes()],
  };
}

function chooseLabel(
  columns: readonly Column[],
  candidates: number[],
  sets: LabelSet[],
  notes: string[],
  terms: Terms,
): number {
  const namesOf = (indices: number[]): string => quoteAll(indices.map((j) => columns[j].name));
  const binary = candidates.filter((j) => sets[j].labels.length === 2);
  const sole = (indices: number[]): number | undefined => (indices.length === 1 ? indices[0] : undefined);
  const label =
    binary.find((j) => LABEL_NAME.test(columns[j].name)) ??
    candidates.find((j) => LABEL_NAME.test(columns[j].name)) ??
    binary.findLast((j) => LIKELY_LABEL_NAME.test(columns[j].name)) ??
    binary.find((j) => j === candidates.at(-1)) ??
    binary.find((j) => j === candidates[0]) ??
    sole(binary);
  if (label === undefined && binary.length > 0) {
    throw badData(
      `Any of the columns ${namesOf(binary)} could hold the labels. Name one with ${terms.option('label')}.`,
    );
  }
  if (label === undefined) {
    // The likeliest column says what is wrong with it, such as a third label.
    const likeliest =
      candidates.findLast((j) => columns[j].texts > 0 && sets[j].labels.length > 1) ?? candidates.at(-1);
    if (likeliest === undefined) throw badData(`${leadingOption(terms, 'ignore')} leaves no column.`);
    return likeliest;
  }
  const others = binary.filter((j) => j !== label);
  const rivals =
    others.length > 0 ? ` Two values also stand in ${namesOf(others)}: ${terms.option('label')} chooses.` : '';
  notes.push(`The labels are in column ${quote(columns[label].name)}.${rivals}`);
  return label;
}

function reasonToLeaveOut(grid: Grid, j: number): string | undefined {
  const { name, headings, present, numeric, temporal } = grid.columns[j];
  if (present === 0) return 'for holding no values';
  // pandas and R write the index first, under no name.
  const index = j === 0 && headings.length === 0 && grid.columns.some((other) => other.headings.length > 0);
  if (index || IDENTIFIER_NAME.test(name) || CAMEL_CASE_IDENTIFIER.test(name)) return 'as an identifier';
  return numeric ? undefined : temporal ? 'for holding dates or times' : 'for holding text';
}
