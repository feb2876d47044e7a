import { z } from 'zod';
import { defineChange, defineOpening } from '../record/define';
import { instantSchema, supersedes } from '../record/event';
import type { Words } from '../text/words';
import { bulletinSchema, contentSchema, messageSchema, warningColours, type Bulletin } from './bulletin';
import { isGraver, latestRevisions, standingContent } from './chain';
import { tellingMeans, warningKind, warningTitle, type Warning } from './warning';
import { consoleOf } from '../record/event';

const untouched = {
  bulletins: [],
  isConfirmed: null,
  check: null,
  colour: null,
  colouredAt: null,
  escalatedAt: null,
  told: [],
  incidentIds: [],
  issued: [],
  mergedInto: null,
} satisfies Partial<Warning>;

const titleOf = ({ entity, words }: { entity?: Warning; words: Words }): string =>
  entity ? warningTitle(entity, words) : '';

function withBulletins(warning: Warning, more: readonly Bulletin[], at: string): Warning {
  const bulletins = latestRevisions([...warning.bulletins, ...more]);
  if (bulletins.length === 0) return warning;
  const content = standingContent(bulletins);
  const escalatedAt = isGraver(content, warning) ? at : warning.escalatedAt;
  return { ...warning, ...content, bulletins, escalatedAt };
}

export const warningReceived = defineOpening(warningKind, {
  type: 'warning.received',
  data: contentSchema,
  apply: (_, content, { entityId: id, at: receivedAt, origin }): Warning => ({
    ...untouched,
    ...content,
    id,
    console: consoleOf({ origin }),
    origin: 'hand',
    status: 'Actual',
    receivedAt,
  }),
  describe: (content, { words }) =>
    words.t('warnings.log.Alert', { title: warningTitle(content, words), source: content.source }),
});

export const warningEdited = defineChange(warningKind, {
  type: 'warning.edited',
  data: contentSchema,
  correctable: 'strike',
  apply: (warning, content) => ({ ...warning, ...content }),
  describe: (content, { words }) =>
    words.t('warnings.log.Update', { title: warningTitle(content, words), source: content.source }),
});

export const bulletinArrived = defineOpening(warningKind, {
  type: 'warning.bulletinArrived',
  data: bulletinSchema,
  apply: (warning, bulletin, event) => {
    const { entityId: id, at: receivedAt } = event;
    const { content, origin, status } = bulletin;
    const held = warning ?? {
      ...untouched,
      ...content,
      id,
      origin,
      status,
      receivedAt,
      console: consoleOf(event),
    };
    return withBulletins(held, [bulletin], receivedAt);
  },
  describe: ({ message, content, status, isBare }, telling) => {
    const { words } = telling;
    const title = isBare ? titleOf(telling) : warningTitle(content, words);
    const said = words.t(`warnings.log.${message.type}`, { title, source: content.source });
    return status === 'Actual' ? said : `${words.t(`warnings.status.${status}`)}: ${said}`;
  },
});

export const warningChecked = defineChange(warningKind, {
  type: 'warning.checked',
  data: z.object({ isConfirmed: z.boolean(), how: z.string() }),
  correctable: 'strike',
  apply: (warning, { isConfirmed, how }, event) =>
    supersedes(event, warning.check?.at)
      ? { ...warning, isConfirmed, check: { how, at: event.at, actor: event.actor }, escalatedAt: null }
      : warning,
  describe: ({ isConfirmed, how }, telling) => {
    const key = isConfirmed ? 'warnings.log.confirmed' : 'warnings.log.untrue';
    return `${telling.words.t(key, { title: titleOf(telling) })} ${how}`.trim();
  },
});

const colour = z.enum(warningColours);

export const warningColoured = defineChange(warningKind, {
  type: 'warning.coloured',
  data: z.object({ colour }),
  correctable: 'strike',
  apply: (warning, data, event) =>
    supersedes(event, warning.colouredAt ?? undefined)
      ? { ...warning, ...data, colouredAt: event.at, escalatedAt: null }
      : warning,
  describe: (data, telling) =>
    telling.words.t('warnings.log.coloured', {
      title: titleOf(telling),
      colour: telling.words.t(`warnings.colour.${data.colour}`),
    }),
});

const telling = z.object({ who: z.string(), means: z.enum(tellingMeans), colour: colour.nullable() });

export const warningPassedOn = defineChange(warningKind, {
  type: 'warning.passedOn',
  data: telling,
  correctable: 'strike',
  apply: (warning, data, { at, actor }) => ({ ...warning, told: [...warning.told, { ...data, at, actor }] }),
  describe: ({ who, means }, told) =>
    told.words.t('warnings.log.told', {
      who,
      title: titleOf(told),
      means: told.words.t(`warnings.means.${means}`),
    }),
});

export const warningLinked = defineChange(warningKind, {
  type: 'warning.linked',
  data: z.object({ incidentId: z.string() }),
  correctable: 'strike',
  apply: (warning, { incidentId }) => ({
    ...warning,
    incidentIds: [...new Set([...warning.incidentIds, incidentId])],
  }),
  describe: (_, told) => told.words.t('warnings.log.linked', { title: titleOf(told) }),
});

const issued = messageSchema.extend({ xml: z.string() });

export const warningIssued = defineChange(warningKind, {
  type: 'warning.issued',
  data: issued,
  apply: (warning, message) => ({ ...warning, issued: [...warning.issued, message] }),
  describe: ({ type }, told) =>
    told.words.t('warnings.log.issued', {
      title: titleOf(told),
      type: told.words.t(`warnings.type.${type}`),
    }),
});

const signed = { at: instantSchema, actor: z.string() };

export const absorbedSchema = z.object({
  bulletins: z.array(bulletinSchema),
  isConfirmed: z.boolean().nullable(),
  check: z.object({ how: z.string(), ...signed }).nullable(),
  colour: colour.nullable(),
  colouredAt: instantSchema.nullable(),
  told: z.array(telling.extend(signed)),
  incidentIds: z.array(z.string()),
  issued: z.array(issued),
});

/** Takes over all that was done about another warning. Of two decisions, the later stands. */
export const warningAbsorbed = defineChange(warningKind, {
  type: 'warning.absorbed',
  data: absorbedSchema,
  apply: (warning, other, { at }) => {
    const { isConfirmed, check } = (other.check?.at ?? '') > (warning.check?.at ?? '') ? other : warning;
    const { colour, colouredAt } = (other.colouredAt ?? '') > (warning.colouredAt ?? '') ? other : warning;
    return {
      ...withBulletins(warning, other.bulletins, at),
      isConfirmed,
      check,
      colour,
      colouredAt,
      told: [...warning.told, ...other.told],
      incidentIds: [...new Set([...warning.incidentIds, ...other.incidentIds])],
      issued: [...warning.issued, ...other.issued].sort(
        (a, b) => Date.parse(a.sentAt) - Date.parse(b.sentAt),
      ),
    };
  },
  describe: (_, told) => told.words.t('warnings.log.absorbed', { title: titleOf(told) }),
});

export const warningMerged = defineChange(warningKind, {
  type: 'warning.merged',
  data: z.object({ into: z.string() }),
  apply: (warning, { into }) => ({ ...warning, mergedInto: into }),
  describe: (_, told) => told.words.t('warnings.log.merged', { title: titleOf(told) }),
});

export const warningEvents = [
  warningReceived,
  warningEdited,
  bulletinArrived,
  warningChecked,
  warningColoured,
  warningPassedOn,
  warningLinked,
  warningIssued,
  warningAbsorbed,
  warningMerged,
];
