import { IconCheck } from '@tabler/icons-react';
import { useMemo, useState, type ReactNode } from 'react';
import type { Mission } from '../../../shared/dispatch/mission';
import { setDestination } from '../../../shared/dispatch/mission-commands';
import { hospitalKind, type Hospital } from '../../../shared/fleet/hospital';
import { unitKind } from '../../../shared/fleet/unit';
import type { Point } from '../../../shared/geography/point';
import { minutesBetween } from '../../../shared/readiness/coverage';
import { nameOf } from '../../../shared/record/fields';
import { rankMatch } from '../../../shared/text/matching';
import { searchKey } from '../../../shared/text/normalize';
import { useSender } from '../../app/commands';
import { useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { Finder } from '../../ui/Finder';
import { Empty, Section } from '../../ui/layout';
import { RefusalNote } from '../../ui/Note';
import { placeOfUnit } from '../fleet/focus';
import { neighbourFor } from './Board';

const MOST_OFFERED = 3;
const MOST_FOUND = 6;

/** The hospitals nearest to the scene; to the unit, if the call has no place. */
export function Destination({ mission, from }: { mission: Mission; from: Point | null }): ReactNode {
  const words = useWords();
  const { t, language } = words;
  const { send, refusal } = useSender();
  const [typed, setTyped] = useState('');
  const all = useSelect((state) => state.all(hospitalKind));
  const origin = useSelect((state) => {
    const unit = state.get(unitKind, mission.unit);
    return from ?? (unit && placeOfUnit(unit, state));
  });
  const hospitals = useMemo(
    () =>
      all
        .filter(({ id, retired }) => !retired || id === mission.hospitalId)
        .sort((a, b) => (origin ? minutesBetween(origin, a) - minutesBetween(origin, b) : 0)),
    [all, origin, mission.hospitalId],
  );
  const travelTo = (hospital: Hospital): string =>
    origin ? t('dispatch.travel', { minutes: Math.ceil(minutesBetween(origin, hospital)) }) : '';
  const key = searchKey(typed);
  const matches = ({ name, nameEn, code }: Hospital): boolean =>
    rankMatch(key, [name, nameEn, code].map(searchKey)) !== undefined;

  function choose(hospitalId: string): void {
    setTyped('');
    if (hospitalId !== mission.hospitalId) void send(setDestination, { missionId: mission.id, hospitalId });
  }

  return (
    <Section title={t('dispatch.destination')}>
      {hospitals.length === 0 && <Empty>{t('dispatch.noHospitals')}</Empty>}
      <div className="destinations" onKeyDown={(event) => neighbourFor(event, 'button')?.focus()}>
        {hospitals
          .filter(({ id }, index) => index < MOST_OFFERED || id === mission.hospitalId)
          .map((hospital, index) => (
            <button
              key={hospital.id}
              className="list-row"
              aria-pressed={hospital.id === mission.hospitalId}
              aria-keyshortcuts={index === 0 ? 'H' : undefined}
              onClick={() => choose(hospital.id)}
            >
              <IconCheck size={15} aria-hidden />
              <span className="grow clip">
                <bdi>{nameOf(hospital)[language]}</bdi>
              </span>
              <span className="dim">{travelTo(hospital)}</span>
            </button>
          ))}
      </div>
      {hospitals.length > MOST_OFFERED && (
        <Finder
          aria-label={t('dispatch.otherHospital')}
          placeholder={t('dispatch.otherHospital')}
          typed={typed}
          onType={setTyped}
          options={(key ? hospitals.filter(matches) : []).slice(0, MOST_FOUND).map((hospital) => ({
            id: hospital.id,
            title: nameOf(hospital)[language],
            detail: travelTo(hospital),
          }))}
          onChoose={({ id }) => choose(id)}
        />
      )}
      <RefusalNote refusal={refusal} />
    </Section>
  );
}
