import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { missionOfUnit } from '../../../shared/dispatch/mission';
import { useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { Note } from '../../ui/Note';
import { goToMission } from './view';

/** The call that a unit is on, if any. */
export function UnitMission({ code }: { code: string }): ReactNode {
  const { t } = useWords();
  const mission = useSelect((state) => missionOfUnit(state, code));
  if (!mission) return null;
  const show = (
    <Button variant="default" size="compact-xs" onClick={() => goToMission(mission.id)}>
      {t('radio.show')}
    </Button>
  );
  return (
    <Note action={show}>
      {t('dispatch.onCall', { number: mission.callNumber, step: t(`mission.step.${mission.step}`) })}
    </Note>
  );
}
