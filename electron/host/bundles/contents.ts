import { promisify } from 'node:util';
import { gunzip, gzip } from 'node:zlib';
import { z } from 'zod';
import { bundleLimits } from '../../../shared/bundles/bundle';
import { eventSchema, instantSchema, type RecordEvent } from '../../../shared/record/event';
import { Refusal } from '../../../shared/record/refusal';
import { errorCode } from '../storage/files';
import { MEGABYTE } from '../tables/limits';

/** The rest of an event is judged by the link's gate. */
const envelopeSchema = eventSchema.omit({ data: true });

const labelSchema = z.object({
  mode: z.enum(['live', 'sample']),
  madeAt: instantSchema,
  since: instantSchema.nullable(),
});

export interface Contents extends z.infer<typeof labelSchema> {
  events: RecordEvent[];
}

/** A line of JSON for the label and for each event, since a large record does not fit in one string. */
export async function pack({ events, ...label }: Contents): Promise<Buffer> {
  const text = Buffer.concat([label, ...events].map((value) => Buffer.from(`${JSON.stringify(value)}\n`)));
  const megabytes = bundleLimits.inflatedMegabytes;
  if (text.length > megabytes * MEGABYTE) throw new Refusal('bundle.tooLarge', { megabytes });
  return promisify(gzip)(text);
}

function* valuesIn(text: Buffer): Generator<unknown> {
  for (let start = 0; start < text.length;) {
    const end = text.indexOf(0x0a, start);
    if (end < 0) throw new Refusal('bundle.contents');
    yield JSON.parse(text.toString('utf8', start, end));
    start = end + 1;
  }
}

function asEvent(value: unknown): RecordEvent {
  envelopeSchema.parse(value);
  // As it was written, not zod's copy of it, so that both consoles hold the very same event.
  return value as RecordEvent;
}

export async function unpack(
  packed: Buffer,
  megabytes: number = bundleLimits.inflatedMegabytes,
): Promise<Contents> {
  try {
    const values = valuesIn(await promisify(gunzip)(packed, { maxOutputLength: megabytes * MEGABYTE }));
    return { ...labelSchema.parse(values.next().value), events: Array.from(values, asEvent) };
  } catch (error) {
    throw errorCode(error) === 'ERR_BUFFER_TOO_LARGE'
      ? new Refusal('bundle.tooLarge', { megabytes })
      : new Refusal('bundle.contents');
  }
}
