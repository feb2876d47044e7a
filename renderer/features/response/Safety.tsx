import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { safetySheet, securitySheet } from '../../../shared/response/papers';
import { describeSafety } from '../../../shared/response/safety';
import { checkSecurity, securityOf } from '../../../shared/response/security';
import { useWords } from '../../app/words';
import { Note } from '../../ui/Note';
import { CommandButton } from './CommandButton';
import { Entry, EntryList, Standing, useWholeRecord, type ViewProps } from './EntryList';
import { openHoursOnDuty, openLayout } from './places-of-work';

export function Safety({ incident }: ViewProps): ReactNode {
  const words = useWords();
  const state = useWholeRecord();
  const incidentId = incident.id;
  return (
    <>
      <EntryList
        incident={incident}
        title="function.M11"
        sheet={safetySheet}
        action={
          <>
            <Button variant="default" onClick={openLayout}>
              {words.t('safety.openLayout')}
            </Button>
            <Button variant="default" onClick={openHoursOnDuty}>
              {words.t('safety.openHours')}
            </Button>
          </>
        }
      >
        {describeSafety(state, incidentId, words).map(({ id, title, facts, exposed }) => (
          <Entry key={id} title={title}>
            <dl className="columns">
              {facts.map(([label, value]) => (
                <div key={label}>
                  <dt className="dim">{label}</dt>
                  <dd>{value}</dd>
                </div>
              ))}
            </dl>
            {exposed.length > 0 && <Note tone="warning">{exposed.join(' · ')}</Note>}
          </Entry>
        ))}
      </EntryList>
      <EntryList incident={incident} title="function.M12" sheet={securitySheet}>
        {securityOf(state, incidentId).map(({ item, status }) => (
          <li key={item} className="list-row response-duty">
            <span className="grow">{words.t(`securityItem.${item}`)}</span>
            <Standing tone={status}>{words.t(`functionState.${status}`)}</Standing>
            {!incident.endedAt &&
              (status === 'open' ? (['done', 'not-needed'] as const) : (['open'] as const)).map((next) => (
                <CommandButton
                  key={next === 'not-needed' ? next : 'toggle'}
                  label={next === 'open' ? 'security.undo' : `functionState.${next}`}
                  command={checkSecurity}
                  given={{ incidentId, item, status: next }}
                />
              ))}
          </li>
        ))}
      </EntryList>
    </>
  );
}
