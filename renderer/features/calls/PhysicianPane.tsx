import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { askPhysician, recordConsult } from '../../../shared/calls/take-call';
import { useDraft } from '../../app/draft';
import { useWords } from '../../app/words';
import { Note } from '../../ui/Note';
import { order } from './outbox';
import { LineStop, PaneForm } from './PaneForm';
import { focusStop, leavePane, type PaneProps } from './panes';

export function PhysicianPane({ call }: PaneProps): ReactNode {
  const { t, time } = useWords();
  const { id: callId, consult } = call;
  const draft = useDraft(`call/${callId}/physician`, { physician: consult?.physician ?? '', advice: '' });
  const submit = async (): Promise<void> => {
    if (!(await order(recordConsult, { callId, ...draft.values }))) return;
    draft.clear();
    leavePane(call, 'physician');
  };
  const ask = (): void => {
    void order(askPhysician, { callId });
    focusStop('physician');
  };
  return (
    <PaneForm
      title={t('taking.consult')}
      submitLabel={t('taking.recordAnswer')}
      needs={draft.values}
      onSubmit={submit}
      onCancel={() => leavePane(call, 'physician')}
    >
      {consult?.answeredAt && (
        <Note>
          {t('taking.answered', { physician: consult.physician, time: time(consult.answeredAt) })}{' '}
          <bdi>{consult.advice}</bdi>
        </Note>
      )}
      {(!consult || consult.answeredAt) && (
        <div>
          <Button variant="default" data-stop="ask" onClick={ask}>
            {t('taking.ask')}
          </Button>
        </div>
      )}
      <LineStop stop="physician" label={t('taking.physicianName')} {...draft.field('physician')} />
      <LineStop stop="advice" label={t('taking.physicianAdvice')} {...draft.field('advice')} />
    </PaneForm>
  );
}
