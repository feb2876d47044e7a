import type { ReactNode } from 'react';
import { contactKinds } from '../../../shared/calls/call';
import { recordContact } from '../../../shared/calls/take-call';
import { useDraft } from '../../app/draft';
import { useWords } from '../../app/words';
import { Code } from '../../ui/layout';
import { KeyChoice } from './KeyChoice';
import { order } from './outbox';
import { LineStop, PaneForm } from './PaneForm';
import { leavePane, type PaneProps } from './panes';

export type Change = 'changed' | 'unchanged';

export function HasChanged(props: { value: Change | null; onChange(change: Change): void }): ReactNode {
  const { t } = useWords();
  return (
    <>
      <b>{t('taking.hasChanged')}</b>
      <KeyChoice
        {...props}
        label={t('taking.hasChanged')}
        stop="change"
        options={['changed', 'unchanged']}
        titleOf={(change) => t(`taking.answer.${change}`)}
      />
    </>
  );
}

export function ContactPane({ call, typing }: PaneProps): ReactNode {
  const { t, time } = useWords();
  const draft = useDraft(`call/${call.id}/contact`, {
    kind: null as (typeof contactKinds)[number] | null,
    change: null as Change | null,
    note: '',
  });
  const { kind, change, note } = draft.values;
  const hasChanged = change === 'changed';
  const submit = async (): Promise<void> => {
    if (!kind || !(await order(recordContact, { callId: call.id, kind, hasChanged, note }))) return;
    draft.clear();
    leavePane(call, 'contact', hasChanged ? 'opening' : 'advice');
  };
  return (
    <PaneForm
      title={t('taking.contact')}
      submitLabel={t('taking.recordContact')}
      needs={{ kind, change }}
      onSubmit={submit}
      onCancel={() => leavePane(call, 'contact')}
    >
      <p className="row">
        <span className="dim">{t('taking.field.phone')}</span>
        <Code>{typing.values.phone || '—'}</Code>
        <bdi>{typing.values.callerName}</bdi>
      </p>
      <KeyChoice
        label={t('taking.contact')}
        stop="kind"
        value={kind}
        options={contactKinds}
        titleOf={(option) => t(`call.contact.${option}`)}
        onChange={(option) => draft.set({ kind: option })}
      />
      <HasChanged value={change} onChange={(answer) => draft.set({ change: answer })} />
      <LineStop stop="note" label={t('taking.note')} {...draft.field('note')} />
      {call.contacts.map((contact, index) => (
        <p key={index} className="dim">
          {time(contact.at)} · {t(`call.contact.${contact.kind}`)} ·{' '}
          {t(`taking.answer.${contact.hasChanged ? 'changed' : 'unchanged'}`)}
        </p>
      ))}
    </PaneForm>
  );
}
