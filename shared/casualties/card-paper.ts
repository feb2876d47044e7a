import { incidentTitle, requireIncident } from '../incidents/incident';
import type { Paper } from '../paper/paper';
import type { State } from '../record/entities';
import type { Words } from '../text/words';
import { cardOf, identityOf, needsDecontamination, needsOf, vitalNames } from './card';
import type { Casualty } from './casualty';
import { describeWhereabouts } from './describe';

/** Rows left empty for readings taken on the way. */
const SPARE_READINGS = 3;

/** The national triage card as last saved, to travel with its casualty. */
export function cardPaper(
  state: State,
  casualty: Casualty,
  words: Words,
  isWithheld = false,
): Omit<Paper, 'language'> {
  const { t, list } = words;
  const card = cardOf(state, casualty.id);
  const withheld = t('identity.withheld');
  const identity = isWithheld
    ? { name: withheld, nationalId: withheld, description: withheld, belongings: withheld }
    : identityOf(state, casualty.id);
  const number = (value?: number | null): string => (typeof value === 'number' ? words.number(value) : '');
  const contamination = card.contamination.map((kind) => t(`contaminant.${kind}`));
  return {
    title: t('card.paperTitle'),
    subtitle: incidentTitle(requireIncident(state, casualty.incidentId), words),
    stamps: needsDecontamination(card) ? [t('casualty.contaminated')] : [],
    blocks: [
      {
        kind: 'fields',
        fields: [
          [t('casualty.tag'), `\u2066${casualty.tag}\u2069`],
          [t('casualty.colour'), t(`category.${casualty.category}`)],
          [t('card.triagedAt'), words.dateTime(casualty.triagedAt)],
          [t('casualty.where'), describeWhereabouts(casualty, state, words)],
          [t('register.name'), identity.name],
          [t('card.nationalId'), identity.nationalId],
          [t('card.sex'), card.sex ? t(`sex.${card.sex}`) : ''],
          [t('card.age'), number(card.age)],
        ],
      },
      {
        kind: 'table',
        widths: [1, 2],
        rowHeaders: 1,
        rows: [
          ...(['account', 'findings', 'treatment'] as const).map((name) => [t(`card.${name}`), card[name]]),
          [t('card.injuries'), list(card.injuries.map((injury) => t(`injury.${injury}`)))],
          [
            t('card.contamination'),
            list(card.decontaminated ? [...contamination, t('card.decontaminated')] : contamination),
          ],
          [t('card.needs'), list(needsOf(card).map((service) => t(`service.${service}`)))],
          [t('card.save'), card.save ? t(`save.${card.save}`) : ''],
          ...(['description', 'belongings'] as const).map((name) => [t(`card.${name}`), identity[name]]),
        ],
      },
      { kind: 'heading', text: t('card.vitals') },
      {
        kind: 'table',
        widths: [2, 1, 1, 1, 1],
        head: [t('card.time'), ...vitalNames.map((name) => t(`vital.${name}`))],
        rows: [
          ...card.vitals.map((taken) => [
            words.dateTime(taken.at),
            ...vitalNames.map((name) => number(taken[name])),
          ]),
          ...Array.from({ length: SPARE_READINGS }, () => ['\u00a0', ...vitalNames.map(() => '')]),
        ],
      },
    ],
  };
}
