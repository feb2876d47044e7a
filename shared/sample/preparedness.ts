import { addDays, dayAt } from '../callout/days';
import { personKind } from '../fleet/person';
import { lessons, planReviews } from '../preparedness/lessons';
import { agreements, contacts, partners } from '../preparedness/partners';
import { rateRisk, sites } from '../preparedness/risk';
import { addTriageBag, checkStock, stock } from '../preparedness/stock';
import { courses, heldExercises } from '../preparedness/training';
import { dayIn, yearOf } from '../preparedness/years';
import { byId, type State } from '../record/entities';
import { DAY, noonOf } from '../text/dates';
import { step, type Step } from './script';

const PARTNER = '5a3b1e00-0000-4000-8000-000000000101';
const STATION = '5a3b1e00-0000-4000-8000-000000000102';
const HOSPITAL = '5a3b1e00-0000-4000-8000-000000000103';

function entries(state: State, time: number): Step[] {
  const today = dayAt(state, time);
  const year = yearOf(today);
  const latest = (month: number): string => dayIn(dayIn(year, month, 8) <= today ? year : year - 1, month, 8);
  const personIds = state
    .all(personKind)
    .toSorted(byId)
    .slice(0, 6)
    .map(({ id }) => id);
  const ratings = [
    [STATION, year, 'earthquake', 5, 4, 2],
    [STATION, year, 'flood', 3, 2, 4],
    [STATION, year, 'fire', 2, 3, 3],
    [HOSPITAL, year - 1, 'earthquake', 5, 3, 3],
    [HOSPITAL, year - 1, 'fire', 3, 3, 4],
  ] as const;
  return [
    step(time, partners.add, {
      id: PARTNER,
      name: 'هلال‌احمر (نمونه)',
      role: 'جست‌وجو و نجات، اسکان اضطراری',
    }),
    step(time, contacts.add, { partnerId: PARTNER, name: 'کشیک امداد (نمونه)', phone: '00000001120' }),
    step(time, agreements.add, {
      partnerId: PARTNER,
      subject: 'انتقال هوایی مصدومان',
      signedOn: addDays(today, -320),
      expiresOn: addDays(today, 45),
    }),
    step(time, sites.add, { id: STATION, name: 'پایگاه نمونه کازرون', nameEn: 'Kazerun sample station' }),
    step(time, sites.add, {
      id: HOSPITAL,
      name: 'بیمارستان نمونه کازرون',
      nameEn: 'Kazerun sample hospital',
    }),
    ...ratings.map(([siteId, scoredFor, hazard, hazardScore, vulnerability, capacity]) =>
      step(time, rateRisk, {
        siteId,
        year: scoredFor,
        hazard,
        scores: { hazardScore, vulnerability, capacity },
      }),
    ),
    step(time, planReviews.add, {
      day: latest(7),
      by: 'کارگروه سلامت (نمونه)',
      changes: 'فهرست فراخوان به‌روز شد.',
    }),
    step(time, heldExercises.add, {
      title: 'تمرین زلزله (نمونه)',
      day: latest(3),
      kind: 'tabletop',
      personIds,
    }),
    step(time, courses.add, {
      title: 'مبانی مدیریت بلایا (نمونه)',
      day: addDays(today, -70),
      level: 'basic',
      hours: 8,
      isAssessed: true,
      personIds,
    }),
    step(time, lessons.add, {
      text: 'بی‌سیم در زیرزمین ستاد آنتن نمی‌داد.',
      action: 'نصب تکرارکننده',
      owner: 'واحد ارتباطات',
      dueAt: noonOf(addDays(today, 20)),
      function: 'M10',
      source: 'تمرین زلزله (نمونه)',
      progress: 40,
    }),
    step(time, addTriageBag, { store: 'انبار نمونه', bags: 10 }),
  ];
}

function stockCounted(state: State, time: number): Step[] {
  const counts = stock.all(state).map(({ id, target }, index) => ({
    itemId: id,
    quantity: index < 2 ? Math.round(target * 0.6) : target,
  }));
  return [step(time, checkStock, { counts, nextCheck: addDays(dayAt(state, time), 90) })];
}

export function preparednessKept(now: number): { time: number; from(state: State): Step[] }[] {
  const time = now - DAY;
  return [entries, stockCounted].map((make) => ({ time, from: (state) => make(state, time) }));
}
