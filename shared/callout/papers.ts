import { ownChartTitle } from '../command/papers';
import { describeCallUp } from '../incidents/alert';
import { incidentTitle, type Incident } from '../incidents/incident';
import type { Paper } from '../paper/paper';
import type { State } from '../record/entities';
import { nameOf } from '../record/fields';
import type { Words } from '../text/words';
import { callList, describeCall } from './call-list';
import type { Month } from './days';
import { callOutProgress, callUpFor } from './progress';
import { onCallOn } from './roster';

export function rosterPaper(state: State, month: Month, words: Words): Omit<Paper, 'language'> {
  const { t, language } = words;
  const describeDay = (day: string): string =>
    onCallOn(state, day)
      .map((person) => nameOf(person)[language])
      .join('\n') || t('roster.nobody');
  const people = new Set(month.weeks.flat().flatMap((cell) => (cell ? onCallOn(state, cell.day) : [])));
  return {
    title: `${t('roster.title')}: ${month.title}`,
    subtitle: ownChartTitle(state, words),
    blocks: [
      {
        kind: 'table',
        head: month.weekdays,
        widths: month.weekdays.map(() => 1),
        rows: month.weeks.map((week) =>
          week.map((cell) => (cell ? `${words.number(cell.number)}\n${describeDay(cell.day)}` : '')),
        ),
      },
      {
        kind: 'table',
        head: [t('ics.holder'), t('callout.profession'), t('ics.telephone')],
        widths: [1, 1, 1],
        rows: Array.from(people, (person) => [
          nameOf(person)[language],
          t(`profession.${person.profession}`),
          person.phone,
        ]),
      },
    ],
  };
}

export function callListPaper(
  state: State,
  incident: Incident,
  now: number,
  words: Words,
): Omit<Paper, 'language'> {
  const { t, language } = words;
  const { alert } = callUpFor(state, incident.id);
  const { target, arrived } = callOutProgress(state, incident.id);
  return {
    title: t('callout.list'),
    subtitle: incidentTitle(incident, words),
    blocks: [
      {
        kind: 'fields',
        fields: [
          [t('ics.asAt'), words.dateTime(now)],
          [t('callout.share'), alert ? describeCallUp(alert, words) : '—'],
          [t('callout.target'), words.number(target)],
          [t('callout.is.arrived'), words.number(arrived)],
        ],
      },
      {
        kind: 'table',
        head: [
          t('ics.holder'),
          t('callout.profession'),
          t('ics.telephone'),
          t('callout.progress'),
          t('ics.time'),
        ],
        widths: [6, 4, 3.5, 4, 2],
        rows: callList(state, incident.id, now).map(({ person, isOnCall, call }) => [
          nameOf(person)[language] + (isOnCall ? ` (${t('callout.onCall')})` : ''),
          t(`profession.${person.profession}`),
          person.phone,
          // Left blank, to be written in by whoever telephones from the sheet.
          call ? describeCall(call, words) : '',
          call ? words.time(call.at) : '',
        ]),
      },
    ],
  };
}
