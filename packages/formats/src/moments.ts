// Dates and times of day, as cells spell them.

/** The order of day, month and year in a date that is all digits and does not start with a year of four. */
export type DateOrder = 'dmy' | 'mdy' | 'ymd';

/** What a date's text may leave open. */
export interface DateStyle {
  readonly order: DateOrder;
  /** The first of the hundred years that a year of two digits may stand for. */
  readonly firstYear?: number;
}

export const DAY_SECONDS = 86_400;

const MAX_LENGTH = 48;
const MONTHS = 'january february march april may june july august september october november december'.split(' ');
/** POSIX's rule for a year of two digits. */
export const FIRST_YEAR = 1969;

// Most text fails this, and is spared the rest.
const MAY_BE_MOMENT = /\d[-/.:年]\d|jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec/i;
// The commonest form is known at once, if its day is in every month.
const ISO_DATE = /^[12]\d{3}-(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])(?:[T ][0-2]\d:[0-5]\d:[0-5]\d(?:\.\d{1,9})?Z?)?$/;
const CLOCK = /^(-?)(\d{1,4}):([0-5]\d)(?::([0-5]\d|60))?(\.\d+|(?<=:\d\d:\d\d),\d+)?(?: ?([ap])\.?m\.?)?$/i;
const TIME_OF_DATE =
  /(?:T|,? +|_)(\d\d?:\d\d(?::\d\d(?:[.,]\d+)?)?(?: ?[ap]\.?m\.?)?)(?: ?(?:Z|UTC|GMT)?(?:([+-]\d\d):?(\d\d)?)?)$/i;
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? +/i;
const YEAR_FIRST = /^(\d{4})(?:([-/.])(\d\d?)\2(\d\d?)|-(\d\d)|年(\d\d?)月(\d\d?)日)$/;
const YEAR_LAST = /^(\d\d?)([-/.])(\d\d?)\2(\d\d|\d{4})$/;
const DAY_AND_NAME = /^(?:(\d\d?)\.?[- /]?)?([a-z]{3,9})\.?[- /]?(\d{4}|(?<=\d.*)\d\d)$/i;
const NAME_AND_DAY = /^([a-z]{3,9})\.?[- ](\d\d?)(?:st|nd|rd|th)?(?:, ?|[- ])(\d{4})$/i;

/** Whether a cell is a date, with or without a time, or a time alone. */
export function momentKind(cell: string): 'date' | 'time' | undefined {
  if (ISO_DATE.test(cell)) return 'date';
  if (cell.length > MAX_LENGTH || !MAY_BE_MOMENT.test(cell)) return undefined;
  if (!Number.isNaN(parseTime(cell))) return 'time';
  return Number.isNaN(parseDate(cell, { order: 'dmy' })) && Number.isNaN(parseDate(cell, { order: 'mdy' }))
    ? undefined
    : 'date';
}

/** Whether a date leaves out its century. */
export const hasShortYear = (date: string): boolean => !/\d{4}/.test(date.replace(/\d\d?:.*/, ''));

/** The seconds in a time of day or a duration, or NaN. 12:30 is hours and minutes, and 12:30.5 minutes and seconds. */
export function parseTime(cell: string): number {
  const match = CLOCK.exec(cell);
  if (!match) return Number.NaN;
  const [, sign, first, second, third, fraction = '', half] = match;
  if (half && Number(first) > 12) return Number.NaN;
  const hours = half ? (Number(first) % 12) + (/p/i.test(half) ? 12 : 0) : Number(first);
  const minutes = 60 * hours + Number(second);
  const whole = third === undefined && fraction ? minutes : 60 * minutes + Number(third ?? 0);
  return Number(`${sign}${whole}${fraction.replace(',', '.')}`);
}

/** The seconds from 1970 to a date, or NaN. One without a zone is taken as UTC, so that every day is equally long. */
export function parseDate(cell: string, style: DateStyle): number {
  const [whole, fraction] = splitDate(cell, style);
  return whole + fraction;
}

/** As `parseDate`, in two parts: their sum has too few digits left for the microseconds. */
export function splitDate(cell: string, style: DateStyle): [day: number, time: number] {
  const time = cell.includes(':') ? TIME_OF_DATE.exec(cell) : null;
  const day = DAY_SECONDS * parseDay(cell.slice(0, time?.index).replace(WEEKDAY, ''), style);
  if (!time) return [day, 0];
  const [, clock, zoneHours = '0', zoneMinutes = '0'] = time;
  const zone = 3600 * Number(zoneHours) + (zoneHours.startsWith('-') ? -60 : 60) * Number(zoneMinutes);
  return [day - zone, parseTime(clock)];
}

function parseDay(text: string, { order, firstYear = FIRST_YEAR }: DateStyle): number {
  const dayOf = (year: string, month: number, day: string): number =>
    daysSince1970(
      year.length > 2 ? Number(year) : firstYear + ((Number(year) + 100 - (firstYear % 100)) % 100),
      month,
      Number(day),
    );
  let match = YEAR_FIRST.exec(text);
  if (match) return dayOf(match[1], Number(match[3] ?? match[5] ?? match[6]), match[4] ?? match[7] ?? '1');
  match = YEAR_LAST.exec(text);
  if (match) {
    const [, a, , b, c] = match;
    return order === 'dmy' ? dayOf(c, Number(b), a) : order === 'mdy' ? dayOf(c, Number(a), b) : dayOf(a, Number(b), c);
  }
  match = DAY_AND_NAME.exec(text);
  if (match) return dayOf(match[3], monthOf(match[2]), match[1] ?? '1');
  match = NAME_AND_DAY.exec(text);
  return match ? dayOf(match[3], monthOf(match[1]), match[2]) : Number.NaN;
}

function monthOf(name: string): number {
  return 1 + MONTHS.findIndex((month) => month.startsWith(name.toLowerCase()));
}

function daysSince1970(year: number, month: number, day: number): number {
  const time = Date.UTC(year, month - 1, day);
  // Only a day past the 28th can run over into the next month. Date.UTC would move a year below 100.
  const exists = year >= 100 && month >= 1 && month <= 12 && day >= 1 && (day <= 28 || time < Date.UTC(year, month));
  return exists ? time / (1000 * DAY_SECONDS) : Number.NaN;
}
