import { TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { hazards, type Hazard } from '../../../shared/incidents/incident';
import type { Draft } from '../../app/draft';
import { useWords } from '../../app/words';
import { LocationField, type TypedLocation } from '../../map/LocationField';
import { Choice } from '../../ui/Choice';
import { useTypedInstant } from '../../ui/typed-values';

export interface TypedDetails extends TypedLocation {
  hazard: Hazard;
  name: string;
  when: string;
}

export function DetailFields({
  draft,
  hasTried,
}: {
  draft: Draft<TypedDetails>;
  hasTried: boolean;
}): ReactNode {
  const { t } = useWords();
  const { error } = useTypedInstant(draft.values.when);
  return (
    <>
      <LocationField typed={draft.values} onChange={draft.set} isRequiredNow={hasTried} />
      <div className="columns">
        <Choice
          label={t('incident.hazard')}
          value={draft.values.hazard}
          options={hazards}
          titleOf={(hazard) => t(`hazard.${hazard}`)}
          onChange={(hazard) => draft.set({ hazard })}
        />
        <TextInput
          label={t('incident.startedAt')}
          placeholder={t('incident.now')}
          dir="auto"
          error={error}
          {...draft.field('when')}
        />
        <TextInput label={t('incident.name')} {...draft.field('name')} />
      </div>
    </>
  );
}
