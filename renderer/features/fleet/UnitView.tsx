import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { explainCode } from '../../../shared/coding/explain-code';
import { parseCode } from '../../../shared/coding/parse-code';
import { unitKind, unitStatuses, type Unit } from '../../../shared/fleet/unit';
import { sendUnit, setUnitStatus } from '../../../shared/fleet/unit-commands';
import { incidentKind, incidentTitle } from '../../../shared/incidents/incident';
import { streamName } from '../../../shared/record/event';
import { useSender } from '../../app/commands';
import { useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { Code, PanelHead, Section } from '../../ui/layout';
import { Note, RefusalNote } from '../../ui/Note';
import { useActiveIncident } from '../incidents/active';
import { StreamHistory } from '../log/Entries';
import { StatusLabel } from './Readiness';
import { RetireButton } from './RetireButton';

export function UnitView({ unit }: { unit: Unit }): ReactNode {
  const words = useWords();
  const { send, refusal } = useSender();
  const active = useActiveIncident();
  const sentTo = useSelect((state) => state.get(incidentKind, unit.incidentId ?? ''));
  const code = unit.id;
  return (
    <>
      <PanelHead title={<Code>{code}</Code>} detail={explainCode(parseCode(code), words)}>
        <RetireButton kind="unit" code={code} />
      </PanelHead>
      <Section
        title={words.t('fleet.status')}
        action={
          <span className="dim">{words.t('fleet.since', { time: words.dateTime(unit.statusSince) })}</span>
        }
      >
        <div className="status-keys">
          {unitStatuses.map((status) => (
            <button
              key={status}
              aria-pressed={status === unit.status}
              onClick={() => status !== unit.status && void send(setUnitStatus, { code, status })}
            >
              <StatusLabel status={status} />
            </button>
          ))}
        </div>
        {sentTo && <Note>{words.t('fleet.sentTo', { incident: incidentTitle(sentTo, words) })}</Note>}
        {active && !active.endedAt && !sentTo && (
          <Button onClick={() => void send(sendUnit, { code, incidentId: active.id })}>
            {words.t('fleet.send', { incident: incidentTitle(active, words) })}
          </Button>
        )}
        <RefusalNote refusal={refusal} />
      </Section>
      <Section title={words.t('fleet.history')}>
        <StreamHistory stream={streamName(unitKind.name, code)} />
      </Section>
    </>
  );
}
