import { CloseButton } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { personKind, type Person } from '../../../shared/fleet/person';
import { nameOf } from '../../../shared/record/fields';
import { useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { Finder } from '../../ui/Finder';
import { staffOptions } from './staff-options';

export function StaffFinder({
  label,
  among,
  except,
  takesFocus = true,
  onChoose,
}: {
  label: string;
  /** Everyone in the register, if left out. */
  among?: readonly Person[];
  except: readonly string[];
  takesFocus?: boolean;
  onChoose(id: string): void;
}): ReactNode {
  const words = useWords();
  const [typed, setTyped] = useState('');
  const everyone = useSelect((state) => state.all(personKind));
  const staff = among ?? everyone;
  return (
    <Finder
      data-autofocus={takesFocus || undefined}
      label={label}
      typed={typed}
      onType={setTyped}
      options={
        typed
          ? staffOptions(
              typed,
              staff.filter(({ id }) => !except.includes(id)),
              words,
            )
          : []
      }
      onChoose={({ id }) => {
        setTyped('');
        onChoose(id);
      }}
    />
  );
}

/** Several people, in the order in which they were added. */
export function StaffPicker({ ids, onChange }: { ids: string[]; onChange(ids: string[]): void }): ReactNode {
  const { t, language } = useWords();
  const people = useSelect((state) => ids.flatMap((id) => state.get(personKind, id) ?? []));
  return (
    <>
      <StaffFinder label={t('roster.addPerson')} except={ids} onChoose={(id) => onChange([...ids, id])} />
      <ol className="staff-picked">
        {people.map((person) => (
          <li key={person.id}>
            <bdi>{nameOf(person)[language]}</bdi>
            <CloseButton
              size="sm"
              aria-label={t('roster.remove', { name: nameOf(person) })}
              onClick={() => onChange(ids.filter((id) => id !== person.id))}
            />
          </li>
        ))}
      </ol>
    </>
  );
}
