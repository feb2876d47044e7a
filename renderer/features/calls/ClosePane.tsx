import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { cancelCall, closeCall } from '../../../shared/calls/end-call';
import { useDraft } from '../../app/draft';
import { useWords } from '../../app/words';
import { Note } from '../../ui/Note';
import { PackText } from '../protocols/PackText';
import { KeyChoice } from './KeyChoice';
import { order } from './outbox';
import { LineStop, PaneForm } from './PaneForm';
import { leavePane, show, type PaneProps } from './panes';

function Cancel({ call }: PaneProps): ReactNode {
  const { t } = useWords();
  const draft = useDraft(`call/${call.id}/cancel`, { retriage: '' });
  const submit = async (): Promise<void> => {
    if (!(await order(cancelCall, { callId: call.id, role: 'triage-officer', ...draft.values }))) return;
    draft.clear();
    leavePane(call, 'close', 'advice');
  };
  return (
    <PaneForm
      title={t('taking.cancel')}
      submitLabel={t('taking.cancelNow')}
      needs={draft.values}
      onSubmit={submit}
      onCancel={() => leavePane(call, 'close')}
      actions={
        call.cancelAsked && (
          <Button variant="default" onClick={() => show(call.id, { pane: 'contact' })}>
            {t('taking.keep')}
          </Button>
        )
      }
    >
      <Note tone="warning">{t('taking.cancelWarning')}</Note>
      <LineStop stop="retriage" label={t('taking.retriage')} {...draft.field('retriage')} />
    </PaneForm>
  );
}

function Close({ call, pack }: PaneProps): ReactNode {
  const { t, language } = useWords();
  const draft = useDraft(`call/${call.id}/close`, { outcome: '', note: '' });
  const outcomeOf = (wanted: string) => pack.outcomes.find(({ id }) => id === wanted);
  const picked = outcomeOf(draft.values.outcome);
  const submit = async (): Promise<void> => {
    if (!(await order(closeCall, { callId: call.id, ...draft.values }))) return;
    draft.clear();
    leavePane(call, 'close', 'advice');
  };
  return (
    <PaneForm
      title={t('taking.close')}
      submitLabel={t('taking.act.close')}
      needs={{ outcome: draft.values.outcome }}
      onSubmit={submit}
      onCancel={() => leavePane(call, 'close')}
    >
      <KeyChoice
        label={t('taking.close')}
        stop="outcome"
        value={draft.values.outcome}
        options={pack.outcomes.map(({ id }) => id)}
        titleOf={(id) => outcomeOf(id)?.[language]}
        onChange={(outcome) => draft.set({ outcome })}
      />
      {picked && <PackText pack={pack} item={picked} />}
      <LineStop stop="note" label={t('taking.note')} {...draft.field('note')} />
    </PaneForm>
  );
}

export const ClosePane = (props: PaneProps): ReactNode =>
  props.call.sentAt ? <Cancel {...props} /> : <Close {...props} />;
