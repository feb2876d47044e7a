import { casualtiesOf, casualtyKind, type Casualty } from '../casualties/casualty';
import { mergeCasualties, progressOf } from '../casualties/merge';
import { freeTag } from '../casualties/tags';
import { transfer } from '../casualties/transfer';
import { hospitalName } from '../distribution/capacity-report';
import { carrierTitle, loadKind, type Load } from '../distribution/load';
import { statusIn } from '../distribution/members';
import { incidentKind } from '../incidents/incident';
import { perList } from '../record/derived';
import { byId, type State } from '../record/entities';
import { groupBy } from '../record/group-by';
import type { Words } from '../text/words';
import { contested, makerOf, sideOf, type Conflict, type Remedy } from './conflict';
import { casualtyRetagged } from './repairs';
import { standingWrites } from './writes';

const sharingTags = perList((casualties: readonly Casualty[]) =>
  [...groupBy(casualties, ({ tag }) => tag).values()].filter((wearers) => wearers.length > 1),
);

function tagRemedies(state: State, wearers: readonly Casualty[]): Remedy[] {
  // The same way round on every console: two opposite merges would leave nobody.
  const [kept, other] = wearers.toSorted(
    (a, b) => progressOf(b) - progressOf(a) || a.taggedAt.localeCompare(b.taggedAt) || byId(a, b),
  );
  if (!kept || !other) return [];
  const tag = freeTag(state, kept.incidentId, kept.tag);
  return [
    {
      ...{ id: 'retag', isPartial: true },
      label: (words) =>
        words.t('conflict.keep.retag', {
          tag,
          colour: words.t(`category.${other.category}`),
          time: words.time(other.taggedAt),
        }),
      decide: () => [casualtyRetagged.on(other.id, { tag, was: other.tag }, other.incidentId)],
    },
    {
      ...{ id: 'merge', isPartial: true },
      label: (words) => words.t('conflict.keep.merge'),
      decide: (situation) => mergeCasualties.decide({ keepId: kept.id, duplicateId: other.id }, situation),
    },
  ];
}

export function tagConflicts(state: State): Conflict[] {
  return state.where(incidentKind, 'endedAt', null).flatMap(({ id: incidentId }) =>
    sharingTags(casualtiesOf(state, incidentId)).map((wearers): Conflict => ({
      ...{ id: `tag/${incidentId}/${wearers[0].tag}`, kind: 'tag', incidentId },
      title: () => wearers[0].tag,
      sides: wearers.map((casualty) => ({
        ...{ id: casualty.id, by: makerOf(casualty) },
        did: (words) =>
          words.t('conflict.did.tagged', {
            colour: words.t(`category.${casualty.category}`),
            whereabouts: words.t(`whereabouts.${casualty.status}`),
          }),
      })),
      remedies: () => tagRemedies(state, wearers),
    })),
  );
}

export const loadTitle = (state: State, load: Load, words: Words): string =>
  words.t('conflict.load', {
    number: load.number,
    vehicle: carrierTitle(load, words),
    hospital: hospitalName(state, load.hospitalId),
  });

/** Someone whom a hospital has received is in no doubt. */
export function loadConflicts(state: State): Conflict[] {
  return contested(state, casualtyKind).flatMap((casualty): Conflict[] => {
    const seats = standingWrites(casualty, 'load').flatMap((write) => {
      const load = state.get(loadKind, String(write.value.loadId));
      const status = load && statusIn[load.status];
      return load && status ? { write, load, status } : [];
    });
    const distinct = [...new Map(seats.map((seat) => [seat.load, seat])).values()];
    if (distinct.length < 2 || casualty.mergedInto || casualty.status === 'at-hospital') return [];
    return [
      {
        ...{ id: `load/${casualty.id}`, kind: 'load', incidentId: casualty.incidentId },
        title: () => casualty.tag,
        sides: distinct.map(({ write, load }) =>
          sideOf(write, (words) => words.t('conflict.did.loaded', { load: loadTitle(state, load, words) })),
        ),
        remedies: () =>
          distinct.map(({ load, status }) => ({
            id: load.id,
            label: (words) => words.t('conflict.keep.load', { load: loadTitle(state, load, words) }),
            decide: () => {
              const placeId = status === 'at-scene' ? casualty.placeId : null;
              return [transfer(casualty, { status, placeId, loadId: load.id, hospitalId: load.hospitalId })];
            },
          })),
      },
    ];
  });
}
