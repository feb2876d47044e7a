import type { ReactNode } from 'react';
import { countReadiness } from '../../../shared/fleet/readiness';
import type { Station } from '../../../shared/fleet/station';
import { unitKind, type Unit } from '../../../shared/fleet/unit';
import { nameOf } from '../../../shared/record/fields';
import { useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { Code } from '../../ui/layout';
import { goTo } from './focus';
import { ReadinessCounts, StatusLabel } from './Readiness';

export function StationRow({ station }: { station: Station }): ReactNode {
  const { language } = useWords();
  const count = useSelect((state) => countReadiness(state.where(unitKind, 'station', station.id)));
  return (
    <button className="list-row" onClick={() => goTo({ kind: 'station', id: station.id })}>
      <Code>{station.id}</Code>
      <span className="grow clip">
        <bdi>{nameOf(station)[language]}</bdi>
      </span>
      <ReadinessCounts count={count} />
    </button>
  );
}

export function UnitRows({ units }: { units: readonly Unit[] }): ReactNode {
  const { t } = useWords();
  return (
    <ul>
      {units.map((unit) => (
        <li key={unit.id}>
          <button className="list-row" onClick={() => goTo({ kind: 'unit', id: unit.id })}>
            <Code>{unit.id}</Code>
            <span className="grow clip">{t(`vehicle.${unit.vehicle}`)}</span>
            <StatusLabel status={unit.status} />
          </button>
        </li>
      ))}
    </ul>
  );
}
