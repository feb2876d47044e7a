import './reports.css';
import { Button } from '@mantine/core';
import { IconPencil, IconPrinter } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import type { Incident } from '../../../shared/incidents/incident';
import { sitrepsOf, type Sitrep } from '../../../shared/reports/sitrep';
import { useDraft } from '../../app/draft';
import { useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { Choice } from '../../ui/Choice';
import { Empty, PanelHead, Section } from '../../ui/layout';
import { Printable } from '../../ui/Printable';
import { WithIncident } from '../incidents/WithIncident';
import { SitrepForm } from './SitrepForm';
import { SitrepSheet } from './SitrepSheet';

function Reports({ incident }: { incident: Incident }): ReactNode {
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
      <>
        <PanelHead
          title={t('sitrep.numbered', { number: corrected?.number ?? nextNumber })}
          detail={t('sitrep.formTitle')}
        />
        <Section>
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
      </>
    );
  }

  function titleOf(id: string): string {
    const { number, version, issuedAt } = sitreps.find((sitrep) => sitrep.id === id) as Sitrep;
    return [
      t('sitrep.numbered', { number }),
      version > 1 && t('sitrep.version', { version }),
      words.dateTime(issuedAt),
    ]
      .filter(Boolean)
      .join(' · ');
  }

  return (
    <>
      <PanelHead title={t('sitrep.title')}>
        <Button leftSection={<IconPencil size={14} />} onClick={() => view.set({ writing: 'new' })}>
          {t('sitrep.write', { number: nextNumber })}
        </Button>
      </PanelHead>
      <Section>
        {!shown && <Empty>{t('sitrep.none')}</Empty>}
        {shown && (
          <>
            <div className="row">
              <div className="grow">
                <Choice
                  hideLabel
                  label={t('sitrep.title')}
                  value={shown.id}
                  options={sitreps.map(({ id }) => id).reverse()}
                  titleOf={titleOf}
                  onChange={setChosenId}
                />
              </div>
              <Button variant="default" onClick={() => view.set({ writing: shown.number })}>
                {t('sitrep.correct')}
              </Button>
              <Button
                variant="default"
                leftSection={<IconPrinter size={14} />}
                onClick={() => window.print()}
              >
                {t('sitrep.print')}
              </Button>
            </div>
            <Printable>
              <SitrepSheet
                sitrep={shown}
                incident={incident}
                isSuperseded={newestVersionOf(shown.number) !== shown}
              />
            </Printable>
          </>
        )}
      </Section>
    </>
  );
}

export function ReportsPanel(): ReactNode {
  return <WithIncident>{(incident) => <Reports incident={incident} />}</WithIncident>;
}
