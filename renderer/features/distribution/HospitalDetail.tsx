import { Button } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { describeHarm } from '../../../shared/assessments/facility';
import type { Scene } from '../../../shared/casualties/scene';
import { setDiversion } from '../../../shared/distribution/capacity-report';
import { journeyOf } from '../../../shared/distribution/journey';
import { isOpen, loadKind } from '../../../shared/distribution/load';
import { membersOf } from '../../../shared/distribution/members';
import { placesFor, sentColours, type Places } from '../../../shared/distribution/places';
import { roomAt } from '../../../shared/distribution/room';
import type { Hospital } from '../../../shared/fleet/hospital';
import { nameOf } from '../../../shared/record/fields';
import type { TextKey } from '../../../shared/text/catalogue';
import { useSender } from '../../app/commands';
import { useWords } from '../../app/words';
import { Code, Swatch } from '../../ui/layout';
import { Note, RefusalNote } from '../../ui/Note';
import { CarrierName, Colours, listServices, Tags, useLiveState, useTicking } from './parts';
import { ReportDialog, TravelDialog } from './ReportDialog';
import { ColourHeadings } from './ColourHeadings';

const MOST_INBOUND = 30;

function Inbound({ hospitalId }: { hospitalId: string }): ReactNode {
  const words = useWords();
  const [state, now] = [useLiveState(), useTicking()];
  const loads = state
    .where(loadKind, 'hospitalId', hospitalId)
    .filter(isOpen)
    .map((load) => ({
      load,
      members: membersOf(state, load),
      arrives: journeyOf(state, load, now)?.arrives ?? now,
    }))
    .filter(({ members }) => members.length > 0)
    .sort((a, b) => a.arrives - b.arrives);
  if (loads.length === 0) return <p className="empty">{words.t('capacity.nobodyInbound')}</p>;
  return (
    <ul className="inbound" aria-label={words.t('capacity.expected')} tabIndex={0}>
      {loads.slice(0, MOST_INBOUND).map(({ load, members, arrives }) => (
        <li key={load.id} className="wrap-row">
          <b>{words.t('capacity.eta', { time: words.time(arrives) })}</b>
          <CarrierName carrier={load} />
          <Colours places={placesFor(members)} />
          <Tags casualties={members} />
          {load.status === 'loading' && <span className="dim">{words.t('loadStatus.loading')}</span>}
        </li>
      ))}
      {loads.length > MOST_INBOUND && (
        <li className="dim">{words.t('transport.more', { total: loads.length - MOST_INBOUND })}</li>
      )}
    </ul>
  );
}

export function HospitalDetail({ hospital, scene }: { hospital: Hospital; scene?: Scene }): ReactNode {
  const words = useWords();
  const { t } = words;
  const { send, refusal } = useSender();
  const [dialog, setDialog] = useState<'report' | 'travel'>();
  const room = roomAt(useLiveState(), hospital);
  const { report, isDiverting, damage } = room;
  const name = nameOf(hospital)[words.language];
  const sum: [TextKey, Places | undefined][] = [
    ['capacity.reported', report?.capacity],
    ['capacity.promised', room.promised],
    ['capacity.inbound', room.inbound],
    ['capacity.arrived', room.arrived],
    ['capacity.free', report && room.free],
  ];
  const close = (): void => setDialog(undefined);
  return (
    <section className="section hospital-detail" aria-label={name}>
      <div className="wrap-row">
        <b className="grow clip">
          <bdi>{name}</bdi>
        </b>
        <Button onClick={() => setDialog('report')}>{t('capacity.report')}</Button>
        <Button
          variant="default"
          onClick={() => void send(setDiversion, { hospitalId: hospital.id, isDiverting: !isDiverting })}
        >
          {t(isDiverting ? 'capacity.endDiversion' : 'capacity.beginDiversion')}
        </Button>
        {scene && (
          <Button variant="default" onClick={() => setDialog('travel')}>
            {t('capacity.setTravel')}
          </Button>
        )}
      </div>
      <RefusalNote refusal={refusal} />
      {damage && (
        <Note tone="warning">
          {t('damage.reported', { time: words.dateTime(damage.at), harm: describeHarm(damage, words) })}
        </Note>
      )}
      <p className="wrap-row dim">
        {report && <Swatch colour={report.alert}>{t(`hospitalAlert.${report.alert}`)}</Swatch>}
        <span>
          {report
            ? t('capacity.reportedAt', { time: words.dateTime(report.at) })
            : t('capacity.neverReported')}
        </span>
        {hospital.phone && <Code>{hospital.phone}</Code>}
        <span>{listServices((report ?? hospital).services, words)}</span>
      </p>
      <div className="columns">
        <table className="place-sum" aria-label={t('capacity.places')}>
          <ColourHeadings />
          <tbody>
            {sum.map(([label, places]) => (
              <tr key={label}>
                <th scope="row">{t(label)}</th>
                {sentColours.map((colour) => (
                  <td key={colour}>
                    <bdi dir="ltr">{places ? words.number(places[colour]) : '–'}</bdi>
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
        <Inbound hospitalId={hospital.id} />
      </div>
      {dialog === 'report' && <ReportDialog room={room} onClose={close} />}
      {dialog === 'travel' && scene && <TravelDialog hospital={hospital} scene={scene} onClose={close} />}
    </section>
  );
}
