// Writes the cells of one column in one way, since the rules for tables judge a column as a whole.
import type { DecimalMark } from '../numbers.js';
import { cellText } from '../table/cell-text.js';
import { type Cell, UNSAVED } from './cells.js';
import { dateText, isCalendarDate, isMidnight, millisecondsOf, timeText } from './serial-dates.js';

/** Whoever selects the column is shown this as the cell that is no number. */
const UNSAVED_TEXT = 'a formula with no saved value';
// The rules for tables take hours of up to four digits for a time.
const LONGEST_TIME_MILLISECONDS = 10_000 * 3_600_000;

export class SheetColumn {
  /** How many of its cells are numbers, dates or times, and how many are formulas with no saved value. */
  numbers = 0;
  unsaved = 0;
  private hasPercent = false;
  private hasPlain = false;
  private hasTimeOfDay = false;
  private hasLongTime = false;
  private lastElapsed = Number.NaN;
  private elapsedFalls = false;
  private elapsedLeavesDay = false;

  /** Whether its times are written as numbers: as text they would be too long, or seem to pass midnight. */
  get inSeconds(): boolean {
    return this.hasLongTime || (this.elapsedFalls && !this.elapsedLeavesDay);
  }

  /** Takes note of a cell. Call it for all of them, from the top, before any is written. */
  survey({ value, display }: Cell): void {
    if (value === UNSAVED) this.unsaved++;
    if (typeof value !== 'number') return;
    this.numbers++;
    if (display === 'percent') this.hasPercent ||= value !== 0;
    else if (display === 'plain') this.hasPlain ||= value !== 0;
    else if (display === 'date' || display === 'date-time')
      this.hasTimeOfDay ||= display === 'date-time' || !isMidnight(value);
    else this.hasLongTime ||= !(Math.abs(millisecondsOf(value)) < LONGEST_TIME_MILLISECONDS);
    if (display === 'elapsed') {
      this.elapsedFalls ||= this.lastElapsed - value > 1 / 2;
      this.elapsedLeavesDay ||= value < 0 || value >= 1;
      this.lastElapsed = value;
    }
  }

  text({ value, display }: Cell, decimal: DecimalMark | undefined): string {
    if (typeof value !== 'number') return value === UNSAVED ? UNSAVED_TEXT : cellText(value, decimal);
    if (display === 'date' || display === 'date-time')
      return isCalendarDate(value) ? dateText(value, this.hasTimeOfDay) : 'a date out of range';
    if (display === 'clock' || display === 'elapsed')
      return this.inSeconds ? cellText(millisecondsOf(value) / 1000, decimal) : timeText(value);
    // Zero is the same either way, and a format often has a section of its own for it.
    const isPercent = value === 0 && this.hasPercent !== this.hasPlain ? this.hasPercent : display === 'percent';
    // 5% is kept as 0.05. Sixteen digits would show the product's rounding.
    return isPercent ? `${cellText(Number((100 * value).toPrecision(15)), decimal)}%` : cellText(value, decimal);
  }
}
