import { useState, type ReactNode } from 'react';
import { standingLevel } from '../../../shared/incidents/alert';
import { incidentTitle, type Incident } from '../../../shared/incidents/incident';
import { levelAbove, levels } from '../../../shared/incidents/levels';
import { reassessmentDue } from '../../../shared/incidents/reassessment';
import { nextSitrep } from '../../../shared/reports/due';
import { sitrepsOf } from '../../../shared/reports/sitrep';
import { sitrepPaper } from '../../../shared/reports/sitrep-paper';
import { MINUTE } from '../../../shared/text/dates';
import { messagesOf } from '../../../shared/tiers/message';
import { isFromBelow, orderLevel } from '../../../shared/tiers/orders';
import { useNow } from '../../app/clock';
import { currentState } from '../../app/record';
import { useWords } from '../../app/words';
import { PaperView } from '../../paper/PaperView';
import { Dialog } from '../../ui/Form';
import { goToIncident } from '../incidents/active';
import { describeLevel } from '../incidents/Annunciator';
import { LevelBadge } from '../incidents/LevelBadge';
import { CommandButton } from '../response/CommandButton';
import { optionsOf } from '../response/form-fields';
import { LendButton } from './Lend';
import { Age, MessageLine } from './parts';

interface RowProps {
  incident: Incident;
  /** Its centre has not been heard lately. */
  isOld: boolean;
}

function LatestSitrep({ incident, isOld }: RowProps): ReactNode {
  const { t } = useWords();
  const [isOpen, setIsOpen] = useState(false);
  const now = useNow(MINUTE / 4);
  const sitrep = sitrepsOf(currentState(), incident.id).at(-1);
  if (!sitrep) return <span className="dim">{t('tiers.noSitrep')}</span>;
  const { number, version } = sitrep;
  const title = t('tiers.sitrep', { number });
  const isLate = (nextSitrep(currentState(), incident)?.dueAt ?? Infinity) < now;
  return (
    <>
      <button className="link" onClick={() => setIsOpen(true)}>
        {title}
      </button>
      <Age at={sitrep.issuedAt} isOld={isOld || isLate} />
      {isOpen && (
        <Dialog size={860} title={title} onClose={() => setIsOpen(false)}>
          <div className="stack">
            <PaperView
              language={sitrep.language}
              fileName={`sitrep-${number}-v${version}`}
              make={(words) => sitrepPaper({ sitrep, incident, isSuperseded: false }, words, [])}
            />
          </div>
        </Dialog>
      )}
    </>
  );
}

export function IncidentRow({ incident, isOld }: RowProps): ReactNode {
  const words = useWords();
  const { t } = words;
  const now = useNow(MINUTE / 4);
  const state = currentState();
  const title = incidentTitle(incident, words);
  const messages = messagesOf(state, incident.id);
  const lastOrder = messages.findLast(({ body }) => body.about === 'level');
  const isLate = (reassessmentDue(incident) ?? Infinity) < now;
  return (
    <div className="centres-incident">
      <div className="centres-line">
        <LevelBadge incident={incident} />
        <button className="link centres-name" onClick={() => goToIncident(incident)}>
          <bdi>{title}</bdi>
        </button>
        <span className="grow">
          {describeLevel(incident, words)}{' '}
          <Age at={incident.declarations.at(-1)?.at ?? incident.startedAt} isOld={isOld || isLate} />
        </span>
      </div>
      <div className="centres-line">
        <LatestSitrep incident={incident} isOld={isOld} />
        <span className="grow" />
        {isFromBelow(state, incident) && (
          <>
            <CommandButton
              label="tiers.order"
              about={`${t('tiers.order')}: ${title}`}
              command={orderLevel}
              given={{ incidentId: incident.id }}
              fields={[
                {
                  name: 'level',
                  label: 'tiers.level',
                  type: 'choice',
                  initial: levelAbove(standingLevel(incident) ?? 'E0') ?? 'E3',
                  options: optionsOf(levels, (level) => `${level} · ${t(`level.${level}`)}`),
                },
                { name: 'reason', label: 'response.reason', isRequired: true },
              ]}
            >
              <p className="dim">{t('tiers.orderHint')}</p>
            </CommandButton>
            <LendButton incident={incident} />
          </>
        )}
      </div>
      {messages
        .filter((message) => message.isWaiting || message === lastOrder)
        .map((message) => (
          <MessageLine key={message.id} message={message} />
        ))}
    </div>
  );
}
