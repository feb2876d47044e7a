import { Button } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { incidentKind, incidentTitle } from '../../../shared/incidents/incident';
import { reportFigures } from '../../../shared/incidents/incident-commands';
import {
  barToIncident,
  hasOpenIncident,
  linkWarning,
  openIncidentFromWarning,
} from '../../../shared/warnings/commands';
import { isOutsideRegion } from '../../../shared/warnings/standing';
import type { Warning } from '../../../shared/warnings/warning';
import { useSender } from '../../app/commands';
import { useDraft } from '../../app/draft';
import { currentState, useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { LocationField, readLocation, typedLocation } from '../../map/LocationField';
import { Choice } from '../../ui/Choice';
import { Section } from '../../ui/layout';
import { Note, RefusalNote } from '../../ui/Note';
import { ForSenders } from '../../ui/ReadOnly';
import { goToIncident, incidentsByUrgency } from '../incidents/active';
import { LevelBadge } from '../incidents/LevelBadge';

export function ToIncident({ warning }: { warning: Warning }): ReactNode {
  const words = useWords();
  const { t } = words;
  const { id: warningId, incidentIds, magnitude } = warning;
  const { send, refusal } = useSender();
  const draft = useDraft(`warnings/incident/${warningId}`, { incidentId: '', ...typedLocation() });
  const [isPlacing, setIsPlacing] = useState(false);
  const incidents = useSelect(incidentsByUrgency);
  const [isTaken, isOutside] = useSelect((state) => [
    hasOpenIncident(state, warning),
    isOutsideRegion(state, warning),
  ]);
  const bar = barToIncident(currentState(), warning);
  const linked = incidents.filter(({ id }) => incidentIds.includes(id));
  const others = incidents.filter(({ id, endedAt }) => !endedAt && !incidentIds.includes(id));
  const chosen = others.find(({ id }) => id === draft.values.incidentId) ?? others[0];

  async function open(): Promise<void> {
    const point = isPlacing ? readLocation(draft.values, words) : undefined;
    if (!point && (isOutside || !warning.point)) return setIsPlacing(true);
    const id = await send(openIncidentFromWarning, { warningId, point });
    const incident = id && currentState().get(incidentKind, id);
    if (!incident) return;
    draft.clear();
    goToIncident(incident);
  }

  return (
    <Section title={t('incident.panel')}>
      {linked.map((incident) => (
        <div key={incident.id} className="stack">
          <button className="list-row" onClick={() => goToIncident(incident)}>
            <LevelBadge incident={incident} />
            <bdi>{incidentTitle(incident, words)}</bdi>
          </button>
          {magnitude !== null &&
            incident.hazard === 'earthquake' &&
            incident.figures.magnitude !== magnitude && (
              <Note
                action={
                  <button
                    className="link"
                    onClick={() =>
                      void send(reportFigures, { incidentId: incident.id, figures: { magnitude } })
                    }
                  >
                    {t('warnings.carryOver')}
                  </button>
                }
              >
                {t('warnings.magnitudeDiffers', { magnitude })}
              </Note>
            )}
        </div>
      ))}
      {!isTaken && bar && <p className="dim">{bar.inWords(words)}</p>}
      {!isTaken && !bar && (
        <ForSenders of={linkWarning}>
          {isPlacing && <LocationField typed={draft.values} onChange={draft.set} isRequiredNow />}
          <div className="row">
            <Button variant={warning.isConfirmed ? 'filled' : 'default'} onClick={() => void open()}>
              {t('warnings.openIncident')}
            </Button>
          </div>
          {chosen && (
            <div className="row">
              <div className="grow">
                <Choice
                  hideLabel
                  label={t('warnings.openOnes')}
                  value={chosen.id}
                  options={others.map(({ id }) => id)}
                  titleOf={(id) => incidentTitle(others.find((other) => other.id === id) ?? chosen, words)}
                  onChange={(incidentId) => draft.set({ incidentId })}
                />
              </div>
              <Button
                variant="default"
                onClick={() => void send(linkWarning, { warningId, incidentId: chosen.id })}
              >
                {t('warnings.link')}
              </Button>
            </div>
          )}
        </ForSenders>
      )}
      <RefusalNote refusal={refusal} />
    </Section>
  );
}
