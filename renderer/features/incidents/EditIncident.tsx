import { useState, type ReactNode } from 'react';
import type { Incident } from '../../../shared/incidents/incident';
import { editIncident } from '../../../shared/incidents/incident-commands';
import { useSender } from '../../app/commands';
import { useDraft } from '../../app/draft';
import { useWords } from '../../app/words';
import { readLocation, typedLocation } from '../../map/LocationField';
import { Form } from '../../ui/Form';
import { Section } from '../../ui/layout';
import { useTypedInstant } from '../../ui/typed-values';
import { useIncidentView } from './active';
import { DetailFields, type TypedDetails } from './DetailFields';

export function EditIncident({ incident }: { incident: Incident }): ReactNode {
  const words = useWords();
  const saved = {
    hazard: incident.hazard,
    name: incident.name,
    when: words.dateTime(incident.startedAt),
    ...typedLocation(incident),
  };
  const draft = useDraft<TypedDetails>(`incident/${incident.id}/details`, saved);
  const { send, refusal } = useSender(draft);
  const [hasTried, setHasTried] = useState(false);
  const { hazard, name, when } = draft.values;
  const started = useTypedInstant(when === saved.when ? '' : when);

  function close(): void {
    draft.clear();
    useIncidentView.setState({ view: 'assess' });
  }
  async function submit(): Promise<void> {
    setHasTried(true);
    const point = readLocation(draft.values, words);
    if (!point || started.error) return;
    if (
      await send(editIncident, { incidentId: incident.id, hazard, name, ...point, startedAt: started.value })
    )
      close();
  }

  return (
    <Section title={words.t('incident.edit')}>
      <Form submitLabel={words.t('action.save')} refusal={refusal} onSubmit={submit} onCancel={close}>
        <DetailFields draft={draft} hasTried={hasTried} />
      </Form>
    </Section>
  );
}
