import { z } from 'zod';
import { pointShape } from '../../../shared/geography/point';
import { figureLimits } from '../../../shared/incidents/figures';
import { Refusal } from '../../../shared/record/refusal';
import { toInstant } from '../../../shared/text/dates';
import type { Bulletin } from '../../../shared/warnings/bulletin';
import { hazardNamed } from './cap-values';

const SENDER = 'USGS';

// From 1700 to 3000: wide enough for a catalogue, and still a four-digit year.
const milliseconds = z
  .number()
  .min(Date.UTC(1700, 0))
  .max(Date.UTC(3000, 0))
  // A time in seconds would pass for early 1970, and a fresh earthquake would raise no alarm.
  .refine((time) => time < 0 || time > 1e10);

const featureSchema = z.object({
  id: z.string().min(1).max(200),
  geometry: z.object({ coordinates: z.tuple([pointShape.lon, pointShape.lat], z.number().nullable()) }),
  properties: z.object({
    mag: z.number().max(figureLimits.magnitude).nullable(),
    time: milliseconds,
    updated: milliseconds.nullish(),
    place: z.string().nullish(),
    status: z.string().nullish(),
    type: z.string().nullish(),
    ids: z.string().nullish(),
  }),
});

const collectionSchema = z.object({ features: z.array(z.unknown()) });
const loneSchema = z.object({ type: z.literal('Feature') });

/** The features of a summary feed, or the one of a detail page. */
export function featuresIn(text: string): unknown[] {
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    throw new Refusal('alerts.badJson');
  }
  const features = collectionSchema.safeParse(json).data?.features;
  if (!features && !loneSchema.safeParse(json).success) throw new Refusal('alerts.unknownFormat');
  return features ?? [json];
}

export function readEarthquake(feature: unknown): Bulletin {
  const parsed = featureSchema.safeParse(feature);
  if (!parsed.success)
    throw new Refusal('alerts.notEarthquake', {
      element: parsed.error.issues[0]?.path.join('.') || 'Feature',
    });
  const { id, geometry, properties } = parsed.data;
  const [lon, lat, depthKm = null] = geometry.coordinates;
  const { mag, time, updated, status, type, ids } = properties;
  const place = properties.place ?? '';
  const headline = [mag === null ? '' : `M ${mag}`, place].filter(Boolean).join(' – ');
  return {
    origin: 'usgs',
    status: 'Actual',
    message: {
      sender: SENDER,
      identifier: id,
      sentAt: toInstant(updated ?? time),
      type: status === 'deleted' ? 'Cancel' : 'Alert',
      // An earthquake changes its id when another network's solution is preferred.
      references: (ids ?? '')
        .split(',')
        .filter((other) => other && other !== id)
        .map((identifier) => ({ sender: SENDER, identifier })),
    },
    content: {
      source: SENDER,
      hazard: hazardNamed(type ?? 'earthquake'),
      wordings: [{ language: 'en', headline, description: '', instruction: '', place }],
      point: { lat, lon },
      areas: [],
      isoCodes: [],
      startsAt: toInstant(time),
      expiresAt: null,
      magnitude: mag,
      depthKm,
      advisedColour: null,
    },
    isBare: false,
    note: '',
  };
}
