import { incidentTitle, type Incident } from '../incidents/incident';
import type { Block, Paper } from '../paper/paper';
import { nameOf } from '../record/fields';
import { isolate, type Words } from '../text/words';
import { describeChanges } from './changes';
import type { Facts } from './facts';
import { affectedTable, breakdownTable, sourcesTable } from './figure-tables';
import { answerIn, sitrepItems, type Sitrep } from './sitrep';

export interface ShownSitrep {
  sitrep: Sitrep;
  /** Names a report that was issued with no facts. */
  incident: Incident;
  isSuperseded: boolean;
}

export const titleOfIncident = ({ sitrep, incident }: ShownSitrep, words: Words): string =>
  sitrep.facts?.title[words.language] ?? incidentTitle(incident, words);

export const stampsOf = ({ sitrep, isSuperseded }: ShownSitrep, { t }: Words): string[] => [
  ...(isSuperseded ? [t('sitrep.superseded')] : []),
  ...(sitrep.approval ? [] : [t('sitrep.unapproved')]),
];

const section = (text: string, blocks: readonly Block[]): Block[] =>
  blocks.length > 0 ? [{ kind: 'heading', text }, ...blocks] : [];

function figureSections(facts: Facts, words: Words): Block[] {
  const { t } = words;
  const { tagged, reported } = facts;
  const sources = sourcesTable(facts, words);
  return [
    ...section(t('sitrep.taggedBreakdown'), tagged.length > 0 ? [breakdownTable(tagged, words)] : []),
    ...section(t('sitrep.reportedBreakdown'), [
      ...(reported.totals.injured === null ? [] : [breakdownTable(reported.areas, words)]),
      ...affectedTable(reported, words),
    ]),
    ...section(
      t('sitrep.sources'),
      sources.rows.length > 0 ? [sources, { kind: 'paragraph', text: t('sitrep.neverAdded') }] : [],
    ),
  ];
}

/** The national form, then the tables and pictures behind it. */
export function sitrepPaper(
  shown: ShownSitrep,
  words: Words,
  pictures: readonly Block[] = [],
): Omit<Paper, 'language'> {
  const { t } = words;
  const { sitrep } = shown;
  const { number, version, approval, facts } = sitrep;
  const changes = describeChanges(sitrep, words);
  const leftToRight = (digits: string): string => digits && `\u2066${digits}\u2069`;
  const name = (text: string): string => isolate(text, words.language);
  return {
    title: t('sitrep.formTitle'),
    subtitle: titleOfIncident(shown, words),
    stamps: stampsOf(shown, words),
    blocks: [
      {
        kind: 'fields',
        fields: [
          [
            t('sitrep.number'),
            version > 1 ? t('sitrep.versioned', { number, version }) : words.number(number),
          ],
          [t('sitrep.date'), words.dateTime(sitrep.issuedAt)],
          [t('sitrep.assessor'), name(sitrep.assessor)],
          [t('sitrep.unit'), name(sitrep.unit)],
          [
            t('sitrep.period'),
            t('sitrep.periodValue', {
              from: words.dateTime(sitrep.periodFrom),
              to: words.dateTime(sitrep.periodTo),
            }),
          ],
        ],
      },
      ...section(
        t('change.title', { number: number - 1 }),
        changes.length > 0 ? [{ kind: 'paragraph', text: changes.join('\n') }] : [],
      ),
      {
        kind: 'table',
        rows: sitrepItems.map((item, index) => [
          words.number(index + 1),
          t(`item.${item}`),
          answerIn(sitrep, item, words.language).trim() || t('sitrep.notReported'),
        ]),
        widths: [5.5, 27, 67.5],
        rowHeaders: 2,
      },
      {
        kind: 'fields',
        fields: [
          [t('sitrep.author'), name(sitrep.author)],
          [t('sitrep.signature'), ''],
          [t('sitrep.phone'), leftToRight(sitrep.phone)],
          [t('sitrep.mobile'), leftToRight(sitrep.mobile)],
          [
            t('sitrep.approval'),
            approval
              ? t('sitrep.approvedBy', {
                  name: name(nameOf(approval)[words.language]),
                  time: words.dateTime(approval.at),
                })
              : t('sitrep.awaiting'),
          ],
        ],
      },
      ...(facts ? figureSections(facts, words) : []),
      ...pictures,
    ],
  };
}
