import { z } from 'zod';
import { requireOpenIncident, type Incident } from '../incidents/incident';
import { declareLevel } from '../incidents/incident-commands';
import { levels } from '../incidents/levels';
import { defineCommand } from '../record/define';
import type { State } from '../record/entities';
import { line, reference } from '../record/fields';
import { Refusal } from '../record/refusal';
import { messageSent } from './message';
import { relationTo } from './relations';

export const isFromBelow = (state: State, incident: Incident): boolean =>
  relationTo(state, incident.console, incident.centre) === 'below';

export function requireFromBelow(state: State, incident: Incident): Incident {
  if (!isFromBelow(state, incident)) throw new Refusal('tiers.notAbove');
  return incident;
}

export const orderLevel = defineCommand(
  'centre.orderLevel',
  { incidentId: reference, level: z.enum(levels), reason: line },
  ({ incidentId, level, reason }, situation) => {
    const { state, id } = situation;
    const { console: to } = requireFromBelow(state, requireOpenIncident(state, incidentId));
    return [
      messageSent.on(id, { to, incidentId, body: { about: 'level', level }, note: reason }, incidentId),
      ...declareLevel.decide({ incidentId, level, basis: 'order', reason }, situation),
    ];
  },
);
