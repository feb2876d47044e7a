import './wall.css';
import { useWindowEvent } from '@mantine/hooks';
import { useEffect, type ReactNode } from 'react';
import { macroRegionTitle } from '../../shared/coding/explain-code';
import { tallyOf } from '../../shared/fleet/tally';
import { incidentTitle } from '../../shared/incidents/incident';
import { ReadinessGauge } from '../features/fleet/Readiness';
import { openFollowed } from '../features/incidents/active';
import { describeStanding } from '../features/incidents/Annunciator';
import { LevelBadge } from '../features/incidents/LevelBadge';
import { leaveWall } from '../map/wall';
import { Empty, Section } from '../ui/layout';
import { useSelect, useSetup } from './record';
import { useWords } from './words';

/** Nobody scrolls a wall, so the heading counts them all and the gravest come first. */
const MOST_INCIDENTS = 12;

function Totals({ macroRegion }: { macroRegion?: number }): ReactNode {
  const words = useWords();
  const tally = useSelect((state) =>
    tallyOf(state, macroRegion ? { kind: 'macro-region', number: macroRegion } : { kind: 'country' }),
  );
  return (
    <Section title={macroRegion ? macroRegionTitle(macroRegion, words) : words.t('map.wall.country')}>
      <ReadinessGauge count={tally} />
    </Section>
  );
}

function useEscapeFromWall(): void {
  useWindowEvent('keydown', (event) => void (event.key === 'Escape' && leaveWall()));
  useEffect(() => {
    // In full screen the browser takes Escape for itself, and the page hears only this.
    const onChange = (): void => void (document.fullscreenElement || leaveWall());
    document.addEventListener('fullscreenchange', onChange);
    return () => document.removeEventListener('fullscreenchange', onChange);
  }, []);
}

/** What stands beside the map on a wall display, in place of the rail and the panel. */
export function Wall(): ReactNode {
  const words = useWords();
  const macroRegion = useSetup().centre?.macroRegion;
  const open = useSelect(openFollowed);
  useEscapeFromWall();
  return (
    <main className="wall" aria-label={words.t('map.wall')}>
      {macroRegion && <Totals macroRegion={macroRegion} />}
      <Totals />
      <Section title={words.t('map.wall.incidents', { total: open.length })} fill>
        {open.length === 0 && <Empty>{words.t('map.wall.quiet')}</Empty>}
        <ul className="wall-incidents">
          {open.slice(0, MOST_INCIDENTS).map((incident) => (
            <li key={incident.id} className="row">
              <LevelBadge incident={incident} />
              <div className="grow">
                <b className="clip">{incidentTitle(incident, words)}</b>
                <span className="dim clip">{describeStanding(incident, words)}</span>
              </div>
            </li>
          ))}
        </ul>
      </Section>
    </main>
  );
}
