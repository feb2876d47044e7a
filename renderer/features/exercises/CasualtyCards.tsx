import { Button, TextInput } from '@mantine/core';
import { IconPrinter } from '@tabler/icons-react';
import { useMemo, useState, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import type { Scenario } from '../../../shared/exercises/scenario';
import { victimsOf, type Victim } from '../../../shared/exercises/victims';
import { directionOf, languages, type Language } from '../../../shared/text/language';
import { useDraft } from '../../app/draft';
import { useWords } from '../../app/words';
import { Segments } from '../../ui/Choice';
import { readNumber } from '../../ui/typed-values';
import { languageNames } from '../centre/language-names';
import { CasualtyCard } from './CasualtyCard';
import '../tag-sheets/tag-sheets.css';
import './casualty-cards.css';

const CARDS_PER_SHEET = 8;
const MOST_CARDS = 400;
/** With more than this, only the cards that players triage are offered at first. */
const FEW_CARDS = 100;

function usualRange(victims: readonly Victim[]): { first: string; last: string } {
  const triaged = victims.filter(({ triagedBy }) => triagedBy === 'players');
  const offered = victims.length > FEW_CARDS && triaged.length > 0 ? triaged : victims;
  const first = Number(offered[0]?.tag);
  return {
    first: String(first),
    last: String(Math.min(Number(offered.at(-1)?.tag), first + MOST_CARDS - 1)),
  };
}

export function CasualtyCards({ scenario, seed }: { scenario: Scenario; seed: number }): ReactNode {
  const words = useWords();
  const { t } = words;
  const [language, setLanguage] = useState<Language>();
  const cardWords = useWords(language);
  const victims = useMemo(() => victimsOf(scenario, seed), [scenario, seed]);
  const draft = useDraft(`casualty-cards/${scenario.id}`, usualRange(victims));
  const [lowest, highest] = [Number(victims[0]?.tag), Number(victims.at(-1)?.tag)];
  const read = (text: string, min: number, max: number) =>
    readNumber(text.trim() || '0', { min, max, isWhole: true }, words);
  const first = read(draft.values.first, lowest, highest);
  const from = first.value ?? lowest;
  const last = read(draft.values.last, from, Math.min(highest, from + MOST_CARDS - 1));
  const chosen = first.value && last.value ? victims.slice(from - lowest, last.value - lowest + 1) : [];
  const sheets = Array.from({ length: Math.ceil(chosen.length / CARDS_PER_SHEET) }, (_, sheet) => (
    <div
      key={sheet}
      className="casualty-cards"
      lang={cardWords.language}
      dir={directionOf(cardWords.language)}
    >
      {chosen.slice(sheet * CARDS_PER_SHEET, (sheet + 1) * CARDS_PER_SHEET).map((victim) => (
        <CasualtyCard key={victim.tag} victim={victim} seed={seed} words={cardWords} />
      ))}
    </div>
  ));

  return (
    <>
      <div className="row wrapping casualty-cards-range">
        <TextInput
          label={t('cards.first')}
          inputMode="numeric"
          error={first.error}
          {...draft.field('first')}
        />
        <TextInput label={t('cards.last')} inputMode="numeric" error={last.error} {...draft.field('last')} />
      </div>
      <div className="row wrapping">
        <p role="status" className="grow">
          {t('cards.summary', { cards: chosen.length, total: victims.length, sheets: sheets.length })}
        </p>
        <Segments
          hideLabel
          label={t('paper.language')}
          value={cardWords.language}
          options={languages}
          titleOf={(option) => languageNames[option]}
          onChange={(option) => setLanguage(option)}
        />
        <Button
          variant="default"
          disabled={chosen.length === 0}
          leftSection={<IconPrinter size={14} aria-hidden />}
          onClick={() => window.print()}
        >
          {t('sitrep.print')}
        </Button>
      </div>
      <div className="tag-preview">{sheets[0]}</div>
      {createPortal(<div className="print-only">{sheets}</div>, document.body)}
    </>
  );
}
