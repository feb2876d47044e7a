import { z } from 'zod';
import { placesAt } from '../casualties/place';
import { requireScene, type Scene } from '../casualties/scene';
import { pointSchema } from '../geography/point';
import { figuresReported, hazards, requireIncident } from '../incidents/incident';
import { changedFields } from '../record/changed-fields';
import { defineCommand, type Domain } from '../record/define';
import type { State } from '../record/entities';
import { reference, typedInstant } from '../record/fields';
import { Refusal } from '../record/refusal';
import { zonesAt } from '../scene/zone';
import { figuresFedBy } from './estimates';
import { findingsSchema, rapidAssessmentsOf, rapidFiled, type Sketch } from './rapid';

function sketchOf(state: State, scene: Scene): Sketch {
  return {
    windFrom: scene.windFrom,
    places: placesAt(state, scene).map(({ type, number, radius, lat, lon }) => ({
      type,
      number,
      radius,
      lat,
      lon,
    })),
    zones: zonesAt(state, scene).map(({ type, number, shape }) => ({ type, number, shape })),
  };
}

/** A correction gives the whole form again. Paper often arrives late, so an ended incident takes one too. */
export const fileRapid = defineCommand(
  'rapid.file',
  {
    incidentId: reference,
    sceneId: reference.optional(),
    /** The id of the version that this one replaces. */
    corrects: reference.optional(),
    point: pointSchema.optional(),
    hazard: z.enum(hazards).optional(),
    sentAt: typedInstant.nullable().default(null),
    arrivedAt: typedInstant.nullable().default(null),
    assessedAt: typedInstant.optional(),
    ...findingsSchema.shape,
  },
  ({ corrects, point, ...given }, { state, id, at, isBackDated }) => {
    const { incidentId } = given;
    const incident = requireIncident(state, incidentId);
    const known = rapidAssessmentsOf(state, incidentId);
    const before = known.find((each) => each.id === corrects);
    if (corrects && !before) throw new Refusal('rapid.notLatest');
    const scene = requireScene(state, incidentId, given.sceneId ?? before?.sceneId ?? incidentId);
    const { lat, lon } = point ?? before ?? scene;
    const form = {
      ...given,
      lat,
      lon,
      sceneId: scene.id,
      hazard: given.hazard ?? before?.hazard ?? incident.hazard,
      assessedAt: given.assessedAt ?? before?.assessedAt ?? at,
    };
    const times = [form.sentAt, form.arrivedAt, form.assessedAt].filter((time) => time !== null);
    if (times.some((time) => time > at)) throw new Refusal('time.future');
    if (times.join() !== times.toSorted().join()) throw new Refusal('rapid.timeOrder');
    // Times are typed to the minute. A clock that was set back is no reason to refuse.
    const isTyped = isBackDated || given.assessedAt !== undefined;
    if (isTyped && form.assessedAt.slice(0, 16) < incident.startedAt.slice(0, 16))
      throw new Refusal('incident.tooEarly');
    if (before && Object.keys(changedFields(before, form)).length === 0)
      throw new Refusal('command.noChange');

    const firstId = before?.firstId ?? id;
    const changes = Object.entries(figuresFedBy(state, incident, { ...form, firstId })).filter(
      ([name]) => !isBackDated || at >= (Reflect.get(incident.figuresAt, name) ?? ''),
    );
    const filed = {
      ...form,
      firstId,
      number: before?.number ?? Math.max(0, ...known.map(({ number }) => number)) + 1,
      version: (before?.version ?? 0) + 1,
      sketch: before?.sceneId === scene.id ? before.sketch : sketchOf(state, scene),
      fed: Object.fromEntries(changes),
    };
    const figures = Object.fromEntries(changes.map(([name, { value }]) => [name, value]));
    return [
      rapidFiled.on(id, filed, incidentId),
      ...(changes.length > 0 ? [figuresReported.on(incidentId, figures, incidentId)] : []),
    ];
  },
);

export const rapidDomain: Domain = { events: [rapidFiled], commands: [fileRapid] };
