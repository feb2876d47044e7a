import { TextInput } from '@mantine/core';
import { useCallback, type ReactNode } from 'react';
import type { Call } from '../../../shared/calls/call';
import { callNotesKind, noteCall, notesOf } from '../../../shared/calls/notes';
import { crewRelay, type RelayLine } from '../../../shared/calls/relay';
import type { State } from '../../../shared/record/entities';
import { useSender } from '../../app/commands';
import { useDraft } from '../../app/draft';
import { useIsWithheld } from '../../app/me';
import { useSampled, useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { Code, Section } from '../../ui/layout';
import { RefusalNote } from '../../ui/Note';

/** Saved on Enter, or on leaving the box. */
function Asked({ callId, line }: { callId: string; line: RelayLine }): ReactNode {
  const key = `relay/${line.id}`;
  const saved = useSelect((state) => notesOf(state, callId).answers[key] ?? '');
  const draft = useDraft(`dispatch/${key}/${callId}`, { text: saved });
  const { send, refusal } = useSender(draft);
  async function save(): Promise<void> {
    const { text } = draft.values;
    if (text === saved || (await send(noteCall, { callId, answers: { [key]: text } }))) draft.clearSaved();
  }
  return (
    <>
      <TextInput
        aria-label={line.label}
        onBlur={() => void save()}
        onKeyDown={(event) => event.key === 'Enter' && void save()}
        {...draft.field('text')}
      />
      <RefusalNote refusal={refusal} />
    </>
  );
}

export function Relay({ call }: { call: Call }): ReactNode {
  const words = useWords();
  const read = useCallback((state: State) => crewRelay(state, call, words), [call, words]);
  const lines = useSampled(read, 400);
  const phone = useSelect((state) => notesOf(state, call.id).phone);
  if (useIsWithheld(callNotesKind))
    return (
      <Section title={words.t('dispatch.relay')}>
        <p className="dim">{words.t('identity.withheld')}</p>
      </Section>
    );
  return (
    <Section title={words.t('dispatch.relay')}>
      <dl className="crew-relay">
        {lines.map((line) => (
          <div key={line.id}>
            <dt className="dim">{line.label}</dt>
            <dd className="prose">
              {line.isAsked ? <Asked callId={call.id} line={line} /> : line.value || '—'}
            </dd>
          </div>
        ))}
        {phone && (
          <div>
            <dt className="dim">{words.t('dispatch.phone')}</dt>
            <dd>
              <Code>{phone}</Code>
            </dd>
          </div>
        )}
      </dl>
    </Section>
  );
}
