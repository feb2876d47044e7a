import { Button } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import type { Casualty } from '../../../shared/casualties/casualty';
import { setWhereabouts } from '../../../shared/casualties/casualty-commands';
import { loadKind, type Load } from '../../../shared/distribution/load';
import { takeOffLoad } from '../../../shared/distribution/load-commands';
import { membersOf, straysOf, waitingOf } from '../../../shared/distribution/members';
import type { Incident } from '../../../shared/incidents/incident';
import { searchKey } from '../../../shared/text/normalize';
import { useSender } from '../../app/commands';
import { useWords } from '../../app/words';
import { Empty, Section } from '../../ui/layout';
import { ListSearch } from '../../ui/ListSearch';
import { Note, RefusalNote } from '../../ui/Note';
import { useScene } from '../scene/active-scene';
import { SceneSwitcher } from '../scene/SceneSwitcher';
import { NewLoadDialog } from './LoadDialogs';
import { LoadRow } from './LoadRow';
import { nameOfHospital, useLiveState, useTicking } from './parts';
import { SeatsDialog } from './SeatsDialog';

const MOST_OPEN = 30;
const MOST_CLOSED = 10;

function Stray({ casualty: { id: casualtyId, tag, hospitalId } }: { casualty: Casualty }): ReactNode {
  const words = useWords();
  const { send, refusal } = useSender();
  return (
    <Note tone="warning">
      <p>{words.t('load.stray', { tag })}</p>
      <div className="wrap-row">
        <Button variant="default" onClick={() => void send(takeOffLoad, { casualtyId })}>
          {words.t('whereabouts.at-scene')}
        </Button>
        {hospitalId && (
          <Button
            variant="default"
            onClick={() => void send(setWhereabouts, { casualtyId, status: 'at-hospital', hospitalId })}
          >
            {nameOfHospital(hospitalId, words)}
          </Button>
        )}
      </div>
      <RefusalNote refusal={refusal} />
    </Note>
  );
}

export function VehiclesView({ incident }: { incident: Incident }): ReactNode {
  const words = useWords();
  const { t } = words;
  const [state, now] = [useLiveState(), useTicking()];
  const scene = useScene(incident);
  const [search, setSearch] = useState('');
  const [dialog, setDialog] = useState<'new' | 'seats'>();
  const key = searchKey(search);
  const namesOf = (load: Load): string[] => [
    load.unit ?? load.vehicleName,
    nameOfHospital(load.hospitalId, words),
    ...membersOf(state, load).map(({ tag }) => tag),
  ];
  const loads = state
    .where(loadKind, 'incidentId', incident.id)
    .filter((load) => !key || namesOf(load).some((name) => searchKey(name).includes(key)))
    .sort((a, b) => a.number - b.number);
  const groups = [
    [t('loadStatus.loading'), loads.filter(({ status }) => status === 'loading'), MOST_OPEN],
    [t('loadStatus.departed'), loads.filter(({ status }) => status === 'departed'), MOST_OPEN],
    [
      t('load.finished'),
      loads
        .filter(({ closedAt }) => closedAt)
        .sort((a, b) => Date.parse(b.closedAt ?? '') - Date.parse(a.closedAt ?? '')),
      MOST_CLOSED,
    ],
  ] as const;
  const close = (): void => setDialog(undefined);

  return (
    <>
      <Section>
        <div className="row">
          <ListSearch
            className="grow"
            label={t('load.find')}
            value={search}
            onChange={(event) => setSearch(event.currentTarget.value)}
          />
          <SceneSwitcher incident={incident} />
          <Button variant="default" onClick={() => setDialog('seats')}>
            {t('seats.title')}
          </Button>
          <Button onClick={() => setDialog('new')}>{t('load.new')}</Button>
        </div>
        <p className="dim">{t('load.waiting', { total: waitingOf(state, incident.id).length })}</p>
        {straysOf(state, incident.id)
          .slice(0, MOST_CLOSED)
          .map((casualty) => (
            <Stray key={casualty.id} casualty={casualty} />
          ))}
        {loads.length === 0 && <Empty>{t(key ? 'field.nothingFound' : 'load.none')}</Empty>}
      </Section>
      {groups.map(
        ([title, group, most]) =>
          group.length > 0 && (
            <Section
              key={title}
              title={title}
              action={<span className="dim">{words.number(group.length)}</span>}
            >
              <ul>
                {group.slice(0, most).map((load) => (
                  <LoadRow key={load.id} load={load} state={state} now={now} />
                ))}
              </ul>
              {group.length > most && (
                <p className="dim">{t('load.searchForMore', { total: group.length - most })}</p>
              )}
            </Section>
          ),
      )}
      {dialog === 'new' && (
        <NewLoadDialog incidentId={incident.id} proposal={{ sceneId: scene.id }} onClose={close} />
      )}
      {dialog === 'seats' && <SeatsDialog onClose={close} />}
    </>
  );
}
