import type { Words } from '../text/words';

export const BUNDLE_EXTENSION = '.eocbundle';

export const bundleLimits = { fileMegabytes: 100, inflatedMegabytes: 400 } as const;

/** A shorter passphrase is accepted with a warning: whoever finds the file can guess at leisure. */
export const ADVISED_PASSPHRASE_LENGTH = 12;

export const isShortPassphrase = (passphrase: string): boolean =>
  passphrase.length < ADVISED_PASSPHRASE_LENGTH;

/** How many events a downloaded bundle holds. */
export const BUNDLE_EVENTS_HEADER = 'EOC-Bundle-Events';

export interface BundleReport {
  /** `added`, `alreadyHeld` and `leftOut` come to this. */
  events: number;
  added: number;
  alreadyHeld: number;
  /** Not for this console, by its own link settings. */
  leftOut: number;
  madeAt: string;
  since: string | null;
  mode: 'live' | 'sample';
}

export function describeImport(
  { added, alreadyHeld, leftOut, madeAt, since, mode }: BundleReport,
  words: Words,
): string {
  const { t, dateTime } = words;
  return [
    t('bundle.taken', { time: dateTime(madeAt), added, alreadyHeld }),
    leftOut > 0 && t('bundle.leftOut', { leftOut }),
    since && t('bundle.partial', { time: dateTime(since) }),
    mode === 'sample' && t('bundle.isSample'),
  ]
    .filter(Boolean)
    .join(' ');
}
