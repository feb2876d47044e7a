import type { Channel } from '../../../shared/link/status';

/** Everything that a console names on a hub. A hub's permissions are written from this file. */
export const streamNames: Record<Channel, string> = { live: 'EOC_LIVE', sample: 'EOC_SAMPLE' };

/** What a channel's stream stores. */
export const storedSubjects = (channel: Channel): string => `eoc.${channel}.>`;
/** Whole commands, or the list of the parts that they were cut into. */
export const eventsSubject = (channel: Channel): string => `eoc.${channel}.events`;
export const partsSubject = (channel: Channel): string => `eoc.${channel}.parts`;
/** Not stored: each console says what time it has. */
export const presenceSubject = (channel: Channel): string => `eoc.presence.${channel}`;

/** Replies come under the user's own name, so that a hub can keep users out of each other's. */
export const inboxPrefix = (user: string): string => (/^[\w-]+$/.test(user) ? `_INBOX.${user}` : '_INBOX');

const channels = Object.keys(streamNames) as Channel[];

/** A console never updates, purges or deletes anything, and acknowledges nothing. */
const apiSubjects: readonly string[] = Object.values(streamNames).flatMap((stream) => [
  `$JS.API.STREAM.INFO.${stream}`,
  `$JS.API.STREAM.CREATE.${stream}`,
  `$JS.API.STREAM.MSG.GET.${stream}`,
  `$JS.API.CONSUMER.CREATE.${stream}.*`,
  `$JS.API.CONSUMER.MSG.NEXT.${stream}.*`,
]);

export const publishedSubjects: readonly string[] = [
  ...channels.flatMap((channel) => [eventsSubject(channel), partsSubject(channel), presenceSubject(channel)]),
  ...apiSubjects,
];

export const subscribedSubjects = (user: string): string[] => [
  ...channels.map(presenceSubject),
  `${inboxPrefix(user)}.>`,
];
