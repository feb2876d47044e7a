import { holderOf } from '../command/assignment';
import { incidentTitle, type Incident } from '../incidents/incident';
import type { Block, Paper } from '../paper/paper';
import type { State } from '../record/entities';
import { nameOf } from '../record/fields';
import type { Words } from '../text/words';
import { approvedPlanOf, progressOf, workingPlanOf, type ApprovedPlan } from './plan';

/** An approved revision, or else the plan as it is being written. Progress is as of now. */
export function planPaper(
  state: State,
  incident: Incident,
  approved: ApprovedPlan | undefined,
  words: Words,
): Omit<Paper, 'language'> {
  const { t } = words;
  const content = approved?.content ?? workingPlanOf(state, incident.id);
  const planner = holderOf(state, incident.id, 'planning');
  const parts = content.flatMap((objective, index): Block[] => [
    ...(objective.area === content[index - 1]?.area
      ? []
      : [{ kind: 'heading', text: objective.area } as const]),
    {
      kind: 'paragraph',
      text: t('actionPlan.objectiveLine', {
        number: index + 1,
        action: objective.action,
        function: t(`function.${objective.function}`),
        time: words.dateTime(objective.dueAt),
      }),
    },
    {
      kind: 'table',
      head: [t('actionPlan.what'), t('actionPlan.owner'), t('actionPlan.by'), t('actionPlan.progress')],
      widths: [9, 4, 4, 3],
      rows: objective.activities.map(({ id, what, owner, dueAt }) => [
        what,
        owner,
        words.dateTime(dueAt),
        t(`actionPlan.${progressOf(state, id)}`),
      ]),
    },
  ]);
  const isLatest = approved === approvedPlanOf(state, incident.id);
  return {
    title: t('actionPlan.formTitle'),
    subtitle: incidentTitle(incident, words),
    stamps: approved ? (isLatest ? [] : [t('actionPlan.replaced')]) : [t('actionPlan.unapproved')],
    blocks: [
      {
        kind: 'fields',
        fields: [
          [t('actionPlan.revisionLabel'), approved ? words.number(approved.revision) : ''],
          [t('actionPlan.approvedAt'), approved ? words.dateTime(approved.approvedAt) : ''],
          [t('position.planning'), planner ? nameOf(planner)[words.language] : ''],
          [t('actionPlan.approver'), approved ? nameOf(approved.approver)[words.language] : ''],
        ],
      },
      ...parts,
      {
        kind: 'fields',
        fields: [
          [t('actionPlan.circulatedTo'), words.list(approved?.circulatedTo ?? [])],
          [t('sitrep.signature'), ''],
        ],
      },
    ],
  };
}
