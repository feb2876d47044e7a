import model from '../../../resources/exercise-model.json' with { type: 'json' };
import { casualtyKind, type Casualty } from '../../casualties/casualty';
import { capacityKind, reportCapacity } from '../../distribution/capacity-report';
import { isSent, placesBy, sentColours, type SentColour } from '../../distribution/places';
import { hospitalKind, type Hospital } from '../../fleet/hospital';
import { perList } from '../../record/derived';
import type { State } from '../../record/entities';
import { MINUTE, toInstant } from '../../text/dates';
import { admissionKind, admitted, type Admission } from '../admission';
import { conditionAt } from '../victims';
import { castOf, firedAt, hospitalsOf, lostAt } from './facts';
import { cached, type Due, type Hands, type View } from './view';

const { usualBeds, bedsPerPlace, stayMinutes, missingServiceMinutes, reportMinutes, nearestReporting } =
  model.hospitals;

const placesAt = ({ beds }: Hospital, colour: SentColour): number =>
  Math.max(1, Math.ceil((beds ?? usualBeds) / bedsPerPlace[colour]));

/** Those who have a place of that colour, or are queueing for one. */
function inWard(state: State, hospitalId: string, colour: SentColour, at: string): Admission[] {
  return state
    .where(admissionKind, 'hospitalId', hospitalId)
    .filter(({ category, until }) => category === colour && until > at);
}

/** First come, first served, in the queue of their true colour. */
function admit(
  view: View,
  { id, tag, category: tagged, placedAt }: Casualty,
  hospital: Hospital,
  hands: Hands,
) {
  const { state } = view;
  const arrival = Date.parse(placedAt);
  const victim = castOf(view).byTag.get(tag);
  const category = victim
    ? conditionAt(victim, (arrival - firedAt(state, victim.injectId)) / MINUTE).category
    : tagged;
  const facts = { tag, hospitalId: hospital.id, category, arrivedAt: placedAt };
  if (!isSent(category)) return hands.write(admitted.on(id, { ...facts, careAt: placedAt, until: placedAt }));

  const leaving = inWard(state, hospital.id, category, placedAt).map(({ until }) => Date.parse(until));
  const placeFree = leaving.sort((a, b) => b - a)[placesAt(hospital, category) - 1] ?? arrival;
  const lacksService = victim?.need && !hospital.services.includes(victim.need);
  const care = placeFree + (lacksService ? missingServiceMinutes * MINUTE : 0);
  const until = toInstant(care + stayMinutes[category] * MINUTE);
  hands.write(admitted.on(id, { ...facts, careAt: toInstant(care), until }));
}

const atTheDoor = cached(
  ({ state }) => [state.where(casualtyKind, 'status', 'at-hospital'), state.all(admissionKind)],
  ({ state }) =>
    state
      .where(casualtyKind, 'status', 'at-hospital')
      .filter(({ id, hospitalId }) => state.get(admissionKind, id)?.hospitalId !== hospitalId),
);

/** However they came: by the world's handover, or by a player's entry. */
export function admissionsDue(view: View): Due[] {
  return atTheDoor(view).flatMap((casualty) => {
    const hospital = view.state.get(hospitalKind, casualty.hospitalId ?? '');
    const at = Date.parse(casualty.placedAt);
    if (!hospital || lostAt(view.state, hospital.id) <= at) return [];
    return {
      key: `${casualty.tag} ${casualty.id}`,
      at,
      act: (hands: Hands) => admit(view, casualty, hospital, hands),
    };
  });
}

function report({ state }: View, hospital: Hospital, hands: Hands): void {
  const at = toInstant(hands.at);
  // The console itself takes off those handed over from this instant on.
  const free = placesBy(
    (colour) =>
      placesAt(hospital, colour) -
      inWard(state, hospital.id, colour, at).filter(({ arrivedAt }) => arrivedAt < at).length,
  );
  const least = Math.min(...sentColours.map((colour) => free[colour]));
  const isBusy = sentColours.some((colour) => free[colour] < placesAt(hospital, colour));
  hands.run(reportCapacity, {
    hospitalId: hospital.id,
    capacity: placesBy((colour) => Math.max(0, free[colour])),
    alert: least < 0 ? 'red' : least === 0 ? 'orange' : isBusy ? 'yellow' : 'white',
  });
}

const firstArrival = perList((admissions: readonly Admission[]) =>
  admissions.reduce((first, { arrivedAt }) => Math.min(first, Date.parse(arrivedAt)), Infinity),
);

/** All report at the start. After that, the nearest do, and any other once it has been sent someone. */
export function reportsDue(view: View): Due[] {
  const { state, start } = view;
  return hospitalsOf(view).flatMap((hospital, rank) => {
    const { id } = hospital;
    const last = state.get(capacityKind, id);
    const involved =
      rank < nearestReporting ? start : firstArrival(state.where(admissionKind, 'hospitalId', id));
    const at = last ? Math.max(involved, Date.parse(last.at) + reportMinutes * MINUTE) : start;
    return lostAt(state, id) <= at
      ? []
      : { key: id, at, act: (hands: Hands) => report(view, hospital, hands) };
  });
}
