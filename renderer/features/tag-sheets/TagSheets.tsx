import { Button, TextInput } from '@mantine/core';
import { IconPrinter } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { findByTag, normalizeTag } from '../../../shared/casualties/tags';
import type { Incident } from '../../../shared/incidents/incident';
import { useDraft } from '../../app/draft';
import { useSelect, useSetup } from '../../app/record';
import { useWords } from '../../app/words';
import { Section } from '../../ui/layout';
import { readNumber, typedNumber } from '../../ui/typed-values';
import { PaperTag } from './PaperTag';
import './tag-sheets.css';

const TAGS_PER_SHEET = 4;
const MOST_TAGS = 400;

function unusedNumbers(first: number, count: number, isInUse: (number: number) => boolean): number[] {
  const numbers: number[] = [];
  for (let number = first; numbers.length < count; number += 1) if (!isInUse(number)) numbers.push(number);
  return numbers;
}

export function TagSheets({ incident }: { incident: Incident }): ReactNode {
  const words = useWords();
  const { t } = words;
  const { mode } = useSetup();
  const draft = useDraft('tag-sheets', {
    prefix: '',
    first: typedNumber(101, words),
    count: typedNumber(40, words),
  });
  const prefix = normalizeTag(draft.values.prefix);
  const isPrefixGood = /^([A-Z\d][A-Z\d-]{0,5})?$/.test(prefix);
  const whole = (text: string, max: number) =>
    readNumber(text.trim() || '0', { min: 1, max, isWhole: true }, words);
  const [first, count] = [whole(draft.values.first, 999_999), whole(draft.values.count, MOST_TAGS)];
  const numbers = useSelect((state) =>
    isPrefixGood && first.value && count.value
      ? unusedNumbers(first.value, count.value, (number) => !!findByTag(state, incident.id, prefix + number))
      : [],
  );
  const next = (numbers.at(-1) ?? 0) + 1;
  const skipped = next - (first.value ?? 0) - numbers.length;
  const sheets = Array.from({ length: Math.ceil(numbers.length / TAGS_PER_SHEET) }, (_, sheet) => (
    <div key={sheet} className="tag-sheet" dir="rtl">
      {numbers.slice(sheet * TAGS_PER_SHEET, (sheet + 1) * TAGS_PER_SHEET).map((number) => (
        <PaperTag key={number} tag={prefix + number} mode={mode} />
      ))}
    </div>
  ));
  // Isolated, so that a Latin tag keeps its order in a Persian sentence.
  const quoted = (number = 0): string => `\u2066${prefix}${number}\u2069`;

  return (
    <>
      <Section>
        <div className="tag-form">
          <TextInput
            label={t('tags.prefix')}
            dir="ltr"
            error={!isPrefixGood && t('tags.badPrefix')}
            {...draft.field('prefix')}
          />
          <TextInput
            label={t('tags.first')}
            inputMode="numeric"
            error={first.error}
            {...draft.field('first')}
          />
          <TextInput
            label={t('tags.count')}
            inputMode="numeric"
            error={count.error}
            {...draft.field('count')}
          />
        </div>
        {numbers.length > 0 && (
          <p role="status">
            {t('tags.summary', { first: quoted(numbers[0]), last: quoted(next - 1), sheets: sheets.length })}{' '}
            {skipped > 0 && t('tags.skipped', { total: skipped })}
          </p>
        )}
        <div className="row">
          <Button
            disabled={numbers.length === 0}
            leftSection={<IconPrinter size={16} aria-hidden />}
            onClick={() => window.print()}
          >
            {t('tags.print')}
          </Button>
          <Button
            variant="default"
            disabled={numbers.length === 0}
            onClick={() => draft.set({ first: typedNumber(next, words) })}
          >
            {t('tags.next')}
          </Button>
        </div>
        <p className="dim">{t('tags.hint')}</p>
      </Section>
      {numbers.length > 0 && (
        <Section title={t('tags.preview')}>
          <div className="tag-preview">{sheets[0]}</div>
          {createPortal(<div className="print-only">{sheets}</div>, document.body)}
        </Section>
      )}
    </>
  );
}
