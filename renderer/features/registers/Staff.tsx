import { TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { findUniversity, scheme } from '../../../shared/coding/scheme';
import {
  addPerson,
  editPerson,
  personKind,
  professions,
  retirePerson,
  type Person,
} from '../../../shared/fleet/person';
import { nameOf } from '../../../shared/record/fields';
import { DAY, noonOf, parseDate } from '../../../shared/text/dates';
import type { Words } from '../../../shared/text/words';
import { hostNow } from '../../app/clock';
import { useSender } from '../../app/commands';
import { useDraft } from '../../app/draft';
import { useSetup } from '../../app/record';
import { useWords } from '../../app/words';
import { Choice } from '../../ui/Choice';
import { Confirm } from '../../ui/Confirm';
import type { TableColumn } from '../../ui/DataTable';
import { Form } from '../../ui/Form';
import { typeLatinLetters } from '../../ui/latin-keys';
import { Code } from '../../ui/layout';
import { IdentityFields, identityOf } from './IdentityFields';
import { Register, type EntryFormProps } from './Register';

function PersonForm({ entry, onClose }: EntryFormProps<Person>): ReactNode {
  const words = useWords();
  const { t } = words;
  const ownUniversity = useSetup().centre?.university;
  const draft = useDraft(`person/${entry?.id ?? 'new'}`, {
    ...identityOf(entry),
    profession: entry?.profession ?? 'technician',
    university: (entry ? entry.university : ownUniversity) ?? '',
    station: entry?.station ?? '',
    until: entry?.certifiedUntil ? words.date(noonOf(entry.certifiedUntil)) : '',
  });
  const { send, refusal } = useSender(draft);
  const [hasTried, setHasTried] = useState(false);
  const { profession, university, station, until } = draft.values;
  const certifiedUntil = parseDate(until)?.toString() ?? null;
  const isBadDate = until.trim() !== '' && !certifiedUntil;

  function close(): void {
    draft.clear();
    onClose();
  }
  async function submit(): Promise<void> {
    setHasTried(true);
    if (isBadDate || !draft.values.name.trim()) return;
    const details = {
      ...identityOf(draft.values),
      profession,
      university: university || null,
      station: station.trim() || null,
      certifiedUntil,
    };
    if (await (entry ? send(editPerson, { personId: entry.id, ...details }) : send(addPerson, details)))
      close();
  }

  const remove = entry && (
    <Confirm
      label={t('registers.remove')}
      question={t('registers.removeAsk', { name: nameOf(entry) })}
      act={(ask) => ask(retirePerson, { personId: entry.id })}
    />
  );
  return (
    <Form
      submitLabel={t('action.save')}
      refusal={refusal}
      onSubmit={submit}
      onCancel={close}
      actions={remove}
    >
      <IdentityFields draft={draft} hasTried={hasTried} />
      <div className="columns">
        <Choice
          label={t('register.profession')}
          value={profession}
          options={professions}
          titleOf={(option) => t(`profession.${option}`)}
          onChange={(chosen) => draft.set({ profession: chosen })}
        />
        <Choice
          label={t('register.university')}
          value={university}
          options={['', ...scheme.universities.map(({ id }) => id)]}
          titleOf={(id) => findUniversity(id)?.name[words.language] ?? ''}
          onChange={(id) => draft.set({ university: id })}
        />
      </div>
      <div className="columns">
        <TextInput
          label={t('register.station')}
          className="code-input"
          dir="ltr"
          placeholder="M-607"
          onKeyDown={typeLatinLetters((code) => draft.set({ station: code }))}
          {...draft.field('station')}
        />
        <TextInput
          label={t('register.certifiedUntil')}
          placeholder={words.date(hostNow())}
          error={hasTried && isBadDate && t('registers.badDate', { example: words.date(hostNow()) })}
          {...draft.field('until')}
        />
      </div>
    </Form>
  );
}

function columnsOf(words: Words): TableColumn<Person>[] {
  const professionOf = ({ profession }: Person): string => words.t(`profession.${profession}`);
  const universityOf = ({ university }: Person): string =>
    findUniversity(university)?.name[words.language] ?? '';
  return [
    {
      title: words.t('register.profession'),
      width: 'minmax(0, 3fr)',
      sortBy: professionOf,
      cell: professionOf,
    },
    {
      title: words.t('register.university'),
      width: 'minmax(0, 2fr)',
      sortBy: universityOf,
      cell: universityOf,
    },
    {
      title: words.t('register.station'),
      width: '56px',
      sortBy: ({ station }) => station ?? '',
      cell: ({ station }) => <Code>{station}</Code>,
    },
    {
      title: words.t('register.certifiedUntil'),
      width: '104px',
      sortBy: ({ certifiedUntil }) => certifiedUntil ?? '9',
      cell: ({ certifiedUntil: day }) =>
        day &&
        (Date.parse(day) + DAY < hostNow() ? <b>{words.t('registers.expired')}</b> : words.date(noonOf(day))),
    },
  ];
}

export function Staff(): ReactNode {
  return (
    <Register
      name="registers.staff"
      kind={personKind}
      addLabel="registers.addPerson"
      columnsOf={columnsOf}
      EntryForm={PersonForm}
    />
  );
}
