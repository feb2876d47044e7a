import { Button, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { bandLevels, nationalBands, numericIndicators, startOf } from '../../../shared/incidents/classifier';
import { figureLimits } from '../../../shared/incidents/figures';
import { ownStartsOf, setThresholds, type BandStarts } from '../../../shared/incidents/own-thresholds';
import { useSender } from '../../app/commands';
import { useDraft } from '../../app/draft';
import { useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { Form } from '../../ui/Form';
import { Section } from '../../ui/layout';
import { readNumber } from '../../ui/typed-values';

export function ThresholdSettings(): ReactNode {
  const words = useWords();
  const own = useSelect(ownStartsOf);
  const draft = useDraft<Record<string, string>>('thresholds', {});
  const { send, refusal } = useSender(draft);
  const rows = numericIndicators.map((name) => ({
    name,
    cells: bandLevels.map((level, index) => {
      const [key, national, saved] = [
        `${name} ${level}`,
        startOf(nationalBands[name][level]),
        own[name]?.[index],
      ];
      const text = draft.values[key] ?? (saved === undefined ? '' : words.number(saved));
      return {
        key,
        level,
        national,
        text,
        ...readNumber(text, { min: 1, max: figureLimits.damageUsd, isWhole: true }, words),
      };
    }),
  }));

  async function save(starts: BandStarts): Promise<void> {
    if (await send(setThresholds, { starts })) draft.clear();
  }
  function submit(): unknown {
    const changed = rows.filter(({ cells }) => cells.some(({ value }) => value));
    const starts = Object.fromEntries(
      changed.map(({ name, cells }) => [name, cells.map(({ value, national }) => value ?? national)]),
    );
    return rows.every(({ cells }) => cells.every(({ error }) => !error)) && save(starts);
  }

  const reset = Object.keys(own).length > 0 && (
    <Button variant="default" onClick={() => void save({})}>
      {words.t('thresholds.reset')}
    </Button>
  );
  return (
    <Section title={words.t('thresholds.title')}>
      <p className="dim">{words.t('thresholds.hint')}</p>
      <Form submitLabel={words.t('thresholds.save')} refusal={refusal} onSubmit={submit} actions={reset}>
        {rows.map(({ name, cells }) => (
          <div key={name} className="columns" role="group" aria-label={words.t(`figure.${name}`)}>
            <span className="dim">{words.t(`figure.${name}`)}</span>
            {cells.map(({ key, level, national, text, error }) => (
              <TextInput
                key={key}
                label={level}
                inputMode="numeric"
                placeholder={words.number(national)}
                error={error}
                value={text}
                onChange={(event) => draft.set({ [key]: event.currentTarget.value })}
              />
            ))}
          </div>
        ))}
      </Form>
    </Section>
  );
}
