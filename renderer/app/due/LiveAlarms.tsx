import { Button } from '@mantine/core';
import { useEffect, useState, type ReactNode } from 'react';
import { setupOf } from '../../../shared/centre/centre';
import { silencedKeys, silenceKey } from '../../../shared/due/silence';
import { incidentKind, incidentTitle } from '../../../shared/incidents/incident';
import type { State } from '../../../shared/record/entities';
import { useIsWall } from '../../map/wall';
import { liveRoute, switchRecord } from '../connection';
import type { DueItem } from '../feature';
import { follow } from '../follow';
import { usePreference } from '../preferences';
import { recordPath } from '../record';
import { useWords } from '../words';
import { useAlarmSound } from './alarm-sound';
import { goToDue } from './DueList';
import { everythingDue } from './sources';

const CHECK_MS = 1000;
const MOST_SHOWN = 2;

interface Alarms {
  state: State;
  /** What the live console would show across its top: calls for help first, then the newest. */
  items: DueItem[];
  ringing: string[];
}

function alarmsIn(state: State, now: number): Alarms {
  const silenced = silencedKeys(state);
  const rings = (item: DueItem): boolean => !silenced.has(silenceKey(item));
  const items = (setupOf(state).centre ? everythingDue(state, now) : [])
    .filter((item) => (item.isNews || item.dueAt <= now) && (item.hasOwnBanner || rings(item)))
    .sort((a, b) => Number(!a.hasOwnBanner) - Number(!b.hasOwnBanner) || b.dueAt - a.dueAt);
  return { state, items, ringing: items.filter(rings).map(silenceKey) };
}

/** Follows the live record on a socket of its own, and by that record's clock. */
function useLiveAlarms(): Alarms | undefined {
  const [alarms, setAlarms] = useState<Alarms>();
  const isWall = useIsWall();
  useEffect(() => {
    let heard: { state: State; now: number } | undefined;
    const stop = follow(recordPath(liveRoute(), 'main'), {
      onMessage: (state, { now }) => (heard = { state, now }),
    });
    // A quiet record still sends its time every few seconds.
    const timer = setInterval(() => {
      if (heard) setAlarms(alarmsIn(heard.state, heard.now));
      heard = undefined;
    }, CHECK_MS);
    return () => {
      stop();
      clearInterval(timer);
    };
  }, [isWall]);
  return alarms;
}

/** For a window on the sample, an exercise or a replay. It only listens: alarms are answered on the live console. */
export function LiveAlarms(): ReactNode {
  const words = useWords();
  const { t } = words;
  const alarms = useLiveAlarms();
  const [hushed, setHushed] = useState<readonly string[]>([]);
  const ringing = alarms?.ringing.filter((key) => !hushed.includes(key)) ?? [];
  useAlarmSound(usePreference('hasSound') ? ringing.join() : '');
  const [first] = alarms?.items ?? [];
  if (!alarms || !first) return null;

  const { state, items } = alarms;
  function describe({ title, incidentId, hasOwnBanner, isNews }: DueItem): string {
    const incident = state.get(incidentKind, incidentId ?? '');
    const parts = [
      !hasOwnBanner && !isNews && t('due.late'),
      title(words),
      incident && incidentTitle(incident, words),
    ];
    return parts.filter(Boolean).join(' · ');
  }
  return (
    <div className="live-alarms" role="alert">
      <b>{t('mode.live')}</b>
      <ul className="grow">
        {items.slice(0, MOST_SHOWN).map((item) => (
          <li key={item.id}>{describe(item)}</li>
        ))}
      </ul>
      {items.length > MOST_SHOWN && <span>{t('incident.others', { total: items.length - MOST_SHOWN })}</span>}
      {ringing.length > 0 && (
        <Button variant="default" size="compact-xs" onClick={() => setHushed(alarms.ringing)}>
          {t('run.hush')}
        </Button>
      )}
      <Button
        variant="default"
        size="compact-xs"
        onClick={() => switchRecord('main', 'player', () => goToDue(first))}
      >
        {t('run.toLiveAlarm')}
      </Button>
    </div>
  );
}
