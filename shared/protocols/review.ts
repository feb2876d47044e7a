import { z } from 'zod';
import { defineOpening } from '../record/define';
import type { EntityKind } from '../record/entities';
import type { Words } from '../text/words';
import { withoutFigures } from './figures';
import { textSchema } from './pack-schema';

export const editSchema = z.object({
  /** The item's address; see `itemsOf`. */
  path: z.string(),
  en: z.string().trim().min(1).max(2000),
  fa: z.string().trim().min(1).max(2000),
  /** Null takes the hint away. */
  hint: textSchema.nullish(),
  /** For a row. */
  priority: z.string().optional(),
  /** For a priority. */
  retriageMinutes: z.number().positive().max(1440).optional(),
  /** For a flag that holds by age. */
  outsideAges: z.tuple([z.number().min(0), z.number().max(130)]).optional(),
});
export type Edit = z.infer<typeof editSchema>;

export const agesSchema = z.object({ infant: z.number().positive(), child: z.number().positive().max(130) });

export interface Verdict {
  by: string;
  at: string;
  note: string;
  /** None if the pack's reading was confirmed. */
  edits: Edit[];
  ages?: z.infer<typeof agesSchema>;
}

export const isCorrection = (verdict: Pick<Verdict, 'edits' | 'ages'> | undefined): boolean =>
  Boolean(verdict?.edits.length || verdict?.ages);

/** A medical director's review of one version of a pack. Its id is `packKey`. */
export interface Review {
  id: string;
  verdicts: Record<string, Verdict>;
  /** How often the pack's content has been changed here. */
  corrections: number;
  signOff: { by: string; at: string } | null;
}

export const reviewKind: EntityKind<Review> = { name: 'pack-review', revision: 1, isLocal: true };
export const blankReview: Review = { id: '', verdicts: {}, corrections: 0, signOff: null };

export const doubtsSettled = defineOpening(reviewKind, {
  type: 'pack.doubtsSettled',
  data: z.object({
    doubts: z.array(z.string()),
    by: z.string(),
    note: z.string(),
    edits: z.array(editSchema),
    ages: agesSchema.optional(),
    /** The log leaves its figures out, because the dose may be withheld again. */
    touchesDose: z.boolean().optional(),
  }),
  apply: (review = blankReview, { doubts, ...verdict }, { entityId, at }) => {
    const isChanged = isCorrection(verdict) || doubts.some((id) => isCorrection(review.verdicts[id]));
    return {
      id: entityId,
      verdicts: { ...review.verdicts, ...Object.fromEntries(doubts.map((id) => [id, { ...verdict, at }])) },
      corrections: review.corrections + Number(isChanged),
      // What was signed is no longer what is shown.
      signOff: isChanged ? null : review.signOff,
    };
  },
  describe: ({ doubts, by, edits, ages, touchesDose }, { words, entityId: pack }) =>
    isCorrection({ edits, ages })
      ? words.t('log.packCorrected', {
          pack,
          by,
          text: words.list([
            ...edits.map((edit) => (touchesDose ? withoutFigures(edit) : edit)[words.language]),
            ...(ages ? [words.t('packs.ages', ages)] : []),
          ]),
        })
      : words.t('log.packConfirmed', { pack, by, total: doubts.length }),
});

export const packSignedOff = defineOpening(reviewKind, {
  type: 'pack.signedOff',
  data: z.object({ by: z.string() }),
  correctable: 'strike',
  apply: (review = blankReview, { by }, { entityId, at }) => ({
    ...review,
    id: entityId,
    signOff: { by, at },
  }),
  describe: ({ by }, { words, entityId: pack }) => words.t('log.packSignedOff', { pack, by }),
});

export function describeReview({ signOff }: Review, words: Words): string {
  return signOff
    ? words.t('packs.signedOff', { by: signOff.by, date: words.date(signOff.at) })
    : words.t('packs.notReviewed');
}
