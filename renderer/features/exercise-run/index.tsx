import type { Feature } from '../../app/feature';
import type { Tabs } from '../../ui/Tabbed';
import { ExerciseList } from './ExerciseList';
import { InboxBanner, InboxStatus } from './Inbox';
import { Play } from './Play';

export { StartExercise } from './StartExercise';

/** A player's new window opens on the first. */
export const runTabs: Tabs = [
  ['run.play', Play],
  ['run.list', ExerciseList],
];

export const runSlots: Pick<Feature, 'Banner' | 'Status' | 'due'> = {
  Banner: InboxBanner,
  Status: InboxStatus,
};
