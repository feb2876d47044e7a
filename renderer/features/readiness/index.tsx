import './readiness.css';
import { IconGauge } from '@tabler/icons-react';
import { lazy, type ReactNode } from 'react';
import { logRadio } from '../../../shared/radio/radio-log';
import type { Feature } from '../../app/feature';
import { ForSenders } from '../../ui/ReadOnly';
import { tabActions, Tabbed, type Tabs } from '../../ui/Tabbed';
import { RadioView } from '../radio/RadioView';
import { Alarms, radioDue } from '../radio/Alarms';
import { RadioLine, searchRadio } from '../radio/RadioLine';
import { Board } from './Board';
import { CoverageLayer, CoverageLegend } from './CoverageLayer';
import { CoverageView } from './CoverageView';

// The chart library is large, and most windows never need it.
const Trends = lazy(() => import('./Trends'));

const tabs: Tabs = [
  ['board.title', Board],
  ['coverage.title', CoverageView],
  ['trends.title', Trends],
  ['radio.title', RadioView],
];

function ReadinessPanel(): ReactNode {
  return (
    <>
      <Tabbed title="readiness.title" tabs={tabs} props={{}} />

      <ForSenders of={logRadio}>
        <RadioLine />
      </ForSenders>
    </>
  );
}

export const readinessFeature: Feature = {
  id: 'readiness',
  icon: IconGauge,
  label: 'readiness.title',
  Panel: ReadinessPanel,
  isWide: true,
  MapLayer: CoverageLayer,
  layers: [{ id: 'coverage', label: 'coverage.title', Legend: CoverageLegend }],
  Banner: Alarms,
  due: radioDue,
  search: searchRadio,
  actions: tabActions('readiness', 'readiness.title', tabs),
};
