import { useCallback, type ReactNode } from 'react';
import { withConcern } from '../../../shared/casualties/board';
import { incidentKind } from '../../../shared/incidents/incident';
import type { State } from '../../../shared/record/entities';
import { MINUTE } from '../../../shared/text/dates';
import { useNow } from '../../app/clock';
import { editDraft } from '../../app/draft';
import { openPanel, setPreference } from '../../app/preferences';
import { useSampled } from '../../app/record';
import { useWords } from '../../app/words';
import { showTab } from '../../ui/Tabbed';
import { FLOW_FORM } from './FlowBoard';

/** Reds who wait and overdue re-triage, across open incidents, in the status bar. */
export function CasualtyAlarms(): ReactNode {
  const words = useWords();
  const now = useNow(MINUTE / 2);
  const read = useCallback(
    (state: State) =>
      (['redWaiting', 'retriageDue'] as const).map((concern) => {
        const found = state
          .where(incidentKind, 'endedAt', null)
          .flatMap(({ id }) => withConcern(state, id, concern, now));
        return { concern, total: found.length, incidentId: found[0]?.incidentId };
      }),
    [now],
  );
  return useSampled(read, 2000).map(
    ({ concern, total, incidentId }) =>
      incidentId && (
        <button
          key={concern}
          data-alarm
          onClick={() => {
            setPreference('incidentId', incidentId);
            editDraft(FLOW_FORM, { filter: { concern } });
            showTab('casualties.title', 'flow.title');
            openPanel('casualties');
          }}
        >
          {`${words.t(`flow.${concern}`)}: ${words.number(total)}`}
        </button>
      ),
  );
}
