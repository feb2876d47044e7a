import { TextInput } from '@mantine/core';
import { useEffect, useState, type ReactNode } from 'react';
import {
  addHospital,
  editHospital,
  hospitalKind,
  MOST_BEDS,
  retireHospital,
  services,
  type Hospital,
} from '../../../shared/fleet/hospital';
import { describePlace } from '../../../shared/geography/describe';
import { nameOf } from '../../../shared/record/fields';
import type { Words } from '../../../shared/text/words';
import { useSender } from '../../app/commands';
import { useDraft } from '../../app/draft';
import { currentState } from '../../app/record';
import { useWords } from '../../app/words';
import { LocationField, readLocation, typedLocation } from '../../map/LocationField';
import { showOnMap } from '../../map/map-store';
import { Confirm } from '../../ui/Confirm';
import type { TableColumn } from '../../ui/DataTable';
import { Form } from '../../ui/Form';
import { Ticks } from '../../ui/Ticks';
import { readNumber, typedNumber } from '../../ui/typed-values';
import { IdentityFields, identityOf } from './IdentityFields';
import { Register, type EntryFormProps } from './Register';

function HospitalForm({ entry, onClose }: EntryFormProps<Hospital>): ReactNode {
  const words = useWords();
  const { t } = words;
  const saved = {
    ...identityOf(entry),
    ...typedLocation(entry),
    beds: typedNumber(entry?.beds, words),
    services: entry?.services ?? [],
  };
  const draft = useDraft(`hospital/${entry?.id ?? 'new'}`, saved);
  const { send, refusal } = useSender(draft);
  const [hasTried, setHasTried] = useState(false);
  const { value: beds = null, error } = readNumber(
    draft.values.beds,
    { min: 0, max: MOST_BEDS, isWhole: true },
    words,
  );
  useEffect(() => entry && showOnMap({ point: entry, zoom: 12 }), [entry]);

  function close(): void {
    draft.clear();
    onClose();
  }
  async function submit(): Promise<void> {
    setHasTried(true);
    const point = readLocation(draft.values, words);
    if (!point || error || !draft.values.name.trim()) return;
    const details = { ...identityOf(draft.values), ...point, beds, services: draft.values.services };
    if (await (entry ? send(editHospital, { hospitalId: entry.id, ...details }) : send(addHospital, details)))
      close();
  }

  const remove = entry && (
    <Confirm
      label={t('registers.remove')}
      question={t('registers.removeAsk', { name: nameOf(entry) })}
      act={(ask) => ask(retireHospital, { hospitalId: entry.id })}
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
      <LocationField typed={draft.values} onChange={draft.set} isRequiredNow={hasTried} />
      <TextInput
        w={140}
        label={t('register.beds')}
        inputMode="numeric"
        placeholder={t('figure.unknown')}
        error={error}
        {...draft.field('beds')}
      />
      <Ticks
        label={t('register.services')}
        values={draft.values.services}
        options={services}
        titleOf={(service) => t(`service.${service}`)}
        onChange={(ticked) => draft.set({ services: ticked })}
      />
    </Form>
  );
}

function columnsOf(words: Words): TableColumn<Hospital>[] {
  return [
    {
      title: words.t('where.town'),
      width: 'minmax(0, 2fr)',
      cell: (hospital) => describePlace(hospital, words, currentState()),
    },
    {
      title: words.t('register.beds'),
      width: '56px',
      isNumber: true,
      sortBy: ({ beds }) => beds ?? -1,
      cell: ({ beds }) => (beds === null ? '–' : words.number(beds)),
    },
    {
      title: words.t('register.services'),
      width: 'minmax(0, 2fr)',
      sortBy: (hospital) => hospital.services.length,
      cell: (hospital) => words.list(hospital.services.map((service) => words.t(`service.${service}`))),
    },
  ];
}

export function Hospitals(): ReactNode {
  return (
    <Register
      name="registers.hospitals"
      kind={hospitalKind}
      addLabel="registers.addHospital"
      columnsOf={columnsOf}
      EntryForm={HospitalForm}
    />
  );
}
