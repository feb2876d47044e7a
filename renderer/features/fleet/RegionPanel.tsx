import './fleet.css';
import type { ReactNode } from 'react';
import { hospitalKind } from '../../../shared/fleet/hospital';
import { stationKind } from '../../../shared/fleet/station';
import { unitKind } from '../../../shared/fleet/unit';
import { currentState, useSelect } from '../../app/record';
import { AddForm } from './AddForm';
import { goTo, parentOf, useFocus, type Focus } from './focus';
import { HospitalView } from './HospitalView';
import { Path } from './Path';
import { ScopeView } from './ScopeView';
import { StationView } from './StationView';
import { UnitView } from './UnitView';

function Focused({ focus }: { focus: Focus }): ReactNode {
  const { station, unit, hospital } = useSelect((state) => ({
    station: focus.kind === 'station' ? state.get(stationKind, focus.id) : undefined,
    unit: focus.kind === 'unit' ? state.get(unitKind, focus.id) : undefined,
    hospital: focus.kind === 'hospital' ? state.get(hospitalKind, focus.id) : undefined,
  }));
  let view: ReactNode;
  if (focus.kind === 'country' || focus.kind === 'macro-region' || focus.kind === 'zone')
    view = <ScopeView scope={focus} />;
  else if (station && !station.retired) view = <StationView key={station.id} station={station} />;
  else if (unit && !unit.retired) view = <UnitView key={unit.id} unit={unit} />;
  else if (hospital && !hospital.retired) view = <HospitalView key={hospital.id} hospital={hospital} />;
  else return <Focused focus={parentOf(focus, currentState()) ?? { kind: 'country' }} />;
  return (
    <>
      <Path focus={focus} onGo={goTo} />
      {view}
    </>
  );
}

export function RegionPanel(): ReactNode {
  const { focus, isAdding } = useFocus();
  return isAdding ? <AddForm /> : <Focused focus={focus} />;
}
