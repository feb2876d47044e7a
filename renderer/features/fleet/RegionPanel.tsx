import './fleet.css';
import type { ReactNode } from 'react';
import { findMacroRegion } from '../../../shared/coding/scheme';
import { hospitalKind } from '../../../shared/fleet/hospital';
import { stationKind } from '../../../shared/fleet/station';
import { unitKind } from '../../../shared/fleet/unit';
import { describePlace } from '../../../shared/geography/describe';
import { nameOf } from '../../../shared/record/fields';
import { currentState, useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { Code, PanelHead, Section } from '../../ui/layout';
import { AddForm } from './AddForm';
import { goTo, parentOf, useFocus, type Focus } from './focus';
import { ScopeView } from './ScopeView';
import { StationView } from './StationView';
import { UnitView } from './UnitView';

function Path({ focus }: { focus: Focus }): ReactNode {
  const words = useWords();
  const above: Focus[] = [];
  for (let step = parentOf(focus, currentState()); step; step = parentOf(step, currentState()))
    above.unshift(step);
  return (
    above.length > 0 && (
      <nav className="region-path" aria-label={words.t('region.path')}>
        {above.map((step) => (
          <button key={step.kind} className="link" onClick={() => goTo(step)}>
            {step.kind === 'country' && words.t('region.country')}
            {step.kind === 'macro-region' && findMacroRegion(step.number)?.name[words.language]}
            {'id' in step && <Code>{step.id}</Code>}
          </button>
        ))}
      </nav>
    )
  );
}

function Focused({ focus }: { focus: Focus }): ReactNode {
  const words = useWords();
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
  else if (hospital) {
    view = (
      <>
        <PanelHead
          title={<bdi>{nameOf(hospital)[words.language]}</bdi>}
          detail={describePlace(hospital, words)}
        />
        {hospital.beds !== null && <Section>{words.t('fleet.beds', { total: hospital.beds })}</Section>}
      </>
    );
  } else return <Focused focus={parentOf(focus, currentState()) ?? { kind: 'country' }} />;
  return (
    <>
      <Path focus={focus} />
      {view}
    </>
  );
}

export function RegionPanel(): ReactNode {
  const { focus, isAdding } = useFocus();
  return isAdding ? <AddForm /> : <Focused focus={focus} />;
}
