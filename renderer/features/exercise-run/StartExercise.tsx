import { Button, TextInput } from '@mantine/core';
import { IconPlayerPlay } from '@tabler/icons-react';
import { useMemo, useState, type ReactNode } from 'react';
import { fleetSources, type FleetSource } from '../../../shared/exercises/exercise';
import { readText, type Scenario } from '../../../shared/exercises/scenario';
import type { RecordName } from '../../../shared/record/live';
import { useDraft } from '../../app/draft';
import { useWords } from '../../app/words';
import { Segments } from '../../ui/Choice';
import { Dialog, Form } from '../../ui/Form';
import { Note } from '../../ui/Note';
import { readNumber, typedNumber } from '../../ui/typed-values';
import { enterExercise } from './enter';
import { useExerciseRequest } from './use-request';

const SEEDS = { min: 0, max: 2 ** 32 - 1, isWhole: true };

function StartForm({ scenario, onClose }: { scenario: Scenario; onClose(): void }): ReactNode {
  const words = useWords();
  const { t } = words;
  const { ask, isBusy, refusal } = useExerciseRequest();
  const draft = useDraft(`exercise/start/${scenario.id}`, {
    fleet: 'sample' as FleetSource,
    seed: typedNumber(scenario.seed, words),
  });
  const { fleet } = draft.values;
  const seed = readNumber(draft.values.seed, SEEDS, words);
  // Asking again for the same, after no answer, gives the same exercise.
  const wanted = useMemo(() => ({ id: crypto.randomUUID(), fleet, seed: seed.value }), [fleet, seed.value]);

  async function start(): Promise<void> {
    if (seed.error) return;
    const answer = await ask<{ record: RecordName }>('POST', '', { ...wanted, scenario });
    if (!answer) return;
    draft.clear();
    enterExercise(answer.record, 'controller');
  }

  return (
    <Dialog title={readText(scenario.title, words)} onClose={onClose}>
      <Form submitLabel={t('run.create')} refusal={refusal} onSubmit={start} onCancel={onClose}>
        <p>{t('run.createHint')}</p>
        <Segments
          label={t('run.fleet')}
          value={fleet}
          options={fleetSources}
          titleOf={(source) => t(`run.fleet.${source}`)}
          onChange={(source) => draft.set({ fleet: source })}
        />
        <p className="dim">{t(`run.fleetHint.${fleet}`)}</p>
        <TextInput label={t('run.seed')} inputMode="numeric" error={seed.error} {...draft.field('seed')} />
        <p className="dim">{t('run.seedHint')}</p>
        {isBusy && <Note>{t('run.creating')}</Note>}
      </Form>
    </Dialog>
  );
}

/** Makes an exercise of a scenario, and turns this window into its controller's. */
export function StartExercise({ scenario }: { scenario: Scenario }): ReactNode {
  const { t } = useWords();
  const [isOpen, setIsOpen] = useState(false);
  return (
    <>
      <Button leftSection={<IconPlayerPlay size={14} />} onClick={() => setIsOpen(true)}>
        {t('run.new')}
      </Button>
      {isOpen && <StartForm scenario={scenario} onClose={() => setIsOpen(false)} />}
    </>
  );
}
