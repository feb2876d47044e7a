import './response.css';
import { IconListCheck } from '@tabler/icons-react';
import { responseDeadlines } from '../../../shared/response/deadlines';
import type { Feature } from '../../app/feature';
import { tabActions, Tabbed, type Tabs } from '../../ui/Tabbed';
import { WithIncident } from '../incidents/WithIncident';
import { ActionPlanView } from '../plans/ActionPlanView';
import { planDue } from '../plans/due';
import { Checklist } from './Checklist';
import { Communications } from './Communications';
import { Coordination } from './Coordination';
import type { ViewProps } from './EntryList';
import { Evacuations } from './Evacuations';
import { Evaluation } from './Evaluation';
import { openChecklist, openWork } from './places-of-work';
import { Requests } from './Requests';
import { Safety } from './Safety';
import { Statements } from './Statements';

const tabs: Tabs<ViewProps> = [
  ['checklist.title', Checklist],
  ['actionPlan.title', ActionPlanView],
  ['coordination.title', Coordination],
  ['request.title', Requests],
  ['comms.title', Communications],
  ['safety.title', Safety],
  ['evacuation.title', Evacuations],
  ['statement.title', Statements],
  ['evaluation.title', Evaluation],
];

export const responseFeature: Feature = {
  id: 'response',
  icon: IconListCheck,
  label: 'response.title',
  Panel: () => (
    <WithIncident>
      {(incident) => <Tabbed title="response.title" tabs={tabs} hasManyTabs props={{ incident }} />}
    </WithIncident>
  ),
  isWide: true,
  actions: tabActions('response', 'response.title', tabs),
  due: (state, now) => [
    ...responseDeadlines(state).map(({ under, ...deadline }) => ({
      ...deadline,
      open: under ? () => openWork(under) : openChecklist,
    })),
    ...planDue(state, now),
  ],
};
