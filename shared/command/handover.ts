import { defineCommand, defineOpening, type Domain } from '../record/define';
import { byId, type EntityKind, type State } from '../record/entities';
import { nameOf, paragraph } from '../record/fields';
import { Refusal } from '../record/refusal';
import { searchKey } from '../text/normalize';
import {
  holderSchema,
  holderShape,
  requireHolder,
  requireOpenSeat,
  seated,
  seatSchema,
  seatShape,
  seatTitle,
  termOf,
  type Holder,
  type Seat,
} from './assignment';

/** Frozen: the briefing stays as it was given, whatever the record says later. */
export interface Handover extends Seat {
  id: string;
  from: Holder;
  to: Holder;
  briefing: string;
  at: string;
}

export const handoverKind: EntityKind<Handover> = { name: 'ics-handover', revision: 1 };

/** Newest first. */
export function handoversOf(state: State, incidentId: string): Handover[] {
  return state
    .where(handoverKind, 'incidentId', incidentId)
    .toSorted((a, b) => b.at.localeCompare(a.at) || byId(a, b));
}

const handedOver = defineOpening(handoverKind, {
  type: 'ics.handedOver',
  data: seatSchema.extend({ from: holderSchema, to: holderSchema, briefing: paragraph }),
  correctable: 'strike',
  apply: (_, data, { entityId, at }) => ({ id: entityId, ...data, at }),
  describe: ({ from, to, ...seat }, { words, state }) =>
    words.t('log.icsHandedOver', {
      position: seatTitle(state, seat, words),
      from: nameOf(from),
      to: nameOf(to),
    }),
});

function isSamePerson(a: Holder, b: Holder): boolean {
  if (a.personId && b.personId) return a.personId === b.personId;
  const namesOf = ({ name, nameEn }: Holder): string[] => [name, nameEn].filter(Boolean).map(searchKey);
  return namesOf(a).some((name) => namesOf(b).includes(name));
}

export const handOverPosition = defineCommand(
  'ics.handOver',
  { ...seatShape, ...holderShape, briefing: paragraph },
  (given, { id, state, at, isBackDated }) => {
    const seat = requireOpenSeat(state, given);
    const from = termOf(state, seat, isBackDated ? at : undefined)?.holder;
    if (!from) throw new Refusal('ics.nobodyToRelieve');
    const to = requireHolder(state, given);
    if (isSamePerson(from, to)) throw new Refusal('ics.sameHolder', { name: nameOf(to) });
    return [
      handedOver.on(id, { ...seat, from, to, briefing: given.briefing }, seat.incidentId),
      seated(seat, to),
    ];
  },
);

export const handoverDomain: Domain = { events: [handedOver], commands: [handOverPosition] };
