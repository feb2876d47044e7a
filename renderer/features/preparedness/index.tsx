import './preparedness.css';
import { IconCalendarCheck } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { datedDuties } from '../../../shared/preparedness/calendar';
import { lessons } from '../../../shared/preparedness/lessons';
import { stock } from '../../../shared/preparedness/stock';
import type { Feature } from '../../app/feature';
import { openPanel } from '../../app/preferences';
import { currentState, useSelect, useSetup } from '../../app/record';
import { useWords } from '../../app/words';
import { Empty, PanelHead, Section } from '../../ui/layout';
import { showTab, tabActions, Tabbed, type Tabs } from '../../ui/Tabbed';
import { CalendarTab } from './CalendarTab';
import { PartnersTab } from './PartnersTab';
import { useToday } from './parts';
import { PlanTab } from './PlanTab';
import { RiskTab } from './RiskTab';
import { StaffTab } from './StaffTab';
import { StockTab } from './StockTab';
import { TrainingTab } from './TrainingTab';

const tabs: Tabs = [
  ['prep.tab.calendar', CalendarTab],
  ['prep.tab.partners', PartnersTab],
  ['prep.tab.risk', RiskTab],
  ['prep.tab.plan', PlanTab],
  ['prep.tab.stock', StockTab],
  ['prep.tab.training', TrainingTab],
  ['prep.tab.staff', StaffTab],
];

function PreparednessPanel(): ReactNode {
  const { t } = useWords();
  if (useSetup().mode !== 'exercise') return <Tabbed title="prep.title" tabs={tabs} hasManyTabs props={{}} />;
  return (
    <>
      <PanelHead title={t('prep.title')} />
      <Section>
        <Empty>{t('refusal.prep.liveOnly')}</Empty>
      </Section>
    </>
  );
}

/** Not `Feature.due`: that list, and its alarm, are for the emergency at hand. */
function LateCount(): ReactNode {
  const words = useWords();
  const today = useToday();
  // Renders again only when one of these lists changes.
  useSelect((state) => [state.all(lessons.kind), state.all(stock.kind)]);
  const late = datedDuties(currentState(), today).filter(({ standing }) => standing === 'overdue').length;
  const label = words.t('prep.lateCount', { late });
  const open = (): void => {
    showTab('prep.title', 'prep.tab.calendar');
    openPanel('preparedness');
  };
  return (
    late > 0 && (
      <button data-alarm={false} aria-label={label} title={label} onClick={open}>
        <IconCalendarCheck size={14} aria-hidden />
        {words.t('prep.lateMark', { late })}
      </button>
    )
  );
}

export const preparednessFeature: Feature = {
  id: 'preparedness',
  icon: IconCalendarCheck,
  label: 'prep.title',
  Panel: PreparednessPanel,
  isWide: true,
  Status: LateCount,
  actions: tabActions('preparedness', 'prep.title', tabs),
};
