import { planDeadlines } from '../../../shared/plans/deadlines';
import type { State } from '../../../shared/record/entities';
import type { Feature } from '../../app/feature';
import { openPanel } from '../../app/preferences';
import { showTab } from '../../ui/Tabbed';

function open(): void {
  showTab('response.title', 'actionPlan.title');
  openPanel('response');
}

export const planDue: NonNullable<Feature['due']> = (state: State) =>
  planDeadlines(state).map((deadline) => ({ ...deadline, open }));
