import { incidentTitle, type Incident } from '../incidents/incident';
import type { Block, Paper } from '../paper/paper';
import type { State } from '../record/entities';
import { nameOf } from '../record/fields';
import type { TextKey } from '../text/catalogue';
import type { Words } from '../text/words';
import { checklistOf, describeDue, describeGrounds, describeOwner } from './checklist';
import { describeHeadCount, evacuationsOf } from './evacuations';
import { functionTitle } from './functions';
import { addressText, partiesOf } from './links';
import { meetingsOf } from './meetings';
import { ordersOf } from './orders';
import { requestsOf, requestTitle } from './requests';
import { describeSafety } from './safety';
import { securityOf } from './security';
import { statementStatus, type Statement } from './statements';

export type Sheet = (state: State, incident: Incident, words: Words) => Omit<Paper, 'language'>;
type Column<Row> = [title: TextKey, width: number, cell: (row: Row) => string];

const lines = (...parts: (string | false | null)[]): string => parts.filter(Boolean).join('\n');
const when = (at: string | null, words: Words): string => (at ? words.dateTime(at) : '');

function table<Row>(words: Words, rows: readonly Row[], columns: Column<Row>[]): Block {
  return {
    kind: 'table',
    head: columns.map(([title]) => words.t(title)),
    widths: columns.map(([, width]) => width),
    // An empty list prints as a blank form.
    rows:
      rows.length > 0
        ? rows.map((row) => columns.map(([, , cell]) => cell(row)))
        : Array.from({ length: 8 }, () => columns.map(() => '\n')),
  };
}

const sheet =
  (title: TextKey, blocks: (...given: Parameters<Sheet>) => Block[]): Sheet =>
  (state, incident, words) => ({
    title: words.t(title),
    subtitle: incidentTitle(incident, words),
    blocks: blocks(state, incident, words),
  });

export const checklistSheet = sheet('checklist.heading', (state, incident, words) => [
  table(words, checklistOf(state, incident), [
    ['checklist.function', 5, ({ code }) => functionTitle(code, words)],
    ['checklist.owner', 4, (item) => describeOwner(item, words)],
    ['response.dueAt', 3, (item) => describeDue(item, words)],
    ['response.state', 2.5, ({ status }) => words.t(`functionState.${status}`)],
    ['checklist.grounds', 6, (item) => describeGrounds(item, words)],
  ]),
]);

export const meetingsSheet = sheet('meeting.heading', (state, { id }, words) => [
  table(words, meetingsOf(state, id), [
    ['meeting.at', 3, ({ at }) => when(at, words)],
    ['meeting.chair', 3, ({ chair }) => chair],
    ['meeting.attendees', 4, ({ attendees }) => attendees],
    ['meeting.decisions', 8, ({ decisions }) => decisions],
    ['meeting.nextAt', 3, ({ nextAt }) => when(nextAt, words)],
  ]),
]);

export const ordersSheet = sheet('order.heading', (state, { id }, words) => [
  table(words, ordersOf(state, id), [
    ['order.issued', 3, ({ at, commander }) => lines(when(at, words), nameOf(commander)[words.language])],
    ['order.to', 3, ({ to }) => to],
    ['order.text', 8, ({ text }) => text],
    ['response.dueAt', 3, ({ dueAt }) => when(dueAt, words)],
    [
      'response.state',
      3,
      ({ status, since, note }) => lines(words.t(`orderStatus.${status}`), when(since, words), note),
    ],
  ]),
]);

export const requestsSheet = sheet('request.heading', (state, { id }, words) => [
  table(words, requestsOf(state, id), [
    [
      'request.what',
      5,
      (each) => lines(requestTitle(each, words), each.isUrgent && words.t('request.urgent')),
    ],
    ['request.kind', 3.4, ({ kind }) => words.t(`requestKind.${kind}`)],
    ['request.askedOf', 3.4, ({ askedOf, at }) => lines(askedOf, when(at, words))],
    ['request.deliverTo', 3, ({ deliverTo }) => deliverTo],
    ['request.neededBy', 3, ({ neededBy }) => when(neededBy, words)],
    [
      'response.state',
      4,
      ({ steps }) =>
        lines(
          ...steps.flatMap(({ status, at, note }) => [
            words.t(`requestStatus.${status}`),
            when(at, words),
            note,
          ]),
        ) || words.t('requestStatus.requested'),
    ],
  ]),
]);

