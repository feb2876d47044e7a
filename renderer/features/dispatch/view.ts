import { create } from 'zustand';
import { callKind, type Call } from '../../../shared/calls/call';
import { activeMissions, missionKind, type Mission } from '../../../shared/dispatch/mission';
import { inQueueOrder, ownOpenCalls, standingOf } from '../../../shared/dispatch/queue';
import type { State } from '../../../shared/record/entities';
import { isFromHere } from '../../../shared/record/here';
import { openPanel } from '../../app/preferences';
import { currentState } from '../../app/record';
import { showOnMap } from '../../map/map-store';
import { showTab } from '../../ui/Tabbed';

export const QUEUE_KEY = 'F6';
const CALL_ZOOM = 12;

/** What is picked, in the panel and on the map alike. `wantsFocus` asks the list to take the keyboard. */
export const useDispatchView = create(() => ({ callId: '', missionId: '', wantsFocus: false }));

export const focusList = (): void => useDispatchView.setState({ wantsFocus: true });

/** In the order of the screen. */
export const standings = ['waiting', 'out-of-area', 'downgraded', 'suspended', 'dispatched'] as const;

export function callsWithDispatch(state: State): Call[] {
  return ownOpenCalls(state)
    .map((call) => ({ call, group: standings.findIndex((each) => each === standingOf(state, call)) }))
    .filter(({ group }) => group >= 0)
    .sort((a, b) => a.group - b.group || inQueueOrder(a.call, b.call))
    .map(({ call }) => call);
}

export function isOwnMission(state: State, { callId }: Mission): boolean {
  return isFromHere(state, state.get(callKind, callId)?.console ?? '');
}

/** Oldest first, so that rows keep their places. */
export function ownMissions(state: State): Mission[] {
  return activeMissions(state)
    .filter((mission) => isOwnMission(state, mission))
    .sort((a, b) => a.times.assigned.localeCompare(b.times.assigned));
}

function showCallOnMap(callId: string): void {
  const point = currentState().get(callKind, callId)?.place;
  if (point) showOnMap({ point, zoom: CALL_ZOOM });
}

/** Picks a call without moving the map, as when it was clicked there. */
export function selectCall(callId: string): void {
  useDispatchView.setState({ callId, wantsFocus: true });
  showTab('dispatch.title', 'dispatch.queue');
  openPanel('dispatch');
}

export function goToCall(callId: string): void {
  selectCall(callId);
  showCallOnMap(callId);
}

export function goToMission(missionId: string): void {
  const callId = currentState().get(missionKind, missionId)?.callId;
  useDispatchView.setState({ missionId, wantsFocus: true, ...(callId && { callId }) });
  showTab('dispatch.title', 'dispatch.missions');
  openPanel('dispatch');
  if (callId) showCallOnMap(callId);
}

export function goToHeadOfQueue(): void {
  goToCall(callsWithDispatch(currentState())[0]?.id ?? '');
}

/** The mission last worked on, while it lasts. */
export function goToMissions(): void {
  const missions = ownMissions(currentState());
  const { missionId } = useDispatchView.getState();
  goToMission((missions.find(({ id }) => id === missionId) ?? missions[0])?.id ?? missionId);
}
