import { Button } from '@mantine/core';
import { useEffect, useState, type ReactNode } from 'react';
import { scenesOf, sceneTitle } from '../../../shared/casualties/scene';
import { acceptPlan } from '../../../shared/distribution/make-loads';
import { totalOf } from '../../../shared/distribution/places';
import { orderOf, type Plan, type PlannedLoad } from '../../../shared/distribution/plan';
import { hospitalKind } from '../../../shared/fleet/hospital';
import type { Incident } from '../../../shared/incidents/incident';
import { useSender } from '../../app/commands';
import { useDraft } from '../../app/draft';
import { currentState, useIsReplaying, useSelect } from '../../app/record';
import { useFetched } from '../../app/use-fetched';
import { useWords } from '../../app/words';
import { showOnMap } from '../../map/map-store';
import { Choice } from '../../ui/Choice';
import { Empty, Section } from '../../ui/layout';
import { Note, RefusalNote } from '../../ui/Note';
import { showTab } from '../../ui/Tabbed';
import { NewLoadDialog, type Proposal } from './LoadDialogs';
import { Colours, nameOfHospital } from './parts';
import { LeftWaitingList, PlannedLoadRow } from './PlanRows';
import { useTransportView } from './view';

const reaches = ['30', '60', '120', '240', '100000'] as const;
const MOST_NAMES = 3;

function Exclusions({ excluded }: Pick<Plan, 'excluded'>): ReactNode {
  const words = useWords();
  return (['damaged', 'diversion', 'unreported', 'far'] as const).map((why) => {
    const ids = excluded[why];
    const names = ids.slice(0, MOST_NAMES).map((id) => nameOfHospital(id, words));
    if (ids.length > MOST_NAMES) names.push(words.t('transport.more', { total: ids.length - MOST_NAMES }));
    return (
      ids.length > 0 && (
        <p key={why} className="dim">
          {words.t(`excluded.${why}`, { hospitals: words.list(names) })}
        </p>
      )
    );
  });
}

/** The map is framed once, when there is first something to show; after that it is the operator's. */
function usePlanOnMap(incidentId: string, routes: Plan['routes'] | undefined): void {
  const hasRoutes = Boolean(routes?.length);
  useEffect(() => {
    useTransportView.setState({ routes: routes ?? null });
    return () => useTransportView.setState({ routes: null });
  }, [routes]);
  useEffect(() => {
    if (!hasRoutes) return;
    const state = currentState();
    const hospitals = useTransportView
      .getState()
      .routes?.flatMap(({ hospitalId }) => state.get(hospitalKind, hospitalId) ?? []);
    showOnMap({ points: [...scenesOf(state, incidentId), ...(hospitals ?? [])], maxZoom: 13 });
  }, [hasRoutes, incidentId]);
}

export function PlanView({ incident }: { incident: Incident }): ReactNode {
  const { t } = useWords();
  if (!useIsReplaying()) return <PresentPlan incident={incident} />;
  return (
    <Section>
      <Empty>{t('replay.noPlan')}</Empty>
    </Section>
  );
}

function PresentPlan({ incident }: { incident: Incident }): ReactNode {
  const words = useWords();
  const { t } = words;
  const { send, refusal } = useSender();
  const draft = useDraft<{ within: (typeof reaches)[number] }>(`plan/${incident.id}`, { within: '120' });
  const plan = useFetched<Plan>(
    `/plan?incidentId=${encodeURIComponent(incident.id)}&within=${draft.values.within}`,
    400,
  );
  const scenes = useSelect((state) => scenesOf(state, incident.id));
  const [proposal, setProposal] = useState<Proposal>();
  // Until the next plan comes, the one on screen still lists what was just accepted.
  const [spent, setSpent] = useState<readonly PlannedLoad[]>([]);
  usePlanOnMap(incident.id, plan?.routes);
  if (!plan)
    return (
      <Section>
        <Empty>{t('plan.working')}</Empty>
      </Section>
    );

  const loads = plan.loads.filter((load) => !spent.includes(load));
  const reds = loads.filter(({ colour }) => colour === 'red');
  const [placed, unplaced] = [totalOf(plan.placed), totalOf(plan.unplaced)];
  const later = placed - plan.loads.reduce((sum, { casualties }) => sum + casualties.length, 0);
  const fromScene = (sceneId: string): string =>
    scenes.length > 1
      ? t('transport.from', {
          scene: sceneTitle(
            scenes.find(({ id }) => id === sceneId),
            words,
          ),
        })
      : '';
  async function accept(chosen: PlannedLoad[]): Promise<void> {
    if (await send(acceptPlan, { loads: chosen.map(orderOf) })) setSpent((before) => [...before, ...chosen]);
  }

  return (
    <>
      <Section>
        <div className="wrap-row">
          <b className="grow" role="status">
            {placed + unplaced > 0
              ? t('plan.summary', { placed, total: placed + unplaced })
              : t('plan.nobody')}
          </b>
          <Choice
            hideLabel
            label={t('plan.reach')}
            value={draft.values.within}
            options={reaches}
            titleOf={(within) =>
              within === reaches[4] ? t('plan.anyDistance') : t('plan.within', { minutes: Number(within) })
            }
            onChange={(within) => draft.set({ within })}
          />
          {reds.length > 0 && reds.length < loads.length && (
            <Button variant="default" onClick={() => void accept(reds)}>
              {t('plan.acceptReds')}
            </Button>
          )}
          {loads.length > 0 && <Button onClick={() => void accept(loads)}>{t('plan.acceptAll')}</Button>}
        </div>
        <Exclusions excluded={plan.excluded} />
        {refusal && <Note tone="warning">{t('plan.refused')}</Note>}
        <RefusalNote refusal={refusal} />
        {spent.length > 0 && (
          <Note
            action={
              <button className="link" onClick={() => showTab('transport.title', 'load.title')}>
                {t('plan.toVehicles')}
              </button>
            }
          >
            {t('plan.accepted', { total: spent.length })}
          </Note>
        )}
        {placed + unplaced === 0 && <Empty>{t('plan.nobodyHint')}</Empty>}
      </Section>
      {unplaced > 0 && (
        <Section
          title={t('plan.left')}
          action={
            <span className="row">
              <Colours places={plan.unplaced} />
            </span>
          }
        >
          <LeftWaitingList plan={plan} fromScene={fromScene} onPropose={setProposal} />
        </Section>
      )}
      {loads.length > 0 && (
        <Section
          title={t('plan.loads')}
          action={
            <span className="row">
              <Colours places={plan.placed} />
            </span>
          }
        >
          <ul>
            {loads.map((load) => (
              <PlannedLoadRow
                key={load.casualties[0]?.id}
                load={load}
                from={fromScene(load.sceneId)}
                onAccept={() => void accept([load])}
                onChange={() => setProposal({ ...orderOf(load), sceneId: load.sceneId })}
              />
            ))}
          </ul>
          {later > 0 && <p>{t('plan.later', { total: later })}</p>}
          <p className="dim">{t('plan.advice')}</p>
        </Section>
      )}
      {proposal && (
        <NewLoadDialog incidentId={incident.id} proposal={proposal} onClose={() => setProposal(undefined)} />
      )}
    </>
  );
}
