import { z } from 'zod';
import { refuseRemovedScene, requireOpenScene, type Scene } from '../casualties/scene';
import { requireOpenIncident } from '../incidents/incident';
import { defineChange, defineCommand, defineOpening, type Domain, type Draft } from '../record/define';
import { byId, type EntityKind, type State } from '../record/entities';
import { reference } from '../record/fields';
import { Refusal } from '../record/refusal';
import type { Words } from '../text/words';
import { centreOf, isTangled, metresBetween, radiusLimits, shapeSchema, type Shape } from './shape';

export const zoneTypes = ['hot', 'warm', 'cold', 'sector'] as const;
export type ZoneType = (typeof zoneTypes)[number];

export const searchStates = ['unsearched', 'searching', 'searched'] as const;
export type SearchState = (typeof searchStates)[number];

/** In metres. The plan gives only the warm zone's: hot and warm together reach 300 m. */
export const usualZoneRadius: Record<ZoneType, number> = { hot: 100, warm: 300, cold: 750, sector: 50 };

/** A hazard zone or a search sector. Hazard zones nest: the warm zone's shape takes in the hot zone. */
export interface Zone {
  id: string;
  incidentId: string;
  sceneId: string;
  type: ZoneType;
  /** Tells apart zones of one type at one incident. */
  number: number;
  shape: Shape;
  /** Means something only for a sector. */
  search: SearchState;
  removed: boolean;
}

export const zoneKind: EntityKind<Zone> = { name: 'zone', revision: 1 };

export function zoneTitle(zone: Pick<Zone, 'type' | 'number'> | undefined, words: Words): string {
  if (!zone) return words.t('layout.zones');
  const title = words.t(`hazardZone.${zone.type}`);
  return zone.number > 1 || zone.type === 'sector' ? `${title} ${words.number(zone.number)}` : title;
}

export function zonesOf(state: State, incidentId: string): Zone[] {
  return state
    .where(zoneKind, 'incidentId', incidentId)
    .filter(({ removed }) => !removed)
    .sort(
      (a, b) => zoneTypes.indexOf(a.type) - zoneTypes.indexOf(b.type) || a.number - b.number || byId(a, b),
    );
}

export function zonesAt(state: State, scene: Pick<Scene, 'id' | 'incidentId'>): Zone[] {
  return zonesOf(state, scene.incidentId).filter(({ sceneId }) => sceneId === scene.id);
}

function requireZone(state: State, id: string): Zone {
  const zone = state.get(zoneKind, id);
  if (!zone || zone.removed) throw new Refusal('zone.missing');
  requireOpenIncident(state, zone.incidentId);
  return zone;
}

function requireSound(shape: Shape): Shape {
  if (!('corners' in shape)) return shape;
  const centre = centreOf(shape);
  if (shape.corners.some((corner) => metresBetween(centre, corner) > radiusLimits.max))
    throw new Refusal('zone.tooLarge', { km: radiusLimits.max / 1000 });
  if (isTangled(shape.corners)) throw new Refusal('zone.tangled');
  return shape;
}

const position = z.object({ lat: z.number(), lon: z.number() });
const storedShape = z.union([
  position.extend({ radius: z.number() }),
  z.object({ corners: z.array(position).min(3) }),
]);

const zoneDrawn = defineOpening(zoneKind, {
  type: 'zone.drawn',
  data: z.object({
    incidentId: z.string(),
    sceneId: z.string(),
    type: z.enum(zoneTypes),
    number: z.int(),
    shape: storedShape,
  }),
  apply: (_, data, { entityId }): Zone => ({ id: entityId, ...data, search: 'unsearched', removed: false }),
  describe: (zone, { words }) => words.t('log.zoneDrawn', { zone: zoneTitle(zone, words) }),
});

const zoneReshaped = defineChange(zoneKind, {
  type: 'zone.reshaped',
  data: z.object({ shape: storedShape }),
  correctable: 'strike',
  apply: (zone, { shape }) => ({ ...zone, shape }),
  describe: (_, { words, entity }) => words.t('log.zoneReshaped', { zone: zoneTitle(entity, words) }),
});

const sectorMarked = defineChange(zoneKind, {
  type: 'zone.marked',
  data: z.object({ search: z.enum(searchStates) }),
  correctable: 'strike',
  apply: (zone, { search }) => ({ ...zone, search }),
  describe: ({ search }, { words, entity }) => `${zoneTitle(entity, words)}: ${words.t(`sector.${search}`)}`,
});

const zoneRemoved = defineChange(zoneKind, {
  type: 'zone.removed',
  data: z.object({}),
  correctable: 'strike',
  checkCorrected: ({ sceneId }, _, state) => refuseRemovedScene(state, sceneId),
  apply: (zone) => ({ ...zone, removed: true }),
  describe: (_, { words, entity }) => words.t('log.zoneRemoved', { zone: zoneTitle(entity, words) }),
});

/** Without a shape, it is a circle of the usual size around the scene. */
export function newZone(state: State, id: string, scene: Scene, type: ZoneType, drawn?: Shape): Draft {
  const { id: sceneId, incidentId, lat, lon } = scene;
  // Removed ones count too: a number that was given out over the radio never means another sector.
  const numbers = state
    .where(zoneKind, 'incidentId', incidentId)
    .flatMap((zone) => (zone.type === type ? zone.number : []));
  const shape = requireSound(drawn ?? { lat, lon, radius: usualZoneRadius[type] });
  return zoneDrawn.on(
    id,
    { incidentId, sceneId, type, number: Math.max(0, ...numbers) + 1, shape },
    incidentId,
  );
}

export const drawZone = defineCommand(
  'zone.draw',
  {
    incidentId: reference,
    sceneId: reference.optional(),
    zone: z.enum(zoneTypes),
    shape: shapeSchema.optional(),
  },
  ({ zone, shape, ...site }, { id, state }) => [
    newZone(state, id, requireOpenScene(state, site), zone, shape),
  ],
);

export const reshapeZone = defineCommand(
  'zone.reshape',
  { zoneId: reference, shape: shapeSchema },
  ({ zoneId, shape }, { state }) => [
    zoneReshaped.on(zoneId, { shape: requireSound(shape) }, requireZone(state, zoneId).incidentId),
  ],
);

export const markSector = defineCommand(
  'zone.mark',
  { zoneId: reference, search: z.enum(searchStates) },
  ({ zoneId, search }, { state }) => {
    const zone = requireZone(state, zoneId);
    if (zone.type !== 'sector') throw new Refusal('zone.notSector');
    if (zone.search === search) throw new Refusal('command.noChange');
    return [sectorMarked.on(zoneId, { search }, zone.incidentId)];
  },
);

export const removeZone = defineCommand('zone.remove', { zoneId: reference }, ({ zoneId }, { state }) => [
  zoneRemoved.on(zoneId, {}, requireZone(state, zoneId).incidentId),
]);

export const zoneDomain: Domain = {
  events: [zoneDrawn, zoneReshaped, sectorMarked, zoneRemoved],
  commands: [drawZone, reshapeZone, markSector, removeZone],
};
