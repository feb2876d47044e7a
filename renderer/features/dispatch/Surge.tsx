import type { ReactNode } from 'react';
import { declareSurge, endSurge, surgeInForce } from '../../../shared/dispatch/surge';
import { usePreference } from '../../app/preferences';
import { useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { Note } from '../../ui/Note';
import { CommandButton } from '../response/CommandButton';

export function SurgeNote(): ReactNode {
  const words = useWords();
  const surge = useSelect(surgeInForce);
  if (!surge) return null;
  const { by, reason, declaredAt } = surge;
  return (
    <Note tone="warning">
      {words.t('dispatch.surge.since', { time: words.time(declaredAt), by, reason })}
    </Note>
  );
}

export function SurgeButton(): ReactNode {
  const { t } = useWords();
  const operator = usePreference('operator');
  return useSelect(surgeInForce) ? (
    <CommandButton key="end" label="dispatch.surge.end" command={endSurge} given={{}} fields={[]}>
      <p>{t('dispatch.surge.endHint')}</p>
    </CommandButton>
  ) : (
    <CommandButton
      key="declare"
      label="dispatch.surge.declare"
      command={declareSurge}
      given={{}}
      fields={[
        { name: 'reason', label: 'dispatch.reason', isRequired: true },
        { name: 'by', label: 'dispatch.surge.by', isRequired: true, initial: operator },
      ]}
    >
      <p>{t('dispatch.surge.hint')}</p>
    </CommandButton>
  );
}
