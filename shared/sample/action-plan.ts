import { approvePlan, reportProgress, setActivity, setObjective } from '../plans/plan-commands';
import { HOUR, MINUTE, toInstant } from '../text/dates';
import type { Random } from './random';
import { step, type Step } from './script';
import type { Voice } from './voice';

export function sampleActionPlan(
  incidentId: string,
  now: number,
  random: Random,
  { sayToAll }: Voice,
): Step[] {
  const [objectiveId, first] = [random.uuid(), random.uuid()];
  const inHours = (hours: number): string => toInstant(now + hours * HOUR);
  const written = now - 80 * MINUTE;
  return [
    step(written, setObjective, {
      id: objectiveId,
      incidentId,
      action: sayToAll('تخلیه همه مصدومان', 'Clear every casualty'),
      area: sayToAll('کازرون', 'Kazerun'),
      function: 'S1-6',
      dueAt: inHours(4),
    }),
    step(written, setActivity, {
      id: first,
      objectiveId,
      what: sayToAll('گرفتن ظرفیت بیمارستان‌ها', 'Collect hospital capacity'),
      owner: 'EOC',
      dueAt: inHours(1),
    }),
    step(written, setActivity, {
      objectiveId,
      what: sayToAll('اعزام دو اتوبوس آمبولانس', 'Send two buses'),
      owner: 'EMS',
      dueAt: inHours(2),
    }),
    step(written + 5 * MINUTE, approvePlan, { incidentId }),
    step(written + 30 * MINUTE, reportProgress, { activityId: first, progress: 'done' }),
  ];
}
