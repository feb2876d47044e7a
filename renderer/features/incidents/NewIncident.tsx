import { useEffect, useState, type ReactNode } from 'react';
import type { Point } from '../../../shared/geography/point';
import { grade, ownStartsOf } from '../../../shared/incidents/own-thresholds';
import { openIncident } from '../../../shared/incidents/incident-commands';
import { hasRoughFigures } from '../../../shared/incidents/reassessment';
import { hostNow } from '../../app/clock';
import { useSender } from '../../app/commands';
import { editDraft, useDraft } from '../../app/draft';
import { openPanel, setPreference } from '../../app/preferences';
import { useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { readLocation, typedLocation } from '../../map/LocationField';
import { Form } from '../../ui/Form';
import { PanelHead, Section } from '../../ui/layout';
import { useTypedInstant } from '../../ui/typed-values';
import { useIncidentView } from './active';
import { DetailFields, type TypedDetails } from './DetailFields';
import { FigureFields } from './FigureFields';
import { Proposal } from './Proposal';
import { readFigures, typedFigures, type TypedFigures } from './typed-figures';

export const NEW_INCIDENT_FORM = 'incident/new';

export function startIncident(point?: Point): void {
  if (point) editDraft(NEW_INCIDENT_FORM, typedLocation(point));
  useIncidentView.setState({ view: 'new' });
  openPanel('incident');
}

export function NewIncident(): ReactNode {
  const words = useWords();
  const blank = {
    hazard: 'other' as const,
    name: '',
    when: '',
    ...typedLocation(),
    ...typedFigures({}, words),
  };
  const draft = useDraft<TypedDetails & TypedFigures>(NEW_INCIDENT_FORM, blank);
  const { send, refusal } = useSender();
  const [hasTried, setHasTried] = useState(false);
  const { hazard, name, when } = draft.values;
  const ownStarts = useSelect(ownStartsOf);
  const started = useTypedInstant(when);
  const { figures, isValid } = readFigures(draft.values, words);
  useEffect(() => document.querySelector<HTMLElement>('#panel form input')?.focus(), []);

  function close(): void {
    draft.clear();
    useIncidentView.setState({ view: 'assess' });
  }
  async function submit(): Promise<void> {
    setHasTried(true);
    const point = readLocation(draft.values, words);
    if (!point || !isValid || started.error) return;
    const id = await send(openIncident, { hazard, name, ...point, startedAt: started.value, figures });
    if (!id) return;
    setPreference('incidentId', id);
    close();
  }

  return (
    <>
      <PanelHead title={words.t('incident.new')} />
      <Section>
        <Form submitLabel={words.t('incident.open')} refusal={refusal} onSubmit={submit} onCancel={close}>
          <DetailFields draft={draft} hasTried={hasTried} />
          <FigureFields typed={draft.values} onChange={draft.set} hasMagnitude={hazard === 'earthquake'} />
          <Proposal
            grading={grade(figures, ownStarts)}
            isRough={!started.value || hasRoughFigures(started.value, hostNow())}
          />
        </Form>
      </Section>
    </>
  );
}
