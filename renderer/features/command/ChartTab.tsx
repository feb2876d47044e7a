import './command.css';
import { Button, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { placeKind, placesOf, placeTitle } from '../../../shared/casualties/place';
import { closeChart } from '../../../shared/command/chart-commands';
import { chartPaper, heldTerm, ownChartTitle } from '../../../shared/command/papers';
import { positions, type Position } from '../../../shared/command/positions';
import { chartsOf, postEquipment, type Chart } from '../../../shared/command/posts';
import type { Incident } from '../../../shared/incidents/incident';
import { MINUTE, toInstant } from '../../../shared/text/dates';
import { hostNow } from '../../app/clock';
import { useDraft } from '../../app/draft';
import { currentState, useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { PaperButton } from '../../paper/PaperView';
import { Choice } from '../../ui/Choice';
import { Confirm } from '../../ui/Confirm';
import { Section } from '../../ui/layout';
import { Note } from '../../ui/Note';
import { useTypedInstant } from '../../ui/typed-values';
import { WithIncident } from '../incidents/WithIncident';
import { AssignDialog } from './AssignDialog';
import { ChartDialog } from './ChartDialog';
import { chartFigure, OrgChart } from './OrgChart';

function ChartDetails({ chart, onEdit }: { chart: Chart; onEdit(): void }): ReactNode {
  const words = useWords();
  const { t } = words;
  const marker = useSelect((state) => state.get(placeKind, chart.placeId ?? ''));
  const place = chart.place || (marker && !marker.removed && placeTitle(marker, words));
  const lacking = postEquipment.filter((item) => !chart.equipment.includes(item));
  const facts = [
    chart.area && `${t('ics.area')}: ${chart.area}`,
    place && `${t('ics.place')}: ${place}`,
    chart.tier === 'post' &&
      t('ics.equipped', { present: chart.equipment.length, total: postEquipment.length }),
  ];
  return (
    <div className="row">
      <div className="grow dim prose">
        <p>{facts.filter(Boolean).join(' | ')}</p>
        {chart.tier === 'post' && lacking.length > 0 && (
          <p>{t('ics.lacks', { items: words.list(lacking.map((item) => t(`ics.kit.${item}`))) })}</p>
        )}
      </div>
      {!chart.closedAt && (
        <>
          <Button variant="default" onClick={onEdit}>
            {t('ics.editChart')}
          </Button>
          <Confirm
            label={t('ics.closeChart')}
            question={t('ics.closeQuestion', { name: chart.name })}
            act={(send) => send(closeChart, { incidentId: chart.incidentId, chartId: chart.id })}
          />
        </>
      )}
    </div>
  );
}

function Charts({ incident: { id: incidentId, endedAt } }: { incident: Incident }): ReactNode {
  const words = useWords();
  const { t } = words;
  const chosen = useDraft(`ics-view/${incidentId}`, { chartId: '' });
  const [typedTime, setTypedTime] = useState('');
  const [position, setPosition] = useState<Position>();
  const [edited, setEdited] = useState<Partial<Chart>>();
  const charts = useSelect((state) => chartsOf(state, incidentId));
  const ownTitle = useSelect((state) => ownChartTitle(state, words));
  const uncharted = useSelect((state) =>
    placesOf(state, incidentId).find(
      ({ id, type }) => type === 'command-post' && !charts.some(({ placeId }) => placeId === id),
    ),
  );
  const chart = charts.find(({ id }) => id === chosen.values.chartId);
  const past = useTypedInstant(typedTime);
  // A typed time means the whole of that minute.
  const view = {
    incidentId,
    chartId: chart?.id,
    at: past.value && toInstant(Date.parse(past.value) + MINUTE - 1),
  };
  const filled = useSelect((state) => positions.filter((each) => heldTerm(state, view, each)).length);

  function titleOf(chartId: string): string {
    const other = charts.find(({ id }) => id === chartId);
    if (!other) return ownTitle;
    return `${t(`ics.tier.${other.tier}`)}: ${other.name}${other.closedAt ? ` (${t('ics.closed')})` : ''}`;
  }

  return (
    <Section>
      <div className="row ics-tools">
        <div className="grow">
          <Choice
            label={t('ics.chart')}
            value={chart?.id ?? ''}
            options={['', ...charts.map(({ id }) => id)]}
            titleOf={titleOf}
            onChange={(chartId) => chosen.set({ chartId })}
          />
        </div>
        <TextInput
          w={140}
          label={t('ics.asAt')}
          placeholder={t('ics.asAtHint')}
          error={Boolean(past.error)}
          value={typedTime}
          onChange={(event) => setTypedTime(event.currentTarget.value)}
        />
        <Button variant="default" onClick={() => setEdited({})}>
          {t('ics.addChart')}
        </Button>
        <PaperButton
          fileName="ics-chart"
          make={(paper) =>
            chartPaper(currentState(), view, chartFigure(currentState(), view, paper), hostNow(), paper)
          }
        />
      </div>
      {typedTime.trim() !== '' && (
        <Note
          tone="warning"
          action={
            <button className="link whole" onClick={() => setTypedTime('')}>
              {t('ics.backToNow')}
            </button>
          }
        >
          {past.value ? t('ics.past', { time: words.dateTime(past.value) }) : past.error}
        </Note>
      )}
      {chart && <ChartDetails chart={chart} onEdit={() => setEdited(chart)} />}
      <b>{t('ics.filled', { filled, total: positions.length })}</b>
      <OrgChart view={view} onOpen={view.at ? undefined : setPosition} />
      {uncharted && !endedAt && (
        <Note
          action={
            <button
              className="link whole"
              onClick={() => setEdited({ name: placeTitle(uncharted, words), placeId: uncharted.id })}
            >
              {t('ics.giveChart')}
            </button>
          }
        >
          {t('ics.unchartedPost', { place: placeTitle(uncharted, words) })}
        </Note>
      )}
      {position && (
        <AssignDialog
          seat={{ incidentId, chartId: chart?.id, position }}
          onClose={() => setPosition(undefined)}
        />
      )}
      {edited && (
        <ChartDialog
          incidentId={incidentId}
          chart={chart && chart.id === edited.id ? chart : edited}
          onAdded={(chartId) => chosen.set({ chartId })}
          onClose={() => setEdited(undefined)}
        />
      )}
    </Section>
  );
}

export function ChartTab(): ReactNode {
  return <WithIncident>{(incident) => <Charts incident={incident} />}</WithIncident>;
}
