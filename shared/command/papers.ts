import { centreTitle, setupOf } from '../centre/centre';
import { incidentTitle, requireIncident } from '../incidents/incident';
import type { Block, Paper } from '../paper/paper';
import type { State } from '../record/entities';
import { nameOf } from '../record/fields';
import type { Words } from '../text/words';
import { seatTitle, termOf, type Holder, type Seat, type Term } from './assignment';
import type { Handover } from './handover';
import { positions, subordinatesOf, superiors, type Position } from './positions';
import { chartKind, postEquipment, type Chart } from './posts';

type Sheet = Omit<Paper, 'language'>;

/** One chart, as it is now or as it was at an instant. */
export interface ChartView {
  incidentId: string;
  chartId?: string | undefined;
  at?: string | undefined;
}

export function ownChartTitle(state: State, words: Words): string {
  const { centre } = setupOf(state);
  return centre ? centreTitle(centre, words) : words.t('ics.title');
}

export function heldTerm(
  state: State,
  { at, ...chart }: ChartView,
  position: Position,
): (Term & { holder: Holder }) | undefined {
  const ends = [
    requireIncident(state, chart.incidentId).endedAt,
    state.get(chartKind, chart.chartId ?? '')?.closedAt,
  ];
  // Asked about no particular time, a chart that has ended shows how it stood at its end.
  if (at && ends.some((end) => end && end < at)) return undefined;
  const term = termOf(state, { ...chart, position }, at);
  return term?.holder ? { ...term, holder: term.holder } : undefined;
}

export const jobDuties = (position: Position, words: Words): string[] =>
  words.t(`job.${position}`).split(' • ');

const subtitleOf = (state: State, incidentId: string, words: Words): string =>
  incidentTitle(requireIncident(state, incidentId), words);

function equipmentBlocks(chart: Chart | undefined, words: Words): Block[] {
  if (chart?.tier !== 'post') return [];
  const fields = postEquipment.map(
    (item) =>
      [
        words.t(`ics.kit.${item}`),
        words.t(chart.equipment.includes(item) ? 'ics.present' : 'ics.lacking'),
      ] as const,
  );
  return [
    { kind: 'heading', text: words.t('ics.equipment') },
    { kind: 'fields', fields },
  ];
}

export function chartPaper(state: State, view: ChartView, drawing: Block, now: number, words: Words): Sheet {
  const { t } = words;
  const chart = state.get(chartKind, view.chartId ?? '');
  const rows = positions.flatMap((position) => {
    const term = heldTerm(state, view, position);
    return term
      ? [
          [
            t(`position.${position}`),
            nameOf(term.holder)[words.language],
            term.holder.phone,
            words.dateTime(term.since),
          ],
        ]
      : [];
  });
  const fields: [string, string][] = [
    [t('ics.chart'), chart?.name ?? ownChartTitle(state, words)],
    [t('ics.asAt'), words.dateTime(view.at ?? now)],
    [t('ics.area'), chart?.area ?? ''],
    [t('ics.place'), chart?.place ?? ''],
  ];
  return {
    title: t('ics.title'),
    subtitle: subtitleOf(state, view.incidentId, words),
    blocks: [
      { kind: 'fields', fields: fields.filter(([, value]) => value) },
      drawing,
      {
        kind: 'table',
        head: [t('ics.position'), t('ics.holder'), t('ics.telephone'), t('ics.since')],
        rows,
        widths: [4, 4, 3, 3],
        rowHeaders: 1,
      },
      ...equipmentBlocks(chart, words),
    ],
  };
}

export function jobCardPaper(state: State, seat: Seat, words: Words): Sheet {
  const { t } = words;
  const nameAt = (position: Position): string => {
    const holder = termOf(state, { ...seat, position })?.holder;
    return holder ? `${nameOf(holder)[words.language]} ${holder.phone}`.trim() : t('ics.vacant');
  };
  const team = (heading: string, members: Position[]): Block[] =>
    members.length === 0
      ? []
      : [
          { kind: 'heading', text: heading },
          { kind: 'fields', fields: members.map((member) => [t(`position.${member}`), nameAt(member)]) },
        ];
  const superior = superiors[seat.position];
  return {
    title: `${t('ics.jobCard')}: ${seatTitle(state, seat, words)}`,
    subtitle: subtitleOf(state, seat.incidentId, words),
    blocks: [
      { kind: 'fields', fields: [[t('ics.holder'), nameAt(seat.position)]] },
      { kind: 'heading', text: t('ics.duties') },
      {
        kind: 'table',
        rows: jobDuties(seat.position, words).map((duty, index) => [words.number(index + 1), duty]),
        widths: [1, 18],
      },
      ...team(t('ics.reportsTo'), superior ? [superior] : []),
      ...team(t('ics.directs'), subordinatesOf(seat.position)),
    ],
  };
}

export function handoverPaper(state: State, handover: Handover, words: Words): Sheet {
  const { t, language } = words;
  return {
    title: t('ics.handoverForm'),
    subtitle: subtitleOf(state, handover.incidentId, words),
    blocks: [
      {
        kind: 'fields',
        fields: [
          [t('ics.position'), seatTitle(state, handover, words)],
          [t('ics.time'), words.dateTime(handover.at)],
          [t('ics.from'), nameOf(handover.from)[language]],
          [t('ics.to'), nameOf(handover.to)[language]],
        ],
      },
      { kind: 'heading', text: t('ics.briefing') },
      { kind: 'paragraph', text: handover.briefing },
      {
        kind: 'fields',
        fields: [
          [t('ics.fromSigns'), ''],
          [t('ics.toSigns'), ''],
        ],
      },
    ],
  };
}
