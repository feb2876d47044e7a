import { deliveryKind, type Delivery } from '../../../shared/exercises/exercise';
import { describePlace } from '../../../shared/geography/describe';
import { describeFigures } from '../../../shared/incidents/explanation';
import { incidentKind } from '../../../shared/incidents/incident';
import type { State } from '../../../shared/record/entities';
import type { TextKey } from '../../../shared/text/catalogue';
import type { Words } from '../../../shared/text/words';
import { editDraft, useDraft } from '../../app/draft';
import { openPanel } from '../../app/preferences';
import { currentState, useSelect } from '../../app/record';
import { showOnMap } from '../../map/map-store';
import { startCall } from '../calls/NewCall';
import { goTo } from '../fleet/focus';
import { useIncidentView } from '../incidents/active';
import { startIncident } from '../incidents/NewIncident';
import { showWarning } from '../warnings/view';

const IN_HAND = 'exercise/in-hand';
const PLACE_ZOOM = 11;

/** Oldest first. */
export const deliveriesIn = (state: State): Delivery[] =>
  state.all(deliveryKind).toSorted((a, b) => a.at.localeCompare(b.at));

export const unreadIn = (state: State): Delivery[] => deliveriesIn(state).filter(({ readAt }) => !readAt);

/** The message that stays in view while the player types from it on another screen. */
export function useInHand(): Delivery | undefined {
  const { id } = useDraft(IN_HAND, { id: '' }).values;
  return useSelect((state) => state.get(deliveryKind, id));
}

export const keepInHand = (id: string): void => editDraft(IN_HAND, { id });

export function detailsOf({ point, figures }: Delivery, words: Words): string {
  return words.list(
    [figures && describeFigures(figures, words), point && describePlace(point, words)].flatMap(
      (detail) => detail || [],
    ),
  );
}

function goToFigures(): void {
  if (
    currentState()
      .all(incidentKind)
      .every(({ endedAt }) => endedAt)
  )
    return startIncident();
  useIncidentView.setState({ view: 'assess' });
  openPanel('incident');
}

/** The way to where a message is dealt with. It only leads there: entering things is the players' work. */
export function stepFor({ id, kind, point, subject }: Delivery): { label: TextKey; go(): void } | undefined {
  const showPlace = (): void => point && showOnMap({ point, zoom: PLACE_ZOOM });
  const typingAt = (open: () => void) => () => {
    keepInHand(id);
    showPlace();
    open();
  };
  if (kind === 'call') return { label: 'run.step.call', go: typingAt(startCall) };
  if (kind === 'figures') return { label: 'run.step.figures', go: typingAt(goToFigures) };
  if (kind === 'warning') return { label: 'run.step.warning', go: typingAt(showWarning) };
  if (subject) {
    const focus = { kind: kind === 'hospital-lost' ? 'hospital' : 'unit', id: subject } as const;
    return { label: `run.step.${focus.kind}`, go: () => goTo(focus) };
  }
  return point && { label: 'run.step.map', go: showPlace };
}
