import './log.css';
import { memo, useState, type ReactNode } from 'react';
import { mayCorrect } from '../../../shared/access/rights';
import { actorName, type LogEntry } from '../../../shared/log/entry';
import { noteAdded } from '../../../shared/log/note';
import { CORRECTION } from '../../../shared/record/corrections';
import { useMe } from '../../app/me';
import { useWords } from '../../app/words';
import { WithCodes } from '../../ui/layout';
import { CorrectDialog } from './CorrectDialog';
import { useLog } from './use-log';

const Entry = memo(
  function Entry({ entry, onCorrect }: { entry: LogEntry; onCorrect(entry: LogEntry): void }): ReactNode {
    const words = useWords();
    const { correction } = entry;
    const isAllowed = useMe(({ roles, account }) => mayCorrect(roles, entry, account?.name));
    // A note is in whatever language its writer used; every other entry is in the reader's.
    const dir = entry.type === noteAdded.type ? 'auto' : undefined;
    const text = <WithCodes text={entry.text} />;
    return (
      <li data-note={entry.type === noteAdded.type} data-correction={entry.type === CORRECTION}>
        <time dateTime={entry.at}>
          <b>{words.time(entry.at)}</b>
          {words.date(entry.at)}
        </time>
        <div>
          <p className="prose" dir={dir}>
            {correction ? <del>{text}</del> : text}
          </p>
          {correction?.text && (
            <p className="prose" dir={dir}>
              <ins>
                <WithCodes text={correction.text} />
              </ins>
            </p>
          )}
          <p className="dim">
            <bdi>{actorName(entry.actor, words)}</bdi>
            {entry.enteredAt && ` · ${words.t('log.enteredAt', { time: words.dateTime(entry.enteredAt) })}`}
          </p>
          {correction && (
            <p className="dim prose">
              {words.t(correction.text ? 'log.correctedBy' : 'log.struckBy', {
                actor: actorName(correction.actor, words),
                time: words.dateTime(correction.at),
                reason: correction.reason,
              })}
            </p>
          )}
        </div>
        {entry.correctable && isAllowed && correction?.text !== null && (
          <button className="link" onClick={() => onCorrect(entry)}>
            {words.t('log.correct')}
          </button>
        )}
      </li>
    );
  },
  // Each reading of the log makes new objects of the same entries.
  (before, after) => JSON.stringify(before.entry) === JSON.stringify(after.entry),
);

export function Entries({ entries }: { entries: readonly LogEntry[] }): ReactNode {
  const [correcting, setCorrecting] = useState<LogEntry>();
  return (
    <>
      <ol className="log">
        {entries.map((entry) => (
          <Entry key={entry.id} entry={entry} onCorrect={setCorrecting} />
        ))}
      </ol>
      {correcting && <CorrectDialog entry={correcting} onClose={() => setCorrecting(undefined)} />}
    </>
  );
}

/** The latest entries about one unit or casualty. */
export function StreamHistory({ stream }: { stream: string }): ReactNode {
  return <Entries entries={useLog({ stream, limit: '20' }) ?? []} />;
}
