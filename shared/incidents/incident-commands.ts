import { z } from 'zod';
import { setupOf } from '../centre/centre';
import { pointShape } from '../geography/point';
import { nearestSettlement } from '../geography/settlements';
import { townName } from '../geography/towns';
import { changedFields, requireChange } from '../record/changed-fields';
import { defineCommand, type Situation } from '../record/define';
import { optionalLine, optionalParagraph, reference, typedInstant } from '../record/fields';
import { Refusal } from '../record/refusal';
import { figuresSchema } from './figures';
import {
  figuresReported,
  hazards,
  incidentEdited,
  incidentEnded,
  incidentOpened,
  incidentReopened,
  levelDeclared,
  overrideBases,
  requireIncident,
  requireOpenIncident,
} from './incident';
import { levels } from './levels';
import { gradeIncident } from './own-thresholds';

const detailsShape = {
  name: optionalLine,
  hazard: z.enum(hazards),
  ...pointShape,
  startedAt: typedInstant.optional(),
};

function requireNotBefore(earlier: string, { at, isBackDated }: Situation): void {
  if (isBackDated && at < earlier) throw new Refusal('incident.tooEarly');
}

export const openIncident = defineCommand(
  'incident.open',
  { ...detailsShape, figures: figuresSchema.default({}) },
  ({ figures, ...details }, { id, at, state }) => {
    const startedAt = details.startedAt ?? at;
    if (startedAt > at) throw new Refusal('time.future');
    const town = townName(nearestSettlement(state, details));
    const known = changedFields({}, figures);
    return [
      incidentOpened.on(id, { ...details, startedAt, town, centre: setupOf(state).centre }, id),
      ...(Object.keys(known).length > 0 ? [figuresReported.on(id, known, id)] : []),
    ];
  },
);

export const editIncident = defineCommand(
  'incident.edit',
  { incidentId: reference, ...detailsShape },
  ({ incidentId, ...details }, { at, state }) => {
    const incident = requireIncident(state, incidentId);
    if (details.startedAt && details.startedAt > at) throw new Refusal('time.future');
    const changes = requireChange(incident, {
      ...details,
      town: townName(nearestSettlement(state, details)),
    });
    return [incidentEdited.on(incidentId, changes, incidentId)];
  },
);

// Tolls go on changing after an emergency has ended, so this takes an ended incident too.
export const reportFigures = defineCommand(
  'incident.reportFigures',
  { incidentId: reference, figures: figuresSchema },
  ({ incidentId, figures }, { state }) => {
    requireIncident(state, incidentId);
    if (Object.keys(figures).length === 0) throw new Refusal('command.noChange');
    return [figuresReported.on(incidentId, figures, incidentId)];
  },
);

export const declareLevel = defineCommand(
  'incident.declare',
  {
    incidentId: reference,
    level: z.enum(levels),
    basis: z.enum(overrideBases).default('judgement'),
    reason: optionalParagraph,
  },
  ({ incidentId, level, basis, reason }, situation) => {
    const { figures, startedAt } = requireOpenIncident(situation.state, incidentId);
    requireNotBefore(startedAt, situation);
    const proposed = gradeIncident(situation.state, { id: incidentId, figures }).proposal.level;
    const isOverride = level !== proposed;
    if (isOverride && reason.trim() === '') throw new Refusal('level.reasonNeeded', { level, proposed });
    return [
      levelDeclared.on(incidentId, { level, proposed, basis: isOverride ? basis : null, reason }, incidentId),
    ];
  },
);

const withReason = { incidentId: reference, reason: optionalParagraph };

export const endIncident = defineCommand('incident.end', withReason, ({ incidentId, reason }, situation) => {
  const { startedAt, reopenedAt } = requireOpenIncident(situation.state, incidentId);
  requireNotBefore(reopenedAt ?? startedAt, situation);
  return [incidentEnded.on(incidentId, { reason }, incidentId)];
});

export const reopenIncident = defineCommand(
  'incident.reopen',
  withReason,
  ({ incidentId, reason }, situation) => {
    const { endedAt } = requireIncident(situation.state, incidentId);
    if (!endedAt) throw new Refusal('incident.notEnded');
    requireNotBefore(endedAt, situation);
    return [incidentReopened.on(incidentId, { reason }, incidentId)];
  },
);

export const incidentCommands = [
  openIncident,
  editIncident,
  reportFigures,
  declareLevel,
  endIncident,
  reopenIncident,
];
