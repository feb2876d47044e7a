import { useCallback, type ReactNode } from 'react';
import { linkStatusOf } from '../../../shared/link/status';
import type { State } from '../../../shared/record/entities';
import { MINUTE } from '../../../shared/text/dates';
import { describeSpan } from '../../../shared/text/durations';
import type { Words } from '../../../shared/text/words';
import { messageText, type Message } from '../../../shared/tiers/message';
import { titleAt } from '../../../shared/tiers/relations';
import { useNow } from '../../app/clock';
import { currentState, useSampled, useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { WithCodes } from '../../ui/layout';
import { Standing } from '../response/EntryList';

const SAMPLE_MS = 500;

/** Follows the record, the link and the clock. `read` must keep its identity between renders. */
export function useFollowed<Value>(read: (state: State, now: number) => Value): Value {
  const now = useNow(MINUTE / 4);
  return useSampled(
    useCallback((state: State) => read(state, now), [read, now]),
    SAMPLE_MS,
    useSelect(linkStatusOf),
  );
}

export const actorName = (actor: string | undefined, { t }: Words): string =>
  !actor || actor.startsWith('@') ? t('tiers.script') : actor;

export function Age({ at, isOld = false }: { at: string; isOld?: boolean }): ReactNode {
  const words = useWords();
  const span = describeSpan(useNow(MINUTE / 4) - Date.parse(at), words);
  return (
    <time className="dim" dateTime={at} title={words.dateTime(at)} data-old={isOld}>
      {words.t(isOld ? 'tiers.old' : 'tiers.ago', { span })}
    </time>
  );
}

/** What one centre told another, and whether it was heard. */
export function MessageLine({ message }: { message: Message }): ReactNode {
  const words = useWords();
  const { acknowledged, from, to, at } = message;
  const [sender = '', receiver = ''] = [from, to].map((id) => titleAt(currentState(), id, words));
  return (
    <div className="centres-line centres-message">
      <span>
        <WithCodes text={messageText(message, words)} />
      </span>
      <span className="dim">{words.t('tiers.fromTo', { sender, receiver })}</span>
      <Age at={at} />
      {acknowledged ? (
        <Standing tone="done">
          {words.t('tiers.acknowledgedBy', {
            actor: actorName(acknowledged.actor, words),
            time: words.time(acknowledged.at),
          })}
        </Standing>
      ) : (
        <Standing tone="open">{words.t('tiers.unacknowledged')}</Standing>
      )}
    </div>
  );
}
