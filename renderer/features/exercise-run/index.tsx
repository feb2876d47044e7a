import type { Feature } from '../../app/feature';
import type { Tabs } from '../../ui/Tabbed';
import { ExerciseList } from './ExerciseList';

export { useIsController, useIsPlayer } from '../../app/role';
export { StartExercise } from './StartExercise';

export const runTabs: Tabs = [['run.list', ExerciseList]];

export const runSlots: Pick<Feature, 'Banner' | 'Status' | 'due'> = {};
