import './desks.css';
import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import type { DesksStatus, SessionInfo } from '../../../shared/access/api';
import { useWords } from '../../app/words';
import { Code, Empty, Section } from '../../ui/layout';
import { Note, RefusalNote } from '../../ui/Note';
import { saveFile } from '../../ui/save-file';
import { DesksForm } from './DesksForm';
import { useHostChange, useHostRoute } from './use-host';

function Invitation({ urls, certificate }: DesksStatus): ReactNode {
  const { t, date } = useWords();
  if (urls.length === 0 || !certificate) return null;
  const pem = new Blob([certificate.pem], { type: 'application/x-pem-file' });
  return (
    <Section title={t('desks.give')}>
      <ul className="desks-given">
        {urls.map((url) => (
          <li key={url}>
            <Code>{url}</Code>
          </li>
        ))}
      </ul>
      <p className="dim">{t('desks.fingerprint')}</p>
      <p className="desks-fingerprint" dir="ltr">
        {certificate.fingerprint}
      </p>
      <div className="row">
        <span className="grow dim">{t('desks.validTo', { day: date(certificate.validTo) })}</span>
        <Button variant="default" onClick={() => saveFile('eoc-console.crt', pem)}>
          {t('desks.saveCertificate')}
        </Button>
      </div>
    </Section>
  );
}

function SignedIn(): ReactNode {
  const { t, dateTime } = useWords();
  const [sessions, reload] = useHostRoute<SessionInfo[]>('/sessions');
  const { change, refusal } = useHostChange(reload);
  return (
    <Section title={t('desks.signedIn')}>
      {sessions?.length === 0 && <Empty>{t('desks.nobody')}</Empty>}
      <ul>
        {sessions?.map(({ id, name, address, openedAt, isCurrent }) => (
          <li key={id} className="list-row desks-row">
            <span className="grow">
              <b className="clip">
                <bdi>{name}</bdi>
              </b>
              <small className="dim">
                <Code>{address}</Code> · {t('desks.since', { time: dateTime(openedAt) })}
              </small>
            </span>
            {isCurrent ? (
              <small className="dim">{t('settings.desk')}</small>
            ) : (
              <Button
                variant="default"
                size="compact-xs"
                onClick={({ detail }) => detail < 2 && void change('DELETE', `/sessions/${id}`)}
              >
                {t('desks.revoke')}
              </Button>
            )}
          </li>
        ))}
      </ul>
      <RefusalNote refusal={refusal} />
    </Section>
  );
}

export function DesksView(): ReactNode {
  const { t } = useWords();
  const [status, reload] = useHostRoute<DesksStatus>('/desks');
  if (!status) return null;
  const { problem } = status;
  return (
    <>
      <Section>
        <p className="dim">{t('desks.hint')}</p>
        {problem && <Note tone="alarm">{t(`refusal.${problem.code}`, problem.values)}</Note>}
        <DesksForm status={status} reload={reload} />
      </Section>
      <Invitation {...status} />
      <SignedIn />
    </>
  );
}
