import { Button } from '@mantine/core';
import { IconCheck, IconUsers } from '@tabler/icons-react';
import { useMemo, useState, type ReactNode } from 'react';
import { dayAt } from '../../../shared/callout/days';
import { personKind } from '../../../shared/fleet/person';
import { matchParticipants } from '../../../shared/preparedness/participants';
import { heldExercises, recordExercise } from '../../../shared/preparedness/training';
import type { CommandType } from '../../../shared/record/define';
import { nameOf } from '../../../shared/record/fields';
import { currentState } from '../../app/record';
import { useWords } from '../../app/words';
import { Dialog } from '../../ui/Form';
import { Note } from '../../ui/Note';
import { Editor } from './Editor';
import { exerciseFields } from './fields';
import { useLiveCopy, useLiveSender } from './live-record';

interface RecordParticipantsProps {
  /** The exercise's record, which the window is showing. */
  record: string;
  title: string;
  startsAt: string;
}

function ParticipantsDialog(
  props: RecordParticipantsProps & { onSaved(): void; onClose(): void },
): ReactNode {
  const { record, title, startsAt, onSaved, onClose } = props;
  const words = useWords();
  const sender = useLiveSender();
  const live = useLiveCopy();
  const matched = useMemo(
    () => typeof live === 'object' && matchParticipants(currentState(), live.state),
    [live],
  );
  if (typeof live !== 'object' || !matched)
    return (
      live === 'failed' && (
        <Dialog title={words.t('prep.recordParticipants')} onClose={onClose}>
          <Note tone="alarm">{words.t('prep.liveUnread')}</Note>
        </Dialog>
      )
    );

  const before = heldExercises.find(live.state, record);
  // An exercise's clock may run ahead of the real one.
  const day = dayAt(live.state, Math.min(Date.parse(startsAt), live.now));
  const names = words.list(matched.unmatched.map((player) => nameOf(player)[words.language]));
  return (
    <Editor
      title={words.t('prep.recordParticipants')}
      form={`${recordExercise.type}/${record}`}
      fields={[
        ...exerciseFields(words),
        { name: 'personIds', type: 'people', staff: live.state.all(personKind), offered: matched.personIds },
      ]}
      initial={before ?? { title, day, personIds: matched.personIds }}
      sender={sender}
      save={async (values) => {
        const id = await sender.send<CommandType>(recordExercise, { ...values, record });
        if (id) onSaved();
        return id;
      }}
      footer={() => (
        <>
          {names && <Note>{words.t('prep.unmatched', { names })}</Note>}
          <p className="dim">{words.t(before ? 'prep.recordedBefore' : 'prep.goesLive')}</p>
        </>
      )}
      onClose={onClose}
    />
  );
}

/** Enters an exercise in its participants' records, in the live record. */
export function RecordParticipants(props: RecordParticipantsProps): ReactNode {
  const { t } = useWords();
  const [isOpen, setIsOpen] = useState(false);
  const [isSaved, setIsSaved] = useState(false);
  const Icon = isSaved ? IconCheck : IconUsers;
  return (
    <>
      <Button variant="default" leftSection={<Icon size={14} />} onClick={() => setIsOpen(true)}>
        {t(isSaved ? 'prep.participantsRecorded' : 'prep.recordParticipants')}
      </Button>
      {isOpen && (
        <ParticipantsDialog {...props} onSaved={() => setIsSaved(true)} onClose={() => setIsOpen(false)} />
      )}
    </>
  );
}
