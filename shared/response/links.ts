import { z } from 'zod';
import { requireOpenIncident } from '../incidents/incident';
import { defineChange, defineCommand, defineOpening, type Domain } from '../record/define';
import type { EntityKind, State } from '../record/entities';
import { supersedes } from '../record/event';
import { line, optionalLine, reference } from '../record/fields';
import { Refusal } from '../record/refusal';
import { MINUTE } from '../text/dates';
import { searchKey } from '../text/normalize';
import type { Words } from '../text/words';
import { listOf, requireLiveEntry, type Entry } from './entries';

/** In the order in which they are tried. */
export const linkLayers = ['primary', 'alternate', 'contingency', 'last-resort'] as const;
export const linkMedia = ['radio', 'mobile', 'landline', 'satellite', 'internet', 'fax', 'runner'] as const;
export const linkConditions = ['working', 'poor', 'down'] as const;
export const checkInLimits = { min: 5, max: 1440 } as const;

const linkSchema = z.object({
  incidentId: z.string(),
  party: z.string(),
  layer: z.enum(linkLayers),
  medium: z.enum(linkMedia),
  address: z.string(),
  everyMinutes: z.number().nullable(),
});

/** One way for the EOC to reach one party. */
export interface Link extends Entry, z.infer<typeof linkSchema> {
  condition: 'untested' | (typeof linkConditions)[number];
  checkedAt: string | null;
  /** When the party was last heard on it. */
  heardAt: string | null;
  removed: boolean;
}

export const linkKind: EntityKind<Link> = { name: 'link', revision: 1 };

const linksOf = (state: State, incidentId: string): Link[] =>
  listOf(state, linkKind, incidentId).filter(({ removed }) => !removed);

export interface Party {
  key: string;
  name: string;
  /** By layer. */
  links: Link[];
  /** The first layer that is not down; none if the party is cut off. */
  inUse: Link | undefined;
  checkInDue: number | undefined;
}

/** The communications plan. Being heard on any layer is a check-in. */
export function partiesOf(state: State, incidentId: string): Party[] {
  const parties = new Map<string, [Link, ...Link[]]>();
  for (const link of linksOf(state, incidentId)) {
    const key = searchKey(link.party);
    parties.set(key, [...(parties.get(key) ?? []), link] as [Link, ...Link[]]);
  }
  return Array.from(parties, ([key, added]) => {
    const links = added.toSorted((a, b) => linkLayers.indexOf(a.layer) - linkLayers.indexOf(b.layer));
    const intervals = links.flatMap(({ everyMinutes }) => everyMinutes ?? []);
    const last = Math.max(...links.map(({ heardAt }) => Date.parse(heardAt ?? added[0].at)));
    return {
      key,
      name: added[0].party,
      links,
      inUse: links.find(({ condition }) => condition !== 'down'),
      checkInDue: intervals.length > 0 ? last + Math.min(...intervals) * MINUTE : undefined,
    };
  });
}

/** A telephone number's groups would run backwards in Persian text; this lets the address set its own direction. */
export const addressText = (address: string): string => address && `\u2068${address}\u2069`;

const linkTitle = (link: Pick<Link, 'party' | 'medium'> | undefined, words: Words): string =>
  link ? words.list([link.party, words.t(`linkMedium.${link.medium}`)]) : '—';

const linkSaved = defineOpening(linkKind, {
  type: 'link.saved',
  data: linkSchema,
  correctable: 'strike',
  apply: (link, data, { entityId: id, at }) => ({
    ...(link ?? { id, at, heardAt: null, removed: false }),
    // A test of the old channel says nothing of a new one.
    ...(link?.medium === data.medium && link.address === data.address
      ? { condition: link.condition, checkedAt: link.checkedAt }
      : { condition: 'untested' as const, checkedAt: null }),
    ...data,
  }),
  describe: (link, { words }) => words.t('log.linkSaved', { link: linkTitle(link, words) }),
});

const linkChecked = defineChange(linkKind, {
  type: 'link.checked',
  data: z.object({ condition: z.enum(linkConditions) }),
  correctable: 'strike',
  apply: (link, { condition }, event) => ({
    ...link,
    ...(supersedes(event, link.checkedAt ?? undefined) && { condition, checkedAt: event.at }),
    ...(condition !== 'down' && supersedes(event, link.heardAt ?? undefined) && { heardAt: event.at }),
  }),
  describe: ({ condition }, { words, entity }) =>
    words.t('log.linkChecked', {
      link: linkTitle(entity, words),
      condition: words.t(`linkCondition.${condition}`),
    }),
});

const linkRemoved = defineChange(linkKind, {
  type: 'link.removed',
  data: z.object({}),
  correctable: 'strike',
  apply: (link) => ({ ...link, removed: true }),
  describe: (_, { words, entity }) => words.t('log.linkRemoved', { link: linkTitle(entity, words) }),
});

function requireLink(state: State, id: string): Link {
  const link = requireLiveEntry(state, linkKind, id);
  if (link.removed) throw new Refusal('response.missing');
  return link;
}

export const saveLink = defineCommand(
  'link.save',
  {
    incidentId: reference,
    linkId: reference.optional(),
    party: line,
    layer: z.enum(linkLayers),
    medium: z.enum(linkMedia),
    address: optionalLine,
    everyMinutes: z.int().min(checkInLimits.min).max(checkInLimits.max).nullable().default(null),
  },
  ({ linkId, ...link }, { state, id }) => {
    const { id: incidentId } = requireOpenIncident(state, link.incidentId);
    if (linkId && requireLink(state, linkId).incidentId !== incidentId) throw new Refusal('response.missing');
    const party = partiesOf(state, incidentId).find(({ key }) => key === searchKey(link.party));
    if (party?.links.some((other) => other.id !== linkId && other.layer === link.layer))
      throw new Refusal('link.layerTaken', { party: party.name });
    return [linkSaved.on(linkId ?? id, link, incidentId)];
  },
);

export const checkLink = defineCommand(
  'link.check',
  { linkId: reference, condition: z.enum(linkConditions) },
  ({ linkId, condition }, { state }) => [
    linkChecked.on(linkId, { condition }, requireLink(state, linkId).incidentId),
  ],
);

export const removeLink = defineCommand('link.remove', { linkId: reference }, ({ linkId }, { state }) => [
  linkRemoved.on(linkId, {}, requireLink(state, linkId).incidentId),
]);

export const linkDomain: Domain = {
  events: [linkSaved, linkChecked, linkRemoved],
  commands: [saveLink, checkLink, removeLink],
};
