import './frame.css';
import { useWindowEvent } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { alertFor, consoleLevel } from '../../shared/incidents/alert';
import { incidentKind } from '../../shared/incidents/incident';
import { features } from '../features';
import { ExerciseStrip } from '../features/exercise-run/ExerciseStrip';
import { baseLayers } from '../map/base-layers';
import { declareLayers } from '../map/layers';
import { MapView } from '../map/MapView';
import { useIsWall } from '../map/wall';
import { Guarded } from '../ui/Guarded';
import { DueAlarm, DueStatus } from './due/Due';
import { LiveAlarms } from './due/LiveAlarms';
import type { Feature } from './feature';
import { openPanel, usePreference } from './preferences';
import { useIsReplaying, useSelect, useSetup } from './record';
import { LinkBanner, StatusBar } from './StatusBar';
import { TopBar } from './TopBar';
import { Wall } from './Wall';
import { useWords } from './words';

/** With Alt, these open the first ten panels. */
const PANEL_KEYS = [...'1234567890'];

function Rail({ active }: { active: Feature }): ReactNode {
  const { t } = useWords();
  // Keys are told by their place, so that they work on a Persian layout too.
  useWindowEvent('keydown', (event) => {
    const feature = event.altKey && features[PANEL_KEYS.findIndex((key) => event.code === `Digit${key}`)];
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
          aria-keyshortcuts={PANEL_KEYS[index] && `Alt+${PANEL_KEYS[index]}`}
          title={PANEL_KEYS[index] && `Alt+${PANEL_KEYS[index]}`}
          onClick={() => openPanel(id)}
        >
          <Icon size={22} stroke={1.5} aria-hidden />
          <span>{t(label)}</span>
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

const layers = [...features.flatMap((feature) => feature.layers ?? []), ...baseLayers];
declareLayers(layers);

export function Frame(): ReactNode {
  const { t } = useWords();
  const panelId = usePreference('panel');
  const active = features.find(({ id }) => id === panelId) ?? features[0];
  const isReplay = useIsReplaying();
  const isLive = usePreference('record') === 'main' && !isReplay;
  const isWall = useIsWall();
  const tier = useSetup().centre?.tier ?? 'national';
  const level = useSelect((state) => consoleLevel(state.all(incidentKind)));

  return (
    <div className="frame" data-alert={alertFor(level, tier).colour} data-wall={isWall}>
      <Guarded>
        <ExerciseStrip />
      </Guarded>
      <TopBar />
      <div className="banners">
        <LinkBanner />
        {!isLive && (
          <Guarded>
            <LiveAlarms />
          </Guarded>
        )}
        {slots('Banner')}
        <Guarded>
          <DueAlarm />
        </Guarded>
      </div>
      {isWall ? (
        <Guarded>
          <Wall />
        </Guarded>
      ) : (
        <>
          <Rail active={active} />
          <main
            id="panel"
            className="panel"
            tabIndex={-1}
            aria-label={t(active.label)}
            data-wide={active.isWide}
          >
            <Guarded key={active.id}>
              <active.Panel />
            </Guarded>
          </main>
        </>
      )}
      <Guarded>
        <MapView actions={pointActions} layers={layers}>
          {slots('MapLayer')}
        </MapView>
      </Guarded>
      <StatusBar>
        {slots('Status')}
        <DueStatus />
      </StatusBar>
    </div>
  );
}