export const linksSheet = sheet('comms.heading', (state, { id }, words) => [
  table(
    words,
    partiesOf(state, id).flatMap(({ links }) => links),
    [
      ['comms.party', 4, ({ party }) => party],
      ['comms.layer', 3, ({ layer }) => words.t(`linkLayer.${layer}`)],
      ['comms.medium', 3, ({ medium }) => words.t(`linkMedium.${medium}`)],
      ['comms.address', 4, ({ address }) => addressText(address)],
      ['comms.every', 3, ({ everyMinutes }) => (everyMinutes ? words.number(everyMinutes) : '')],
      [
        'response.state',
        4,
        ({ condition, checkedAt }) => lines(words.t(`linkCondition.${condition}`), when(checkedAt, words)),
      ],
    ],
  ),
]);

export const safetySheet = sheet('function.M11', (state, { id }, words) =>
  describeSafety(state, id, words).flatMap(({ title, facts, exposed }): Block[] => [
    { kind: 'heading', text: title },
    { kind: 'fields', fields: [...facts, [words.t('safety.exposed'), lines(...exposed) || '—']] },
  ]),
);

export const securitySheet = sheet('function.M12', (state, { id }, words) => [
  table(words, securityOf(state, id), [
    ['security.duty', 10, ({ item }) => words.t(`securityItem.${item}`)],
    ['response.state', 3, ({ status }) => words.t(`functionState.${status}`)],
    ['meeting.at', 3, ({ at }) => when(at ?? null, words)],
  ]),
]);

export const evacuationsSheet = sheet('evacuation.heading', (state, { id }, words) => [
  table(words, evacuationsOf(state, id), [
    ['evacuation.facility', 4, (each) => lines(nameOf(each)[words.language], when(each.at, words))],
    ['response.reason', 4, ({ reason }) => reason],
    ['evacuation.assemblyPoint', 4, ({ assemblyPoint }) => assemblyPoint],
    ['evacuation.count', 4, (each) => describeHeadCount(each, words)],
    ['evacuation.over', 4, ({ ending }) => (ending ? lines(when(ending.at, words), ending.note) : '')],
  ]),
]);

export const evaluationSheet = sheet('function.M15', (state, incident, words) => [
  table(words, checklistOf(state, incident), [
    ['checklist.function', 5, ({ code }) => functionTitle(code, words)],
    ['response.state', 2.5, ({ status }) => words.t(`functionState.${status}`)],
    ['evaluation.rating', 3, ({ mark }) => (mark.rating ? words.t(`rating.${mark.rating}`) : '')],
    ['evaluation.advice', 8, ({ mark }) => mark.advice],
  ]),
]);

export const statementSheet =
  (statement: Statement): Sheet =>
  (_, incident, words) => {
    const { title, text, approval, release } = statement;
    const stamp = {
      draft: 'statement.draftStamp',
      withdrawn: 'statementStatus.withdrawn',
      approved: null,
      released: null,
    } as const;
    const key = stamp[statementStatus(statement)];
    return {
      title,
      subtitle: incidentTitle(incident, words),
      stamps: key ? [words.t(key)] : [],
      blocks: [
        { kind: 'paragraph', text },
        {
          kind: 'fields',
          fields: [
            [
              words.t('statement.approvedBy'),
              approval ? lines(nameOf(approval.commander)[words.language], when(approval.at, words)) : '',
            ],
            [words.t('statement.outlets'), release ? lines(release.outlets, when(release.at, words)) : ''],
          ],
        },
      ],
    };
  };
