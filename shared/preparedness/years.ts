import { CalendarDate, endOfMonth, parseDate, PersianCalendar, toCalendar } from '@internationalized/date';
import { dayAt } from '../callout/days';
import type { State } from '../record/entities';
import { noonOf } from '../text/dates';
import type { Words } from '../text/words';

// Years and months here are Jalali. Days are Gregorian yyyy-mm-dd, as everywhere in the record.

const jalali = new PersianCalendar();

export const yearOf = (day: string): number => toCalendar(parseDate(day), jalali).year;
export const yearAt = (state: State, instant: string): number => yearOf(dayAt(state, Date.parse(instant)));

export const dayIn = (year: number, month: number, day = 1): string =>
  new CalendarDate(jalali, year, month, day).toString();

export const lastDayOf = (year: number, month = 12): string =>
  endOfMonth(new CalendarDate(jalali, year, month, 1)).toString();

export const showYear = (year: number, words: Words): string => words.digits(String(year));

// `words.date` shows an instant in the centre's zone, which is why a day goes in as its noon.
export const showDay = (day: string | null | undefined, words: Words): string =>
  day ? words.date(noonOf(day)) : '';
