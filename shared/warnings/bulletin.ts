import { z } from 'zod';
import { pointSchema } from '../geography/point';
import { hazards } from '../incidents/incident';
import { instantSchema } from '../record/event';

export const warningColours = ['yellow', 'orange', 'red', 'white'] as const;
export const severities = ['Minor', 'Moderate', 'Severe', 'Extreme'] as const;
export type WarningColour = (typeof warningColours)[number];

/** CAP's own words. Only `Actual` is about the real world. */
export const capStatuses = ['Actual', 'Exercise', 'System', 'Test', 'Draft'] as const;
export const messageTypes = ['Alert', 'Update', 'Cancel'] as const;
export type MessageType = (typeof messageTypes)[number];

export const warningOrigins = ['hand', 'cap', 'usgs'] as const;

const LONGEST_NAME = 400;

const areaSchema = z.union([
  z.object({ corners: z.array(pointSchema).min(3) }),
  z.object({ centre: pointSchema, km: z.number().min(0) }),
]);
export type Area = z.infer<typeof areaSchema>;

const wordingSchema = z.object({
  /** As CAP tags it, such as "fa-IR"; empty for what was typed here. */
  language: z.string(),
  headline: z.string(),
  description: z.string(),
  instruction: z.string(),
  place: z.string(),
});
export type Wording = z.infer<typeof wordingSchema>;

/** What a warning says. */
export const contentSchema = z.object({
  source: z.string(),
  hazard: z.enum(hazards),
  wordings: z.array(wordingSchema).min(1),
  point: pointSchema.nullable(),
  areas: z.array(areaSchema),
  /** ISO 3166 codes of the parts of Iran that it names. */
  isoCodes: z.array(z.string()),
  startsAt: instantSchema.nullable(),
  expiresAt: instantSchema.nullable(),
  magnitude: z.number().nullable(),
  depthKm: z.number().nullable(),
  /** What the sender's own grading amounts to. A person sets the colour. */
  advisedColour: z.enum(warningColours).nullable(),
  /** CAP's, where the sender gives one. */
  severity: z.enum(severities).optional(),
});
export type Content = z.infer<typeof contentSchema>;

export const messageSchema = z.object({
  sender: z.string().min(1).max(LONGEST_NAME),
  identifier: z.string().min(1).max(LONGEST_NAME),
  sentAt: instantSchema,
  type: z.enum(messageTypes),
  /** The messages that this one replaces, or its other names. */
  references: z.array(z.object({ sender: z.string(), identifier: z.string() })),
});
export type Message = z.infer<typeof messageSchema>;

/** One message from outside: a CAP document, or one revision of an earthquake. */
export const bulletinSchema = z.object({
  origin: z.enum(['cap', 'usgs']),
  status: z.enum(capStatuses),
  message: messageSchema,
  content: contentSchema,
  /** It has no words of its own, as a cancellation often has not, and so replaces none. */
  isBare: z.boolean(),
  /** Why it was sent, such as the reason for a cancellation. */
  note: z.string(),
});
export type Bulletin = z.infer<typeof bulletinSchema>;
