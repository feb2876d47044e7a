import { z } from 'zod';
import type { RefusalCode } from '../record/refusal';
import type { TextValues } from '../text/words';

export const feedLimits = { feeds: 12, seconds: 15, megabytes: 10, documentsPerPoll: 50 } as const;
export const pollMinutes = [1, 5, 15, 60] as const;

export const feedSchema = z.strictObject({
  address: z.string().trim().min(1).max(2000),
  minutes: z.literal(pollMinutes).default(5),
});
export type Feed = z.infer<typeof feedSchema>;

export interface FeedFault {
  code: RefusalCode;
  values: TextValues;
}

export interface FeedState extends Feed {
  isReading: boolean;
  /** When it last gave an answer that could be read. */
  readAt: string | null;
  /** How many items that answer held, and how many of them concern the region. */
  listed: number;
  relevant: number;
  /** Why the last reading failed, in whole or in part. */
  fault: FeedFault | null;
}
