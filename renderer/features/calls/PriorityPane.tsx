import type { ReactNode } from 'react';
import { choosePriority, sendCall } from '../../../shared/calls/take-call';
import { lowestChoice, openProtocols, rankOf } from '../../../shared/protocols/grade';
import type { Priority, Protocol } from '../../../shared/protocols/pack-schema';
import { useDraft } from '../../app/draft';
import { useWords } from '../../app/words';
import { Note } from '../../ui/Note';
import { PackText } from '../protocols/PackText';
import { KeyChoice } from './KeyChoice';
import { order } from './outbox';
import { LineStop, PaneForm } from './PaneForm';
import { leavePane, type PaneProps } from './panes';
import { PriorityBadge } from './PriorityBadge';

/** What a protocol says of a call that fits none of its rows. */
export function NoMatch({ protocol: { whenNoMatch } }: { protocol: Protocol }): ReactNode {
  const { t, language } = useWords();
  return (
    whenNoMatch && (
      <Note>
        <b>{t('taking.ifNoRow')}</b> {whenNoMatch[language]}
      </Note>
    )
  );
}

export function PriorityPane({ call, pack, view }: PaneProps): ReactNode {
  const { t } = useWords();
  const draft = useDraft(`call/${call.id}/priority`, { priority: '', reason: '' });
  const { priority, reason } = draft.values;
  const picked = pack.priorities[rankOf(pack, priority)];
  const lowest = lowestChoice(pack, call);
  const sends = view.sendsNext && picked?.colour !== 'white';
  const submit = async (): Promise<void> => {
    const isChosen = order(choosePriority, { callId: call.id, priority, reason });
    const isAllowed = rankOf(pack, priority) <= lowest || call.isConsulted;
    if (sends && isAllowed) void order(sendCall, { callId: call.id });
    if (!(await isChosen)) return;
    draft.clear();
    leavePane(call, 'priority');
  };
  return (
    <PaneForm
      title={t('taking.choosePriority')}
      submitLabel={t(sends ? 'taking.setAndSend' : 'taking.setPriority')}
      needs={{ priority, reason }}
      onSubmit={submit}
      onCancel={() => leavePane(call, 'priority')}
    >
      {!call.grade && <Note tone="warning">{t('taking.noMatch')}</Note>}
      {call.grade?.basis !== 'row' &&
        openProtocols(pack, call).map((protocol) => <NoMatch key={protocol.id} protocol={protocol} />)}
      <KeyChoice
        label={t('taking.act.priority')}
        stop="priority"
        value={priority}
        options={pack.priorities.map(({ id }) => id)}
        titleOf={(id) => {
          const option = pack.priorities[rankOf(pack, id)] as Priority;
          return (
            <>
              <PriorityBadge colour={option.colour} name={option} />
              {rankOf(pack, id) > lowest && <small>{t('taking.physicianOnly')}</small>}
            </>
          );
        }}
        onChange={(id) => draft.set({ priority: id })}
      />
      {picked && <PackText pack={pack} item={picked} />}
      <LineStop stop="reason" label={t('taking.reason')} {...draft.field('reason')} />
    </PaneForm>
  );
}
