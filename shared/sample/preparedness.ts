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
import type { Voice } from './voice';

const PARTNER = '5a3b1e00-0000-4000-8000-000000000101';
const STATION = '5a3b1e00-0000-4000-8000-000000000102';
const HOSPITAL = '5a3b1e00-0000-4000-8000-000000000103';

function entries(state: State, time: number, { say }: Voice): Step[] {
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
      name: say('هلال‌احمر (نمونه)', 'Red Crescent (sample)'),
      role: say('جست‌وجو و نجات، اسکان اضطراری', 'Search and rescue, emergency shelter'),
    }),
    step(time, contacts.add, {
      partnerId: PARTNER,
      name: say('کشیک امداد (نمونه)', 'Relief duty desk (sample)'),
      phone: '00000001120',
    }),
    step(time, agreements.add, {
      partnerId: PARTNER,
      subject: say('انتقال هوایی مصدومان', 'Air transport of casualties'),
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
      by: say('کارگروه سلامت (نمونه)', 'Health working group (sample)'),
      changes: say('فهرست فراخوان به‌روز شد.', 'The call-out list was brought up to date.'),
    }),
    step(time, heldExercises.add, {
      title: say('تمرین زلزله (نمونه)', 'Earthquake exercise (sample)'),
      day: latest(3),
      kind: 'tabletop',
      personIds,
    }),
    step(time, courses.add, {
      title: say('مبانی مدیریت بلایا (نمونه)', 'Basics of disaster management (sample)'),
      day: addDays(today, -70),
      level: 'basic',
      hours: 8,
      isAssessed: true,
      personIds,
    }),
    step(time, lessons.add, {
      text: say('بی‌سیم در زیرزمین ستاد آنتن نمی‌داد.', 'Radios had no signal in the basement.'),
      action: say('نصب تکرارکننده', 'Install a repeater'),
      owner: say('واحد ارتباطات', 'Communications unit'),
      dueAt: noonOf(addDays(today, 20)),
      function: 'M10',
      source: say('تمرین زلزله (نمونه)', 'Earthquake exercise (sample)'),
      progress: 40,
    }),
    step(time, addTriageBag, { store: say('انبار نمونه', 'Sample store'), bags: 10 }),
  ];
}

function stockCounted(state: State, time: number): Step[] {
  const counts = stock.all(state).map(({ id, target }, index) => ({
    itemId: id,
    quantity: index < 2 ? Math.round(target * 0.6) : target,
  }));
  return [step(time, checkStock, { counts, nextCheck: addDays(dayAt(state, time), 90) })];
}

export function preparednessKept(now: number, voice: Voice): { time: number; from(state: State): Step[] }[] {
  const time = now - DAY;
  return [entries, stockCounted].map((make: typeof entries) => ({
    time,
    from: (state) => make(state, time, voice),
  }));
}
