import { casualtyDeadlines } from '../../../shared/casualties/board';
import type { State } from '../../../shared/record/entities';
import { editDraft } from '../../app/draft';
import type { DueItem } from '../../app/feature';
import { openPanel } from '../../app/preferences';
import { showTab } from '../../ui/Tabbed';
import { FLOW_FORM } from './FlowBoard';

export function casualtiesDue(state: State, now: number): DueItem[] {
  return casualtyDeadlines(state, now).map(({ concern, ...deadline }) => ({
    ...deadline,
    open: () => {
      editDraft(FLOW_FORM, { filter: { concern } });
      showTab('casualties.title', 'flow.title');
      openPanel('casualties');
    },
  }));
}
