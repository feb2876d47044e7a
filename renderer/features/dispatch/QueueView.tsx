import { useEffect, type ReactNode } from 'react';
import type { Call } from '../../../shared/calls/call';
import { activeMissionsOf } from '../../../shared/dispatch/mission';
import { standingOf } from '../../../shared/dispatch/queue';
import { useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { Code, Empty } from '../../ui/layout';
import { PriorityBadge } from '../calls/PriorityBadge';
import { Board, BoardGroup, BoardRow } from './Board';
import { CallDetail } from './CallDetail';
import { Address, complaintOf, Countdowns, Elapsed } from './parts';
import { SurgeButton, SurgeNote } from './Surge';
import { callsWithDispatch, goToCall, standings, useDispatchView } from './view';

function CallRow({ call, isChosen }: { call: Call; isChosen: boolean }): ReactNode {
  const words = useWords();
  const missions = useSelect((state) => activeMissionsOf(state, call.id));
  return (
    <BoardRow isChosen={isChosen} onChoose={() => goToCall(call.id)}>
      <span className="row">
        {call.grade && <PriorityBadge colour={call.grade.colour} name={call.grade.name} />}
        <b className="grow clip">{words.t('dispatch.call', { number: call.number })}</b>
        <Elapsed since={call.receivedAt} />
      </span>
      <span className="clip">{complaintOf(call, words)}</span>
      <Address call={call} isBrief />
      {missions.map(({ id, unit, step }) => (
        <span key={id} className="dim">
          <Code>{unit}</Code> · {words.t(`mission.step.${step}`)}
        </span>
      ))}
      <Countdowns call={call} />
    </BoardRow>
  );
}

export function QueueView(): ReactNode {
  const { t } = useWords();
  const calls = useSelect(callsWithDispatch);
  const groups = useSelect((state) => calls.map((call) => standingOf(state, call)));
  const callId = useDispatchView((view) => view.callId);
  const chosen = calls.find(({ id }) => id === callId) ?? calls[0];
  const chosenId = chosen?.id;
  // Held, so that a new call at the head does not take the place of the one being read.
  useEffect(() => void (chosenId && useDispatchView.setState({ callId: chosenId })), [chosenId, callId]);

  const list = standings.map((standing) => {
    const members = calls.filter((_, index) => groups[index] === standing);
    return (
      (members.length > 0 || standing === 'waiting') && (
        <BoardGroup key={standing} title={t(`dispatch.group.${standing}`, { total: members.length })}>
          {members.map((call) => (
            <CallRow key={call.id} call={call} isChosen={call === chosen} />
          ))}
        </BoardGroup>
      )
    );
  });
  return (
    <>
      <SurgeNote />
      <Board list={list} hint={t('dispatch.queueKeys')} foot={<SurgeButton />}>
        {chosen ? <CallDetail key={chosen.id} call={chosen} /> : <Empty>{t('dispatch.noCalls')}</Empty>}
      </Board>
    </>
  );
}
