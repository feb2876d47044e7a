import { IconTheater } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { Feature } from '../../app/feature';
import { isPlayer, useIsPlayer } from '../../app/role';
import { tabActions, Tabbed, type Tabs } from '../../ui/Tabbed';
import { afterActionTabs } from '../after-action';
import { runSlots, runTabs } from '../exercise-run';
import { ReplayBar, replayTabs } from '../replay';
import { Scenarios } from './Scenarios';

/** A scenario gives away what is to come. */
const playersTabs: Tabs = [...runTabs, ...replayTabs, ...afterActionTabs];
const tabs: Tabs = [['scenarios.title', Scenarios], ...playersTabs];

function ExercisesPanel(): ReactNode {
  return <Tabbed title="exercises.title" tabs={useIsPlayer() ? playersTabs : tabs} props={{}} />;
}

function Banners(): ReactNode {
  return (
    <>
      {runSlots.Banner && <runSlots.Banner />}
      <ReplayBar />
    </>
  );
}

export const exercisesFeature: Feature = {
  id: 'exercises',
  icon: IconTheater,
  label: 'exercises.title',
  Panel: ExercisesPanel,
  isWide: true,
  ...runSlots,
  Banner: Banners,
  actions: tabActions('exercises', 'exercises.title', tabs).map((action) => ({
    ...action,
    isOffered: () => action.label !== 'scenarios.title' || !isPlayer(),
  })),
};
