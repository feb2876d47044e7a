import model from '../../../resources/exercise-model.json' with { type: 'json' };
import { retriageCasualty, tagCasualty } from '../../casualties/casualty-commands';
import { modeOf } from '../../distribution/journey';
import { openLoadOf } from '../../distribution/load-rules';
import { waitingOf } from '../../distribution/members';
import { startingPoint } from '../../fleet/position';
import { unitKind } from '../../fleet/unit';
import { sendUnit, setUnitStatus } from '../../fleet/unit-commands';
import { travelMinutes } from '../../geography/travel';
import type { Incident } from '../../incidents/incident';
import { byId } from '../../record/entities';
import { MINUTE } from '../../text/dates';
import { sightingKind, type Sighting } from '../sighting';
import { taggingOf, wearerOf } from '../world/casualties';
import { castOf, firedAt } from '../world/facts';
import { incidentIdFor, type Desk } from './desk';

const { casualtiesPerUnit, mostIdleUnits, releaseMinutes, reactMinutes } = model.players;

/** Tags by START those whom crews have reached, and looks again at any who have worsened. */
export function triage(desk: Desk, sightings: readonly Sighting[]): void {
  for (const sighting of sightings) {
    const casualty = wearerOf(desk.state, sighting);
    if (!casualty) desk.run(tagCasualty, taggingOf(sighting));
    else if (casualty.triagedAt < sighting.seenAt)
      desk.run(retriageCasualty, { casualtyId: casualty.id, signs: sighting.signs });
  }
}

export function sendNearest(desk: Desk, count: number): void {
  if (count <= 0) return;
  const { state, scenario, now } = desk;
  const ready = state.where(unitKind, 'status', 'ready').flatMap((unit) => {
    const from = !unit.retired && unit.vehicle !== 'boat' && startingPoint(unit, state, now);
    return from ? { id: unit.id, minutes: travelMinutes(from, scenario.place, modeOf(unit.vehicle)) } : [];
  });
  for (const { id } of ready.sort((a, b) => a.minutes - b.minutes || byId(a, b)).slice(0, count))
    desk.run(sendUnit, { code: id, incidentId: incidentIdFor(desk) });
}

/** They are taken to have been told how many casualties each inject brings. */
function unreached(desk: Desk): number {
  const told = [...castOf(desk).byInject].filter(
    ([injectId]) => firedAt(desk.state, injectId) + reactMinutes * MINUTE <= desk.now,
  );
  const total = told.reduce((sum, [, victims]) => sum + victims.length, 0);
  return Math.max(0, total - desk.state.all(sightingKind).length);
}

/** Keeps enough units without a load at the scene or on their way, and lets them go once it is clear. */
export function keepUnits(desk: Desk, { id: incidentId }: Incident): void {
  const { state, now } = desk;
  const left = unreached(desk) + waitingOf(state, incidentId).length;
  const idle = state
    .where(unitKind, 'incidentId', incidentId)
    .filter(({ id, status }) => (status === 'en-route' || status === 'on-scene') && !openLoadOf(state, id));
  const carriers = idle.filter(({ vehicle }) => vehicle !== 'motorlance' && vehicle !== 'bus');
  sendNearest(desk, Math.min(mostIdleUnits, Math.ceil(left / casualtiesPerUnit)) - carriers.length);
  if (left > 0) return;
  for (const { id: code, status, statusSince } of idle.sort(byId))
    if (status === 'on-scene' && now - Date.parse(statusSince) >= releaseMinutes * MINUTE)
      desk.run(setUnitStatus, { code, status: 'returning' });
}
