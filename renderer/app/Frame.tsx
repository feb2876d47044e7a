import './frame.css';
import { useWindowEvent } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { alertFor, consoleLevel } from '../../shared/incidents/alert';
import { incidentKind } from '../../shared/incidents/incident';
import { features } from '../features';
import { MapView } from '../map/MapView';
import { Guarded } from '../ui/Guarded';
import type { Feature } from './feature';
import { openPanel, usePreference } from './preferences';
import { useSelect, useSetup } from './record';
import { LinkBanner, StatusBar } from './StatusBar';
import { TopBar } from './TopBar';
import { useWords } from './words';

function Rail({ active }: { active: Feature }): ReactNode {
  const { t } = useWords();
  // Keys are told by their place, so that they work on a Persian layout too.
  useWindowEvent('keydown', (event) => {
    const feature = event.altKey && features[Number(/^Digit(\d)$/.exec(event.code)?.[1]) - 1];
    if (!feature) return;
    event.preventDefault();
    openPanel(feature.id);
    document.getElementById('panel')?.focus();
  });
  return (
    <nav className="rail" aria-label={t('app.panels')}>
      {features.map(({ id, icon: Icon, label }, index) => (
        <button
          key={id}
          aria-current={id === active.id}
          aria-keyshortcuts={`Alt+${index + 1}`}
          onClick={() => openPanel(id)}
        >
          <Icon size={22} stroke={1.5} aria-hidden />
          {t(label)}
        </button>
      ))}
    </nav>
  );
}

function slots(name: 'MapLayer' | 'Banner' | 'Status'): ReactNode {
  return features.map(({ id, [name]: Slot }) => Slot && <Guarded key={id}>{<Slot />}</Guarded>);
}

const pointActions = features
  .flatMap(({ actions = [] }) => actions)
  .sort((a, b) => Number(!a.isUrgent) - Number(!b.isUrgent));

export function Frame(): ReactNode {
  const { t } = useWords();
  const panelId = usePreference('panel');
  const active = features.find(({ id }) => id === panelId) ?? features[0];
  const tier = useSetup().centre?.tier ?? 'national';
  const level = useSelect((state) => consoleLevel(state.all(incidentKind)));

  return (
    <div className="frame" data-alert={alertFor(level, tier).colour}>
      <TopBar />
      <div className="banners">
        <LinkBanner />
        {slots('Banner')}
      </div>
      <Rail active={active} />
      <main id="panel" className="panel" tabIndex={-1} aria-label={t(active.label)} data-wide={active.isWide}>
        <Guarded key={active.id}>
          <active.Panel />
        </Guarded>
      </main>
      <Guarded>
        <MapView actions={pointActions}>{slots('MapLayer')}</MapView>
      </Guarded>
      <StatusBar>{slots('Status')}</StatusBar>
    </div>
  );
}
