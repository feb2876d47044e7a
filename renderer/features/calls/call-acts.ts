import { flushSync } from 'react-dom';
import { likelyRepeats } from '../../../shared/calls/repeats';
import { endTalk, sendCall } from '../../../shared/calls/take-call';
import { currentState } from '../../app/record';
import { activeCallId, openCallOnScreen } from './active-call';
import { coach, routedScripts } from './CoachColumn';
import type { Act } from './keys';
import { dismissRefusal, order } from './outbox';
import { show, type PaneProps } from './panes';
import { shownProtocol } from './ProtocolPane';

/** These have no meaning once a call is closed. */
export const openOnly: readonly Act[] = ['send', 'priority', 'physician', 'link', 'contact', 'close'];

function showList(): void {
  flushSync(() => openCallOnScreen(null));
  document.querySelector<HTMLElement>('.call-list input')?.focus();
}

/** What a key, or its button, does. */
export function perform(act: Act, props: PaneProps): void {
  const { call, view, typing } = props;
  const { id: callId, grade, protocols } = call;
  if (!call.isOpen && openOnly.includes(act)) return;
  dismissRefusal();
  typing.save();
  switch (act) {
    case 'send':
      if (!grade) return show(callId, { pane: 'priority', sendsNext: true });
      if (grade.colour === 'white') return show(callId, { pane: 'close' });
      return void order(sendCall, { callId });
    case 'endTalk':
      return void order(endTalk, { callId }).then(
        (isEnded) => isEnded && activeCallId() === callId && showList(),
      );
    case 'list':
      return showList();
    case 'coach': {
      const [only, another] = routedScripts(props);
      return coach(callId, view.scriptId ?? (only && !another ? only.id : ''));
    }
    case 'location':
      return show(callId, { pane: 'opening' }, typing.values.address && !call.place ? 'point' : 'location');
    case 'complaint':
    case 'rows':
      return show(callId, { pane: 'protocol' }, act);
    case 'nextProtocol': {
      const next = (protocols.indexOf(shownProtocol(props)?.id ?? '') + 1) % protocols.length;
      return show(callId, { pane: 'protocol', protocolId: protocols[next] ?? null });
    }
    case 'link':
      return show(callId, { pane: act }, likelyRepeats(currentState(), call).length > 0 ? 'to' : 'find');
    case 'opening':
      return show(callId, { pane: act }, view.pane === act ? undefined : firstUnanswered(props));
    default:
      return show(callId, { pane: act });
  }
}

/** Where the opening questions were left: the first field after the last one that has an answer. */
export function firstUnanswered({ call, pack, typing: { values } }: PaneProps): string | undefined {
  const answers = { ...values, ...call, complaint: values.account, location: call.place };
  const fields = pack.opening.flatMap(({ field }) => field ?? []);
  return fields[fields.findLastIndex((field) => (answers[field] ?? '') !== '') + 1];
}
