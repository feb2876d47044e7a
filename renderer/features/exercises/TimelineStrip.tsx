import type { ReactNode } from 'react';
import { describeMinute, injectKindName } from '../../../shared/exercises/describe';
import { injectKinds, type Inject } from '../../../shared/exercises/scenario';
import type { Timing } from '../../../shared/exercises/timeline';
import { useWords } from '../../app/words';

interface TimelineStripProps {
  entries: readonly (Timing & { inject: Pick<Inject, 'id' | 'kind'> })[];
  minutes: number;
  chosen?: string;
  onChoose?(id: string): void;
}

/** The pace at a glance, with a lane for each kind. The list beside it says the same in words. */
export function TimelineStrip({ entries, minutes, chosen, onChoose }: TimelineStripProps): ReactNode {
  const words = useWords();
  const placed = entries.filter(({ isKnown }) => isKnown);
  const lanes = injectKinds.filter((kind) => placed.some(({ inject }) => inject.kind === kind));
  if (lanes.length === 0) return null;
  return (
    <div className="scenario-strip" aria-hidden>
      {lanes.map((kind) => (
        <div key={kind}>
          <span className="clip">{injectKindName(kind, words)}</span>
          <div className="lane">
            {placed
              .filter(({ inject }) => inject.kind === kind)
              .map(({ inject: { id }, earliest }) => (
                <i
                  key={id}
                  title={describeMinute(earliest, words)}
                  data-chosen={id === chosen}
                  data-late={earliest > minutes}
                  style={{ insetInlineStart: `${Math.min(1, earliest / minutes) * 100}%` }}
                  onClick={() => onChoose?.(id)}
                />
              ))}
          </div>
        </div>
      ))}
      <div>
        <span />
        <div className="scale">
          {[0, 0.5, 1].map((share) => (
            <span key={share}>{describeMinute(Math.round(share * minutes), words)}</span>
          ))}
        </div>
      </div>
    </div>
  );
}
