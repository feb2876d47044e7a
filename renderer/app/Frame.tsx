import './frame.css';
import './tablet.css';
import { useWindowEvent } from '@mantine/hooks';
import { useEffect, useMemo, useState, type ReactNode } from 'react';
import { alertFor, consoleLevel } from '../../shared/incidents/alert';
import { followedIncidents } from '../../shared/tiers/relations';
import { features } from '../features';
import { ExerciseStrip } from '../features/exercise-run/ExerciseStrip';
import { baseLayers } from '../map/base-layers';
import { declareLayers } from '../map/layers';
import { useMapRequests } from '../map/map-store';
import { MapView } from '../map/MapView';
import { useIsWall } from '../map/wall';
import { focusPanel, moveByArrows, rescueFocus } from '../ui/focus';
import { Guarded } from '../ui/Guarded';
import { ReadOnly } from '../ui/ReadOnly';
import { DueAlarm, DueStatus } from './due/Due';
import { LiveAlarms } from './due/LiveAlarms';
import type { Feature } from './feature';
import { useMay, useMe } from './me';
import { openPanel, usePreference } from './preferences';
import { useIsReplaying, useSelect, useSetup } from './record';
import { LinkBanner, StatusBar } from './StatusBar';
import { TopBar } from './TopBar';
import { homeOf, isShownTo, mayWorkIn } from './views';
import { Wall } from './Wall';
import { useWords } from './words';

/** With Alt, these open the first ten panels. */
const PANEL_KEYS = [...'1234567890'];

function Rail({
  shown,
  active,
  onOpen,
}: {
  shown: readonly Feature[];
  active: Feature;
  onOpen(id: string): void;
}): ReactNode {
  const { t } = useWords();
  // Keys are told by their place, so that they work on a Persian layout too.
  useWindowEvent('keydown', (event) => {
    const feature = event.altKey && shown[PANEL_KEYS.findIndex((key) => event.code === `Digit${key}`)];
    if (!feature) return;
    event.preventDefault();
    onOpen(feature.id);
    focusPanel();
  });
  useEffect(rescueFocus, []);
  return (
    <nav className="rail" aria-label={t('app.panels')} onKeyDown={moveByArrows}>
      {shown.map(({ id, icon: Icon, label }, index) => (
        <button
          key={id}
          aria-current={id === active.id}
          aria-keyshortcuts={PANEL_KEYS[index] && `Alt+${PANEL_KEYS[index]}`}
          title={PANEL_KEYS[index] && `Alt+${PANEL_KEYS[index]}`}
          tabIndex={id === active.id ? 0 : -1}
          onClick={() => {
            onOpen(id);
            focusPanel();
          }}
        >
          <Icon size={22} stroke={1.5} aria-hidden />
          <span>{t(label)}</span>
        </button>
      ))}
    </nav>
  );
}

function slots(name: 'MapLayer' | 'Banner' | 'Status', from: readonly Feature[]): ReactNode {
  return from.map(({ id, [name]: Slot }) => Slot && <Guarded key={id}>{<Slot />}</Guarded>);
}

const pointActions = features
  .flatMap(({ actions = [] }) => actions)
  .sort((a, b) => Number(!a.isUrgent) - Number(!b.isUrgent));

const layers = [...features.flatMap((feature) => feature.layers ?? []), ...baseLayers];
declareLayers(layers);

export function Frame(): ReactNode {
  const { t } = useWords();
  const panelId = usePreference('panel');
  const roles = useMe((me) => me.roles);
  const shown = features.filter(({ id }) => isShownTo(roles, id));
  const active =
    shown.find(({ id }) => id === panelId) ?? shown.find(({ id }) => id === homeOf(roles)) ?? features[0];
  const actions = useMemo(() => pointActions.filter(({ label }) => isShownTo(roles, label)), [roles]);
  const isWatching = !useMay('note');
  // On a tablet the map and the panel take turns.
  const [wantsMap, setWantsMap] = useState(false);
  const isPicking = useMapRequests(({ picking }) => picking !== null);
  const showPanel = (id: string): void => {
    setWantsMap(false);
    openPanel(id);
  };
  const isReplay = useIsReplaying();
  const isLive = usePreference('record') === 'main' && !isReplay;
  const isWall = useIsWall();
  const tier = useSetup().centre?.tier ?? 'national';
  const level = useSelect((state) => consoleLevel(followedIncidents(state)));

  return (
    <div
      className="frame"
      data-alert={alertFor(level, tier).colour}
      data-wall={isWall}
      data-map={wantsMap || isPicking}
    >
      <Guarded>
        <ExerciseStrip />
      </Guarded>
      <TopBar isMapShown={wantsMap} onShowMap={setWantsMap} />
      <div className="banners">
        <LinkBanner />
        {!isLive && (
          <Guarded>
            <LiveAlarms />
          </Guarded>
        )}
        <ReadOnly when={isWatching}>
          {slots('Banner', shown)}
          <Guarded>
            <DueAlarm />
          </Guarded>
        </ReadOnly>
      </div>
      {isWall ? (
        <Guarded>
          <Wall />
        </Guarded>
      ) : (
        <>
          <Rail shown={shown} active={active} onOpen={showPanel} />
          <main
            id="panel"
            className="panel"
            tabIndex={-1}
            aria-label={t(active.label)}
            data-wide={active.isWide}
          >
            <Guarded key={active.id}>
              <ReadOnly when={!mayWorkIn(roles, active.id)}>
                <active.Panel />
              </ReadOnly>
            </Guarded>
          </main>
        </>
      )}
      <Guarded>
        <MapView actions={actions} layers={layers}>
          {slots('MapLayer', features)}
        </MapView>
      </Guarded>
      <StatusBar>
        {slots('Status', shown)}
        <DueStatus />
      </StatusBar>
    </div>
  );
}
