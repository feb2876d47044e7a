import { useCallback, useMemo, useState, type ReactNode } from 'react';
import type { Scene } from '../../../shared/casualties/scene';
import { boardPaper } from '../../../shared/distribution/board-paper';
import { sentColours, totalOf, type SentColour } from '../../../shared/distribution/places';
import { roomAt, type Room } from '../../../shared/distribution/room';
import { ownMinutes, roadMinutes } from '../../../shared/distribution/travel-time';
import { hospitalKind } from '../../../shared/fleet/hospital';
import { inService } from '../../../shared/fleet/listing';
import type { Incident } from '../../../shared/incidents/incident';
import type { State } from '../../../shared/record/entities';
import { nameOf } from '../../../shared/record/fields';
import { searchKey } from '../../../shared/text/normalize';
import type { Words } from '../../../shared/text/words';
import { hostNow } from '../../app/clock';
import { useSampled } from '../../app/record';
import { useWords } from '../../app/words';
import { showOnMap } from '../../map/map-store';
import { PaperButton } from '../../paper/PaperView';
import { DataTable, type TableColumn } from '../../ui/DataTable';
import { Empty, Section, Swatch } from '../../ui/layout';
import { ListSearch } from '../../ui/ListSearch';
import { useActiveIncident } from '../incidents/active';
import { useScene } from '../scene/active-scene';
import { SceneSwitcher } from '../scene/SceneSwitcher';
import { HospitalDetail } from './HospitalDetail';
import { ReportAge } from './parts';
import { useTransportView } from './view';

interface Row extends Room {
  id: string;
  minutes: number;
  isOwnTime: boolean;
}

function rowsOf(state: State, scene: Scene | undefined): Row[] {
  return inService(state.all(hospitalKind))
    .map((hospital) => ({
      ...roomAt(state, hospital),
      id: hospital.id,
      minutes: scene ? roadMinutes(state, scene, hospital) : 0,
      isOwnTime: ownMinutes(state, scene?.id ?? '', hospital.id) !== null,
    }))
    .sort((a, b) => a.minutes - b.minutes || Number(!a.report) - Number(!b.report));
}

function columnsOf(words: Words, hasScene: boolean): TableColumn<Row>[] {
  const { t } = words;
  const name = ({ hospital }: Row): string => nameOf(hospital)[words.language];
  const expected = ({ promised, inbound }: Row): number => totalOf(promised) + totalOf(inbound);
  const travel: TableColumn<Row> = {
    title: t('capacity.travel'),
    width: '72px',
    sortBy: ({ minutes }) => minutes,
    cell: ({ minutes: value, isOwnTime }) => t(isOwnTime ? 'span.minutes' : 'capacity.about', { value }),
  };
  const places = (colour: SentColour): TableColumn<Row> => ({
    title: t('capacity.freeOf', { colour: t(`category.${colour}`) }),
    width: '68px',
    sortBy: ({ free }) => -free[colour],
    cell: ({ free, report, isDiverting, damage }) =>
      report && (
        <span className="free-places" data-over={free[colour] < 0}>
          <Swatch colour={free[colour] > 0 && !isDiverting && damage?.canServe !== false ? colour : 'none'}>
            <bdi dir="ltr">{words.number(free[colour])}</bdi>
          </Swatch>
          <span className="dim">{t('capacity.outOf', { total: report.capacity[colour] })}</span>
        </span>
      ),
  });
  return [
    {
      title: t('transport.hospital'),
      width: 'minmax(0, 1fr)',
      sortBy: name,
      cell: (row) => (
        <>
          {row.damage && (
            <Swatch colour={row.damage.canServe ? 'yellow' : 'red'}>
              {t(row.damage.canServe ? 'damageSum.damaged' : 'damage.closed')}
            </Swatch>
          )}{' '}
          {row.isDiverting && <Swatch colour="orange">{t('capacity.diverting')}</Swatch>}{' '}
          <bdi>{name(row)}</bdi>
        </>
      ),
    },
    ...(hasScene ? [travel] : []),
    ...sentColours.map(places),
    {
      title: t('capacity.expected'),
      width: '54px',
      isNumber: true,
      sortBy: expected,
      cell: (row) => (expected(row) > 0 ? <b>{words.number(expected(row))}</b> : '–'),
    },
    {
      title: t('capacity.age'),
      width: '74px',
      isNumber: true,
      sortBy: ({ report }) => (report ? -Date.parse(report.at) : 0),
      cell: ({ report }) =>
        report ? <ReportAge at={report.at} /> : <span className="dim">{t('capacity.none')}</span>,
    },
  ];
}

function Board({ scene, children }: { scene?: Scene; children?: ReactNode }): ReactNode {
  const words = useWords();
  const [search, setSearch] = useState('');
  const pickedId = useTransportView(({ hospitalId }) => hospitalId);
  const all = useSampled(
    useCallback((state: State) => rowsOf(state, scene), [scene]),
    250,
  );
  const rows = useMemo(() => {
    const key = searchKey(search);
    return key
      ? all.filter(({ hospital }) =>
          searchKey(`${hospital.name} ${hospital.nameEn} ${hospital.code}`).includes(key),
        )
      : all;
  }, [all, search]);
  const columns = useMemo(() => columnsOf(words, scene !== undefined), [words, scene]);
  const picked = rows.find(({ id }) => id === pickedId) ?? rows[0];
  return (
    <>
      <Section fill>
        <div className="row">
          <ListSearch
            className="grow"
            label={words.t('capacity.find')}
            value={search}
            onChange={(event) => setSearch(event.currentTarget.value)}
          />
          {children}
          <PaperButton fileName="hospital-board" make={(inWords) => boardPaper(rows, hostNow(), inWords)} />
        </div>
        {rows.length === 0 && (
          <Empty>{words.t(all.length > 0 ? 'field.nothingFound' : 'capacity.noHospitals')}</Empty>
        )}
        <DataTable
          label={words.t('capacity.title')}
          rows={rows}
          columns={columns}
          pickedId={picked?.id}
          onOpen={({ id, hospital }) => {
            useTransportView.setState({ hospitalId: id });
            showOnMap({ points: scene ? [scene, hospital] : [hospital], maxZoom: 13 });
          }}
        />
      </Section>
      {picked && <HospitalDetail key={picked.id} hospital={picked.hospital} scene={scene} />}
    </>
  );
}

function SceneBoard({ incident }: { incident: Incident }): ReactNode {
  return (
    <Board scene={useScene(incident)}>
      <SceneSwitcher incident={incident} />
    </Board>
  );
}

/** Hospitals report on quiet days too, so the board needs no incident. */
export function HospitalBoard(): ReactNode {
  const incident = useActiveIncident();
  return incident ? <SceneBoard incident={incident} /> : <Board />;
}
