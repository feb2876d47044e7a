import { NativeSelect, TextInput } from '@mantine/core';
import { useMemo, useState, type ReactNode } from 'react';
import { centrePack } from '../../../shared/calls/call-setup';
import { setUnitTeam, teamOf } from '../../../shared/dispatch/teams';
import { stationKind } from '../../../shared/fleet/station';
import { unitKind, type Unit } from '../../../shared/fleet/unit';
import { byId, type State } from '../../../shared/record/entities';
import { nameOf } from '../../../shared/record/fields';
import type { Bilingual } from '../../../shared/text/language';
import { searchKey } from '../../../shared/text/normalize';
import { useSender } from '../../app/commands';
import { useSampled, useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { DataTable, type TableColumn } from '../../ui/DataTable';
import { Code, Empty, Section, Stats } from '../../ui/layout';
import { RefusalNote } from '../../ui/Note';
import { Boxes } from '../../ui/ReadOnly';

interface Row {
  id: string;
  unit: Unit;
  station: Bilingual | undefined;
  team: string | null;
}

function readRows(state: State): Row[] {
  const pack = centrePack(state);
  return state
    .all(unitKind)
    .filter(({ retired }) => !retired)
    .sort(byId)
    .map((unit) => {
      const station = state.get(stationKind, unit.station ?? '');
      return { id: unit.id, unit, station: station && nameOf(station), team: teamOf(state, pack, unit) };
    });
}

function TeamChoice({ unit, onChange }: { unit: Unit; onChange(team: string): void }): ReactNode {
  const { t, language } = useWords();
  const pack = useSelect(centrePack);
  const team = useSelect((state) => teamOf(state, pack, unit));
  return (
    <Boxes of={setUnitTeam}>
      <NativeSelect
        aria-label={t('dispatch.teamOf', { code: unit.id })}
        value={team ?? ''}
        data={[
          ...(team ? [] : [{ value: '', label: t('dispatch.noTeam') }]),
          ...pack.teams.map((each) => ({ value: each.id, label: each[language] })),
        ]}
        onChange={(event) => onChange(event.currentTarget.value)}
      />
    </Boxes>
  );
}

export function TeamsView(): ReactNode {
  const { t, language, number } = useWords();
  const { send, refusal } = useSender();
  const [typed, setTyped] = useState('');
  const { teams } = useSelect(centrePack);
  const all = useSampled(readRows, 1000);
  const rows = useMemo(() => {
    const key = searchKey(typed);
    if (!key) return all;
    return all.filter(({ id, station }) => searchKey([id, station?.en, station?.fa].join()).includes(key));
  }, [all, typed]);
  const columns: TableColumn<Row>[] = [
    { title: t('fleet.unit'), width: '80px', cell: ({ id }) => <Code>{id}</Code> },
    { title: t('dispatch.vehicle'), width: '1fr', cell: ({ unit }) => t(`vehicle.${unit.vehicle}`) },
    { title: t('fleet.station'), width: '1fr', cell: ({ station }) => <bdi>{station?.[language]}</bdi> },
    {
      title: t('dispatch.team'),
      width: '200px',
      cell: ({ id: code, unit }) => (
        <TeamChoice unit={unit} onChange={(team) => void send(setUnitTeam, { code, team })} />
      ),
    },
  ];
  return (
    <Section fill>
      <p className="dim">{t('dispatch.teamsHint')}</p>
      <Stats
        figures={teams.map((each) => [
          each[language],
          number(rows.filter(({ team }) => team === each.id).length),
        ])}
      />
      <TextInput
        aria-label={t('dispatch.findUnit')}
        placeholder={t('dispatch.findUnit')}
        value={typed}
        onChange={(event) => setTyped(event.currentTarget.value)}
      />
      <RefusalNote refusal={refusal} />
      {rows.length > 0 ? (
        <DataTable label={t('dispatch.teams')} rows={rows} columns={columns} />
      ) : (
        <Empty>{t(all.length > 0 ? 'field.nothingFound' : 'dispatch.noFleet')}</Empty>
      )}
    </Section>
  );
}
