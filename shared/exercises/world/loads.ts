import model from '../../../resources/exercise-model.json' with { type: 'json' };
import { diversionKind } from '../../distribution/capacity-report';
import { journeyOf } from '../../distribution/journey';
import { loadKind, type Load } from '../../distribution/load';
import { departLoad, handOverLoad } from '../../distribution/load-commands';
import { unitKind } from '../../fleet/unit';
import { MINUTE, toInstant } from '../../text/dates';
import { createWords, english } from '../../text/words';
import { lostAt } from './facts';
import type { Due, View } from './view';

const LEFT_UNAWARE = [createWords('fa'), english].map(({ t }) => t('world.leftUnaware')).join(' · ');

/** A load for a hospital that has shut its doors is refused by the command, and waits for players to divert it. */
function leaving({ state, touched }: View, load: Load): Due | undefined {
  const unit = state.get(unitKind, load.unit ?? '');
  if (load.unit ? unit?.status !== 'on-scene' : !load.vehicleName) return undefined;
  const isThere = Math.max(touched(loadKind, load.id), unit ? Date.parse(unit.reportedAt) : 0);
  const diversion = state.get(diversionKind, load.hospitalId);
  const at = Math.max(
    Date.parse(load.leavesAt),
    isThere + model.crews.loadingMinutes * MINUTE,
    diversion?.isDiverting === false ? Date.parse(diversion.at) : 0,
  );
  // While links were down it may have left before a closure that the record already holds.
  const reason = diversion?.isDiverting && diversion.at > toInstant(at) ? LEFT_UNAWARE : '';
  return { key: load.id, at, act: (hands) => hands.run(departLoad, { loadId: load.id, reason }) };
}

function arriving({ state, touched }: View, load: Load): Due | undefined {
  const [unit, journey] = [state.get(unitKind, load.unit ?? ''), journeyOf(state, load, 0)];
  if (!journey || unit?.status === 'out-of-service') return undefined;
  // A vehicle that takes over after a breakdown needs the whole journey's time again.
  const takenOver = unit?.status === 'transporting' ? Date.parse(unit.statusSince) : 0;
  const at = Math.max(journey.arrives + Math.max(0, takenOver - journey.leaves), touched(loadKind, load.id));
  if (lostAt(state, load.hospitalId) <= at) return undefined;
  return { key: load.id, at, act: (hands) => hands.run(handOverLoad, { loadId: load.id }) };
}

export function loadsDue(view: View): Due[] {
  return [
    ...view.state.where(loadKind, 'status', 'loading').flatMap((load) => leaving(view, load) ?? []),
    ...view.state.where(loadKind, 'status', 'departed').flatMap((load) => arriving(view, load) ?? []),
  ];
}
