import { Button, TextInput } from '@mantine/core';
import { IconPrinter } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { scriptOf } from '../../../shared/exercises/exercise';
import { facilitatorGuide } from '../../../shared/exercises/papers';
import type { Scenario } from '../../../shared/exercises/scenario';
import { casualtiesIn } from '../../../shared/exercises/timeline';
import { useDraft } from '../../app/draft';
import { useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { PaperView } from '../../paper/PaperView';
import { Dialog } from '../../ui/Form';
import { readNumber, typedNumber } from '../../ui/typed-values';
import { CasualtyCards } from './CasualtyCards';

const titles = { guide: 'guide.title', cards: 'cards.title' } as const;
type Print = keyof typeof titles;
const SEEDS = { min: 0, max: 2 ** 32 - 1, isWhole: true };

function Printing({ print, scenario }: { print: Print; scenario: Scenario }): ReactNode {
  const words = useWords();
  const draft = useDraft(`scenario-prints/${scenario.id}`, { seed: '' });
  // Inside a run, the cards must be of the casualties who are in it.
  const running = useSelect(scriptOf);
  const usual = running?.scenario.id === scenario.id ? running.seed : scenario.seed;
  const { value: seed = usual, error } = readNumber(draft.values.seed, SEEDS, words);
  return (
    <div className="stack">
      <TextInput
        label={words.t('prints.seed')}
        description={words.t('prints.seedHint')}
        placeholder={typedNumber(usual, words)}
        inputMode="numeric"
        error={error}
        {...draft.field('seed')}
      />
      {!error && print === 'cards' && <CasualtyCards scenario={scenario} seed={seed} />}
      {!error && print === 'guide' && (
        <PaperView
          fileName={`${scenario.id}-guide`}
          make={(reader) => facilitatorGuide(scenario, seed, reader)}
        />
      )}
    </div>
  );
}

/** Buttons for what a facilitator takes into the room. */
export function ScenarioPrints({ scenario }: { scenario: Scenario }): ReactNode {
  const { t } = useWords();
  const [shown, setShown] = useState<Print>();
  const prints: Print[] = casualtiesIn(scenario) > 0 ? ['guide', 'cards'] : ['guide'];
  return (
    <>
      {prints.map((print) => (
        <Button
          key={print}
          variant="default"
          leftSection={<IconPrinter size={14} aria-hidden />}
          onClick={() => setShown(print)}
        >
          {t(titles[print])}
        </Button>
      ))}
      {shown && (
        <Dialog size={820} title={t(titles[shown])} onClose={() => setShown(undefined)}>
          <Printing print={shown} scenario={scenario} />
        </Dialog>
      )}
    </>
  );
}
