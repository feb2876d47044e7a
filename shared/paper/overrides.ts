import type { Paper } from './paper';

const OVERRIDES = /[\u202a-\u202e]/g;

function stripped(value: unknown): unknown {
  if (typeof value === 'string') return value.replace(OVERRIDES, '');
  if (Array.isArray(value)) return value.map(stripped);
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, stripped(inner)]));
}

/** As in Word: a direction override in someone's text must not turn round the date or figure beside it. */
export const withoutOverrides = (paper: Paper): Paper => stripped(paper) as Paper;
