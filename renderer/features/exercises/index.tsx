import { IconTheater } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { Feature } from '../../app/feature';
import { tabActions, Tabbed, type Tabs } from '../../ui/Tabbed';
import { Scenarios } from './Scenarios';

const tabs: Tabs = [
  ['scenarios.title', Scenarios],
];

function ExercisesPanel(): ReactNode {
  return <Tabbed title="exercises.title" tabs={tabs} props={{}} />;
}

export const exercisesFeature: Feature = {
  id: 'exercises',
  icon: IconTheater,
  label: 'exercises.title',
  Panel: ExercisesPanel,
  isWide: true,
  actions: tabActions('exercises', 'exercises.title', tabs),
};
