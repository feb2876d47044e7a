import { IconPhone } from '@tabler/icons-react';
import { callKind } from '../../../shared/calls/call';
import { callDeadlines, type CallDeadline } from '../../../shared/calls/deadlines';
import { notesOf } from '../../../shared/calls/notes';
import { openCall } from '../../../shared/calls/take-call';
import type { Feature } from '../../app/feature';
import { ForSenders } from '../../ui/ReadOnly';
import { tabActions, Tabbed, type Tabs } from '../../ui/Tabbed';
import { selectCall } from '../dispatch/view';
import { packTabs } from '../protocols';
import { openCallOnScreen } from './active-call';
import { findCalls, isNumbered, newestFirst } from './find-calls';
import { NewCallStatus, startCall } from './NewCall';
import { setView } from './panes';
import { describeProgress } from './progress';
import { TakeCalls } from './TakeCalls';

const MOST_HITS = 4;
const tabs: Tabs = [['taking.tab', TakeCalls], ...packTabs];

function openDuty({ callId, duty }: CallDeadline): void {
  if (['arrival', 'handover', 'requeued', 'silent'].includes(duty)) return selectCall(callId);
  if (duty === 'retriage') setView(callId, { pane: 'contact' });
  if (duty === 'cancel' || duty === 'downgraded') setView(callId, { pane: 'close' });
  openCallOnScreen(callId);
}

export const callsFeature: Feature = {
  id: 'calls',
  icon: IconPhone,
  label: 'taking.title',
  Panel: () => <Tabbed title="taking.title" tabs={tabs} props={{}} />,
  isWide: true,
  Status: () => (
    <ForSenders of={openCall}>
      <NewCallStatus />
    </ForSenders>
  ),
  actions: [{ label: 'taking.new', run: startCall }, ...tabActions('calls', 'taking.title', tabs)],
  due: (state) => callDeadlines(state).map((deadline) => ({ ...deadline, open: () => openDuty(deadline) })),
  search: ({ key, state, words }) =>
    findCalls(state, state.all(callKind), key)
      .toSorted(newestFirst)
      .slice(0, MOST_HITS)
      .map((call) => ({
        id: `call/${call.id}`,
        title: [
          words.t('taking.call', { number: call.number }),
          call.grade?.complaint?.[words.language],
          notesOf(state, call.id).callerName,
        ]
          .filter(Boolean)
          .join(' · '),
        detail: call.isOpen ? describeProgress(state, call, words) : words.dateTime(call.receivedAt),
        // A town's or a station's own name comes before a call that mentions it.
        rank: isNumbered(call, key) && call.isOpen ? 0 : 3,
        open: () => openCallOnScreen(call.id),
      })),
};
