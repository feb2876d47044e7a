import type { Words } from '../text/words';
import { triageBySigns, type Sign, type Signs } from './start';

export function describeSign(sign: Sign, signs: Signs, words: Words): string {
  const value = signs[sign];
  if (typeof value === 'boolean') return words.t(value ? 'sign.yes' : 'sign.no');
  return typeof value === 'string' ? words.t(`avpu.${value}`) : words.number(value ?? 0);
}

/** The method and the path taken through it. */
export function describeSigns(signs: Signs, words: Words): string {
  const { method, path } = triageBySigns(signs);
  const steps = path.map((sign) => `${words.t(`sign.${sign}`)}: ${describeSign(sign, signs, words)}`);
  return words.t('triage.path', { method: words.t(`method.${method}`), steps: words.list(steps) });
}
