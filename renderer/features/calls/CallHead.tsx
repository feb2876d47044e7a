import type { ReactNode } from 'react';
import type { Call } from '../../../shared/calls/call';
import { flagsInForce, openProtocols, rowKey, type Grade } from '../../../shared/protocols/grade';
import { formatDuration } from '../../../shared/text/dates';
import { useNow } from '../../app/clock';
import { useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { WithCodes } from '../../ui/layout';
import { PackText } from '../protocols/PackText';
import { ActButton, type ActProps } from './keys';
import type { PaneProps } from './panes';
import { PriorityBadge } from './PriorityBadge';
import { describeProgress } from './progress';

function Elapsed({ call }: { call: Call }): ReactNode {
  const { digits, time } = useWords();
  const now = useNow();
  const shown = call.isOpen
    ? digits(formatDuration(Math.max(0, now - Date.parse(call.receivedAt))))
    : time(call.receivedAt);
  return <span className="dim">{shown}</span>;
}

function Because({ call, pack, grade }: PaneProps & { grade: Grade }): ReactNode {
  const { t, language, list } = useWords();
  const item =
    grade.basis === 'flag'
      ? flagsInForce(pack, call).find(({ id }) => id === grade.source)
      : openProtocols(pack, call)
          .flatMap(({ id, conditions }) => conditions.filter((row) => rowKey(id, row.id) === grade.source))
          .at(0);
  const raisedBy = list(grade.raisedBy.map((flag) => flag[language]));
  return (
    <div className="grow">
      <div className="dim">
        {t(`taking.basis.${grade.basis}`, { name: grade.complaint ?? '' })}
        {raisedBy && <b> · {t('taking.raisedBy', { flags: raisedBy })}</b>}
      </div>
      <b>
        {item ? (
          <PackText pack={pack} item={{ ...item, hint: undefined }} />
        ) : (
          <bdi>{grade.because[language]}</bdi>
        )}
      </b>
    </div>
  );
}

/** The priority, what set it, and what dispatch has done. It never leaves the screen. */
export function CallHead({ act, ...props }: PaneProps & ActProps): ReactNode {
  const { call } = props;
  const { grade } = call;
  const words = useWords();
  const { t } = words;
  const progress = useSelect((state) => describeProgress(state, call, words));
  return (
    <div className="call-head" data-colour={grade?.colour ?? 'none'}>
      <div className="call-number">
        <h2>{t('taking.call', { number: call.number })}</h2>
        <Elapsed call={call} />
      </div>
      <div className="row grow" role="status" aria-label={t('taking.act.priority')}>
        {grade ? (
          <>
            <PriorityBadge colour={grade.colour} name={grade.name} />
            <Because {...props} grade={grade} />
          </>
        ) : (
          <div>
            <b>{t('taking.noPriority')}</b>
            {call.isOpen && <div className="dim">{t('taking.noPriorityHint')}</div>}
          </div>
        )}
      </div>
      <div className="call-progress" role="status" aria-label={t('taking.progress')}>
        {(call.sentAt || !call.isOpen) && <WithCodes text={progress} />}
      </div>
      {call.isOpen && !call.sentAt && (
        <ActButton of="send" act={act}>
          {t(grade?.colour === 'white' ? 'taking.close' : 'taking.send')}
        </ActButton>
      )}
    </div>
  );
}
