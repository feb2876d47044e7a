import './replay.css';
import { ActionIcon, Button } from '@mantine/core';
import { useDidUpdate } from '@mantine/hooks';
import {
  IconPlayerPauseFilled,
  IconPlayerPlayFilled,
  IconPlayerSkipBackFilled,
  IconPlayerSkipForwardFilled,
} from '@tabler/icons-react';
import { useEffect, useLayoutEffect, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { actorName } from '../../../shared/log/entry';
import { useNow } from '../../app/clock';
import { useIsReplaying } from '../../app/record';
import { useWords } from '../../app/words';
import { Choice } from '../../ui/Choice';
import { WithCodes } from '../../ui/layout';
import { Note } from '../../ui/Note';
import { leaveReplay, readTimeline, seek, useReplay } from './replay';
import { playOrPause, Slider, step } from './Slider';

const SPEEDS = ['1', '10', '60', '300', '1800', '7200'];
const FRAME_MS = 150;

function usePlaying(): boolean {
  const isPlaying = useReplay((view) => view.isPlaying);
  useEffect(() => {
    if (!isPlaying) return;
    let last = performance.now();
    const timer = setInterval(() => {
      const { time, speed, timeline } = useReplay.getState();
      const next = time + (performance.now() - last) * speed;
      last = performance.now();
      seek(next);
      if (next >= timeline.to) useReplay.setState({ isPlaying: false });
    }, FRAME_MS);
    return () => clearInterval(timer);
  }, [isPlaying]);
  return isPlaying;
}

function Transport(): ReactNode {
  const { t } = useWords();
  const isPlaying = usePlaying();
  const speed = useReplay((view) => view.speed);
  const moments = useReplay((view) => view.timeline.moments);
  const buttons = [
    ['replay.previous', IconPlayerSkipBackFilled, () => step(moments, -1)],
    isPlaying
      ? (['replay.pause', IconPlayerPauseFilled, playOrPause] as const)
      : (['replay.play', IconPlayerPlayFilled, playOrPause] as const),
    ['replay.next', IconPlayerSkipForwardFilled, () => step(moments, 1)],
  ] as const;
  return (
    <>
      <div className="row" dir="ltr">
        {buttons.map(([label, Icon, run], index) => (
          <ActionIcon
            key={index}
            variant="default"
            size={30}
            aria-label={t(label)}
            title={t(label)}
            onClick={run}
          >
            <Icon size={14} />
          </ActionIcon>
        ))}
      </div>
      <Choice
        hideLabel
        label={t('replay.speed')}
        value={String(speed)}
        options={SPEEDS}
        titleOf={(option) => t('replay.times', { speed: Number(option) })}
        onChange={(option) => useReplay.setState({ speed: Number(option) })}
      />
    </>
  );
}

/** The time that the screen shows, and the last thing that had happened by then. */
function Moment(): ReactNode {
  const words = useWords();
  const entry = useReplay((view) => view.entry);
  const refusal = useReplay((view) => view.refusal);
  const text = entry && (entry.correction?.text ?? entry.text);
  const Text = entry?.correction?.text === null ? 's' : 'span';
  return (
    <>
      <time>{words.dateTime(useNow())}</time>
      <p className="grow clip" role={refusal ? 'alert' : undefined} title={text ?? undefined}>
        {refusal?.inWords(words) ??
          (entry && text ? (
            <>
              <span className="dim">
                {words.time(entry.at)} · <bdi>{actorName(entry.actor, words)}</bdi> ·{' '}
              </span>
              <Text>
                <WithCodes text={text} />
              </Text>
            </>
          ) : (
            words.t('replay.nothingYet')
          ))}
      </p>
    </>
  );
}

function Bar(): ReactNode {
  const words = useWords();
  useDidUpdate(() => void readTimeline(), [words]);
  useLayoutEffect(() => {
    document.body.classList.add('replaying');
    return () => document.body.classList.remove('replaying');
  }, []);
  // At the foot of the window, where no banner of the past can move the slider from under the pointer.
  return createPortal(
    <section className="replay-bar" aria-label={words.t('replay.title')}>
      <div className="replay-mark">
        <b>{words.t('replay.mark')}</b>
        {words.t('replay.readOnly')}
      </div>
      <div className="row">
        <Transport />
        <Moment />
        <Button onClick={leaveReplay}>{words.t('replay.leave')}</Button>
      </div>
      <Slider />
    </section>,
    document.body,
  );
}

/** Goes among the banners, and shows nothing outside a replay. */
export function ReplayBar(): ReactNode {
  const refusal = useReplay((view) => view.refusal);
  const isOpening = useReplay((view) => view.session !== null);
  const words = useWords();
  const { t } = words;
  if (useIsReplaying()) return <Bar />;
  if (!isOpening) return null;
  const cancel = (
    <Button variant="default" size="compact-xs" onClick={leaveReplay}>
      {t('action.cancel')}
    </Button>
  );
  return (
    <Note tone={refusal ? 'warning' : 'info'} action={cancel}>
      {refusal?.inWords(words) ?? t('replay.opening')}
    </Note>
  );
}
