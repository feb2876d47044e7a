import type { ReactNode } from 'react';
import type { Call } from '../../../shared/calls/call';
import { callNotesKind, notesOf } from '../../../shared/calls/notes';
import { useIsWithheld } from '../../app/me';
import { useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { Code, WithCodes } from '../../ui/layout';
import { PriorityBadge } from './PriorityBadge';
import { describeProgress } from './progress';

/** A call in two lines, for a list. */
export function CallLine({ call, mark }: { call: Call; mark?: string }): ReactNode {
  const words = useWords();
  const { t, language } = words;
  const { account, address, callerName, phone } = useSelect((state) => notesOf(state, call.id));
  const progress = useSelect((state) => describeProgress(state, call, words));
  const caller = useIsWithheld(callNotesKind) ? t('identity.withheld') : callerName;
  const { grade, place } = call;
  return (
    <span className="call-line">
      <b>{words.digits(String(call.number))}</b>
      <span>{grade && <PriorityBadge colour={grade.colour} name={grade.name} />}</span>
      <span className="grow">
        <span className="clip">
          <bdi>{grade?.complaint?.[language] ?? (account || t('taking.noComplaint'))}</bdi>
          {mark && <b className="call-mark">{mark}</b>}
        </span>
        <small className="clip dim">
          {phone && <Code>{phone}</Code>}{' '}
          <bdi>{words.list([caller, place?.town[language] ?? '', address].filter(Boolean))}</bdi>
        </small>
      </span>
      <span>
        <small className="clip">
          <WithCodes text={progress} />
        </small>
        <small className="dim">{words.dateTime(call.receivedAt)}</small>
      </span>
    </span>
  );
}
