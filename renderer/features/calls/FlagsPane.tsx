import type { ReactNode } from 'react';
import { crewRelay } from '../../../shared/calls/relay';
import { updateCall } from '../../../shared/calls/take-call';
import { holdsByItself, isOffered } from '../../../shared/protocols/grade';
import { currentState } from '../../app/record';
import { useWords } from '../../app/words';
import { AnswerBox } from './CallField';
import { order } from './outbox';
import { stepOnEnter, type PaneProps } from './panes';
import { TickList } from './TickList';

/** Hazards, special incidents and modifiers, beside what the crew will be told. */
export function FlagsPane({ call, pack, typing }: PaneProps): ReactNode {
  const words = useWords();
  const { t } = words;
  const groups = (['hazard', 'special', 'modifier'] as const).map((id) => ({
    id,
    title: t(`taking.group.${id}`),
    rows: pack.flags
      .filter((flag) => flag.group === id && isOffered(flag, call))
      .map((item) => {
        const isFixed = holdsByItself(item, call);
        return { key: item.id, item, isFixed, isTicked: isFixed || call.flags.includes(item.id) };
      }),
  }));
  return (
    <div className="call-halves" data-wide-first onKeyDown={stepOnEnter}>
      <TickList
        pack={pack}
        label={t('taking.act.flags')}
        stop="flags"
        groups={groups}
        onTick={(id, isTicked) => void order(updateCall, { callId: call.id, flags: { [id]: isTicked } })}
      />
      <section className="call-scroll" aria-label={t('taking.relay')} tabIndex={0}>
        <h3>{t('taking.relay')}</h3>
        {crewRelay(currentState(), call, words).map(({ id, label, value, isAsked }) => (
          <div key={id} className="call-question" data-stacked>
            <span className="dim">{label}</span>
            {isAsked ? (
              <AnswerBox label={label} name={`relay/${id}`} typing={typing} />
            ) : (
              <bdi>{value || '—'}</bdi>
            )}
          </div>
        ))}
      </section>
    </div>
  );
}
