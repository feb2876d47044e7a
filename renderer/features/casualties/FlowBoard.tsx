import { Button } from '@mantine/core';
import { useCallback, useState, type ReactNode } from 'react';
import { concerns, listByUrgency, withConcern, type BoardFilter } from '../../../shared/casualties/board';
import { casualtiesOf } from '../../../shared/casualties/casualty';
import { flowOf, stages, totalsOf, type Stage } from '../../../shared/casualties/flow';
import { categories, type CategoryCount } from '../../../shared/casualties/triage';
import { describeFigure } from '../../../shared/incidents/explanation';
import type { Incident } from '../../../shared/incidents/incident';
import type { State } from '../../../shared/record/entities';
import type { TextKey } from '../../../shared/text/catalogue';
import { MINUTE } from '../../../shared/text/dates';
import { describeSpan } from '../../../shared/text/durations';
import { useNow } from '../../app/clock';
import { useDraft } from '../../app/draft';
import { useSampled } from '../../app/record';
import { useWords } from '../../app/words';
import { Empty, Section, Stats, Swatch } from '../../ui/layout';
import { CasualtyTable } from './CasualtyTable';
import { RemindersDialog } from './RemindersDialog';

export const FLOW_FORM = 'flow';

const waitingStages: readonly Stage[] = ['collection', 'treatment', 'evacuation', 'in-transit'];

function titleOf(stage: Stage): TextKey {
  return stage === 'collection' || stage === 'treatment' || stage === 'evacuation' || stage === 'dead'
    ? `stage.${stage}`
    : `whereabouts.${stage}`;
}

export function FlowBoard({ incident: { id, figures } }: { incident: Incident }): ReactNode {
  const words = useWords();
  const { t } = words;
  const now = useNow(MINUTE / 2);
  const draft = useDraft<{ filter: BoardFilter }>(FLOW_FORM, { filter: {} });
  const [isSetting, setIsSetting] = useState(false);
  const { stage, category, concern } = draft.values.filter;
  // One reading gives every figure, so that they add up even while the record is changing.
  const read = useCallback(
    (state: State) => ({
      flow: flowOf(casualtiesOf(state, id), state),
      totals: totalsOf(state, id),
      concerned: concerns.map((name) => withConcern(state, id, name, now).length),
    }),
    [id, now],
  );
  const { flow, totals, concerned } = useSampled(read, 700);
  const listed = useSampled(
    useCallback(
      (state: State) => listByUrgency(state, id, { stage, category, concern }, now),
      [id, stage, category, concern, now],
    ),
    1000,
  );
  const pick = (filter: BoardFilter): void => draft.set({ filter });

  const cells = (count: CategoryCount, ofStage?: Stage): ReactNode =>
    [...categories, undefined].map((colour) => {
      const total = colour ? count[colour] : categories.reduce((sum, each) => sum + count[each], 0);
      return (
        <td key={colour ?? 'all'} data-zero={total === 0}>
          <button
            aria-pressed={!concern && stage === ofStage && category === colour}
            onClick={() => pick({ stage: ofStage, category: colour })}
          >
            {words.number(total)}
          </button>
        </td>
      );
    });

  return (
    <>
      <Section>
        <Stats
          figures={[
            [t('flow.estimated'), describeFigure(figures.injured, words)],
            [t('flow.tagged'), words.number(totals.living + totals.black)],
            [t('flow.transported'), words.number(totals.transported)],
          ]}
        />
        <table className="flow" aria-label={t('flow.title')}>
          <thead>
            <tr>
              <td />
              {categories.map((colour) => (
                <th key={colour}>
                  <Swatch colour={colour}>{t(`category.${colour}`)}</Swatch>
                </th>
              ))}
              <th>{t('flow.total')}</th>
              <th>{t('flow.longest')}</th>
            </tr>
          </thead>
          <tbody>
            {stages.map((each) => {
              const { earliest } = flow[each];
              return (
                <tr key={each}>
                  <th scope="row">{t(titleOf(each))}</th>
                  {cells(flow[each], each)}
                  <td>
                    {earliest &&
                      waitingStages.includes(each) &&
                      describeSpan(now - Date.parse(earliest), words)}
                  </td>
                </tr>
              );
            })}
          </tbody>
          <tfoot>
            <tr>
              <th scope="row">{t('flow.total')}</th>
              {cells(totals)}
              <td />
            </tr>
          </tfoot>
        </table>
      </Section>
      <Section fill>
        <div className="row">
          {concerns.map((name, index) => (
            <Button
              data-reads
              key={name}
              size="compact-xs"
              variant={concern === name ? 'filled' : 'default'}
              aria-pressed={concern === name}
              onClick={() => pick(concern === name ? {} : { concern: name })}
            >
              {`${t(`flow.${name}`)}: ${words.number(concerned[index] ?? 0)}`}
            </Button>
          ))}
          <span className="grow" />
          <button className="link" onClick={() => setIsSetting(true)}>
            {t('reminders.title')}
          </button>
        </div>
        {listed.length > 0 ? (
          <CasualtyTable casualties={listed} />
        ) : (
          <Empty>{t(totals.living + totals.black > 0 ? 'flow.nobody' : 'flow.empty')}</Empty>
        )}
      </Section>
      {isSetting && <RemindersDialog onClose={() => setIsSetting(false)} />}
    </>
  );
}
