import { randomUUID } from 'node:crypto';
import {
  AckPolicy,
  DeliverPolicy,
  DiscardPolicy,
  JetStreamApiCodes,
  JetStreamApiError,
  jetstreamManager,
  RetentionPolicy,
  StorageType,
  type Consumer,
  type JetStreamClient,
  type JetStreamManager,
  type StreamConfig,
  type StreamInfo,
} from '@nats-io/jetstream';
import { nanos, type NatsConnection } from '@nats-io/transport-node';
import type { Channel } from '../../../shared/link/status';
import type { RecordEvent } from '../../../shared/record/event';
import { LinkFault } from './faults';
import { eventsSubject, partsSubject, storedSubjects, streamNames } from './subjects';
import { digestOf, MOST_UNPACKED_BYTES, packEvents, packParts, unpack } from './wire';

/** Small enough to cross a slow line well within the time that a request is given. */
const MOST_MESSAGE_BYTES = 64 * 1024;
const HEADER_ROOM = 256;
const IDLE_CONSUMER_MS = 60_000;
const CLUSTER_REPLICAS = 3;

export interface Stored {
  seq: number;
  subject: string;
  data: Uint8Array;
  time: Date;
}

/** Tells a message from any other that a wiped or restored hub might give the same number. */
export const fingerprintOf = ({ time, data }: Stored): string => `${time.getTime()} ${digestOf(data)}`;

const hasCode = (error: unknown, code: number): boolean =>
  error instanceof JetStreamApiError && error.code === code;
export const isOvertaken = (error: unknown): boolean =>
  hasCode(error, JetStreamApiCodes.StreamWrongLastSequence);

/** Consoles would refill such a stream for ever. */
const forgets = ({
  retention,
  max_age,
  discard,
  max_bytes,
  max_msgs,
  max_msgs_per_subject,
}: StreamConfig): boolean =>
  retention !== RetentionPolicy.Limits ||
  max_age > 0 ||
  max_msgs_per_subject > 0 ||
  (discard === DiscardPolicy.Old && (max_bytes > 0 || max_msgs > 0));

/** One channel's stream on a connected hub. */
export class HubStream {
  readonly name: string;
  private readonly client: JetStreamClient;
  private mostBytes: number;

  private constructor(
    private readonly connection: NatsConnection,
    private readonly manager: JetStreamManager,
    readonly channel: Channel,
  ) {
    this.name = streamNames[channel];
    this.client = manager.jetstream();
    this.mostBytes = Math.min(MOST_MESSAGE_BYTES, connection.info?.max_payload ?? Infinity);
  }

  static async on(connection: NatsConnection, channel: Channel, timeout: number): Promise<HubStream> {
    return new HubStream(
      connection,
      await jetstreamManager(connection, { checkAPI: false, timeout }),
      channel,
    );
  }

  async info(): Promise<StreamInfo | undefined> {
    try {
      return await this.manager.streams.info(this.name);
    } catch (error) {
      if (hasCode(error, JetStreamApiCodes.StreamNotFound)) return undefined;
      throw error;
    }
  }

  /** Creates it if it is absent. */
  async open(): Promise<StreamInfo> {
    const info = (await this.info()) ?? (await this.create());
    if (forgets(info.config)) throw new LinkFault('hubForgets');
    if (info.config.max_msg_size > 0) this.mostBytes = Math.min(this.mostBytes, info.config.max_msg_size);
    return info;
  }

  async get(seq: number): Promise<Stored | undefined> {
    return (await this.manager.streams.getMessage(this.name, { seq })) ?? undefined;
  }

  /** Undefined if the message cannot be read. `atHand` saves fetching parts again. */
  async eventsOf(message: Stored, atHand?: ReadonlyMap<number, Uint8Array>): Promise<unknown[] | undefined> {
    const content = unpack(message.data);
    if (!content || 'events' in content) return content?.events;
    const parts: Uint8Array[] = [];
    let bytes = 0;
    for (const seq of new Set(content.parts)) {
      const part = seq < message.seq && (atHand?.get(seq) ?? (await this.get(seq))?.data);
      if (!part || (bytes += part.length) > MOST_UNPACKED_BYTES) return undefined;
      parts.push(part);
    }
    const whole = Buffer.concat(parts);
    const inner = digestOf(whole) === content.sha256 ? unpack(whole) : undefined;
    return inner && 'events' in inner ? inner.events : undefined;
  }

  /** Returns the message's number. With `after`, it is stored only if that is still the stream's last. */
  async publish(events: RecordEvent[], after?: number): Promise<number> {
    const whole = await packEvents(events);
    const size = this.mostBytes - HEADER_ROOM;
    let expect = after === undefined ? undefined : { lastSequence: after };
    const send = async (subject: string, bytes: Uint8Array): Promise<number> => {
      const { seq } = await this.client.publish(subject, bytes, expect && { expect });
      expect = undefined;
      return seq;
    };
    if (whole.length <= size) return send(eventsSubject(this.channel), whole);
    const parts: number[] = [];
    for (let start = 0; start < whole.length; start += size)
      parts.push(await send(partsSubject(this.channel), whole.subarray(start, start + size)));
    return send(eventsSubject(this.channel), await packParts(parts, whole));
  }

  /** The hub keeps no place for a console: it could not know of a restored or copied record. */
  async readerAfter(seq: number): Promise<Consumer> {
    const info = await this.manager.consumers.add(this.name, {
      name: randomUUID(),
      deliver_policy: DeliverPolicy.StartSequence,
      opt_start_seq: seq + 1,
      ack_policy: AckPolicy.None,
      inactive_threshold: nanos(IDLE_CONSUMER_MS),
      mem_storage: true,
      num_replicas: 1,
    });
    return this.client.consumers.getConsumerFromInfo(info);
  }

  private async create(): Promise<StreamInfo> {
    const add = (num_replicas: number): Promise<StreamInfo> =>
      this.manager.streams.add({
        name: this.name,
        subjects: [storedSubjects(this.channel)],
        storage: StorageType.File,
        discard: DiscardPolicy.New,
        num_replicas,
      });
    if (!this.connection.info?.cluster) return add(1);
    return add(CLUSTER_REPLICAS).catch((error: unknown) => {
      if (error instanceof JetStreamApiError) return add(1);
      throw error;
    });
  }
}
