import { vehicleTypes } from '../coding/scheme';
import { formatPoint } from '../geography/describe';
import { incidentTitle, type Incident } from '../incidents/incident';
import type { Block, Paper } from '../paper/paper';
import type { Words } from '../text/words';
import { estimateNames, teamUnits, type RapidAssessment } from './rapid';
import { leftToRight } from './rapid-prefill';

export function rapidPaper(
  filed: RapidAssessment,
  { incident, sketch, isReplaced }: { incident: Incident; sketch: Block; isReplaced: boolean },
  words: Words,
): Omit<Paper, 'language'> {
  const { t } = words;
  const time = (at: string | null): string => (at ? words.dateTime(at) : '');
  const count = (value: number | null): string =>
    value === null ? t('figure.unknown') : words.number(value);
  const need = (value: boolean | null): string =>
    t(value === null ? 'figure.unknown' : value ? 'rapid.yes' : 'rapid.no');
  const texts = (
    ...names: ('extent' | 'localServices' | 'otherNeeds' | 'commandPost' | 'staging' | 'access' | 'notes')[]
  ): Block => ({
    kind: 'table',
    widths: [1, 2],
    rowHeaders: 1,
    rows: names.map((name) => [t(`rapid.${name}`), filed[name]]),
  });
  const needed = vehicleTypes.flatMap((type) => {
    const total = filed.ambulancesNeeded[type];
    return total === undefined ? [] : `${t(`vehicle.${type}`)}: ${words.number(total)}`;
  });
  const members = [...teamUnits, 'others' as const].flatMap((unit) =>
    filed.team[unit] ? t('rapid.member', { name: filed.team[unit], unit: t(`rapidTeam.${unit}`) }) : [],
  );
  return {
    title: t('rapid.paperTitle'),
    subtitle: `${incidentTitle(incident, words)} — ${t('rapid.numbered', { number: filed.number, version: filed.version })}`,
    stamps: isReplaced ? [t('rapid.replaced')] : [],
    blocks: [
      {
        kind: 'fields',
        fields: [
          [t('rapid.leader'), filed.leader],
          [t('rapid.assessedAt'), time(filed.assessedAt)],
          [t('rapid.place'), filed.place],
          [t('rapid.point'), leftToRight(formatPoint(filed))],
          [t('rapid.sentAt'), time(filed.sentAt)],
          [t('rapid.arrivedAt'), time(filed.arrivedAt)],
          [t('rapid.hazard'), t(`hazard.${filed.hazard}`)],
          [
            t('rapid.specialHazards'),
            words.list(filed.specialHazards.map((each) => t(`rapidHazard.${each}`))),
          ],
          [t('rapid.team'), words.list(members)],
        ],
      },
      texts('extent', 'localServices'),
      {
        kind: 'fields',
        fields: [
          ...estimateNames.map((name) => [t(`rapid.${name}`), count(filed[name])] as const),
          [t('rapid.ambulancesPresent'), count(filed.ambulancesPresent)],
          [t('rapid.ambulancesNeeded'), words.list(needed)],
          [t('rapid.needsAir'), need(filed.needsAir)],
          [t('rapid.medicalPosts'), count(filed.medicalPosts)],
          [t('rapid.needsFieldHospital'), need(filed.needsFieldHospital)],
        ],
      },
      texts('otherNeeds', 'commandPost', 'staging', 'access', 'notes'),
      sketch,
    ],
  };
}
