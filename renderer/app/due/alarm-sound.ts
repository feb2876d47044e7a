import { useEffect } from 'react';

const REPEAT_MS = 20_000;
/** An exercise's message must not be taken for an alarm. */
const tunes = { alarm: [880, 660, 880], message: [523, 659] };
type Tune = keyof typeof tunes;

let audio: AudioContext | undefined;

function chime(tune: Tune): void {
  audio ??= new AudioContext();
  // A browser keeps a page silent until it has been touched; the next repeat tries again.
  if (audio.state !== 'running') return void audio.resume().then(() => chimeOnce(tune));
  chimeOnce(tune);
}

const lastChimes = { alarm: -Infinity, message: -Infinity };

function chimeOnce(tune: Tune): void {
  if (!audio || audio.currentTime - lastChimes[tune] < 1) return;
  const lastChime = (lastChimes[tune] = audio.currentTime);
  for (const [index, frequency] of tunes[tune].entries()) {
    const tone = new OscillatorNode(audio, { frequency });
    tone.connect(new GainNode(audio, { gain: 0.25 })).connect(audio.destination);
    tone.start(lastChime + index * 0.22);
    tone.stop(lastChime + index * 0.22 + 0.16);
  }
}

/** Sounds at once whenever `cause` changes to something, and then again at intervals. */
export function useAlarmSound(cause: string, tune: Tune = 'alarm'): void {
  useEffect(() => {
    if (!cause) return;
    chime(tune);
    const repeat = setInterval(() => chime(tune), REPEAT_MS);
    return () => clearInterval(repeat);
  }, [cause, tune]);
}
