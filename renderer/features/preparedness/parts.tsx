import { ActionIcon } from '@mantine/core';
import { IconChevronLeft, IconChevronRight } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { dayAt } from '../../../shared/callout/days';
import type { Standing } from '../../../shared/preparedness/calendar';
import type { Reading } from '../../../shared/preparedness/listings';
import type { Sheet } from '../../../shared/preparedness/papers';
import { showYear, yearOf } from '../../../shared/preparedness/years';
import type { TextKey } from '../../../shared/text/catalogue';
import { MINUTE } from '../../../shared/text/dates';
import { useNow } from '../../app/clock';
import { useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { PaperButton } from '../../paper/PaperView';
import { Standing as WithIcon, useWholeRecord, type Tone } from '../response/EntryList';

export function useToday(): string {
  const now = useNow(MINUTE);
  return useSelect((state) => dayAt(state, now));
}

export const useReading = (): Reading => ({ state: useWholeRecord(), today: useToday(), words: useWords() });

const tones: Record<Standing, Tone> = {
  overdue: 'bad',
  due: 'under-way',
  later: 'open',
  done: 'done',
  unrecorded: 'not-needed',
};

export function Marked({ standing, children }: { standing: Standing; children: ReactNode }): ReactNode {
  return <WithIcon tone={tones[standing]}>{children}</WithIcon>;
}

/** A tab's first line: its controls, then its paper. */
export function Toolbar({
  reading,
  sheet,
  name,
  children,
}: {
  reading: Reading;
  sheet: Sheet;
  name: TextKey;
  children?: ReactNode;
}): ReactNode {
  return (
    <div className="prep-toolbar row wrapping">
      {children}
      <span className="grow" />
      <PaperButton fileName={reading.words.t(name)} make={(words) => sheet({ ...reading, words })} />
    </div>
  );
}

/** The Jalali year in view, and the control that changes it. */
export function useYear({ today, words }: Reading, mostAhead = 0): [year: number, control: ReactNode] {
  const [offset, setOffset] = useState(0);
  const year = yearOf(today) + offset;
  const [Back, On] =
    words.language === 'fa' ? [IconChevronRight, IconChevronLeft] : [IconChevronLeft, IconChevronRight];
  return [
    year,
    <div key="year" className="row">
      <ActionIcon
        variant="default"
        aria-label={words.t('prep.yearBefore')}
        onClick={() => setOffset(offset - 1)}
      >
        <Back size={16} />
      </ActionIcon>
      <b aria-live="polite">{words.t('prep.year', { year: showYear(year, words) })}</b>
      <ActionIcon
        variant="default"
        aria-label={words.t('prep.yearAfter')}
        disabled={offset >= mostAhead}
        onClick={() => setOffset(offset + 1)}
      >
        <On size={16} />
      </ActionIcon>
    </div>,
  ];
}
