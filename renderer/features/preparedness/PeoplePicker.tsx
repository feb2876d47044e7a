import { Checkbox } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import type { Person } from '../../../shared/fleet/person';
import { nameOf } from '../../../shared/record/fields';
import { useWords } from '../../app/words';
import { StaffFinder } from '../callout/StaffPicker';

interface PeoplePickerProps {
  staff: readonly Person[];
  ticked: readonly string[];
  /** Listed even while not ticked. */
  offered: readonly string[];
  onChange(ids: string[]): void;
}

export function PeoplePicker({ staff, ticked, offered, onChange }: PeoplePickerProps): ReactNode {
  const words = useWords();
  const [firstListed] = useState([...offered, ...ticked]);
  const [added, setAdded] = useState<string[]>([]);
  const listed = [...new Set([...firstListed, ...added])].flatMap(
    (id) => staff.find((person) => person.id === id) ?? [],
  );
  if (staff.length === 0) return <p className="dim">{words.t('prep.noStaff')}</p>;
  return (
    <div className="stack">
      <StaffFinder
        label={words.t('prep.addParticipant')}
        among={staff}
        except={ticked}
        takesFocus={false}
        onChoose={(id) => {
          setAdded([...added, id]);
          onChange([...ticked, id]);
        }}
      />
      {listed.length > 0 && (
        <Checkbox.Group
          size="xs"
          label={words.t('prep.participants')}
          value={[...ticked]}
          onChange={onChange}
        >
          <div className="ticks">
            {listed.map((person) => (
              <Checkbox key={person.id} value={person.id} label={nameOf(person)[words.language]} />
            ))}
          </div>
        </Checkbox.Group>
      )}
    </div>
  );
}
