import { useEffect, type ReactNode } from 'react';
import { callKind } from '../../../shared/calls/call';
import { missionKind, type Mission } from '../../../shared/dispatch/mission';
import type { State } from '../../../shared/record/entities';
import { useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { Code, Empty } from '../../ui/layout';
import { PriorityBadge } from '../calls/PriorityBadge';
import { RadioLine } from '../radio/RadioLine';
import { Board, BoardGroup, BoardRow } from './Board';
import { MissionDetail } from './MissionDetail';
import { Elapsed } from './parts';
import { goToMission, isOwnMission, ownMissions, useDispatchView } from './view';

const MOST_ENDED = 20;
const latestEnded = new WeakMap<readonly Mission[], Mission[]>();

/** A long history is sorted again only when a mission ends. */
function endedLately(state: State): Mission[] {
  const ended = state.where(missionKind, 'isActive', false);
  const latest =
    latestEnded.get(ended) ??
    ended
      .filter((mission) => isOwnMission(state, mission))
      .sort((a, b) => ((a.endedAt ?? '') < (b.endedAt ?? '') ? 1 : -1))
      .slice(0, MOST_ENDED);
  latestEnded.set(ended, latest);
  return latest;
}

function MissionRow({ mission, isChosen }: { mission: Mission; isChosen: boolean }): ReactNode {
  const words = useWords();
  const { step, outcome, endedAt, times } = mission;
  // The call may have been triaged again since the unit was sent.
  const grade = useSelect((state) => state.get(callKind, mission.callId)?.grade);
  return (
    <BoardRow isChosen={isChosen} onChoose={() => goToMission(mission.id)}>
      <span className="row">
        <Code>{mission.unit}</Code>
        <span className="grow clip dim">{words.t('dispatch.call', { number: mission.callNumber })}</span>
        <PriorityBadge colour={grade?.colour ?? mission.colour} name={grade?.name ?? mission.priority} />
      </span>
      <span className="row">
        <span className="grow clip">
          {words.t(outcome ? `mission.outcome.${outcome}` : `mission.step.${step}`)}
        </span>
        {endedAt ? words.time(endedAt) : <Elapsed since={times[step] ?? times.assigned} />}
      </span>
    </BoardRow>
  );
}

export function MissionsView(): ReactNode {
  const { t } = useWords();
  const active = useSelect(ownMissions);
  const ended = useSelect(endedLately);
  const missionId = useDispatchView((view) => view.missionId);
  const chosen = useSelect((state) => state.get(missionKind, missionId)) ?? active[0] ?? ended[0];
  const chosenId = chosen?.id;
  useEffect(() => void (chosenId && useDispatchView.setState({ missionId: chosenId })), [chosenId]);
  const rows = (missions: Mission[]): ReactNode =>
    missions.map((mission) => (
      <MissionRow key={mission.id} mission={mission} isChosen={mission === chosen} />
    ));
  const list = (
    <>
      <BoardGroup title={t('dispatch.underWay', { total: active.length })}>{rows(active)}</BoardGroup>
      {ended.length > 0 && <BoardGroup title={t('dispatch.ended')}>{rows(ended)}</BoardGroup>}
    </>
  );
  return (
    <>
      <Board list={list} hint={t('dispatch.missionKeys')}>
        {chosen ? (
          <MissionDetail key={chosen.id} mission={chosen} />
        ) : (
          <Empty>{t('dispatch.noMissions')}</Empty>
        )}
      </Board>
      <RadioLine />
    </>
  );
}
