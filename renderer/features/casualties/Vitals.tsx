import { ActionIcon, TextInput } from '@mantine/core';
import { IconPlus } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { cardOf, takeVitals, vitalLimits, vitalNames } from '../../../shared/casualties/card';
import { useSender } from '../../app/commands';
import { useDraft } from '../../app/draft';
import { useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { RefusalNote } from '../../ui/Note';
import { readNumber } from '../../ui/typed-values';

export function Vitals({ casualtyId }: { casualtyId: string }): ReactNode {
  const words = useWords();
  const { vitals } = useSelect((state) => cardOf(state, casualtyId));
  const draft = useDraft(`vitals/${casualtyId}`, { systolic: '', pulse: '', breathing: '', gcs: '' });
  const { send, refusal } = useSender();
  const typed = vitalNames.map((name) => {
    const [min, max] = vitalLimits[name];
    return { name, ...readNumber(draft.values[name], { min, max, isWhole: true }, words) };
  });

  async function submit(): Promise<void> {
    const taken = Object.fromEntries(typed.map(({ name, value }) => [name, value]));
    if (typed.every(({ error }) => !error) && (await send(takeVitals, { casualtyId, ...taken })))
      draft.clearSaved();
  }

  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        void submit();
      }}
    >
      <table className="vitals" aria-label={words.t('card.vitals')}>
        <thead>
          <tr>
            {vitalNames.map((name) => (
              <th key={name}>{words.t(`vital.${name}`)}</th>
            ))}
            <th>{words.t('card.time')}</th>
          </tr>
        </thead>
        <tbody>
          {vitals.map((row, index) => (
            <tr key={index}>
              {vitalNames.map((name) => (
                <td key={name}>{row[name] === undefined ? '–' : words.number(row[name])}</td>
              ))}
              <td>{words.time(row.at)}</td>
            </tr>
          ))}
          <tr>
            {typed.map(({ name, error }) => (
              <td key={name}>
                <TextInput
                  aria-label={words.t(`vital.${name}`)}
                  inputMode="numeric"
                  error={error}
                  {...draft.field(name)}
                />
              </td>
            ))}
            <td>
              <ActionIcon
                type="submit"
                variant="default"
                size={30}
                aria-label={words.t('card.addVitals')}
                title={words.t('card.addVitals')}
              >
                <IconPlus size={16} />
              </ActionIcon>
            </td>
          </tr>
        </tbody>
      </table>
      <RefusalNote refusal={refusal} />
    </form>
  );
}
