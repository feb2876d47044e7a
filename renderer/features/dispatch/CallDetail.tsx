import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Call } from '../../../shared/calls/call';
import { askToCancel } from '../../../shared/calls/end-call';
import { missionsOf } from '../../../shared/dispatch/mission';
import { standingOf } from '../../../shared/dispatch/queue';
import { surgeInForce, suspendCall } from '../../../shared/dispatch/surge';
import { incidentKind, incidentTitle } from '../../../shared/incidents/incident';
import { requirePack } from '../../../shared/protocols/packs';
import { useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { Code, Section } from '../../ui/layout';
import { Note } from '../../ui/Note';
import { openCallOnScreen } from '../calls/active-call';
import { PriorityBadge } from '../calls/PriorityBadge';
import { ReviewMark } from '../protocols/ReviewMark';
import { CommandButton } from '../response/CommandButton';
import { Handover } from './Handover';
import { MakeIncident } from './MakeIncident';
import { Recall } from './MissionDetail';
import { Address, Countdowns } from './parts';
import { Relay } from './Relay';
import { Suggestions } from './Suggestions';
import { goToMission } from './view';

function UnitsSent({ call }: { call: Call }): ReactNode {
  const { t } = useWords();
  const missions = useSelect((state) => missionsOf(state, call.id));
  if (missions.length === 0) return null;
  return (
    <Section title={t('dispatch.unitsSent')}>
      {missions.map((mission) => (
        <div key={mission.id} className="row">
          <button className="link" onClick={() => goToMission(mission.id)}>
            <Code>{mission.unit}</Code>
          </button>
          <span className="grow">
            {mission.outcome ? t(`mission.outcome.${mission.outcome}`) : t(`mission.step.${mission.step}`)}
          </span>
          <Recall mission={mission} />
        </div>
      ))}
    </Section>
  );
}

export function CallDetail({ call }: { call: Call }): ReactNode {
  const words = useWords();
  const { t } = words;
  const { id: callId, grade } = call;
  const standing = useSelect((state) => standingOf(state, call));
  const isSurge = useSelect((state) => surgeInForce(state) !== undefined);
  const incident = useSelect((state) => state.get(incidentKind, call.incidentId ?? ''));
  const pack = useSelect((state) => requirePack(state, call.pack));
  const title = t('dispatch.call', { number: call.number });
  const canSend = standing === 'waiting' || standing === 'dispatched';
  return (
    <>
      <Section>
        <div className="row wrapping">
          {grade && <PriorityBadge colour={grade.colour} name={grade.name} />}
          <h3 className="grow">{title}</h3>
          <span className="dim">{t('dispatch.receivedAt', { time: words.time(call.receivedAt) })}</span>
        </div>
        <div className="board-facts">
          <span>
            <bdi>{grade?.because[words.language]}</bdi>
          </span>
          <Address call={call} />
          <Countdowns call={call} />
        </div>
        <div className="row wrapping">
          <Button variant="default" size="compact-xs" onClick={() => openCallOnScreen(callId)}>
            {t('dispatch.openCall')}
          </Button>
          {!call.cancelAsked && (
            <CommandButton
              label="dispatch.askToCancel"
              command={askToCancel}
              given={{ callId }}
              fields={[{ name: 'reason', label: 'dispatch.reason', isRequired: true }]}
            >
              <p>{t('dispatch.askToCancelHint')}</p>
            </CommandButton>
          )}
          {isSurge && standing === 'waiting' && grade?.colour === 'green' && (
            <CommandButton label="dispatch.suspend" command={suspendCall} given={{ callId }} />
          )}
          {standing === 'suspended' && (
            <CommandButton
              label="dispatch.resume"
              command={suspendCall}
              given={{ callId, isSuspended: false }}
            />
          )}
        </div>
        {call.cancelAsked && <Note>{t('dispatch.cancelAsked', { reason: call.cancelAsked })}</Note>}
        {standing === 'downgraded' && <Note tone="warning">{t('dispatch.downgraded')}</Note>}
        {incident && <Note>{t('dispatch.inIncident', { incident: incidentTitle(incident, words) })}</Note>}
        {call.alertsEoc && call.alertSeenAt && !incident && <MakeIncident call={call} />}
      </Section>
      {call.isOutOfArea && <Handover call={call} />}
      <UnitsSent call={call} />
      {canSend && <Suggestions call={call} isServed={standing === 'dispatched'} />}
      <Relay call={call} />
      <Section>
        <ReviewMark pack={pack} />
      </Section>
    </>
  );
}
