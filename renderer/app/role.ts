import { may } from '../../shared/access/rights';
import { isExerciseRecord } from '../../shared/record/live';
import { useMay, useMe } from './me';
import { preference, usePreference, type Role } from './preferences';

export function isController(): boolean {
  return (
    isExerciseRecord(preference('record')) &&
    preference('role') === 'controller' &&
    may(useMe.getState().roles, 'controlExercises')
  );
}

export const isPlayer = (): boolean => isExerciseRecord(preference('record')) && !isController();

/** Null outside an exercise. */
function useRole(): Role | null {
  const role = usePreference('role');
  const mayControl = useMay('controlExercises');
  if (!isExerciseRecord(usePreference('record'))) return null;
  return mayControl ? role : 'player';
}

export const useIsController = (): boolean => useRole() === 'controller';
export const useIsPlayer = (): boolean => useRole() === 'player';
