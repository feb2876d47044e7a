import { z } from 'zod';
import rules from '../../resources/transport.json' with { type: 'json' };
import { vehicleTypes, type VehicleType } from '../coding/scheme';
import { defineCommand, defineOpening, type Domain } from '../record/define';
import type { EntityKind, State } from '../record/entities';
import { Refusal } from '../record/refusal';
import { describePlaces, placesSchema, sentColours, type Places } from './places';

export const MOST_SEATS = 200;

const seatsKind: EntityKind<{ id: string; seats: Places }> = { name: 'seats', revision: 1, isLocal: true };

/** How many a vehicle carries if all are of one colour. The defaults are this product's, not a standard. */
export function seatsOf(state: State, vehicle: VehicleType): Places {
  return state.get(seatsKind, vehicle)?.seats ?? rules.seats[vehicle];
}

/** In a mixed load, each takes their share: one of two yellow places and two of four green ones fill it. */
export function fits(riders: Places, seats: Places): boolean {
  const share = sentColours.reduce(
    (sum, colour) => sum + (riders[colour] && riders[colour] / seats[colour]),
    0,
  );
  return share <= 1 + 1e-9;
}

const seatsSet = defineOpening(seatsKind, {
  type: 'seats.set',
  data: z.object({ vehicle: z.enum(vehicleTypes), seats: placesSchema(MOST_SEATS) }),
  correctable: 'strike',
  apply: (_, { seats }, { entityId }) => ({ id: entityId, seats }),
  describe: ({ vehicle, seats }, { words }) =>
    words.t('log.seatsSet', { vehicle: words.t(`vehicle.${vehicle}`), places: describePlaces(seats, words) }),
});

export const setSeats = defineCommand(
  'seats.set',
  { seats: z.partialRecord(z.enum(vehicleTypes), placesSchema(MOST_SEATS)) },
  (command, { state }) => {
    const drafts = vehicleTypes.flatMap((vehicle) => {
      const [seats, before] = [command.seats[vehicle], seatsOf(state, vehicle)];
      return seats && sentColours.some((colour) => seats[colour] !== before[colour])
        ? [seatsSet.on(vehicle, { vehicle, seats })]
        : [];
    });
    if (drafts.length === 0) throw new Refusal('command.noChange');
    return drafts;
  },
);

export const seatsDomain: Domain = { events: [seatsSet], commands: [setSeats] };
