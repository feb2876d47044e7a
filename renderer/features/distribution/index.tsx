import './distribution.css';
import { IconBuildingHospital } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { staleReportDeadlines } from '../../../shared/distribution/deadlines';
import type { Feature } from '../../app/feature';
import { openPanel } from '../../app/preferences';
import { showTab, tabActions, Tabbed, type Tabs } from '../../ui/Tabbed';
import { WithIncident } from '../incidents/WithIncident';
import { HospitalBoard } from './HospitalBoard';
import { PlanView } from './PlanView';
import { TransportLayer, TransportLegend } from './TransportLayer';
import { VehiclesView } from './VehiclesView';
import { useTransportView } from './view';

const tabs: Tabs = [
  ['capacity.title', HospitalBoard],
  ['plan.title', () => <WithIncident>{(incident) => <PlanView incident={incident} />}</WithIncident>],
  ['load.title', () => <WithIncident>{(incident) => <VehiclesView incident={incident} />}</WithIncident>],
];

function HospitalsPanel(): ReactNode {
  return <Tabbed title="transport.title" tabs={tabs} props={{}} />;
}

export const distributionFeature: Feature = {
  id: 'hospitals',
  icon: IconBuildingHospital,
  label: 'transport.title',
  Panel: HospitalsPanel,
  isWide: true,
  MapLayer: TransportLayer,
  layers: [{ id: 'transport', label: 'transport.layer', Legend: TransportLegend }],
  actions: tabActions('hospitals', 'transport.title', tabs),
  due: (state) =>
    staleReportDeadlines(state).map(({ hospitalId, ...deadline }) => ({
      ...deadline,
      open: () => {
        useTransportView.setState({ hospitalId });
        showTab('transport.title', 'capacity.title');
        openPanel('hospitals');
      },
    })),
};
