import { Button } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import {
  fillPosition,
  seatTitle,
  termOf,
  termsOf,
  vacatePosition,
  type Seat,
} from '../../../shared/command/assignment';
import { jobCardPaper, jobDuties } from '../../../shared/command/papers';
import { nameOf } from '../../../shared/record/fields';
import { useSender } from '../../app/commands';
import { useDraft } from '../../app/draft';
import { currentState, useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { PaperButton } from '../../paper/PaperView';
import { Dialog, Form } from '../../ui/Form';
import { Code, Section } from '../../ui/layout';
import { HandoverDialog } from './HandoverDialog';
import { HolderFields, holderFields, noHolder } from './HolderFields';

export function AssignDialog({ seat, onClose }: { seat: Seat; onClose(): void }): ReactNode {
  const words = useWords();
  const { t, language } = words;
  // Shared with the handover, so that a name typed here need not be typed again there.
  const draft = useDraft(`ics/${seat.chartId ?? seat.incidentId}/${seat.position}`, noHolder);
  const { send, refusal } = useSender();
  const [isHandingOver, setIsHandingOver] = useState(false);
  const title = useSelect((state) => seatTitle(state, seat, words));
  const holder = useSelect((state) => termOf(state, seat)?.holder);
  const terms = useSelect((state) => termsOf(state, seat));

  function finish(accepted: string | undefined): void {
    if (!accepted) return;
    draft.clear();
    onClose();
  }

  if (isHandingOver)
    return <HandoverDialog seat={seat} successor={draft} onDone={finish} onClose={onClose} />;
  return (
    <Dialog size={640} title={title} onClose={onClose}>
      <Form
        submitLabel={t('ics.assign')}
        refusal={refusal}
        onCancel={onClose}
        onSubmit={() => send(fillPosition, { ...seat, ...holderFields(draft.values) }).then(finish)}
        actions={
          holder && (
            <>
              <Button variant="default" onClick={() => setIsHandingOver(true)}>
                {t('ics.handOver')}
              </Button>
              <Button variant="default" onClick={() => void send(vacatePosition, seat).then(finish)}>
                {t('ics.vacate')}
              </Button>
            </>
          )
        }
      >
        {holder && (
          <p>
            {t('ics.heldBy', { name: nameOf(holder) })} <Code>{holder.phone}</Code>
          </p>
        )}
        <HolderFields label={t('ics.holder')} value={draft.values} onChange={draft.set} />
      </Form>
      <div className="job-card">
        <Section
          title={t('ics.jobCard')}
          action={
            <PaperButton fileName="job-card" make={(paper) => jobCardPaper(currentState(), seat, paper)} />
          }
        >
          <ul>
            {jobDuties(seat.position, words).map((duty) => (
              <li key={duty}>{duty}</li>
            ))}
          </ul>
        </Section>
        {terms.length > 0 && (
          <Section title={t('ics.heldSoFar')}>
            <ol>
              {terms.map((term, index) => (
                <li key={index} className="row">
                  <span className="dim">{words.dateTime(term.since)}</span>
                  <bdi>{term.holder ? nameOf(term.holder)[language] : t('ics.vacant')}</bdi>
                </li>
              ))}
            </ol>
          </Section>
        )}
      </div>
    </Dialog>
  );
}
