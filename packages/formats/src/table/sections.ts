// Rows that start with text and stand apart at either end of a table may be data, or settings that happen to fit.
import { leadingOption, type Terms } from '@thalweg/core/terms';
import { badData, quote } from '../errors.js';
import type { Row } from './rows.js';
import { countValues } from './runs.js';
import { isSummaryLabel } from './summaries.js';

/** Rows with values that no empty line divides. */
interface Section {
  readonly first: Row;
  last: Row;
  /** How many of its labels have the form of the first. */
  alike: number;
  rows: number;
  /** The fewest values in one of its rows. */
  fewest: number;
}

// A table in more parts than this uses empty lines to group its rows.
const MAX_SECTIONS = 12;
const FEW_ROWS = 2;

export class Sections {
  private readonly sections: Section[] = [];
  private readonly lead: number;
  private divided = true;

  /** `lead` is the column of the rows' labels. */
  constructor(lead: number) {
    this.lead = lead;
  }

  add(row: Row): void {
    this.divided ||= row.afterGap;
    if (countValues(row) === 0 || this.sections.length > MAX_SECTIONS) return;
    if (this.divided) this.sections.push({ first: row, last: row, rows: 0, alike: 0, fewest: Infinity });
    this.divided = false;
    const section = this.sections[this.sections.length - 1];
    section.last = row;
    section.rows++;
    if (this.formOf(row) === this.formOf(section.first)) section.alike++;
    section.fewest = Math.min(section.fewest, countValues(row));
  }

  /** Refuses a few rows apart that are labelled unlike the rest, and gives a note for others. */
  judge(terms: Terms): string[] {
    const { sections } = this;
    if (sections.length < 2 || sections.length > MAX_SECTIONS) return [];
    const main = sections.reduce((longest, section) => (section.rows > longest.rows ? section : longest));
    const labelOf = ({ cells }: Row): string => cells[this.lead] ?? '';
    const others = sections.filter((section) => section !== main && !isSummaryLabel(labelOf(section.first)));
    const uniform = main.alike > Math.max(FEW_ROWS, main.rows / 3);
    const odd = others.find(
      ({ first, rows, fewest }) =>
        uniform &&
        this.formOf(first) !== this.formOf(main.first) &&
        (rows <= FEW_ROWS || fewest < countValues(main.first)),
    );
    if (odd && others.every(({ rows }) => rows < main.rows)) {
      throw badData(
        `${quote(labelOf(odd.first))} stands apart from the other rows, and may be data or a setting. ` +
          `Choose with ${terms.option('lines')}, such as ${main.first.line}-${main.last.line}.`,
        odd.first.line,
      );
    }
    if (others.length === 0) return [];
    const { line } = others[0].first;
    return [
      `The rows from line ${line} stand apart, and were read as data. ${leadingOption(terms, 'lines')} leaves them out.`,
    ];
  }

  /** S12 is like S3, and D like A. */
  private formOf({ cells }: Row): string {
    return (cells[this.lead] ?? '').replace(/\d+/g, '0').replace(/^\p{L}$/u, 'a');
  }
}
