import type { RecordName } from '../../../shared/record/live';
import { switchRecord } from '../../app/connection';
import { openPanel, windowAddress, type Role } from '../../app/preferences';
import { showTab } from '../../ui/Tabbed';

export function showPlay(): void {
  showTab('exercises.title', 'run.play');
  openPanel('exercises');
}

export function enterExercise(record: RecordName, role: Role): void {
  switchRecord(record, role);
  showPlay();
}

export const leaveForLive = (): void => switchRecord('main');

/** Without an opener it shares nothing with this window, which may be the controller's. */
export function openWindowOn(record: RecordName): void {
  window.open(windowAddress(record), '_blank', 'noopener');
}
