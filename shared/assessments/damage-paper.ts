import { centreTitle } from '../centre/centre';
import { incidentTitle, type Incident } from '../incidents/incident';
import type { Block, Paper } from '../paper/paper';
import { nameOf } from '../record/fields';
import type { Words } from '../text/words';
import { bands, formB, type DamageSum } from './damage';
import type { Damage } from './facility';

export const harmFigures = ['structural', 'nonStructural', 'staffDead', 'staffInjured'] as const;

type Form = (incident: Incident, rows: readonly Damage[], words: Words) => Omit<Paper, 'language'>;

function head(incident: Incident, rows: readonly Damage[], words: Words): Block {
  const latest = rows
    .map(({ at }) => at)
    .sort()
    .at(-1);
  return {
    kind: 'fields',
    fields: [
      [words.t('damage.centre'), incident.centre ? centreTitle(incident.centre, words) : ''],
      [
        words.t('damage.counties'),
        words.list([...new Set(rows.map(({ county }) => county).filter(Boolean))]),
      ],
      [words.t('damage.incident'), incidentTitle(incident, words)],
      [words.t('damage.asOf'), latest ? words.dateTime(latest) : ''],
    ],
  };
}

export const formAPaper: Form = (incident, rows, words) => {
  const { t } = words;
  const columns = ['row', 'type', 'name', 'county', ...harmFigures, 'canServe'] as const;
  return {
    title: t('damage.paperTitle'),
    subtitle: t('damage.formA'),
    blocks: [
      head(incident, rows, words),
      {
        kind: 'table',
        head: columns.map((name) => t(`damage.${name}`)),
        widths: [7, 14, 22, 13, 12, 12, 9, 10, 9],
        rows: rows.map((row, index) => [
          words.number(index + 1),
          t(`facility.${row.type}`),
          nameOf(row)[words.language],
          row.county,
          ...harmFigures.map((name) => (row[name] === null ? '–' : words.number(row[name]))),
          t(row.canServe ? 'rapid.yes' : 'rapid.no'),
        ]),
      },
      { kind: 'paragraph', text: t('damage.guide') },
    ],
  };
};

/** Two tables, since the plan's thirteen columns cannot be read across an upright A4. */
export const formBPaper: Form = (incident, rows, words) => {
  const { t } = words;
  const { byType, total } = formB(rows);
  const table = (titles: string[], cells: (sum: DamageSum) => (number | null)[]): Block => ({
    kind: 'table',
    head: [t('damage.type'), ...titles],
    widths: [1.7, ...titles.map(() => 1)],
    rowHeaders: 1,
    rows: [...byType, { ...total, type: null }].map((sum) => [
      t(sum.type ? `facility.${sum.type}` : 'damage.total'),
      ...cells(sum).map((value) => (value === null || sum.listed === 0 ? '–' : words.number(value))),
    ]),
  });
  const counts = ['listed', 'damaged', 'staffDead', 'staffInjured', 'notServing', 'notServingShare'] as const;
  const kinds = ['structural', 'nonStructural'] as const;
  const unknown = { structural: total.structural.unknown, nonStructural: total.nonStructural.unknown };
  return {
    title: t('damage.paperTitle'),
    subtitle: t('damage.formB'),
    blocks: [
      head(incident, rows, words),
      table(
        counts.map((name) => t(`damageSum.${name}`)),
        (sum) => counts.map((name) => sum[name]),
      ),
      { kind: 'heading', text: t('damage.byBand') },
      table(
        kinds.flatMap((kind) => bands.map((band) => `${t(`damageSum.${kind}`)} ${t(`damageBand.${band}`)}`)),
        (sum) => kinds.flatMap((kind) => bands.map((band) => sum[kind][band])),
      ),
      ...(unknown.structural + unknown.nonStructural > 0
        ? [{ kind: 'paragraph', text: t('damage.unbanded', unknown) } as const]
        : []),
    ],
  };
};
