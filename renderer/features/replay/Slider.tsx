import { memo, type KeyboardEvent, type ReactNode } from 'react';
import { stepFrom, type Timeline } from '../../../shared/replay/timeline';
import { MINUTE } from '../../../shared/text/dates';
import { useWords } from '../../app/words';
import { seek, useReplay } from './replay';

export function step(times: readonly number[], direction: 1 | -1): void {
  const { time, timeline } = useReplay.getState();
  useReplay.setState({ isPlaying: false });
  seek(stepFrom(times, time, direction) ?? (direction > 0 ? timeline.to : timeline.from));
}

export function playOrPause(): void {
  const { isPlaying, time, timeline } = useReplay.getState();
  if (!isPlaying && time >= timeline.to) seek(timeline.from);
  useReplay.setState({ isPlaying: !isPlaying });
}

function onKey(event: KeyboardEvent): void {
  const { time, timeline } = useReplay.getState();
  const direction = /^(ArrowRight|ArrowUp|PageUp)$/.test(event.key) ? 1 : -1;
  if (event.key === ' ') playOrPause();
  else if (event.key.startsWith('Page'))
    step(
      timeline.marks.map((mark) => mark.time),
      direction,
    );
  else if (!event.key.startsWith('Arrow')) return;
  else if (event.shiftKey) step(timeline.moments, direction);
  else seek(time + direction * MINUTE);
  event.preventDefault();
}

const Marks = memo(function Marks({ timeline: { from, to, marks } }: { timeline: Timeline }): ReactNode {
  const words = useWords();
  return (
    <div className="replay-marks">
      {marks.map(({ time, text }, index) => {
        const label = `${words.dateTime(time)} · ${text}`;
        return (
          // Page Up and Page Down reach them, so they stay out of the way of Tab.
          <button
            key={index}
            tabIndex={-1}
            title={label}
            aria-label={label}
            style={{ insetInlineStart: `${(100 * (time - from)) / Math.max(1, to - from)}%` }}
            onClick={() => seek(time)}
          />
        );
      })}
    </div>
  );
});

/** Time runs left to right in both languages, as on the charts. */
export function Slider(): ReactNode {
  const words = useWords();
  const timeline = useReplay((view) => view.timeline);
  const time = useReplay((view) => view.time);
  return (
    <div className="replay-track" dir="ltr">
      <span className="dim">{words.dateTime(timeline.from)}</span>
      <div className="grow">
        <Marks timeline={timeline} />
        <input
          autoFocus
          type="range"
          min={0}
          max={timeline.to - timeline.from}
          value={time - timeline.from}
          aria-label={words.t('replay.time')}
          aria-valuetext={words.dateTime(time)}
          title={words.t('replay.keys')}
          onChange={(event) => seek(timeline.from + event.currentTarget.valueAsNumber)}
          onKeyDown={onKey}
        />
      </div>
      <span className="dim">{words.dateTime(timeline.to)}</span>
    </div>
  );
}
