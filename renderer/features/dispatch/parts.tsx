import { IconAlertTriangleFilled } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { Call } from '../../../shared/calls/call';
import { arrivalDueAt, retriageDueAt } from '../../../shared/calls/deadlines';
import { callNotesKind, notesOf } from '../../../shared/calls/notes';
import { describePlace } from '../../../shared/geography/describe';
import { flagsInForce } from '../../../shared/protocols/grade';
import { findPackFile, requirePack } from '../../../shared/protocols/packs';
import type { State } from '../../../shared/record/entities';
import { formatDuration } from '../../../shared/text/dates';
import type { Words } from '../../../shared/text/words';
import { useNow } from '../../app/clock';
import { useSelect } from '../../app/record';
import { isWithheld } from '../../app/me';
import { useWords } from '../../app/words';

/** Minutes and seconds, with hours only once there are any. */
const stopwatch = (ms: number, words: Words): string =>
  words.digits(formatDuration(Math.max(0, ms)).replace(/^00:/, ''));

export function Elapsed({ since }: { since: string }): ReactNode {
  return <bdi className="stopwatch">{stopwatch(useNow() - Date.parse(since), useWords())}</bdi>;
}

function Countdown({ duty, dueAt }: { duty: 'arrival' | 'retriage'; dueAt: number }): ReactNode {
  const words = useWords();
  const left = dueAt - useNow();
  return (
    <span className="countdown" data-colour={left < 0 ? 'red' : undefined}>
      {words.t(left < 0 ? `dispatch.late.${duty}` : `dispatch.left.${duty}`, {
        time: stopwatch(Math.abs(left), words),
      })}
    </span>
  );
}

export function Countdowns({ call }: { call: Call }): ReactNode {
  const [arrival, retriage] = useSelect((state) => [arrivalDueAt(state, call), retriageDueAt(state, call)]);
  return (
    <>
      {arrival !== undefined && <Countdown duty="arrival" dueAt={arrival} />}
      {retriage !== undefined && <Countdown duty="retriage" dueAt={retriage} />}
    </>
  );
}

function addressOf(state: State, call: Call, words: Words): string {
  return (
    (!isWithheld(callNotesKind) && notesOf(state, call.id).address) ||
    (call.place ? describePlace(call.place, words, state) : words.t('dispatch.noAddress'))
  );
}

/** The flags that the crew and the EOC must hear of. */
export function warningsOf(state: State, call: Call, { language }: Words): string[] {
  const flags = findPackFile(state, call.pack) ? flagsInForce(requirePack(state, call.pack), call) : [];
  return flags.filter(({ group }) => group !== 'modifier').map((flag) => flag[language]);
}

/** The address, never without its hazards. */
export function Address({ call, isBrief }: { call: Call; isBrief?: boolean }): ReactNode {
  const words = useWords();
  const address = useSelect((state) => addressOf(state, call, words));
  const warnings = useSelect((state) => warningsOf(state, call, words));
  return (
    <>
      <span className={isBrief ? 'clip' : 'prose'}>
        <bdi>{address}</bdi>
      </span>
      {warnings.length > 0 && (
        <span className="crew-hazards" data-colour="orange">
          <IconAlertTriangleFilled size={13} aria-hidden />
          {words.list(warnings)}
        </span>
      )}
    </>
  );
}

export const complaintOf = ({ grade }: Call, { language }: Words): string =>
  (grade?.complaint ?? grade?.because)?.[language] ?? '';
