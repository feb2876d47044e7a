import { create } from 'zustand';
import type { Entities } from '../../shared/record/entities';
import { isExerciseRecord, type LiveMessage, type RecordName } from '../../shared/record/live';
import type { Refusal } from '../../shared/record/refusal';
import { entityKinds } from '../../shared/registry';
import { useIsWall } from '../map/wall';
import { request } from './api';
import { hostNow } from './clock';
import { follow } from './follow';
import { loadMe } from './me';
import { preference, setPreference, type Role } from './preferences';
import { blankRecord, isReplaying, recordPath, useRecord } from './record';
import { isController } from './role';

/** Whether this window has left an exercise because it was removed, and has yet to say so. */
export const useWasTurnedOut = create(() => false);

let hangUp: (() => void) | undefined;

function receive(state: Entities, { health, position, now, rate }: LiveMessage): void {
  const present = { state, position, clock: { now, heardAt: Date.now(), rate } };
  useRecord.setState({ health, link: 'up', ...(isReplaying() ? { present } : present) });
}

function lose(): void {
  const record = preference('record');
  if (useRecord.getState().link === 'up') useRecord.setState({ link: 'down' });
  // An exercise's clock stops with its host.
  if (isExerciseRecord(record) && !isReplaying())
    useRecord.setState({ clock: { now: hostNow(), heardAt: Date.now(), rate: 0 } });
  // The host hangs up on a desk whose roles have changed, or whose sign-in has ended.
  loadMe().catch(() => undefined);
  // A socket never says why it failed. A plain request does.
  request(recordPath('/log?limit=0')).catch((fault: Refusal) => {
    if (record !== preference('record')) return;
    if (fault.code !== 'exercise.missing') return useRecord.setState({ fault });
    switchRecord('main');
    useWasTurnedOut.setState(true);
  });
}

/** A wall is seen by whoever walks in, so it asks for no patient's identity, whatever its account may read. */
export const liveRoute = (): string => (useIsWall.getState() ? '/live?view=wall' : '/live');

/** Follows this window's record until told otherwise. */
export function connect(): void {
  hangUp?.();
  hangUp = follow(
    recordPath(isController() && !useIsWall.getState() ? '/live?view=controller' : liveRoute()),
    {
      onMessage: receive,
      onLoss: lose,
    },
  );
}

function forgetIdentities(): void {
  const { state } = useRecord.getState();
  for (const kind of entityKinds.filter(({ isPersonal }) => isPersonal))
    for (const { id } of state.all(kind)) state.put([kind.name, id, null]);
}

useIsWall.subscribe((isWall) => {
  if (isWall) forgetIdentities();
  if (hangUp) connect();
});

/** `onceOpen` runs when the record is on screen, unless the window has moved on by then. */
export function switchRecord(record: RecordName, role: Role = 'player', onceOpen?: () => void): void {
  useRecord.setState(blankRecord());
  setPreference('record', record);
  setPreference('role', role);
  connect();
  if (!onceOpen) return;
  const unsubscribe = useRecord.subscribe(({ link }) => {
    if (link !== 'up') return;
    unsubscribe();
    if (preference('record') === record) onceOpen();
  });
}
