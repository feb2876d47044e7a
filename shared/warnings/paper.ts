import { centreTitle, setupOf } from '../centre/centre';
import { formatPoint } from '../geography/describe';
import { incidentKind, incidentTitle } from '../incidents/incident';
import { actorName } from '../log/entry';
import type { Block, Paper } from '../paper/paper';
import type { State } from '../record/entities';
import type { Words } from '../text/words';
import { isOutsideRegion, phaseOf, placeOf } from './standing';
import { warningTitle, wordingFor, type Warning } from './warning';

type Field = [label: string, value: string];

/** What the screen and the paper both say of a warning. What is unknown is left out. */
export function factsOf(warning: Warning, words: Words): Field[] {
  const { t } = words;
  const { source, hazard, receivedAt, startsAt, expiresAt, magnitude, depthKm } = warning;
  const facts: [string, string | null][] = [
    [t('warnings.source'), source],
    [t('warnings.hazard'), t(`hazard.${hazard}`)],
    [t('warnings.place'), placeOf(warning, words)],
    [t('warnings.receivedAt'), words.dateTime(receivedAt)],
    [t('warnings.startsAt'), startsAt && words.dateTime(startsAt)],
    [t('warnings.expiresAt'), expiresAt && words.dateTime(expiresAt)],
    [t('figure.magnitude'), magnitude === null ? null : words.number(magnitude)],
    [t('warnings.depth'), depthKm === null ? null : t('map.km', { value: depthKm })],
  ];
  return facts.filter((fact): fact is Field => Boolean(fact[1]));
}

export function describeCheck({ check }: Warning, words: Words): string {
  if (!check) return '';
  const signed = words.t('warnings.signed', {
    who: actorName(check.actor, words),
    time: words.dateTime(check.at),
  });
  return words.list([signed, check.how].filter(Boolean));
}

const LINES_TO_WRITE_ON = 3;

export function warningPaper(
  state: State,
  warning: Warning,
  now: number,
  words: Words,
): Omit<Paper, 'language'> {
  const { t } = words;
  const { colour, point, told, status } = warning;
  const { centre } = setupOf(state);
  const { description, instruction } = wordingFor(warning, words);
  const phase = phaseOf(warning, now);
  const incidents = warning.incidentIds.flatMap((id) => state.get(incidentKind, id) ?? []);
  const paragraphs = (...texts: string[]): Block[] =>
    texts.filter(Boolean).map((text) => ({ kind: 'paragraph', text }));
  const position: Field[] = point ? [[t('warnings.position'), `\u2066${formatPoint(point)}\u2069`]] : [];
  return {
    title: t('warnings.paper'),
    subtitle: centre ? centreTitle(centre, words) : undefined,
    stamps: [
      ...(status === 'Actual' ? [] : [t(`warnings.status.${status}`)]),
      ...(phase === 'confirmed' ? [] : [t(`warnings.phase.${phase}`)]),
      ...(isOutsideRegion(state, warning) ? [t('warnings.outside')] : []),
    ],
    blocks: [
      { kind: 'heading', text: warningTitle(warning, words) },
      { kind: 'fields', fields: [...factsOf(warning, words), ...position] },
      ...paragraphs(description, instruction),
      { kind: 'heading', text: t('warnings.decision') },
      {
        kind: 'fields',
        fields: [
          [
            t(warning.isConfirmed === false ? 'warnings.phase.untrue' : 'warnings.confirmation'),
            describeCheck(warning, words),
          ],
          [t('warnings.colourTitle'), colour ? t(`warnings.colour.${colour}`) : ''],
          [t('warnings.expectedTitle'), colour ? t(`warnings.expected.${colour}`) : ''],
          [t('incident.panel'), words.list(incidents.map((incident) => incidentTitle(incident, words)))],
        ],
      },
      { kind: 'heading', text: t('warnings.told') },
      {
        kind: 'table',
        head: [
          t('warnings.who'),
          t('warnings.meansTitle'),
          t('warnings.colourTitle'),
          t('warnings.time'),
          t('warnings.by'),
        ],
        widths: [3, 1.5, 2, 2.2, 2],
        rows: [
          ...told.map((each) => [
            each.who,
            t(`warnings.means.${each.means}`),
            each.colour ? t(`warnings.colour.${each.colour}`) : '',
            words.dateTime(each.at),
            actorName(each.actor, words),
          ]),
          ...Array.from({ length: LINES_TO_WRITE_ON }, () => Array<string>(5).fill('\u00a0')),
        ],
      },
    ],
  };
}
