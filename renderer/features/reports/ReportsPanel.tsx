import './reports.css';
import type { ReactNode } from 'react';
import type { Incident } from '../../../shared/incidents/incident';
import { Tabbed, type Tabs } from '../../ui/Tabbed';
import { DamageView } from '../assessments/DamageView';
import { RapidView } from '../assessments/RapidView';
import { WithIncident } from '../incidents/WithIncident';
import { SitrepView } from './SitrepView';
import { UnitReportsView } from './UnitReportsView';

export const reportTabs: Tabs<{ incident: Incident }> = [
  ['sitrep.tab', SitrepView],
  ['unitReport.title', UnitReportsView],
  ['rapid.title', RapidView],
  ['damage.title', DamageView],
];

export function ReportsPanel(): ReactNode {
  return (
    <WithIncident>
      {(incident) => <Tabbed title="sitrep.title" tabs={reportTabs} props={{ incident }} />}
    </WithIncident>
  );
}
