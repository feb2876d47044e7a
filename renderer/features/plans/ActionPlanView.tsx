import './plans.css';
import { Button, TextInput } from '@mantine/core';
import { IconAlarm, IconPlus } from '@tabler/icons-react';
import { Fragment, useCallback, useState, type ReactNode } from 'react';
import type { Incident } from '../../../shared/incidents/incident';
import { planPaper } from '../../../shared/plans/paper';
import {
  awaitsApproval,
  planRevisionsOf,
  progressOf,
  progressStates,
  workingPlanOf,
  type ApprovedPlan,
  type PlanContent,
} from '../../../shared/plans/plan';
import { approvePlan, circulatePlan, reportProgress } from '../../../shared/plans/plan-commands';
import type { State } from '../../../shared/record/entities';
import { nameOf } from '../../../shared/record/fields';
import { MINUTE } from '../../../shared/text/dates';
import { useNow } from '../../app/clock';
import { useSender } from '../../app/commands';
import { useDraft } from '../../app/draft';
import { currentState, useSampled, useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { PaperButton } from '../../paper/PaperView';
import { Choice, Segments } from '../../ui/Choice';
import { Confirm } from '../../ui/Confirm';
import { Form } from '../../ui/Form';
import { Empty, Section } from '../../ui/layout';
import { Note, RefusalNote } from '../../ui/Note';
import { Boxes } from '../../ui/ReadOnly';
import { ActivityDialog, ObjectiveDialog } from './PartDialogs';

function ActivityRow({
  activity,
  onEdit,
}: {
  activity: PlanContent[number]['activities'][number];
  onEdit(): void;
}): ReactNode {
  const { t, dateTime } = useWords();
  const { send, refusal } = useSender();
  const progress = useSelect((state) => progressOf(state, activity.id));
  const isLate = Date.parse(activity.dueAt) < useNow(MINUTE / 4) && progress !== 'done';
  return (
    <li className="list-row wrapping">
      <button className="plan-part grow" onClick={onEdit}>
        <bdi>{activity.what}</bdi>
        <span className="dim">
          <bdi>{activity.owner}</bdi> · {dateTime(activity.dueAt)}
        </span>
      </button>
      {isLate && (
        <span className="stale">
          <IconAlarm size={14} aria-hidden />
          {t('due.late')}
        </span>
      )}
      <Boxes of={reportProgress}>
        <Segments
          hideLabel
          label={t('actionPlan.progress')}
          value={progress}
          options={progressStates}
          titleOf={(option) => t(`actionPlan.${option}`)}
          onChange={(option) => void send(reportProgress, { activityId: activity.id, progress: option })}
        />
      </Boxes>
      <RefusalNote refusal={refusal} />
    </li>
  );
}

function Circulation({ plan }: { plan: ApprovedPlan }): ReactNode {
  const words = useWords();
  const draft = useDraft(`circulate/${plan.incidentId}`, { to: '' });
  const { send, refusal } = useSender();
  return (
    <Section title={words.t('actionPlan.circulatedTo')}>
      {plan.circulatedTo.length > 0 && <p>{words.list(plan.circulatedTo)}</p>}
      <Form
        submitLabel={words.t('actionPlan.circulate')}
        refusal={refusal}
        onSubmit={async () =>
          draft.values.to.trim() &&
          (await send(circulatePlan, { incidentId: plan.incidentId, ...draft.values })) &&
          draft.clear()
        }
        actions={
          <TextInput
            className="grow"
            aria-label={words.t('actionPlan.circulatedTo')}
            placeholder={words.t('actionPlan.circulateHint')}
            {...draft.field('to')}
          />
        }
      />
    </Section>
  );
}

export function ActionPlanView({ incident }: { incident: Incident }): ReactNode {
  const words = useWords();
  const { t } = words;
  const incidentId = incident.id;
  const read = useCallback(
    (state: State) => {
      const content = workingPlanOf(state, incidentId);
      const progress = content.flatMap(({ activities }) => activities.map(({ id }) => progressOf(state, id)));
      const done = progress.filter((each) => each === 'done').length;
      return {
        content,
        revisions: planRevisionsOf(state, incidentId),
        isChanged: awaitsApproval(state, incidentId),
        done,
        total: progress.length,
      };
    },
    [incidentId],
  );
  const { content, revisions, isChanged, done, total } = useSampled(read, 200);
  const [editing, setEditing] = useState<{ objectiveId?: string; activityId?: string }>();
  const [printed, setPrinted] = useState<string>();
  const latest = revisions.at(-1);
  const versions = [...(isChanged || !latest ? ['draft'] : []), ...revisions.map(({ id }) => id).reverse()];
  const version = versions.find((id) => id === printed) ?? versions[0] ?? 'draft';
  const revisionOf = (id: string): ApprovedPlan | undefined =>
    revisions.find((revision) => revision.id === id);
  const objective = content.find(({ id }) => id === editing?.objectiveId);
  const close = (): void => setEditing(undefined);

  return (
    <>
      <Section>
        <div className="row">
          <Button leftSection={<IconPlus size={14} />} onClick={() => setEditing({})}>
            {t('actionPlan.addObjective')}
          </Button>
          <span className="grow dim">{total > 0 && t('actionPlan.doneCount', { done, total })}</span>
          {isChanged && (
            <Confirm
              label={t('actionPlan.approve', { revision: (latest?.revision ?? 0) + 1 })}
              question={t('actionPlan.approveAsk')}
              act={(send) => send(approvePlan, { incidentId })}
            />
          )}
          <PaperButton
            fileName="action-plan"
            make={(paperWords) => planPaper(currentState(), incident, revisionOf(version), paperWords)}
          >
            <Choice
              hideLabel
              label={t('actionPlan.revisionLabel')}
              value={version}
              options={versions}
              titleOf={(id) =>
                id === 'draft'
                  ? t('actionPlan.unapproved')
                  : t('actionPlan.revision', { revision: revisionOf(id)?.revision ?? 0 })
              }
              onChange={(id) => setPrinted(id)}
            />
          </PaperButton>
        </div>
        {latest && (
          <Note tone={isChanged ? 'warning' : 'info'}>
            {t('actionPlan.approvedBy', {
              revision: latest.revision,
              name: nameOf(latest.approver),
              time: words.dateTime(latest.approvedAt),
            })}{' '}
            {isChanged && t('actionPlan.changedSince')}
          </Note>
        )}
        {content.length === 0 && <Empty>{t('actionPlan.none')}</Empty>}
      </Section>
      {[...new Set(content.map(({ area }) => area))].map((area) => (
        <Section key={area} title={area}>
          {content
            .filter((each) => each.area === area)
            .map(({ id: objectiveId, action, dueAt, activities, function: responseFunction }) => (
              <Fragment key={objectiveId}>
                <div className="row">
                  <button className="plan-part grow" onClick={() => setEditing({ objectiveId })}>
                    <b>
                      <bdi>{action}</bdi>
                    </b>
                    <span className="dim">{`${t(`function.${responseFunction}`)} · ${words.dateTime(dueAt)}`}</span>
                  </button>
                  <Button
                    variant="default"
                    size="compact-xs"
                    onClick={() => setEditing({ objectiveId, activityId: '' })}
                  >
                    {t('actionPlan.addActivity')}
                  </Button>
                </div>
                <ul className="plan-activities">
                  {activities.map((activity) => (
                    <ActivityRow
                      key={activity.id}
                      activity={activity}
                      onEdit={() => setEditing({ objectiveId, activityId: activity.id })}
                    />
                  ))}
                </ul>
              </Fragment>
            ))}
        </Section>
      ))}
      {latest && <Circulation plan={latest} />}
      {editing && editing.activityId === undefined && (
        <ObjectiveDialog incident={incident} objective={objective} onClose={close} />
      )}
      {objective && editing?.activityId !== undefined && (
        <ActivityDialog
          incidentId={incidentId}
          objective={objective}
          activity={objective.activities.find(({ id }) => id === editing.activityId)}
          onClose={close}
        />
      )}
    </>
  );
}
