import './incidents.css';
import { Menu } from '@mantine/core';
import { IconChevronDown, IconPlus } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import {
  alertFor,
  consoleLevel,
  describeCallUp,
  levelColours,
  standingLevel,
} from '../../../shared/incidents/alert';
import { incidentTitle, type Incident } from '../../../shared/incidents/incident';
import { reassessmentDue } from '../../../shared/incidents/reassessment';
import { formatDuration } from '../../../shared/text/dates';
import type { Words } from '../../../shared/text/words';
import {
  centreOfIncident,
  isOwnIncident,
  relationToIncident,
  titleOfCentre,
} from '../../../shared/tiers/relations';
import { useNow } from '../../app/clock';
import { currentState, useSelect, useSetup } from '../../app/record';
import { useWords } from '../../app/words';
import { chooseIncident, incidentsByUrgency, openFollowed, useActiveIncident } from './active';
import { LevelBadge } from './LevelBadge';
import { startIncident } from './NewIncident';

/** Another centre's incident says whose it is. */
export function describeStanding(incident: Incident, words: Words): string {
  const state = currentState();
  const standing = describeLevel(incident, words);
  return relationToIncident(state, incident) === 'own'
    ? standing
    : `${titleOfCentre(centreOfIncident(state, incident), words)} · ${standing}`;
}

export function describeLevel(incident: Incident, words: Words): string {
  if (incident.endedAt) return words.t('incident.endedAt', { time: words.dateTime(incident.endedAt) });
  const declared = incident.declarations.at(-1);
  if (declared) return words.t(`level.${declared.level}`);
  return words.t(standingLevel(incident) ? 'level.presumed' : 'level.undeclared');
}

function Countdown({ due }: { due: number }): ReactNode {
  const words = useWords();
  const left = due - useNow();
  return (
    <div className="readout" data-overdue={left < 0}>
      <span>{words.t(left < 0 ? 'alert.overdue' : 'alert.reassess')}</span>
      <bdi dir="ltr" role="timer">
        {words.digits(formatDuration(Math.abs(left)))}
      </bdi>
    </div>
  );
}

function Switcher({ incidents, active }: { incidents: Incident[]; active: Incident | undefined }): ReactNode {
  const words = useWords();
  const others = useSelect(openFollowed).filter((incident) => incident !== active).length;
  return (
    <Menu position="bottom-start" width={380}>
      <Menu.Target>
        <button className="incident-switcher" title={words.t('incident.active')}>
          {active && <LevelBadge incident={active} />}
          <span className="grow">
            <b className="clip">{active ? incidentTitle(active, words) : words.t('incident.none')}</b>
            {active && <span className="dim clip">{describeStanding(active, words)}</span>}
          </span>
          {others > 0 && <span className="dim">{words.t('incident.others', { total: others })}</span>}
          <IconChevronDown size={16} aria-hidden />
        </button>
      </Menu.Target>
      <Menu.Dropdown mah="70vh" style={{ overflowY: 'auto' }}>
        <Menu.Item leftSection={<IconPlus size={16} />} onClick={() => startIncident()}>
          {words.t('incident.new')}
        </Menu.Item>
        {incidents.map((incident) => (
          <Menu.Item
            key={incident.id}
            leftSection={<LevelBadge incident={incident} />}
            onClick={() => chooseIncident(incident)}
          >
            <bdi>{incidentTitle(incident, words)}</bdi>
            <div className="dim">{describeStanding(incident, words)}</div>
          </Menu.Item>
        ))}
      </Menu.Dropdown>
    </Menu>
  );
}

/** The console's alert, which follows the gravest open incident, and the incident being worked on. */
export function Annunciator(): ReactNode {
  const words = useWords();
  const incidents = useSelect(incidentsByUrgency);
  const active = useActiveIncident();
  const level = consoleLevel(useSelect(openFollowed));
  const alert = alertFor(level, useSetup().centre?.tier ?? 'national');
  const isOwn = useSelect((state) => isOwnIncident(state, active?.id ?? null));
  const due = active && isOwn ? reassessmentDue(active) : undefined;
  return (
    <>
      <div className="annunciator" role="status" data-colour={level === 'E0' ? 'none' : alert.colour}>
        <b className="code">{level}</b>
        <div className="readout">
          <span>{words.t('alert.ownTier')}</span>
          <span>{words.t(`colour.${alert.colour}`)}</span>
        </div>
      </div>
      <div className="readout">
        <span>{words.t('alert.national')}</span>
        <span className="row" data-colour={levelColours[level]}>
          <i className="lamp" aria-hidden />
          {words.t(`colour.${levelColours[level]}`)}
        </span>
      </div>
      <div className="readout">
        <span>{words.t('alert.callUp')}</span>
        <span>{describeCallUp(alert, words)}</span>
      </div>
      <Switcher incidents={incidents} active={active} />
      {due !== undefined && <Countdown due={due} />}
    </>
  );
}
