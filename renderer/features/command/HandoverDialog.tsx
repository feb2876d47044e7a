import { Button, Textarea } from '@mantine/core';
import { useCallback, type ReactNode } from 'react';
import { seatTitle, termOf, type Seat } from '../../../shared/command/assignment';
import { writeBriefing } from '../../../shared/command/briefing';
import { handOverPosition } from '../../../shared/command/handover';
import { requireIncident } from '../../../shared/incidents/incident';
import type { State } from '../../../shared/record/entities';
import { nameOf } from '../../../shared/record/fields';
import { hostNow } from '../../app/clock';
import { useSender } from '../../app/commands';
import { useDraft, type Draft } from '../../app/draft';
import { everythingDue } from '../../app/due/sources';
import { useSampled, useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { Dialog, Form } from '../../ui/Form';
import { HolderFields, holderFields, type TypedHolder } from './HolderFields';

interface HandoverDialogProps {
  seat: Seat;
  successor: Draft<TypedHolder>;
  onDone(accepted: string): void;
  onClose(): void;
}

export function HandoverDialog({ seat, successor, onDone, onClose }: HandoverDialogProps): ReactNode {
  const { incidentId, chartId, position } = seat;
  const words = useWords();
  const { t } = words;
  const { send, refusal } = useSender();
  const title = useSelect((state) => seatTitle(state, seat, words));
  const holder = useSelect((state) => termOf(state, seat)?.holder);
  const write = useCallback(
    (state: State) =>
      writeBriefing(
        state,
        requireIncident(state, incidentId),
        chartId,
        everythingDue(state, hostNow()),
        words,
      ),
    [incidentId, chartId, words],
  );
  const draft = useDraft(`handover/${chartId ?? incidentId}/${position}`, {
    briefing: useSampled(write, 1000),
  });

  async function handOver(): Promise<void> {
    const accepted = await send(handOverPosition, {
      ...seat,
      ...holderFields(successor.values),
      ...draft.values,
    });
    if (!accepted) return;
    draft.clear();
    onDone(accepted);
  }

  return (
    <Dialog size={680} title={`${t('ics.handOver')}: ${title}`} onClose={onClose}>
      <Form
        submitLabel={t('ics.handOver')}
        refusal={refusal}
        onCancel={onClose}
        onSubmit={handOver}
        actions={
          'briefing' in draft.edits && (
            <Button variant="default" onClick={draft.clear}>
              {t('ics.rewrite')}
            </Button>
          )
        }
      >
        {holder && <p>{t('ics.heldBy', { name: nameOf(holder) })}</p>}
        <HolderFields label={t('ics.to')} value={successor.values} onChange={successor.set} />
        <Textarea
          label={t('ics.briefing')}
          description={t('ics.briefingHint')}
          autosize
          minRows={10}
          maxRows={17}
          {...draft.field('briefing')}
        />
      </Form>
    </Dialog>
  );
}
