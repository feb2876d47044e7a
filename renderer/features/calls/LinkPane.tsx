import { useState, type ReactNode } from 'react';
import { callKind, type Call } from '../../../shared/calls/call';
import { likelyRepeats, linkCall } from '../../../shared/calls/repeats';
import { ownOpenCalls } from '../../../shared/dispatch/queue';
import { searchKey } from '../../../shared/text/normalize';
import { currentState, useRecord, useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { Empty } from '../../ui/layout';
import { activeCallId, openCallOnScreen } from './active-call';
import { CallLine } from './CallLine';
import { HasChanged, type Change } from './ContactPane';
import { findCalls } from './find-calls';
import { KeyChoice } from './KeyChoice';
import { order } from './outbox';
import { LineStop, PaneForm } from './PaneForm';
import { focusStop, leavePane, setView, type PaneProps } from './panes';

const MOST_SHOWN = 6;

export function LinkPane({ call }: PaneProps): ReactNode {
  const { t } = useWords();
  const [typed, setTyped] = useState('');
  const [to, setTo] = useState<string | null>(null);
  const [change, setChange] = useState<Change | null>(null);
  // Taken once: a call that came in meanwhile must not move the digits under the call-taker's finger.
  const [likely] = useState(() => likelyRepeats(currentState(), call));
  const [open] = useState(() => ownOpenCalls(currentState()).toReversed());
  const others = [...new Set([...likely.map((likeness) => likeness.call), ...open])].filter(
    ({ id }) => id !== call.id,
  );
  const shown = useSelect((state) => findCalls(state, others, searchKey(typed)).slice(0, MOST_SHOWN));
  const target = useRecord(({ state }) =>
    shown.some(({ id }) => id === to) ? state.get(callKind, to ?? '') : undefined,
  );

  const submit = async (): Promise<void> => {
    const hasChanged = change === 'changed';
    if (!target || !(await order(linkCall, { callId: call.id, to: target.id, hasChanged }))) return;
    if (!target.isOpen) return leavePane(call, 'link');
    if (activeCallId() !== call.id) return;
    setView(target.id, { pane: hasChanged ? 'opening' : 'advice' });
    openCallOnScreen(target.id);
  };
  return (
    <PaneForm
      title={t('taking.link')}
      submitLabel={t('taking.linkNow')}
      needs={{ to: target?.id ?? null, change }}
      onSubmit={submit}
      onCancel={() => leavePane(call, 'link')}
    >
      <LineStop
        stop="find"
        aria-label={t('taking.find')}
        placeholder={t('taking.find')}
        value={typed}
        onChange={(event) => setTyped(event.currentTarget.value)}
        onKeyDown={(event) => event.key === 'ArrowDown' && focusStop('to')}
      />
      {shown.length === 0 && <Empty>{t('field.nothingFound')}</Empty>}
      <div className="call-candidates">
        <KeyChoice
          label={t('taking.link')}
          stop="to"
          value={to}
          options={shown.map(({ id }) => id)}
          titleOf={(id) => {
            const by = likely.find((likeness) => likeness.call.id === id)?.by;
            return (
              <CallLine
                call={shown.find((other) => other.id === id) as Call}
                mark={by && t(`taking.same.${by}`)}
              />
            );
          }}
          onChange={setTo}
        />
      </div>
      <HasChanged value={change} onChange={setChange} />
      {target && (
        <p className="dim">
          {t(target.isOpen ? 'taking.linkOpen' : 'taking.linkClosed', { number: target.number })}
        </p>
      )}
    </PaneForm>
  );
}
