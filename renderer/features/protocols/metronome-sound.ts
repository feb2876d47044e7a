/** Longer than the one second to which a browser slows the timers of a hidden window. */
const AHEAD_SECONDS = 2;
const TOP_UP_MS = 200;
const CLICK_SECONDS = 0.05;
const [PITCH, LAST_PITCH] = [1000, 1500];

let context: AudioContext | undefined;

export interface Beat {
  /** The first beat, by `performance.now()`. */
  startedAt: number;
  perMinute: number;
  count: number;
}

/** Clicks until the returned function is called. They are set on the audio clock, which a busy page cannot delay. */
export function playBeat({ startedAt, perMinute, count }: Beat): () => void {
  const audio = (context ??= new AudioContext());
  const volume = new GainNode(audio, { gain: 0.3 });
  volume.connect(audio.destination);
  const period = 60 / perMinute;
  let origin: number | undefined;
  let beat = 0;

  const topUp = (): void => {
    // A browser keeps a page silent until it has been touched, and the audio clock stands still meanwhile.
    if (audio.state !== 'running') {
      origin = undefined;
      return void audio.resume();
    }
    origin ??= audio.currentTime + (startedAt - performance.now()) / 1000;
    beat = Math.max(beat, Math.ceil((audio.currentTime - CLICK_SECONDS - origin) / period));
    for (; origin + beat * period < audio.currentTime + AHEAD_SECONDS; beat++) {
      const at = Math.max(audio.currentTime, origin + beat * period);
      const click = new OscillatorNode(audio, { frequency: (beat + 1) % count === 0 ? LAST_PITCH : PITCH });
      click.connect(volume);
      click.start(at);
      click.stop(at + CLICK_SECONDS);
    }
  };
  topUp();
  const timer = setInterval(topUp, TOP_UP_MS);
  return () => {
    clearInterval(timer);
    volume.disconnect();
  };
}
