// Turns a column of dates or times into numbers, and says in what unit and from what origin.
import { leadingOption, type Terms } from '@thalweg/core/terms';
import { badData, quote } from '../errors.js';
import { DAY_SECONDS, type DateOrder, parseDate, parseTime, splitDate } from '../moments.js';

/** A column's cells with their lines, in order. It can be gone through more than once. */
export type Cells = () => Iterable<readonly [cell: string, line: number]>;

/** Gives NaN for a cell that is not of the column's kind. */
export type Convert = (cell: string, line: number) => number;

export interface Calendar {
  readonly order: DateOrder;
  readonly earliest: string;
  /** Whether any date has a time of day other than midnight. */
  readonly timed: boolean;
  readonly notes: readonly string[];
}

const ORDER_NAMES = { dmy: 'day first', mdy: 'month first', ymd: 'year first' };

/** Settles the order of day and month by the dates that allow only one. */
export function calendarOf(name: string, cells: Cells, given: DateOrder | undefined, terms: Terms): Calendar {
  const only: Partial<Record<DateOrder, readonly [string, number]>> = {};
  let either: readonly [string, number] | undefined;
  for (const entry of given ? [] : cells()) {
    const [dayFirst, monthFirst] = [parseDate(entry[0], 'dmy'), parseDate(entry[0], 'mdy')];
    if (Object.is(dayFirst, monthFirst)) continue;
    if (Number.isNaN(monthFirst)) only.dmy ??= entry;
    else if (Number.isNaN(dayFirst)) only.mdy ??= entry;
    else either ??= entry;
  }
  if (only.dmy && only.mdy) {
    const message = `${quote(only.mdy[0])} in column ${quote(name)} has the month first, but ${quote(only.dmy[0])} on line ${only.dmy[1]} the day.`;
    throw badData(`${message} Write the column's dates in one way, or give ${terms.option('dateOrder')}.`, only.mdy[1]);
  }
  // Where dates have points, the day comes first.
  if (either && !only.dmy && !only.mdy && !/^\d+\./.test(either[0])) {
    const message = `${quote(either[0])} in column ${quote(name)} is ambiguous: the day or the month may come first.`;
    throw badData(`${message} Set ${terms.option('dateOrder')} to "dmy" or "mdy".`, either[1]);
  }
  const order = given ?? (only.mdy ? 'mdy' : 'dmy');
  const guessed = either ?? [only.dmy ?? only.mdy].find((entry) => entry && /^\d+\D\d+\D\d\d(?!\d)/.test(entry[0]));
  const notes = guessed
    ? [
        `Dates such as ${quote(guessed[0])} were read with the ${ORDER_NAMES[order]}. ${leadingOption(terms, 'dateOrder')} overrules that.`,
      ]
    : [];

  let least = Infinity;
  let earliest = '';
  let timed = false;
  for (const [cell] of cells()) {
    const seconds = parseDate(cell, order);
    if (seconds < least) [least, earliest] = [seconds, cell];
    timed ||= Math.abs(seconds % DAY_SECONDS) > 0;
  }
  return { order, earliest, timed, notes };
}

/** Days since the origin's earliest date, or seconds if the column has times of day. */
export function dateConverter(name: string, own: Calendar, origin: Calendar, notes: string[]): Convert {
  const [day, time] = splitDate(origin.earliest, origin.order);
  const unit = own.timed ? 1 : DAY_SECONDS;
  notes.push(
    ...own.notes,
    `Column ${quote(name)} was read as ${own.timed ? 'seconds' : 'days'} since ${origin.earliest}.`,
  );
  return (cell) => {
    const parts = splitDate(cell, own.order);
    return (parts[0] - day + (parts[1] - time)) / unit;
  };
}

/** Seconds since 0:00. Times that rise, but for falling back at midnight, go on into the next day. */
export function timeConverter(name: string, cells: Cells, notes: string[]): Convert {
  const midnights: number[] = [];
  let previous = Number.NaN;
  let clock = true;
  let short: string | undefined;
  for (const [cell, line] of cells()) {
    const seconds = parseTime(cell);
    if (Number.isNaN(seconds)) continue;
    if (/^\d+:\d\d$/.test(cell)) short ??= cell;
    // A log that passes midnight has a gap of a few hours at most.
    if (previous - seconds > (3 / 4) * DAY_SECONDS) midnights.push(line);
    else if (seconds < previous) clock = false;
    if (seconds < 0 || seconds >= DAY_SECONDS) clock = false;
    previous = seconds;
  }
  const form = short ? `, with ${quote(short)} as hours and minutes` : '';
  const wraps = clock && midnights.length > 0;
  const days = wraps ? ` The times pass midnight on line ${midnights[0]}, and count on from there.` : '';
  notes.push(`Column ${quote(name)} was read as seconds since 0:00:00${form}.${days}`);
  if (!wraps) return parseTime;
  // The lines are asked for in ascending order.
  let passed = 0;
  return (cell, line) => {
    while (midnights[passed] <= line) passed++;
    return parseTime(cell) + passed * DAY_SECONDS;
  };
}
