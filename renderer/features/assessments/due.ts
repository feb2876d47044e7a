import { assessmentDeadlines } from '../../../shared/assessments/deadlines';
import type { State } from '../../../shared/record/entities';
import type { DueItem, Feature } from '../../app/feature';
import { openPanel } from '../../app/preferences';
import { showTab } from '../../ui/Tabbed';

export function openAssessments(tab: 'rapid.title' | 'damage.title'): void {
  showTab('sitrep.title', tab);
  openPanel('reports');
}

export const assessmentsDue: NonNullable<Feature['due']> = (state: State): DueItem[] =>
  assessmentDeadlines(state).map((deadline) => ({ ...deadline, open: () => openAssessments('rapid.title') }));
