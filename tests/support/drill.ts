const both = (en, fa) => ({ en, fa });
const at = (minute) => ({ type: 'timed', minute });

/** A small scenario. Whatever holds "SECRET" is for the controller alone, as long as it has not been fired. */
export const drill = {
  format: 1,
  id: 'drill',
  title: both('Bus on the ring road', 'اتوبوس در کمربندی'),
  briefing: both('It is a wet evening, and you are on duty.', 'شبی بارانی است و شما کشیک هستید.'),
  notes: both('SECRET notes', 'SECRET یادداشت'),
  hazard: 'other',
  place: { lat: 34.33, lon: 47.09 },
  reachKm: 15,
  minutes: 600,
  objectives: [{ id: 'alert', text: both('SECRET objective', 'SECRET هدف'), function: 'M1' }],
  injects: [
    {
      id: 'call',
      kind: 'call',
      trigger: at(2),
      from: both('A driver', 'یک راننده'),
      text: both('A bus has turned over.', 'اتوبوسی واژگون شده است.'),
      expected: { action: 'incident-opened', withinMinutes: 10, text: both('SECRET answer', 'SECRET پاسخ') },
    },
    {
      id: 'hurt',
      kind: 'casualties',
      trigger: at(3),
      text: both('People lie on the road.', 'مصدومان روی جاده افتاده‌اند.'),
      count: 4,
      mix: { red: 1, yellow: 1, green: 2, black: 0 },
    },
    {
      id: 'toll',
      kind: 'figures',
      trigger: at(20),
      text: both('The police have counted.', 'پلیس آمار داده است.'),
      figures: { injured: 40 },
      expected: { action: 'figures-reported', withinMinutes: 5 },
    },
    {
      id: 'mast',
      kind: 'links-down',
      trigger: { type: 'manual' },
      text: both('The mast has fallen.', 'دکل افتاده است.'),
      minutes: 30,
    },
    { id: 'late', kind: 'message', trigger: at(590), text: both('SECRET ending', 'SECRET پایان') },
  ],
};
