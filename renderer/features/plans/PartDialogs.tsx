import { Autocomplete, Button, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { scenesOf } from '../../../shared/casualties/scene';
import { holderOf } from '../../../shared/command/assignment';
import { positions } from '../../../shared/command/positions';
import type { Incident } from '../../../shared/incidents/incident';
import { workingPlanOf, type PlanContent } from '../../../shared/plans/plan';
import {
  removeActivity,
  removeObjective,
  setActivity,
  setObjective,
} from '../../../shared/plans/plan-commands';
import { nameOf } from '../../../shared/record/fields';
import { responseFunctions, type ResponseFunction } from '../../../shared/response/functions';
import { useSender, type Sender } from '../../app/commands';
import { useDraft, type Draft } from '../../app/draft';
import { currentState } from '../../app/record';
import { useWords } from '../../app/words';
import { Choice } from '../../ui/Choice';
import { Dialog, Form } from '../../ui/Form';
import { useTypedDeadline } from '../../ui/typed-values';

type PlannedObjective = PlanContent[number];

interface PartDialogProps {
  title: string;
  draft: Draft<{ text: string; where: string; by: string }>;
  textLabel: string;
  whereLabel: string;
  suggestions: string[];
  save(send: Sender['send'], dueAt: string): Promise<unknown>;
  remove?(send: Sender['send']): Promise<unknown>;
  onClose(): void;
  children?: ReactNode;
}

/** An objective and an activity are each a text, a where or who, and a time. */
function PartDialog({
  title,
  draft,
  textLabel,
  whereLabel,
  suggestions,
  save,
  remove,
  onClose,
  children,
}: PartDialogProps): ReactNode {
  const { t, dateTime } = useWords();
  const { send, refusal } = useSender(draft);
  const [hasTried, setHasTried] = useState(false);
  const { text, where, by } = draft.values;
  const due = useTypedDeadline(by);
  const lacking = (typed: string): string | false => hasTried && typed.trim() === '' && t('field.required');
  function finish(accepted: unknown): void {
    if (!accepted) return;
    draft.clear();
    onClose();
  }
  async function submit(): Promise<void> {
    setHasTried(true);
    if (text.trim() && where.trim() && due.value) finish(await save(send, due.value));
  }
  const removeButton = remove && (
    <Button variant="default" onClick={() => void remove(send).then(finish)}>
      {t('actionPlan.remove')}
    </Button>
  );
  return (
    <Dialog title={title} onClose={onClose}>
      <Form
        submitLabel={t('action.save')}
        refusal={refusal}
        onSubmit={submit}
        onCancel={onClose}
        actions={removeButton}
      >
        <TextInput data-autofocus label={textLabel} error={lacking(text)} {...draft.field('text')} />
        <Autocomplete
          size="xs"
          label={whereLabel}
          error={lacking(where)}
          data={[...new Set(suggestions.filter(Boolean))]}
          value={where}
          onChange={(typed) => draft.set({ where: typed })}
          comboboxProps={{ withinPortal: false }}
        />
        <TextInput
          label={t('actionPlan.by')}
          description={due.value ? dateTime(due.value) : t('field.deadlineHint')}
          error={lacking(by) || (hasTried && due.error)}
          {...draft.field('by')}
        />
        {children}
      </Form>
    </Dialog>
  );
}

export function ObjectiveDialog({
  incident,
  objective,
  onClose,
}: {
  incident: Incident;
  objective?: PlannedObjective;
  onClose(): void;
}): ReactNode {
  const { t, language, dateTime } = useWords();
  const [incidentId, objectiveId] = [incident.id, objective?.id];
  const draft = useDraft(`objective/${objectiveId ?? incidentId}`, {
    text: objective?.action ?? '',
    where: objective?.area ?? incident.town[language],
    by: objective ? dateTime(objective.dueAt) : '',
    function: objective?.function ?? ('S1-4' as ResponseFunction),
  });
  const { text: action, where: area, function: chosen } = draft.values;
  const areas = [
    incident.town[language],
    ...scenesOf(currentState(), incidentId).map(({ name }) => name),
    ...workingPlanOf(currentState(), incidentId).map((part) => part.area),
  ];
  return (
    <PartDialog
      {...{ draft, onClose }}
      title={t('actionPlan.objective')}
      textLabel={t('actionPlan.action')}
      whereLabel={t('actionPlan.area')}
      suggestions={areas}
      save={(send, dueAt) =>
        send(setObjective, { incidentId, objectiveId, action, area, function: chosen, dueAt })
      }
      remove={objectiveId ? (send) => send(removeObjective, { objectiveId }) : undefined}
    >
      <Choice
        label={t('actionPlan.function')}
        value={chosen}
        options={responseFunctions}
        titleOf={(option) => `${option} ${t(`function.${option}`)}`}
        onChange={(option) => draft.set({ function: option })}
      />
    </PartDialog>
  );
}

interface ActivityDialogProps {
  incidentId: string;
  objective: PlannedObjective;
  activity?: PlannedObjective['activities'][number];
  onClose(): void;
}

export function ActivityDialog({ incidentId, objective, activity, onClose }: ActivityDialogProps): ReactNode {
  const { t, language, dateTime } = useWords();
  const activityId = activity?.id;
  const draft = useDraft(`activity/${activityId ?? objective.id}`, {
    text: activity?.what ?? '',
    where: activity?.owner ?? '',
    by: dateTime((activity ?? objective).dueAt),
  });
  const holders = positions.flatMap((position) => holderOf(currentState(), incidentId, position) ?? []);
  return (
    <PartDialog
      {...{ draft, onClose }}
      title={objective.action}
      textLabel={t('actionPlan.what')}
      whereLabel={t('actionPlan.owner')}
      suggestions={holders.map((holder) => nameOf(holder)[language])}
      save={(send, dueAt) =>
        send(setActivity, {
          objectiveId: objective.id,
          activityId,
          what: draft.values.text,
          owner: draft.values.where,
          dueAt,
        })
      }
      remove={activityId ? (send) => send(removeActivity, { activityId }) : undefined}
    />
  );
}
