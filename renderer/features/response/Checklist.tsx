import type { ReactNode } from 'react';
import { activatedAt } from '../../../shared/incidents/alert';
import {
  checklistOf,
  describeDue,
  describeGrounds,
  describeOwner,
  isSettled,
  type ChecklistItem,
} from '../../../shared/response/checklist';
import { functionTitle } from '../../../shared/response/functions';
import { handStates, setFunction } from '../../../shared/response/marks';
import { checklistSheet } from '../../../shared/response/papers';
import { MINUTE } from '../../../shared/text/dates';
import { useNow } from '../../app/clock';
import { useWords } from '../../app/words';
import { Code, Stats } from '../../ui/layout';
import { Note } from '../../ui/Note';
import { CommandButton } from './CommandButton';
import { EntryList, Standing, useWholeRecord, type ViewProps } from './EntryList';
import { optionsOf } from './form-fields';
import { officerNames } from './names';
import { openWork } from './places-of-work';

function Row({
  incident,
  item,
  isLate,
  names,
}: ViewProps & { item: ChecklistItem; isLate: boolean; names: string[] }): ReactNode {
  const words = useWords();
  const { code, mark, status } = item;
  return (
    <li className="response-function" aria-label={functionTitle(code, words)}>
      <Code>{code}</Code>
      <div>
        <button className="link" onClick={() => openWork(code)}>
          {words.t(`function.${code}`)}
        </button>
        <p className="dim prose">{describeGrounds(item, words)}</p>
      </div>
      <div className="dim prose">{describeOwner(item, words)}</div>
      <div>
        <Standing tone={isLate ? 'bad' : status}>
          {words.t(isLate ? 'checklist.late' : `functionState.${status}`)}
        </Standing>
        {!isSettled(item) && <p className="dim">{describeDue(item, words)}</p>}
      </div>
      {!incident.endedAt && (
        <CommandButton
          isEdit
          label="response.change"
          about={functionTitle(code, words)}
          command={setFunction}
          given={{ incidentId: incident.id, code }}
          fields={[
            {
              name: 'status',
              label: 'response.state',
              type: 'choice',
              initial: mark.status ?? '',
              options: [
                ['', words.t('checklist.byRecord')],
                ...optionsOf(handStates, (each) => words.t(`functionState.${each}`)),
              ],
            },
            {
              name: 'owner',
              label: 'checklist.owner',
              hint: 'checklist.usualOwner',
              initial: mark.owner,
              suggestions: names,
              isHalf: true,
            },
            {
              name: 'dueAt',
              label: 'response.dueAt',
              type: 'future',
              initial: mark.dueAt ? words.dateTime(mark.dueAt) : '',
              isHalf: true,
            },
            { name: 'note', label: 'response.note', initial: mark.note },
          ]}
        />
      )}
    </li>
  );
}

export function Checklist({ incident }: ViewProps): ReactNode {
  const words = useWords();
  const state = useWholeRecord();
  const now = useNow(MINUTE / 6);
  const items = checklistOf(state, incident);
  const names = officerNames(state, incident.id, words);
  const isLate = (item: ChecklistItem): boolean =>
    !incident.endedAt && !isSettled(item) && (item.dueAt ?? now) < now;
  const count = (status: ChecklistItem['status']): string =>
    words.number(items.filter((item) => item.status === status).length);
  return (
    <EntryList
      incident={incident}
      title="checklist.heading"
      sheet={checklistSheet}
      summary={
        <>
          {activatedAt(incident) === undefined && !incident.endedAt && (
            <Note>{words.t('checklist.inactive')}</Note>
          )}
          <Stats
            figures={[
              [words.t('functionState.done'), count('done')],
              [words.t('functionState.under-way'), count('under-way')],
              [words.t('functionState.open'), count('open')],
              [words.t('checklist.late'), words.number(items.filter(isLate).length)],
            ]}
          />
        </>
      }
    >
      {items.map((item) => (
        <Row key={item.code} incident={incident} item={item} isLate={isLate(item)} names={names} />
      ))}
    </EntryList>
  );
}
