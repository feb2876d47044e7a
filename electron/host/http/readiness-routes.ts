import { setImmediate as nextTurn } from 'node:timers/promises';
import { Hono } from 'hono';
import { z } from 'zod';
import { vehicleTypes, zoneOf } from '../../../shared/coding/scheme';
import { unitKind, type Unit } from '../../../shared/fleet/unit';
import { readinessHistory, spellsOf, type Spell } from '../../../shared/readiness/history';
import { streamName } from '../../../shared/record/event';
import { typedInstant } from '../../../shared/record/fields';
import { validate } from '../../../shared/record/validate';
import type { RecordStore } from '../storage/record-store';
import type { RecordEnv } from './record-routes';

const historyQuery = z.object({
  span: z.enum(['day', 'month']).default('day'),
  macroRegion: z.coerce.number().int().optional(),
  zone: z.string().optional(),
  station: z.string().optional(),
  vehicle: z.enum(vehicleTypes).optional(),
  until: typedInstant.optional(),
});

/** Any change to a unit makes a new object, which is what drops its entry here. */
const known = new WeakMap<Unit, Spell[]>();
const LONGEST_TURN_MS = 5;

async function spellsOfAll(store: RecordStore, units: readonly Unit[]): Promise<Spell[][]> {
  const all: Spell[][] = [];
  let turnBegan = performance.now();
  for (const unit of units) {
    const spells = known.get(unit) ?? spellsOf(store.events.ofStream(streamName(unitKind.name, unit.id)));
    known.set(unit, spells);
    all.push(spells);
    // Commands go on being answered while a national fleet's history is read.
    if (performance.now() - turnBegan < LONGEST_TURN_MS) continue;
    await nextTurn();
    turnBegan = performance.now();
  }
  return all;
}

export const readinessRoutes = new Hono<RecordEnv>().get('/history', async (context) => {
  const { store } = context.var;
  const { span, macroRegion, zone, station, vehicle, until } = validate(historyQuery, context.req.query());
  const units = store.state
    .all(unitKind)
    .filter((unit) => macroRegion === undefined || zoneOf(unit.id)?.macroRegion === macroRegion)
    .filter((unit) => (!zone || zoneOf(unit.id)?.id === zone) && (!station || unit.station === station))
    .filter((unit) => !vehicle || unit.vehicle === vehicle);
  const end = until ? Date.parse(until) : store.clock.now();
  return context.json(readinessHistory(await spellsOfAll(store, units), span, end));
});
