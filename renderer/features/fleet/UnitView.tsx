import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { explainCode } from '../../../shared/coding/explain-code';
import { parseCode } from '../../../shared/coding/parse-code';
import { unitKind, unitStatuses, type Unit } from '../../../shared/fleet/unit';
import { sendUnit, setUnitStatus } from '../../../shared/fleet/unit-commands';
import { incidentKind, incidentTitle } from '../../../shared/incidents/incident';
import { isStale } from '../../../shared/readiness/board';
import { recallUnit } from '../../../shared/readiness/move-up';
import { streamName } from '../../../shared/record/event';
import { MINUTE } from '../../../shared/text/dates';
import { useNow } from '../../app/clock';
import { useSender } from '../../app/commands';
import { useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { Code, PanelHead, Section } from '../../ui/layout';
import { Note, RefusalNote } from '../../ui/Note';
import { Boxes } from '../../ui/ReadOnly';
import { UnitMission } from '../dispatch/UnitMission';
import { useActiveIncident } from '../incidents/active';
import { StreamHistory } from '../log/Entries';
import { CrewForm } from './CrewForm';
import { FixAge } from './FixAge';
import { StatusLabel } from './Readiness';
import { RetireButton } from './RetireButton';

export function UnitView({ unit }: { unit: Unit }): ReactNode {
  const words = useWords();
  const { send, refusal } = useSender();
  const active = useActiveIncident();
  const sentTo = useSelect((state) => state.get(incidentKind, unit.incidentId ?? ''));
  const code = unit.id;
  const now = useNow(MINUTE);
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
        <Boxes of={setUnitStatus}>
          <div className="status-keys">
            {unitStatuses.map((status) => (
              <button
                key={status}
                aria-pressed={status === unit.status}
                title={status === unit.status ? words.t('fleet.confirmStatus') : undefined}
                onClick={({ detail }) => detail <= 1 && void send(setUnitStatus, { code, status })}
              >
                <StatusLabel status={status} />
              </button>
            ))}
          </div>
        </Boxes>
        {isStale(unit, now) && (
          <Note tone="warning">{words.t('fleet.staleSince', { time: words.dateTime(unit.reportedAt) })}</Note>
        )}
        <FixAge code={code} />
        <UnitMission code={code} />
        {unit.post && (
          <Note
            action={
              <Button variant="default" size="compact-xs" onClick={() => void send(recallUnit, { code })}>
                {words.t('coverage.recall')}
              </Button>
            }
          >
            {words.t('log.movedUp', { code, place: unit.post.name })}
          </Note>
        )}
        {sentTo && <Note>{words.t('fleet.sentTo', { incident: incidentTitle(sentTo, words) })}</Note>}
        {active && !active.endedAt && !sentTo && (
          // This moves under the pointer once the unit is recalled, and a double click must not send it.
          <Button
            onClick={({ detail }) => detail <= 1 && void send(sendUnit, { code, incidentId: active.id })}
          >
            {words.t('fleet.send', { incident: incidentTitle(active, words) })}
          </Button>
        )}
        <RefusalNote refusal={refusal} />
      </Section>
      <CrewForm unit={unit} />
      <Section title={words.t('fleet.history')}>
        <StreamHistory stream={streamName(unitKind.name, code)} />
      </Section>
    </>
  );
}
