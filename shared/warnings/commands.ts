import { z } from 'zod';
import { setupOf } from '../centre/centre';
import { pointSchema, pointShape } from '../geography/point';
import { figureLimits } from '../incidents/figures';
import { hazards, incidentKind, requireOpenIncident } from '../incidents/incident';
import { openIncident } from '../incidents/incident-commands';
import { requireChange } from '../record/changed-fields';
import { defineCommand, type Domain } from '../record/define';
import type { State } from '../record/entities';
import { line, optionalLine, optionalParagraph, reference, typedInstant } from '../record/fields';
import { Refusal } from '../record/refusal';
import { validate } from '../record/validate';
import { bulletinSchema, warningColours, type Content } from './bulletin';
import { isNews, nameOfBulletin, relatedWarnings } from './chain';
import {
  absorbedSchema,
  bulletinArrived,
  warningAbsorbed,
  warningChecked,
  warningColoured,
  warningEdited,
  warningEvents,
  warningLinked,
  warningMerged,
  warningPassedOn,
  warningReceived,
} from './events';
import { issueCap } from './issue';
import { isOutsideRegion } from './standing';
import { requireWarning, tellingMeans, warningIdSchema as warningId, type Warning } from './warning';
import { setWatch, watchSet } from './watch';

export const MOST_RADIUS_KM = 2000;

const typedShape = {
  source: line,
  hazard: z.enum(hazards),
  headline: line,
  text: optionalParagraph,
  ...pointShape,
  radiusKm: z.number().min(0).max(MOST_RADIUS_KM).optional(),
  startsAt: typedInstant.optional(),
  magnitude: z.number().min(0).max(figureLimits.magnitude).optional(),
};

function typedContent(typed: z.output<z.ZodObject<typeof typedShape>>): Content {
  const { source, hazard, headline, text, lat, lon, radiusKm, startsAt = null, magnitude = null } = typed;
  return {
    source,
    hazard,
    wordings: [{ language: '', headline, description: text, instruction: '', place: '' }],
    point: { lat, lon },
    areas: radiusKm ? [{ centre: { lat, lon }, km: radiusKm }] : [],
    isoCodes: [],
    startsAt,
    expiresAt: null,
    magnitude,
    depthKm: null,
    advisedColour: null,
  };
}

export const receiveWarning = defineCommand('warning.receive', typedShape, (typed, { id }) => [
  warningReceived.on(id, typedContent(typed)),
]);

export const editWarning = defineCommand('warning.edit', { warningId, ...typedShape }, (typed, { state }) => {
  const warning = requireWarning(state, typed.warningId);
  if (warning.origin !== 'hand') throw new Refusal('warning.notOurs');
  const content = typedContent(typed);
  requireChange<Content>(warning, content);
  return [warningEdited.on(warning.id, content, warning.incidentIds[0])];
});

export const takeBulletin = defineCommand(
  'warning.import',
  { bulletin: bulletinSchema },
  ({ bulletin }, { state }) => {
    if (!isNews(state, bulletin)) throw new Refusal('command.noChange');
    // Every console keeps the same one, so that two of them never merge a pair into each other.
    const [kept, ...others] = relatedWarnings(state, bulletin).sort((a, b) => (a.id < b.id ? -1 : 1));
    const id = kept?.id ?? nameOfBulletin(bulletin);
    return [
      bulletinArrived.on(id, bulletin, kept?.incidentIds[0]),
      ...others.flatMap((other) => [
        warningAbsorbed.on(id, absorbedSchema.parse(other)),
        warningMerged.on(other.id, { into: id }),
      ]),
    ];
  },
);

export const confirmWarning = defineCommand(
  'warning.confirm',
  { warningId, isConfirmed: z.boolean().default(true), how: optionalLine },
  ({ warningId, ...check }, { state }) => {
    const warning = requireWarning(state, warningId);
    if (warning.isConfirmed === check.isConfirmed && !warning.escalatedAt)
      throw new Refusal('command.noChange');
    return [warningChecked.on(warningId, check, warning.incidentIds[0])];
  },
);

export const setWarningColour = defineCommand(
  'warning.setColour',
  { warningId, colour: z.enum(warningColours) },
  ({ warningId, colour }, { state }) => {
    const warning = requireWarning(state, warningId);
    if (warning.colour === colour) throw new Refusal('command.noChange');
    return [warningColoured.on(warningId, { colour }, warning.incidentIds[0])];
  },
);

export const passOnWarning = defineCommand(
  'warning.tell',
  { warningId, who: line, means: z.enum(tellingMeans).default('phone') },
  ({ warningId, ...told }, { state }) => {
    const { colour, incidentIds } = requireWarning(state, warningId);
    return [warningPassedOn.on(warningId, { ...told, colour }, incidentIds[0])];
  },
);

/** Why a warning cannot stand behind an incident, if it cannot. */
export function barToIncident(state: State, warning: Warning): Refusal | undefined {
  if (warning.isConfirmed === false) return new Refusal('warning.untrue');
  const isPractice = warning.status !== 'Actual' && setupOf(state).mode === 'live';
  return isPractice ? new Refusal('warning.practice') : undefined;
}

function requireUsable(state: State, id: string): Warning {
  const warning = requireWarning(state, id);
  const bar = barToIncident(state, warning);
  if (bar) throw bar;
  return warning;
}

export function hasOpenIncident(state: State, { incidentIds }: Warning): boolean {
  return incidentIds.some((id) => state.get(incidentKind, id)?.endedAt === null);
}

export const openIncidentFromWarning = defineCommand(
  'warning.openIncident',
  { warningId, point: pointSchema.optional() },
  (command, situation) => {
    const { state, id, at } = situation;
    const warning = requireUsable(state, command.warningId);
    if (hasOpenIncident(state, warning)) throw new Refusal('warning.hasIncident');
    const point = command.point ?? (isOutsideRegion(state, warning) ? null : warning.point);
    if (!point) throw new Refusal('warning.needsPlace');
    const { hazard, magnitude, startsAt, receivedAt } = warning;
    // What is only forecast becomes an incident now; an earthquake was one before we heard of it.
    const began = startsAt ?? (hazard === 'earthquake' ? receivedAt : at);
    const isMeasured = magnitude !== null && magnitude >= 0 && magnitude <= figureLimits.magnitude;
    const details = {
      hazard,
      ...point,
      startedAt: began < at ? began : at,
      figures: isMeasured ? { magnitude } : {},
    };
    return [
      ...openIncident.decide(validate(openIncident.fields, details), situation),
      warningLinked.on(warning.id, { incidentId: id }, id),
    ];
  },
);

export const linkWarning = defineCommand(
  'warning.link',
  { warningId, incidentId: reference },
  ({ warningId, incidentId }, { state }) => {
    const warning = requireUsable(state, warningId);
    requireOpenIncident(state, incidentId);
    if (warning.incidentIds.includes(incidentId)) throw new Refusal('command.noChange');
    return [warningLinked.on(warningId, { incidentId }, incidentId)];
  },
);

export const warningDomain: Domain = {
  events: [...warningEvents, watchSet],
  commands: [
    receiveWarning,
    editWarning,
    takeBulletin,
    confirmWarning,
    setWarningColour,
    passOnWarning,
    openIncidentFromWarning,
    linkWarning,
    issueCap,
    setWatch,
  ],
};
