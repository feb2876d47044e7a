import { Button, Radio, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import type { Conflict } from '../../../shared/conflicts/conflict';
import { concernsHere, conflictsOf, settleConflict } from '../../../shared/conflicts/conflicts';
import { incidentKind, incidentTitle } from '../../../shared/incidents/incident';
import type { State } from '../../../shared/record/entities';
import { titleAt } from '../../../shared/tiers/relations';
import { useSender } from '../../app/commands';
import { useDraft } from '../../app/draft';
import { useMaySend } from '../../app/me';
import { currentState } from '../../app/record';
import { useWords } from '../../app/words';
import { Dialog, Form } from '../../ui/Form';
import { Empty, Section, WithCodes } from '../../ui/layout';
import { Entry } from '../response/EntryList';
import { actorName, useFollowed } from './parts';

const BOTH_STAND = 'both';

function Sides({ conflict }: { conflict: Conflict }): ReactNode {
  const words = useWords();
  return (
    <ul className="centres-sides">
      {conflict.sides.map(({ id, by, did }) => (
        <li key={id}>
          <p className="prose">
            <WithCodes text={did(words)} />
          </p>
          {by && (
            <p className="dim">
              <bdi>{titleAt(currentState(), by.console, words)}</bdi>
              <br />
              {by.actor && <bdi>{actorName(by.actor, words)}</bdi>}
              {by.actor && ' · '}
              <bdi>{words.dateTime(by.at)}</bdi>
            </p>
          )}
        </li>
      ))}
    </ul>
  );
}

function SettleDialog({ conflict, onClose }: { conflict: Conflict; onClose(): void }): ReactNode {
  const words = useWords();
  const { t } = words;
  const { send, refusal } = useSender();
  const draft = useDraft(`conflict/${conflict.id}`, { remedy: '', reason: '' });
  const [isTried, setIsTried] = useState(false);
  const remedies = conflict.remedies();
  const { remedy, reason } = draft.values;
  const isChosen = remedy === BOTH_STAND || remedies.some(({ id }) => id === remedy);
  async function submit(): Promise<void> {
    setIsTried(true);
    const fields = { conflictId: conflict.id, sides: conflict.sides.map(({ id }) => id), reason };
    if (!isChosen || !(await send(settleConflict, { ...fields, ...(remedy !== BOTH_STAND && { remedy }) })))
      return;
    draft.clear();
    onClose();
  }
  return (
    <Dialog size={680} title={t(`conflict.kind.${conflict.kind}`)} onClose={onClose}>
      <Form submitLabel={t('conflict.settle')} refusal={refusal} onSubmit={submit} onCancel={onClose}>
        <b>
          <WithCodes text={conflict.title(words)} />
        </b>
        <Sides conflict={conflict} />
        <Radio.Group
          label={t('conflict.how')}
          value={remedy}
          error={isTried && !isChosen && t('field.required')}
          onChange={(chosen) => draft.set({ remedy: chosen })}
        >
          <div className="stack centres-remedies">
            {remedies.map(({ id, label }) => (
              <Radio key={id} value={id} label={label(words)} />
            ))}
            <Radio value={BOTH_STAND} label={t('conflict.bothStand')} />
          </div>
        </Radio.Group>
        <TextInput label={t('response.reason')} {...draft.field('reason')} />
      </Form>
    </Dialog>
  );
}

function ConflictEntry({ conflict }: { conflict: Conflict }): ReactNode {
  const words = useWords();
  const [isOpen, setIsOpen] = useState(false);
  const maySettle = useMaySend(settleConflict);
  const incident = currentState().get(incidentKind, conflict.incidentId ?? '');
  return (
    <Entry
      title={words.t(`conflict.kind.${conflict.kind}`)}
      details={[conflict.title(words), incident && incidentTitle(incident, words)]}
      actions={
        maySettle && (
          <Button size="compact-xs" onClick={() => setIsOpen(true)}>
            {words.t('conflict.settle')}
          </Button>
        )
      }
    >
      <Sides conflict={conflict} />
      {isOpen && <SettleDialog conflict={conflict} onClose={() => setIsOpen(false)} />}
    </Entry>
  );
}

function sorted(state: State): { ours: Conflict[]; elsewhere: number } {
  const all = conflictsOf(state);
  const ours = all.filter((conflict) => concernsHere(state, conflict));
  return { ours, elsewhere: all.length - ours.length };
}

export function Conflicts(): ReactNode {
  const { t } = useWords();
  const { ours, elsewhere } = useFollowed(sorted);
  return (
    <Section title={t('conflict.title')}>
      {ours.length === 0 ? (
        <Empty>{t('conflict.none')}</Empty>
      ) : (
        <ul>
          {ours.map((conflict) => (
            <ConflictEntry key={conflict.id} conflict={conflict} />
          ))}
        </ul>
      )}
      {elsewhere > 0 && <p className="dim">{t('conflict.elsewhere', { total: elsewhere })}</p>}
    </Section>
  );
}
