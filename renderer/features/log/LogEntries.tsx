import { Textarea, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { incidentTitle, type Incident } from '../../../shared/incidents/incident';
import { addNote, noteAdded } from '../../../shared/log/note';
import { useSender } from '../../app/commands';
import { draftEdits, useDraft } from '../../app/draft';
import { useWords } from '../../app/words';
import { Segments } from '../../ui/Choice';
import { Form } from '../../ui/Form';
import { Section } from '../../ui/layout';
import { useTypedInstant } from '../../ui/typed-values';
import { useActiveIncident } from '../incidents/active';
import { LogPages } from './LogPages';

type LogScope = 'Incident' | 'All' | 'Notes';

function NoteForm({ incident }: { incident: Incident | undefined }): ReactNode {
  const words = useWords();
  const draft = useDraft('note', { text: '', when: '' });
  const { send, refusal } = useSender();
  const { text } = draft.values;
  const when = useTypedInstant(draft.values.when);

  async function submit(): Promise<void> {
    if (text.trim() === '' || when.error) return;
    if (!(await send(addNote, { text, incidentId: incident?.id, at: when.value }))) return;
    // What was typed during a slow save is the start of the next note.
    const typedSince = draftEdits<{ text: string }>('note').text ?? '';
    if (typedSince === text) draft.clear();
    else if (typedSince.startsWith(text)) draft.set({ text: typedSince.slice(text.length), when: '' });
  }

  const whenLabel = words.t('log.when');
  return (
    <Form
      submitLabel={words.t('log.addNote')}
      refusal={refusal}
      onSubmit={submit}
      actions={
        <TextInput
          className="grow"
          aria-label={whenLabel}
          placeholder={whenLabel}
          error={when.error}
          {...draft.field('when')}
        />
      }
    >
      <Textarea
        autoFocus
        label={
          incident
            ? words.t('log.noteFor', { incident: incidentTitle(incident, words) })
            : words.t('log.note')
        }
        minRows={2}
        maxRows={8}
        onKeyDown={(event) => {
          if (event.key !== 'Enter' || event.shiftKey || event.ctrlKey || event.metaKey) return;
          event.preventDefault();
          void submit();
        }}
        {...draft.field('text')}
      />
    </Form>
  );
}

export function LogEntries(): ReactNode {
  const { t } = useWords();
  const active = useActiveIncident();
  const [chosen, setChosen] = useState<LogScope>('Incident');
  const scopes: LogScope[] = active ? ['Incident', 'All', 'Notes'] : ['All', 'Notes'];
  const scope = scopes.includes(chosen) ? chosen : 'All';
  const incident = scope === 'Incident' ? active : undefined;
  const filter = {
    ...(incident && { incident: incident.id }),
    ...(scope === 'Notes' && { type: noteAdded.type }),
  };
  return (
    <>
      <Section>
        <Segments
          hideLabel
          label={t('log.entries')}
          value={scope}
          options={scopes}
          titleOf={(option) => t(`log.scope${option}`)}
          onChange={(option) => setChosen(option)}
        />
        <NoteForm incident={incident} />
      </Section>
      <Section>
        <LogPages key={JSON.stringify(filter)} filter={filter} />
      </Section>
    </>
  );
}
