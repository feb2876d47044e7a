import { Button, NativeSelect } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import type { Call } from '../../../shared/calls/call';
import { makeIncident } from '../../../shared/calls/escalate';
import { hazards, incidentTitle, type Hazard } from '../../../shared/incidents/incident';
import { useSender } from '../../app/commands';
import { setPreference } from '../../app/preferences';
import { useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { RefusalNote } from '../../ui/Note';
import { incidentsByUrgency } from '../incidents/active';

/** By the shipped packs' protocol and flag ids. It is only where the list starts. */
const hazardOf = new Map<string, Hazard>([
  ['traffic-accident', 'road-crash'],
  ['T10', 'road-crash'],
  ['hazmat', 'chemical'],
  ['co-inhalation', 'chemical'],
  ['A1', 'chemical'],
  ['hazardous-material', 'chemical'],
  ['burn', 'fire'],
  ['fire', 'fire'],
  ['entrapment', 'collapse'],
  ['terrorism', 'attack'],
  ['T2', 'attack'],
]);

const likelyHazard = ({ grade, protocols, flags }: Call): Hazard =>
  [grade?.protocol ?? '', ...protocols, ...flags].flatMap((id) => hazardOf.get(id) ?? [])[0] ?? 'other';

/** One step from a call to an incident: a new one of some hazard, or one that is open. */
export function MakeIncident({ call }: { call: Call }): ReactNode {
  const words = useWords();
  const { t } = words;
  const { send, refusal } = useSender();
  const [picked, setPicked] = useState<string>();
  const open = useSelect((state) => incidentsByUrgency(state).filter(({ endedAt }) => !endedAt));
  const incidentId = open.find(({ id }) => id === picked)?.id;
  const hazard = hazards.find((each) => each === picked) ?? likelyHazard(call);
  const groups = [
    {
      group: t('dispatch.alert.openOnes'),
      items: open.map((incident) => ({ value: incident.id, label: incidentTitle(incident, words) })),
    },
    {
      group: t('dispatch.alert.newOne'),
      items: hazards.map((value) => ({ value, label: t(`hazard.${value}`) })),
    },
  ];

  async function make(): Promise<void> {
    const id = await send(makeIncident, { callId: call.id, hazard, incidentId });
    // The panel stays as it is: whoever is at this desk may be on the telephone.
    if (id) setPreference('incidentId', incidentId ?? id);
  }

  return (
    <div className="row wrapping make-incident">
      <NativeSelect
        aria-label={t('dispatch.alert.which')}
        value={incidentId ?? hazard}
        data={groups.filter(({ items }) => items.length > 0)}
        onChange={(event) => setPicked(event.currentTarget.value)}
      />
      <Button size="compact-xs" onClick={({ detail }) => detail <= 1 && void make()}>
        {t(incidentId ? 'dispatch.alert.add' : 'dispatch.alert.open')}
      </Button>
      <RefusalNote refusal={refusal} />
    </div>
  );
}
