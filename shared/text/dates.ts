import {
  CalendarDate,
  CalendarDateTime,
  fromAbsolute,
  GregorianCalendar,
  PersianCalendar,
  toCalendar,
  toZoned,
  type Calendar,
} from '@internationalized/date';
import { stripDirectionMarks, toLatinDigits } from './normalize';

export const calendarNames = ['jalali', 'gregorian'] as const;
export type CalendarName = (typeof calendarNames)[number];

export const DEFAULT_TIME_ZONE = 'Asia/Tehran';
export const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

const calendars: Record<CalendarName, Calendar> = {
  jalali: new PersianCalendar(),
  gregorian: new GregorianCalendar(),
};

// No date that an EOC handles is a Gregorian year below this, or a Jalali year above it.
export const FIRST_GREGORIAN_YEAR = 1700;

/** The one form in which instants are stored: UTC with milliseconds, so that text order is time order. */
export function toInstant(epochMs: number): string {
  return new Date(epochMs).toISOString();
}

export function isTimeZone(name: string): boolean {
  try {
    new Intl.DateTimeFormat('en', { timeZone: name });
    return true;
  } catch {
    return false;
  }
}

const twoDigits = (value: number): string => String(value).padStart(2, '0');

export interface WallClock {
  date: string;
  time: string;
  seconds: string;
}

/** What a clock and a calendar on the centre's wall show at an instant, in Latin digits. */
export function wallClock(epochMs: number, calendar: CalendarName, timeZone: string): WallClock {
  const local = toCalendar(fromAbsolute(epochMs, timeZone), calendars[calendar]);
  return {
    date: [local.year, twoDigits(local.month), twoDigits(local.day)].join(calendar === 'jalali' ? '/' : '-'),
    time: `${twoDigits(local.hour)}:${twoDigits(local.minute)}`,
    seconds: twoDigits(local.second),
  };
}

/** Reads a year-first date; the year tells the calendar. A day that does not exist gives undefined. */
export function parseDate(typed: string): CalendarDate | undefined {
  const parts = /^(\d{4})[-/.](\d{1,2})[-/.](\d{1,2})$/.exec(
    toLatinDigits(stripDirectionMarks(typed)).trim(),
  );
  if (!parts) return undefined;
  const [year, month, day] = parts.slice(1).map(Number) as [number, number, number];
  const date = new CalendarDate(
    calendars[year < FIRST_GREGORIAN_YEAR ? 'jalali' : 'gregorian'],
    year,
    month,
    day,
  );
  // The library moves an impossible day to the nearest real one; we refuse it instead.
  if (date.year !== year || date.month !== month || date.day !== day) return undefined;
  return toCalendar(date, calendars.gregorian);
}

/** Reads "date hh:mm", or "hh:mm" alone as the latest such time that is not after `now`. */
export function parseDateTime(typed: string, timeZone: string, now: number): number | undefined {
  const parts = /^(?:(\S+)\s+)?([01]?\d|2[0-3]):([0-5]\d)$/.exec(
    toLatinDigits(stripDirectionMarks(typed)).trim(),
  );
  if (!parts) return undefined;
  const [, typedDate, hour, minute] = parts;
  const date = typedDate ? parseDate(typedDate) : fromAbsolute(now, timeZone);
  if (!date) return undefined;
  const zoned = toZoned(
    new CalendarDateTime(date.year, date.month, date.day, Number(hour), Number(minute)),
    timeZone,
  );
  const isLaterToday = !typedDate && zoned.toDate().getTime() > now;
  return (isLaterToday ? zoned.subtract({ days: 1 }) : zoned).toDate().getTime();
}

/** Hours, minutes and seconds; the hours may pass 24. */
export function formatDuration(ms: number): string {
  return [Math.floor(ms / HOUR), Math.floor(ms / MINUTE) % 60, Math.floor(ms / 1000) % 60]
    .map(twoDigits)
    .join(':');
}

/** The instant at which a stored day (Gregorian yyyy-mm-dd) is that day in every zone that the service works in. */
export function noonOf(day: string): string {
  return `${day}T09:00:00.000Z`;
}

/** Reads a time by which something is due: "date hh:mm", "hh:mm" for the next such time, or "+n" for n hours on. */
export function parseDeadline(typed: string, timeZone: string, now: number): number | undefined {
  const hours = /^\+\s*(\d{1,3}(?:[.٫]\d+)?)$/.exec(toLatinDigits(stripDirectionMarks(typed)).trim())?.[1];
  if (hours) return now - (now % MINUTE) + Math.round(Number(hours.replace('٫', '.')) * 60) * MINUTE;
  return parseDateTime(typed, timeZone, now + DAY);
}
