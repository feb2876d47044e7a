import { Button, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { findUniversity } from '../../../shared/coding/scheme';
import { fillPosition, holderOf, vacatePosition } from '../../../shared/command/assignment';
import type { Position } from '../../../shared/command/positions';
import { personKind } from '../../../shared/fleet/person';
import { registeredNames } from '../../../shared/fleet/register';
import { nameOf } from '../../../shared/record/fields';
import { bestMatches } from '../../../shared/text/matching';
import { searchKey, toLatinDigits } from '../../../shared/text/normalize';
import { useSender } from '../../app/commands';
import { useDraft } from '../../app/draft';
import { useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { Finder } from '../../ui/Finder';
import { Dialog, Form } from '../../ui/Form';

interface AssignDialogProps {
  incidentId: string;
  position: Position;
  onClose(): void;
}

export function AssignDialog({ incidentId, position, onClose }: AssignDialogProps): ReactNode {
  const { t, language } = useWords();
  const draft = useDraft(`ics/${incidentId}/${position}`, { name: '', phone: '', personId: '' });
  const { send, refusal } = useSender();
  const holder = useSelect((state) => holderOf(state, incidentId, position));
  const staff = useSelect((state) => state.all(personKind));
  const { name, phone, personId } = draft.values;
  const suggestions = bestMatches(searchKey(name), staff, registeredNames, 8).map(({ item }) => ({
    id: item.id,
    title: nameOf(item)[language],
    detail: [t(`profession.${item.profession}`), findUniversity(item.university)?.name[language]]
      .filter(Boolean)
      .join(' · '),
    phone: item.phone,
  }));

  function finish(accepted: string | undefined): void {
    if (!accepted) return;
    draft.clear();
    onClose();
  }

  return (
    <Dialog title={t(`position.${position}`)} onClose={onClose}>
      <Form
        submitLabel={t('ics.assign')}
        refusal={refusal}
        onCancel={onClose}
        onSubmit={() =>
          send(fillPosition, {
            incidentId,
            position,
            name,
            phone: toLatinDigits(phone),
            personId: personId || undefined,
          }).then(finish)
        }
        actions={
          holder && (
            <Button
              variant="default"
              onClick={() => void send(vacatePosition, { incidentId, position }).then(finish)}
            >
              {t('ics.vacate')}
            </Button>
          )
        }
      >
        {holder && <p>{t('ics.heldBy', { name: nameOf(holder) })}</p>}
        <Finder
          data-autofocus
          isFreeText
          label={t('ics.holder')}
          description={staff.length > 0 && t('ics.holderHint')}
          typed={name}
          onType={(typed) => draft.set({ name: typed, personId: '', phone: personId ? '' : phone })}
          options={suggestions}
          onChoose={(person) => draft.set({ name: person.title, phone: person.phone, personId: person.id })}
        />
        <TextInput label={t('ics.phone')} dir="ltr" inputMode="tel" {...draft.field('phone')} />
      </Form>
    </Dialog>
  );
}
