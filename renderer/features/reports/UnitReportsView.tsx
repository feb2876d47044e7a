import { Button } from '@mantine/core';
import { useMemo, type ReactNode } from 'react';
import { describeFigures } from '../../../shared/incidents/explanation';
import type { Incident } from '../../../shared/incidents/incident';
import { consolidate, peopleFigures } from '../../../shared/reports/consolidate';
import { affectedTable, breakdownTable, figureCell } from '../../../shared/reports/figure-tables';
import { adoptUnitFigures, figuresToAdopt } from '../../../shared/reports/reporting';
import {
  reporterKey,
  reporterTitle,
  reportingUnits,
  standingReports,
} from '../../../shared/reports/unit-report';
import { unitReportPaper } from '../../../shared/reports/unit-report-paper';
import type { State } from '../../../shared/record/entities';
import { useSender } from '../../app/commands';
import { useDraft } from '../../app/draft';
import { useSampled, useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { PaperButton } from '../../paper/PaperView';
import { Empty, Section, Stats } from '../../ui/layout';
import { RefusalNote } from '../../ui/Note';
import { FigureTable } from './FigureTable';
import { UnitReportForm } from './UnitReportForm';

function Consolidation({ incident }: { incident: Incident }): ReactNode {
  const words = useWords();
  const { t } = words;
  const { send, refusal } = useSender();
  const select = useMemo(() => (state: State) => consolidate(state, incident.id), [incident.id]);
  const consolidated = useSampled(select, 250);
  const { areas, totals } = consolidated;
  const replaced = Object.fromEntries(
    peopleFigures.flatMap((name) =>
      name in figuresToAdopt(incident, consolidated) ? [[name, incident.figures[name] ?? null]] : [],
    ),
  );
  return (
    <Section title={t('source.consolidated')}>
      <Stats figures={peopleFigures.map((name) => [t(`item.${name}`), figureCell(totals[name], words)])} />
      {Object.keys(replaced).length > 0 && (
        <div className="row">
          <span className="grow dim">
            {t('unitReport.against', { figures: describeFigures(replaced, words) })}
          </span>
          <Button onClick={() => void send(adoptUnitFigures, { incidentId: incident.id })}>
            {t('unitReport.adopt')}
          </Button>
        </div>
      )}
      <RefusalNote refusal={refusal} />
      {totals.injured !== null && (
        <FigureTable caption={t('sitrep.reportedBreakdown')} table={breakdownTable(areas, words)} />
      )}
      {affectedTable(consolidated, words).map((table) => (
        <FigureTable key="affected" caption={t('item.affected')} table={table} />
      ))}
      <p className="dim">{t('unitReport.sumRule')}</p>
    </Section>
  );
}

export function UnitReportsView({ incident }: { incident: Incident }): ReactNode {
  const words = useWords();
  const { t } = words;
  const standing = useSelect((state) => standingReports(state, incident.id));
  const view = useDraft<{ writing: string | null }>(`unit-report/${incident.id}`, { writing: null });
  const { writing } = view.values;
  if (writing !== null) {
    const updated = standing.find((report) => reporterKey(report) === writing);
    return (
      <Section title={t('unitReport.formTitle')}>
        <UnitReportForm incident={incident} standing={standing} updated={updated} onDone={view.clear} />
      </Section>
    );
  }

  const silent = reportingUnits.filter((unit) => !standing.some((report) => report.unit === unit));
  return (
    <>
      {standing.length > 0 && <Consolidation incident={incident} />}
      <Section
        title={t('unitReport.standing')}
        action={<Button onClick={() => view.set({ writing: 'new' })}>{t('unitReport.new')}</Button>}
      >
        {standing.length === 0 && <Empty>{t('unitReport.none')}</Empty>}
        <ul>
          {standing.map((report) => (
            <li key={report.id} className="list-row">
              <div className="grow">
                <div className="clip">{reporterTitle(report, words)}</div>
                <div className="dim clip">
                  {words.dateTime(report.at)} · <bdi>{report.author}</bdi>
                </div>
              </div>
              <Button variant="default" onClick={() => view.set({ writing: reporterKey(report) })}>
                {t('unitReport.update')}
              </Button>
              <PaperButton
                fileName={`report-${report.unit}`}
                make={(reader) => unitReportPaper(report, incident, reader)}
              />
            </li>
          ))}
        </ul>
        {standing.length > 0 && silent.length > 0 && (
          <p className="dim">
            {t('unitReport.silent', { units: words.list(silent.map((unit) => t(`reportingUnit.${unit}`))) })}
          </p>
        )}
      </Section>
    </>
  );
}
