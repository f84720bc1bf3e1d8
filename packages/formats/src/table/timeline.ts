// Turns a column of dates or times into numbers, and says in what unit and from what origin.
import { badData, quote } from '../errors.js';
import { DAY_SECONDS, type DateStyle, FIRST_YEAR, hasShortYear, parseDate, parseTime, splitDate } from '../moments.js';
import type { Grid } from './grid.js';
import { overruling } from './options.js';

/** Gives NaN for a cell that is not of the column's kind. */
export type Convert = (cell: string, line: number) => number;

export interface Calendar extends DateStyle {
  readonly earliest: string;
  /** Whether any date is written with a time of day. */
  readonly timed: boolean;
  readonly notes: readonly string[];
}

const ORDER_NAMES = { dmy: 'day first', mdy: 'month first', ymd: 'year first' };

/** Settles the order of day and month by the dates that allow only one, and gives a date for which it was a guess. */
function orderOf(grid: Grid, index: number): [order: DateStyle['order'], guessed: string | undefined] {
  const { terms } = grid.settings;
  const first: Partial<Record<'dmy' | 'mdy' | 'either', readonly [cell: string, line: number]>> = {};
  grid.lines.forEach((line, row) => {
    const cell = grid.record(row).cell(index);
    if (/^\d{4}/.test(cell)) return;
    const [dayFirst, monthFirst] = [parseDate(cell, { order: 'dmy' }), parseDate(cell, { order: 'mdy' })];
    const only = Number.isNaN(monthFirst) ? 'dmy' : Number.isNaN(dayFirst) ? 'mdy' : 'either';
    if (!Object.is(dayFirst, monthFirst)) first[only] ??= [cell, line];
  });
  const { dmy, mdy, either } = first;
  const name = quote(grid.columns[index].name);
  if (dmy && mdy) {
    const message = `${quote(mdy[0])} in column ${name} has the month first, but ${quote(dmy[0])} on line ${dmy[1]} the day.`;
    throw badData(`${message} Write the column's dates in one way, or give ${terms.option('dateOrder')}.`, mdy[1]);
  }
  // Where dates have points, the day comes first.
  if (either && !dmy && !mdy && !/^\d+\./.test(either[0])) {
    const message = `${quote(either[0])} in column ${name} is ambiguous: the day or the month may come first.`;
    throw badData(`${message} Set ${terms.option('dateOrder')} to "dmy" or "mdy".`, either[1]);
  }
  const [sure = ''] = dmy ?? mdy ?? [];
  return [mdy ? 'mdy' : 'dmy', either?.[0] ?? (sure && hasShortYear(sure) ? sure : undefined)];
}

export function calendarOf(grid: Grid, index: number): Calendar {
  const { settings } = grid;
  const [order, guessed] = settings.dateOrder ? [settings.dateOrder] : orderOf(grid, index);
  const style = { order, firstYear: settings.firstYear };
  let [least, earliest, timed] = [Infinity, '', false];
  let short: string | undefined;
  for (const row of grid.lines.keys()) {
    const cell = grid.record(row).cell(index);
    const seconds = parseDate(cell, style);
    if (Number.isNaN(seconds)) continue;
    if (seconds < least) [least, earliest] = [seconds, cell];
    timed ||= cell.includes(':');
    if (short === undefined && hasShortYear(cell)) short = cell;
  }
  const how = `were read with the ${ORDER_NAMES[order]}. ${overruling(settings, 'dateOrder')}`;
  const notes = guessed ? [`Dates such as ${quote(guessed)} ${how}`] : [];
  if (short !== undefined && settings.firstYear === undefined) {
    const years = `were read as years from ${FIRST_YEAR} to ${FIRST_YEAR + 99}`;
    notes.push(`Years with no century, as in ${quote(short)}, ${years}. ${overruling(settings, 'firstYear')}`);
  }
  return { ...style, earliest, timed, notes };
}

/** Days since the origin's earliest date, or seconds if the column has times of day. */
export function dateConverter(name: string, own: Calendar, origin: Calendar, notes: string[]): Convert {
  const [day, time] = splitDate(origin.earliest, origin);
  const [unit, units] = own.timed ? [1, 'seconds'] : [DAY_SECONDS, 'days'];
  notes.push(...own.notes, `Column ${quote(name)} was read as ${units} since ${origin.earliest}.`);
  return (cell) => {
    const parts = splitDate(cell, own);
    return (parts[0] - day + (parts[1] - time)) / unit;
  };
}

/** Seconds since 0:00. Times that rise, but for falling back at midnight, go on into the next day. */
export function timeConverter(grid: Grid, index: number, notes: string[]): Convert {
  const midnights: number[] = [];
  let [previous, clock] = [Number.NaN, true];
  let short: string | undefined;
  grid.lines.forEach((line, row) => {
    const cell = grid.record(row).cell(index);
    const seconds = parseTime(cell);
    if (Number.isNaN(seconds)) return;
    if (/^\d+:\d\d$/.test(cell)) short ??= cell;
    // A log that passes midnight has a gap of a few hours at most.
    if (previous - seconds > (3 / 4) * DAY_SECONDS) midnights.push(line);
    else if (seconds < previous) clock = false;
    if (seconds < 0 || seconds >= DAY_SECONDS) clock = false;
    previous = seconds;
  });
  const form = short ? `, with ${quote(short)} as hours and minutes` : '';
  const wraps = clock && midnights.length > 0;
  const days = wraps ? ` The times pass midnight on line ${midnights[0]}, and count on from there.` : '';
  notes.push(`Column ${quote(grid.columns[index].name)} was read as seconds since 0:00:00${form}.${days}`);
  if (!wraps) return parseTime;
  // The lines are asked for in ascending order.
  let passed = 0;
  return (cell, line) => {
    while (midnights[passed] <= line) passed++;
    return parseTime(cell) + passed * DAY_SECONDS;
  };
}
