import { z } from 'zod';
import { categories } from '../casualties/triage';
import { hospitalName } from '../distribution/capacity-report';
import { defineOpening } from '../record/define';
import type { EntityKind } from '../record/entities';

const admissionSchema = z.object({
  tag: z.string(),
  hospitalId: z.string(),
  /** Their true colour at the door, whatever the tag says. */
  category: z.enum(categories),
  arrivedAt: z.string(),
  /** When care begins and they stop worsening: later than `arrivedAt` if they must wait. */
  careAt: z.string(),
  /** When their place is free again. */
  until: z.string(),
});

/** What becomes of a casualty inside an exercise's hospital. It has the casualty's id. */
export type Admission = z.infer<typeof admissionSchema> & { id: string };
export const admissionKind: EntityKind<Admission> = { name: 'admission', revision: 1, isControllers: true };

export const admitted = defineOpening(admissionKind, {
  type: 'admission.made',
  data: admissionSchema,
  apply: (_, data, { entityId: id }) => ({ id, ...data }),
  describe: ({ tag, hospitalId, careAt }, { words, state }) =>
    words.t('log.admitted', { tag, hospital: hospitalName(state, hospitalId), time: words.dateTime(careAt) }),
});
