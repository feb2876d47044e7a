import { z } from 'zod';
import { requirePlace } from '../casualties/place';
import { requireOpenIncident } from '../incidents/incident';
import { requireChange } from '../record/changed-fields';
import { defineChange, defineCommand, defineOpening, type Domain } from '../record/define';
import type { State } from '../record/entities';
import { line, optionalLine, reference, singleLine } from '../record/fields';
import { Refusal } from '../record/refusal';
import { searchKey } from '../text/normalize';
import { holderShape, requireHolder, seated } from './assignment';
import { chartKind, chartsOf, chartTiers, postEquipment, requireOpenChart, type Chart } from './posts';

const details = z.object({
  name: line,
  area: singleLine,
  place: singleLine,
  placeId: reference.nullable(),
  equipment: z.array(z.enum(postEquipment)),
});

const chartAdded = defineOpening(chartKind, {
  type: 'ics.chartAdded',
  data: details.extend({ incidentId: z.string(), tier: z.enum(chartTiers) }),
  apply: (_, data, { entityId, at }) => ({ id: entityId, ...data, openedAt: at, closedAt: null }),
  describe: ({ name, tier }, { words }) =>
    words.t('log.icsChartAdded', { name, tier: words.t(`ics.tier.${tier}`) }),
});

const chartEdited = defineChange(chartKind, {
  type: 'ics.chartEdited',
  data: details.partial(),
  correctable: 'strike',
  apply: (chart, data) => ({ ...chart, ...data }),
  describe: ({ name, area, place, equipment }, { words, entity }) => {
    const checked =
      equipment && words.t('ics.equipped', { present: equipment.length, total: postEquipment.length });
    const changes = [name, area, place, checked].flatMap((text) => text || []);
    return `${words.t('log.icsChartEdited', { name: entity?.name ?? '—' })} ${words.list(changes)}`.trim();
  },
});

const chartClosed = defineChange(chartKind, {
  type: 'ics.chartClosed',
  data: z.object({}),
  correctable: 'strike',
  apply: (chart, _, { at }) => ({ ...chart, closedAt: at }),
  describe: (_, { words, entity }) => words.t('log.icsChartClosed', { name: entity?.name ?? '—' }),
});

function check(state: State, chart: Pick<Chart, 'id' | 'incidentId' | 'tier'>, given: Partial<Chart>): void {
  const { name, placeId, equipment } = given;
  const isNamesake = (other: Chart): boolean =>
    other.id !== chart.id && !other.closedAt && searchKey(other.name) === searchKey(name ?? '');
  if (name && chartsOf(state, chart.incidentId).some(isNamesake))
    throw new Refusal('ics.nameInUse', { name });
  if (chart.tier !== 'post' && (placeId || equipment?.length)) throw new Refusal('ics.notAPost');
  const place = placeId && requirePlace(state, placeId);
  if (place && (place.type !== 'command-post' || place.incidentId !== chart.incidentId)) {
    throw new Refusal('ics.wrongPlace');
  }
}

const equipment = details.shape.equipment.transform((ticked) =>
  postEquipment.filter((item) => ticked.includes(item)),
);

export const addChart = defineCommand(
  'ics.addChart',
  {
    incidentId: reference,
    tier: z.enum(chartTiers),
    name: line,
    area: optionalLine,
    place: optionalLine,
    placeId: reference.nullable().default(null),
    equipment: equipment.default([]),
    commander: z.strictObject(holderShape).optional(),
  },
  ({ commander, ...chart }, { id, state }) => {
    const { incidentId } = chart;
    requireOpenIncident(state, incidentId);
    check(state, { id, ...chart }, chart);
    const added = chartAdded.on(id, chart, incidentId);
    if (!commander) return [added];
    return [
      added,
      seated({ incidentId, chartId: id, position: 'commander' }, requireHolder(state, commander)),
    ];
  },
);

/** Fields that are left out stay as they are. */
export const editChart = defineCommand(
  'ics.editChart',
  { incidentId: reference, chartId: reference, ...details.extend({ equipment }).partial().shape },
  ({ incidentId, chartId, ...given }, { state }) => {
    requireOpenIncident(state, incidentId);
    const chart = requireOpenChart(state, incidentId, chartId);
    const changes = requireChange(chart, given);
    check(state, chart, changes);
    return [chartEdited.on(chartId, changes, incidentId)];
  },
);

export const closeChart = defineCommand(
  'ics.closeChart',
  { incidentId: reference, chartId: reference },
  ({ incidentId, chartId }, { state }) => {
    requireOpenIncident(state, incidentId);
    return [chartClosed.on(requireOpenChart(state, incidentId, chartId).id, {}, incidentId)];
  },
);

export const chartDomain: Domain = {
  events: [chartAdded, chartEdited, chartClosed],
  commands: [addChart, editChart, closeChart],
};
