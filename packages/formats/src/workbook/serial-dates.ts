// A spreadsheet keeps a date as a serial number: the days since the start of its calendar. Here that is 1899-12-30.
import { DAY_SECONDS } from '../moments.js';

export type DateSystem = 1900 | 1904;

const DAY_MILLISECONDS = 1000 * DAY_SECONDS;
const CALENDAR_START = Date.UTC(1899, 11, 30);
const DAYS_TO_1904 = 1462;
// Excel counts a 29 February 1900, which there was not, so its earlier serial numbers are one too small.
const FALSE_LEAP_DAY = 60;
// The years that are written with four digits.
const [FIRST_DATE, END_OF_DATES] = [Date.UTC(1000, 0, 1), Date.UTC(10_000, 0, 1)];
// LibreOffice's rounding can leave −1 minutes, which it pads to 0-1M.
const ISO_DURATION = /^(-?)P(?:(\d+)D)?T?(?:(\d+)H)?(?:0?(-?\d+)M)?(?:([\d.]+)S)?$/;

/** A date's days since 1899-12-30, from its serial number in a file of Excel's. */
export function daysOfSerial(serial: number, system: DateSystem): number {
  return serial + (system === 1904 ? DAYS_TO_1904 : serial >= 1 && serial < FALSE_LEAP_DAY ? 1 : 0);
}

/** A date's days since 1899-12-30 from ISO 8601, or NaN. The time is taken as it is written, whatever its zone. */
export function daysOfIsoDate(text: string): number {
  const [, day, time = '00:00'] = /^(\d{4}-\d\d-\d\d)(?:T([\d:.]+))?/.exec(text) ?? [];
  return (Date.parse(`${day}T${time}Z`) - CALENDAR_START) / DAY_MILLISECONDS;
}

/** The days in a duration such as PT36H30M00S, or NaN. */
export function daysOfIsoDuration(text: string): number {
  const match = ISO_DURATION.exec(text);
  if (!match) return Number.NaN;
  const [days, hours, minutes, seconds] = match.slice(2).map((part) => Number(part ?? 0));
  return (match[1] ? -1 : 1) * (days + (3600 * hours + 60 * minutes + seconds) / DAY_SECONDS);
}

/** Spreadsheets show times to the millisecond, and the digits beyond are the rounding of the serial number. */
export const millisecondsOf = (days: number): number => Math.round(days * DAY_MILLISECONDS);

export const isMidnight = (days: number): boolean => millisecondsOf(days) % DAY_MILLISECONDS === 0;

export function isCalendarDate(days: number): boolean {
  const instant = CALENDAR_START + millisecondsOf(days);
  return instant >= FIRST_DATE && instant < END_OF_DATES;
}

/** 2024-03-01, or 2024-03-01 12:30:00. */
export function dateText(days: number, withTime: boolean): string {
  const [day, time] = new Date(CALENDAR_START + millisecondsOf(days)).toISOString().split('T');
  return withTime ? `${day} ${time.replace(/(?:\.000)?Z$/, '')}` : day;
}

/** 36:30:00, or -0:00:01.500. */
export function timeText(days: number): string {
  const milliseconds = millisecondsOf(days);
  const length = Math.abs(milliseconds);
  const rest = new Date(length).toISOString().replace(/^.*T\d\d|(?:\.000)?Z$/g, '');
  return `${milliseconds < 0 ? '-' : ''}${Math.floor(length / 3_600_000)}${rest}`;
}
