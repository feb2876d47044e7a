import type { Words } from '../text/words';

/** The Emergency Operations Plan's management functions, then its pre-hospital ones. */
export const responseFunctions = [
  ...([
    'M1',
    'M2',
    'M3',
    'M4',
    'M5',
    'M6',
    'M7',
    'M8',
    'M9',
    'M10',
    'M11',
    'M12',
    'M13',
    'M14',
    'M15',
  ] as const),
  ...(['S1-1', 'S1-2', 'S1-3', 'S1-4', 'S1-5', 'S1-6', 'S1-7'] as const),
] as const;
export type ResponseFunction = (typeof responseFunctions)[number];

/** The plan's own code, then the name. */
export function functionTitle(id: ResponseFunction, words: Words): string {
  return words.t('response.function', { code: id, name: words.t(`function.${id}`) });
}
