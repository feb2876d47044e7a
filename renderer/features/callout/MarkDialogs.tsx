import { TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { callStatuses, markCalls, MAX_ETA_MINUTES, type CallStatus } from '../../../shared/callout/call';
import type { Listed } from '../../../shared/callout/call-list';
import { nameOf } from '../../../shared/record/fields';
import { useSender } from '../../app/commands';
import { useDraft } from '../../app/draft';
import { useWords } from '../../app/words';
import { Choice } from '../../ui/Choice';
import { Dialog, Form } from '../../ui/Form';
import { readNumber } from '../../ui/typed-values';

interface MarkProps {
  incidentId: string;
  onClose(): void;
}

export function EtaDialog({ incidentId, row, onClose }: MarkProps & { row: Listed }): ReactNode {
  const words = useWords();
  const { send, refusal } = useSender();
  const draft = useDraft(`callout/${incidentId}/${row.id}`, { minutes: '' });
  const eta = readNumber(draft.values.minutes, { min: 1, max: MAX_ETA_MINUTES, isWhole: true }, words);
  async function mark(): Promise<void> {
    if (eta.error) return;
    if (
      !(await send(markCalls, { incidentId, personIds: [row.id], status: 'coming', etaMinutes: eta.value }))
    )
      return;
    draft.clear();
    onClose();
  }
  return (
    <Dialog size={360} title={nameOf(row.person)[words.language]} onClose={onClose}>
      <Form submitLabel={words.t('callout.is.coming')} refusal={refusal} onCancel={onClose} onSubmit={mark}>
        <TextInput
          data-autofocus
          label={words.t('callout.eta')}
          inputMode="numeric"
          error={eta.error}
          {...draft.field('minutes')}
        />
      </Form>
    </Dialog>
  );
}

const groups = ['notCalled', 'called', 'reached', 'coming', 'everyone'] as const;
type Group = (typeof groups)[number];

function isIn(group: Group, { call }: Listed): boolean {
  if (group === 'everyone') return call?.status !== 'unavailable' && call?.status !== 'arrived';
  return (call?.status ?? 'notCalled') === group;
}

/** For a message sent to many at once, or a team that walks in together. */
export function MarkSeveralDialog({
  incidentId,
  rows,
  onClose,
}: MarkProps & { rows: readonly Listed[] }): ReactNode {
  const { t } = useWords();
  const { send, refusal } = useSender();
  const [group, setGroup] = useState<Group>('notCalled');
  const [status, setStatus] = useState<CallStatus>('called');
  const personIds = rows.filter((row) => isIn(group, row)).map(({ id }) => id);
  return (
    <Dialog title={t('callout.markAll')} onClose={onClose}>
      <Form
        submitLabel={t('callout.markCount', { total: personIds.length })}
        refusal={refusal}
        onCancel={onClose}
        onSubmit={async () =>
          (personIds.length === 0 || (await send(markCalls, { incidentId, personIds, status }))) && onClose()
        }
      >
        <Choice
          label={t('callout.who')}
          value={group}
          options={groups}
          titleOf={(option) =>
            option === 'notCalled' || option === 'everyone'
              ? t(`callout.${option}`)
              : t(`callout.is.${option}`)
          }
          onChange={(option) => setGroup(option)}
        />
        <Choice
          label={t('callout.markAs')}
          value={status}
          options={callStatuses}
          titleOf={(option) => t(`callout.is.${option}`)}
          onChange={(option) => setStatus(option)}
        />
      </Form>
    </Dialog>
  );
}
