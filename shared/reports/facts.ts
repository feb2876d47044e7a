import { z } from 'zod';
import { damageOf, isDamaged } from '../assessments/facility';
import { casualtiesOf } from '../casualties/casualty';
import { totalsOf, withCounted } from '../casualties/flow';
import { placesOf, placeTitle } from '../casualties/place';
import { scenesOf, sceneTitle } from '../casualties/scene';
import { hospitalKind } from '../fleet/hospital';
import { figuresReported, incidentKind, incidentTitle, type Incident } from '../incidents/incident';
import { levels } from '../incidents/levels';
import type { Situation } from '../record/define';
import type { State } from '../record/entities';
import { instantSchema, streamName } from '../record/event';
import { nameOf } from '../record/fields';
import { areaCountSchema, bilingualSchema, inBothLanguages, taggedByArea } from './areas';
import { consolidate, peopleFigures } from './consolidate';
import { sum } from './count';
import { reportingOf } from './reporting';
import { reportingUnits, standingReports } from './unit-report';

const figure = z.number().nullable();
const figuresSchema = z.object({ deaths: figure, injured: figure, affected: figure });

const markSchema = z.object({
  type: z.enum(['scene', 'post', 'hospital', 'damage']),
  name: bilingualSchema,
  lat: z.number(),
  lon: z.number(),
  /** Tagged at a scene, or taken to a hospital. */
  people: z.int(),
});
export type Mark = z.infer<typeof markSchema>;

/** What the record held when a report was issued. Its tables, chart and map are drawn from this alone. */
export const factsSchema = z.object({
  at: instantSchema,
  title: bilingualSchema,
  town: bilingualSchema,
  level: z.enum(levels).nullable(),
  /** The incident's own: its estimates, but never less than has been tagged. */
  figures: figuresSchema,
  estimates: z.array(
    z.object({
      figure: z.enum(peopleFigures),
      value: z.number(),
      at: instantSchema,
      by: z.string(),
      isAdopted: z.boolean(),
    }),
  ),
  tagged: z.array(areaCountSchema),
  reported: z.object({
    areas: z.array(areaCountSchema.extend({ affected: figure })),
    totals: figuresSchema,
  }),
  reports: z.array(
    figuresSchema.extend({
      unit: z.enum(reportingUnits),
      name: z.string(),
      author: z.string(),
      at: instantSchema,
      received: z.int(),
      diedAfterHandover: z.int(),
    }),
  ),
  marks: z.array(markSchema),
});
export type Facts = z.infer<typeof factsSchema>;

function marksOf(state: State, incidentId: string): Mark[] {
  const people = new Map<string, number>();
  for (const { sceneId, hospitalId, status } of casualtiesOf(state, incidentId)) {
    for (const id of hospitalId && status !== 'at-scene' ? [sceneId, hospitalId] : [sceneId])
      people.set(id, (people.get(id) ?? 0) + 1);
  }
  const mark = (
    type: Mark['type'],
    { id, lat, lon }: { id: string; lat: number; lon: number },
    name: Mark['name'],
  ): Mark => ({ type, name, lat, lon, people: people.get(id) ?? 0 });
  return [
    ...scenesOf(state, incidentId).map((scene) =>
      mark(
        'scene',
        scene,
        inBothLanguages((words) => sceneTitle(scene, words)),
      ),
    ),
    ...state
      .all(hospitalKind)
      .filter(({ id }) => people.has(id))
      .map((hospital) => mark('hospital', hospital, nameOf(hospital))),
    ...damageOf(state, incidentId)
      .filter(isDamaged)
      .map((row) => mark('damage', row, nameOf(row))),
    ...placesOf(state, incidentId)
      .filter(({ type }) => type === 'command-post')
      .map((post) =>
        mark(
          'post',
          post,
          inBothLanguages((words) => placeTitle(post, words)),
        ),
      ),
  ];
}

export function reportSummaries(state: State, incidentId: string): Facts['reports'] {
  return standingReports(state, incidentId).map(({ unit, name, author, at, areas }) => {
    const over = (valueOf: (area: (typeof areas)[number]) => number | null): number | null => {
      const given = areas.flatMap((area) => valueOf(area) ?? []);
      return given.length > 0 ? sum(given) : null;
    };
    return {
      ...{ unit, name, author, at },
      deaths: over(({ deaths }) => deaths.total),
      injured: over(({ injured }) => injured.total),
      affected: over(({ affected }) => affected),
      received: over(({ received }) => received) ?? 0,
      diedAfterHandover: over(({ diedAfterHandover }) => diedAfterHandover) ?? 0,
    };
  });
}

export function factsOf(
  incident: Incident,
  { state, at, history }: Pick<Situation, 'state' | 'at' | 'history'>,
): Facts {
  const { id, figures, figuresAt } = incident;
  const { deaths = null, injured = null, affected = null } = withCounted(figures, totalsOf(state, id));
  const entries = history(streamName(incidentKind.name, id));
  const estimates = peopleFigures.flatMap((name) => {
    const [value, givenAt] = [figures[name], figuresAt[name]];
    if (typeof value !== 'number' || !givenAt) return [];
    const entry = entries.findLast((event) => event.type === figuresReported.type && event.at === givenAt);
    const isAdopted = reportingOf(state, id).adoptedAt.includes(givenAt);
    return { figure: name, value, at: givenAt, by: entry?.actor ?? '', isAdopted };
  });
  return {
    at,
    title: inBothLanguages((words) => incidentTitle(incident, words)),
    town: incident.town,
    level: incident.declarations.at(-1)?.level ?? null,
    figures: { deaths, injured, affected },
    estimates,
    tagged: taggedByArea(state, id),
    reported: consolidate(state, id),
    reports: reportSummaries(state, id),
    marks: marksOf(state, id),
  };
}

/** One report's place in the trend. */
export const trendPointSchema = figuresSchema.extend({
  number: z.int(),
  at: instantSchema,
  level: z.enum(levels).nullable(),
});
export type TrendPoint = z.infer<typeof trendPointSchema>;

export const trendPoint = (number: number, { at, level, figures }: Facts): TrendPoint => ({
  ...{ number, at, level },
  ...figures,
});
