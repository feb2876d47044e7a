import { callKind, type Call } from '../../../shared/calls/call';
import { activeMissionsOf } from '../../../shared/dispatch/mission';
import { standingOf } from '../../../shared/dispatch/queue';
import type { State } from '../../../shared/record/entities';
import type { Words } from '../../../shared/text/words';

/** What has been done with a call, in words that can be passed on to the caller. */
export function describeProgress(state: State, call: Call, words: Words): string {
  const { t, language } = words;
  const standing = standingOf(state, call);
  if (standing === 'closed') {
    const first = call.ending === 'linked' && state.get(callKind, call.linkedTo ?? '');
    if (first) return t('taking.joinedTo', { number: first.number });
    return call.outcome?.[language] ?? t(`call.ending.${call.ending ?? 'served'}`);
  }
  const units = activeMissionsOf(state, call.id).map(({ unit, step, times }) =>
    t('taking.unitStep', {
      unit,
      step: t(`mission.step.${step}`),
      time: words.time(times[step] ?? times.assigned),
    }),
  );
  const isTold = standing === 'dispatched' && units.length > 0;
  return [...(isTold ? [] : [t(`taking.standing.${standing}`)]), ...units].join(' · ');
}
