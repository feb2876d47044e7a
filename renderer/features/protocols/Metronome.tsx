import { Button } from '@mantine/core';
import { IconVolume, IconVolumeOff } from '@tabler/icons-react';
import { useEffect, useState, type ReactNode } from 'react';
import { MINUTE } from '../../../shared/text/dates';
import { useWords } from '../../app/words';
import { playBeat } from './metronome-sound';

interface MetronomeProps {
  perMinute: number;
  count: number;
  isMuted: boolean;
  onToggleSound(): void;
}

/** Counts from one whenever it is mounted, and goes round until it is taken away. */
export function Metronome({ perMinute, count, isMuted, onToggleSound }: MetronomeProps): ReactNode {
  const { t, number } = useWords();
  const [startedAt] = useState(() => performance.now());
  const [beat, setBeat] = useState(0);

  useEffect(() => {
    const period = MINUTE / perMinute;
    const timer = setTimeout(
      () => setBeat(Math.max(beat + 1, Math.floor((performance.now() - startedAt) / period))),
      startedAt + (beat + 1) * period - performance.now(),
    );
    return () => clearTimeout(timer);
  }, [beat, perMinute, startedAt]);

  useEffect(
    () => (isMuted ? undefined : playBeat({ startedAt, perMinute, count })),
    [isMuted, startedAt, perMinute, count],
  );

  const rounds = Math.floor(beat / count);
  return (
    <div className="metronome row" role="timer" aria-label={t('coaching.metronome')}>
      <span key={beat} className="metronome-beat" aria-hidden />
      <b className="metronome-count">{number((beat % count) + 1)}</b>
      <span className="grow">
        {t('coaching.pace', { total: count, perMinute })}
        {rounds > 0 && <b> · {t('coaching.rounds', { rounds })}</b>}
      </span>
      <Button
        variant="default"
        aria-keyshortcuts="M"
        leftSection={isMuted ? <IconVolumeOff size={14} /> : <IconVolume size={14} />}
        rightSection={<kbd aria-hidden>M</kbd>}
        onClick={onToggleSound}
      >
        {t(isMuted ? 'coaching.unmute' : 'coaching.mute')}
      </Button>
    </div>
  );
}
