import type { ReactNode } from 'react';
import { casualtiesOf } from '../../../shared/casualties/casualty';
import { isInOurCare } from '../../../shared/casualties/reminders';
import { unitKind } from '../../../shared/fleet/unit';
import { useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { Note } from '../../ui/Note';

/** Ending an incident stops its reminders and its triage, so whoever ends it is told who is still out. */
export function StillOut({ incidentId }: { incidentId: string }): ReactNode {
  const { t } = useWords();
  const out = useSelect((state) => ({
    casualties: casualtiesOf(state, incidentId).filter(isInOurCare).length,
    units: state.where(unitKind, 'incidentId', incidentId).length,
  }));
  return out.casualties + out.units > 0 && <Note tone="warning">{t('casualties.stillOut', out)}</Note>;
}
