import { Button } from '@mantine/core';
import { IconPencil } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import type { Incident } from '../../../shared/incidents/incident';
import { sitrepsOf, type Sitrep } from '../../../shared/reports/sitrep';
import { useDraft } from '../../app/draft';
import { useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { Choice } from '../../ui/Choice';
import { Empty, Section } from '../../ui/layout';
import { Interval } from './Interval';
import { IssuedSitrep } from './IssuedSitrep';
import { SitrepForm } from './SitrepForm';

export function SitrepView({ incident }: { incident: Incident }): ReactNode {
  const words = useWords();
  const { t } = words;
  const sitreps = useSelect((state) => sitrepsOf(state, incident.id));
  const view = useDraft<{ writing: number | 'new' | null }>(`sitrep/${incident.id}`, { writing: null });
  const [chosenId, setChosenId] = useState<string>();
  const { writing } = view.values;
  const latest = sitreps.at(-1);
  const shown = sitreps.find(({ id }) => id === chosenId) ?? latest;
  const newestVersionOf = (number: unknown): Sitrep | undefined =>
    sitreps.findLast((sitrep) => sitrep.number === number);
  const nextNumber = (latest?.number ?? 0) + 1;

  if (writing !== null) {
    const corrected = newestVersionOf(writing);
    return (
      <Section title={t('sitrep.numbered', { number: corrected?.number ?? nextNumber })}>
        <SitrepForm
          incident={incident}
          previous={latest}
          corrected={corrected}
          onDone={(issuedId) => {
            view.clear();
            setChosenId(issuedId);
          }}
        />
      </Section>
    );
  }

  function titleOf(id: string): string {
    const { number, version, issuedAt, approval } = sitreps.find((sitrep) => sitrep.id === id) as Sitrep;
    return [
      t('sitrep.numbered', { number }),
      version > 1 && t('sitrep.version', { version }),
      words.dateTime(issuedAt),
      approval && t('sitrep.isApproved'),
    ]
      .filter(Boolean)
      .join(' · ');
  }

  return (
    <Section>
      <Interval incident={incident}>
        <Button leftSection={<IconPencil size={14} />} onClick={() => view.set({ writing: 'new' })}>
          {t('sitrep.write', { number: nextNumber })}
        </Button>
      </Interval>
      {!shown && <Empty>{t('sitrep.none')}</Empty>}
      {shown && (
        <>
          <Choice
            hideLabel
            label={t('sitrep.choose')}
            value={shown.id}
            options={sitreps.map(({ id }) => id).reverse()}
            titleOf={titleOf}
            onChange={setChosenId}
          />
          <IssuedSitrep
            key={shown.id}
            shown={{ sitrep: shown, incident, isSuperseded: newestVersionOf(shown.number) !== shown }}
            onCorrect={() => view.set({ writing: shown.number })}
          />
        </>
      )}
    </Section>
  );
}
