import './callout.css';
import { Button, Progress } from '@mantine/core';
import { useCallback, useState, type ReactNode } from 'react';
import { callStatuses, markCalls, type CallStatus } from '../../../shared/callout/call';
import { callList, type Listed } from '../../../shared/callout/call-list';
import { callListPaper } from '../../../shared/callout/papers';
import { callOutProgress, callUpFor, ownStaff } from '../../../shared/callout/progress';
import { describeCallUp, standingLevel } from '../../../shared/incidents/alert';
import type { Incident } from '../../../shared/incidents/incident';
import type { State } from '../../../shared/record/entities';
import { nameOf } from '../../../shared/record/fields';
import { MINUTE } from '../../../shared/text/dates';
import { useNow } from '../../app/clock';
import { useSender } from '../../app/commands';
import { currentState, useSampled, useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { PaperButton } from '../../paper/PaperView';
import { DataTable, type TableColumn } from '../../ui/DataTable';
import { Code, Empty, Section, Stats } from '../../ui/layout';
import { RefusalNote } from '../../ui/Note';
import { Boxes, ForSenders } from '../../ui/ReadOnly';
import { WithIncident } from '../incidents/WithIncident';
import { EtaDialog, MarkSeveralDialog } from './MarkDialogs';
import { StaffFinder } from './StaffPicker';

function Steps({ row, onMark }: { row: Listed; onMark(status: CallStatus): void }): ReactNode {
  const { t } = useWords();
  return (
    <Boxes of={markCalls}>
      <div
        className="call-steps"
        role="group"
        aria-label={t('callout.progressOf', { name: nameOf(row.person) })}
      >
        {callStatuses.map((status) => (
          <button
            key={status}
            data-status={status}
            aria-pressed={row.call?.status === status}
            onClick={() => onMark(status)}
          >
            {t(`callout.is.${status}`)}
          </button>
        ))}
      </div>
    </Boxes>
  );
}

function CallOut({ incident }: { incident: Incident }): ReactNode {
  const incidentId = incident.id;
  const words = useWords();
  const { t, language } = words;
  const { send, refusal } = useSender();
  const now = useNow(MINUTE);
  const rows = useSampled(
    useCallback((state: State) => callList(state, incidentId, now), [incidentId, now]),
    100,
  );
  const { target, arrived } = useSelect((state) => callOutProgress(state, incidentId));
  const { alert } = useSelect((state) => callUpFor(state, incidentId));
  const staff = useSelect((state) => ownStaff(state).length);
  const [coming, setComing] = useState<Listed>();
  const [isMarkingSeveral, setIsMarkingSeveral] = useState(false);
  const level = standingLevel(incident);
  const mark = (personId: string, status: CallStatus): void =>
    void send(markCalls, { incidentId, personIds: [personId], status });
  const count = (status?: CallStatus): string =>
    words.number(rows.filter(({ call }) => call?.status === status).length);

  const columns: TableColumn<Listed>[] = [
    {
      title: t('ics.holder'),
      width: 'minmax(0, 1fr)',
      sortBy: ({ person }) => nameOf(person)[language],
      cell: ({ person, isOnCall }) => (
        <span title={t(`profession.${person.profession}`)}>
          {isOnCall && <small className="on-call">{t('callout.onCall')}</small>}
          <bdi>{nameOf(person)[language]}</bdi>
        </span>
      ),
    },
    { title: t('ics.telephone'), width: '92px', cell: ({ person }) => <Code>{person.phone}</Code> },
    {
      title: t('callout.progress'),
      width: '316px',
      sortBy: ({ call }) => (call ? callStatuses.indexOf(call.status) : -1),
      cell: (row) => (
        <Steps row={row} onMark={(status) => (status === 'coming' ? setComing(row) : mark(row.id, status))} />
      ),
    },
    {
      title: t('callout.setEta'),
      width: '74px',
      cell: ({ call }) =>
        call?.eta && (
          <>
            {words.time(call.eta)} {Date.parse(call.eta) < now && <b>{t('callout.late')}</b>}
          </>
        ),
    },
  ];

  return (
    <>
      <Section>
        <div className="row">
          <div className="grow">
            <h3>{t('callout.arrivals', { arrived, target })}</h3>
            {level && alert && (
              <p className="dim">
                {t('callout.basis', { level, share: describeCallUp(alert, words), staff })}
              </p>
            )}
          </div>
          <Button variant="default" disabled={rows.length === 0} onClick={() => setIsMarkingSeveral(true)}>
            {t('callout.markAll')}
          </Button>
          <PaperButton
            fileName="call-list"
            make={(paper) => callListPaper(currentState(), incident, now, paper)}
          />
        </div>
        <Progress
          aria-label={t('callout.is.arrived')}
          color="var(--ready)"
          value={target && Math.min(100, (100 * arrived) / target)}
        />
        <Stats
          figures={[
            [t('callout.notCalled'), count()],
            ...callStatuses.map((status): [string, string] => [t(`callout.is.${status}`), count(status)]),
          ]}
        />
        <ForSenders of={markCalls}>
          <StaffFinder
            label={t('callout.callOther')}
            except={rows.map(({ id }) => id)}
            onChoose={(id) => mark(id, 'called')}
          />
        </ForSenders>
        <RefusalNote refusal={refusal} />
      </Section>
      <Section fill>
        {rows.length > 0 ? (
          <DataTable label={t('callout.list')} rows={rows} columns={columns} />
        ) : (
          <Empty>{t(staff === 0 ? 'callout.noStaff' : 'callout.noLevel')}</Empty>
        )}
      </Section>
      {coming && <EtaDialog incidentId={incidentId} row={coming} onClose={() => setComing(undefined)} />}
      {isMarkingSeveral && (
        <MarkSeveralDialog incidentId={incidentId} rows={rows} onClose={() => setIsMarkingSeveral(false)} />
      )}
    </>
  );
}

export function CallOutTab(): ReactNode {
  return <WithIncident>{(incident) => <CallOut incident={incident} />}</WithIncident>;
}
