import { isExerciseRecord } from '../../shared/record/live';
import { preference, usePreference, type Role } from './preferences';

export function isController(): boolean {
  return isExerciseRecord(preference('record')) && preference('role') === 'controller';
}

/** Null outside an exercise. */
function useRole(): Role | null {
  const role = usePreference('role');
  return isExerciseRecord(usePreference('record')) ? role : null;
}

export const useIsController = (): boolean => useRole() === 'controller';
export const useIsPlayer = (): boolean => useRole() === 'player';
