import {
  endOfMonth,
  getDayOfWeek,
  GregorianCalendar,
  parseDate,
  PersianCalendar,
  startOfMonth,
  toCalendar,
  type CalendarDate,
} from '@internationalized/date';
import { setupOf } from '../centre/centre';
import type { State } from '../record/entities';
import { DEFAULT_TIME_ZONE, noonOf, wallClock, type CalendarName } from '../text/dates';
import type { Language } from '../text/language';

// A day is its Gregorian date, yyyy-mm-dd, whichever calendar shows it.

const inCalendar = (day: string, calendar: CalendarName): CalendarDate =>
  toCalendar(parseDate(day), calendar === 'jalali' ? new PersianCalendar() : new GregorianCalendar());

const timeZoneOf = (state: State): string => setupOf(state).centre?.timeZone ?? DEFAULT_TIME_ZONE;

export const dayAt = (state: State, time: number): string =>
  wallClock(time, 'gregorian', timeZoneOf(state)).date;

export const startOfDay = (state: State, day: string): number =>
  parseDate(day).toDate(timeZoneOf(state)).getTime();

export const addDays = (day: string, days: number): string => parseDate(day).add({ days }).toString();

export const addMonths = (day: string, months: number, calendar: CalendarName): string =>
  inCalendar(day, calendar).add({ months }).toString();

export const quarterAfter = (day: string): string => addMonths(day, 3, 'jalali');

export interface Month {
  title: string;
  weekdays: string[];
  /** Saturday first, as the working week runs in Iran; null pads the first and last. */
  weeks: ({ day: string; number: number } | null)[][];
}

export function monthAround(day: string, calendar: CalendarName, language: Language): Month {
  const first = startOfMonth(inCalendar(day, calendar));
  const [lead, length] = [getDayOfWeek(first, 'fa-IR'), endOfMonth(first).day];
  const dayOf = (offset: number): string => first.add({ days: offset }).toString();
  const name = (offset: number, part: Intl.DateTimeFormatOptions): string =>
    new Date(noonOf(dayOf(offset))).toLocaleDateString(language, {
      ...part,
      calendar: first.calendar.identifier,
      timeZone: 'UTC',
    });
  return {
    title: `${name(0, { month: 'long' })} ${first.year.toLocaleString(language, { useGrouping: false })}`,
    weekdays: Array.from({ length: 7 }, (_, weekday) => name(weekday - lead, { weekday: 'long' })),
    weeks: Array.from({ length: Math.ceil((lead + length) / 7) }, (_, week) =>
      Array.from({ length: 7 }, (_, weekday) => {
        const offset = week * 7 + weekday - lead;
        return offset >= 0 && offset < length ? { day: dayOf(offset), number: offset + 1 } : null;
      }),
    ),
  };
}
