import { useEffect } from 'react';

const REPEAT_MS = 20_000;
const PITCHES = [880, 660, 880];

let audio: AudioContext | undefined;

function chime(): void {
  audio ??= new AudioContext();
  // A browser keeps a page silent until it has been touched; the next repeat tries again.
  if (audio.state !== 'running') return void audio.resume().then(chimeOnce);
  chimeOnce();
}

let lastChime = -Infinity;

function chimeOnce(): void {
  if (!audio || audio.currentTime - lastChime < 1) return;
  lastChime = audio.currentTime;
  for (const [index, frequency] of PITCHES.entries()) {
    const tone = new OscillatorNode(audio, { frequency });
    tone.connect(new GainNode(audio, { gain: 0.25 })).connect(audio.destination);
    tone.start(lastChime + index * 0.22);
    tone.stop(lastChime + index * 0.22 + 0.16);
  }
}

/** Sounds at once whenever `cause` changes to something, and then again at intervals. */
export function useAlarmSound(cause: string): void {
  useEffect(() => {
    if (!cause) return;
    chime();
    const repeat = setInterval(chime, REPEAT_MS);
    return () => clearInterval(repeat);
  }, [cause]);
}
