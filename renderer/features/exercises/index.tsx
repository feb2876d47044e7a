import { IconTheater } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { Feature } from '../../app/feature';
import { tabActions, Tabbed, type Tabs } from '../../ui/Tabbed';
import { runSlots, runTabs, useIsPlayer } from '../exercise-run';
import { replayTabs } from '../replay';
import { Scenarios } from './Scenarios';

/** A scenario gives away what is to come. */
const playersTabs: Tabs = [...runTabs, ...replayTabs];
const tabs: Tabs = [['scenarios.title', Scenarios], ...playersTabs];

function ExercisesPanel(): ReactNode {
  return <Tabbed title="exercises.title" tabs={useIsPlayer() ? playersTabs : tabs} props={{}} />;
}

export const exercisesFeature: Feature = {
  id: 'exercises',
  icon: IconTheater,
  label: 'exercises.title',
  Panel: ExercisesPanel,
  isWide: true,
  ...runSlots,
  actions: tabActions('exercises', 'exercises.title', tabs),
};
