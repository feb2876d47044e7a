import { Button, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { totalsOf, withCounted } from '../../../shared/casualties/flow';
import { grade, ownStartsOf } from '../../../shared/incidents/own-thresholds';
import { overrideBases, type Incident, type OverrideBasis } from '../../../shared/incidents/incident';
import { declareLevel, reportFigures } from '../../../shared/incidents/incident-commands';
import { levels, type Level } from '../../../shared/incidents/levels';
import { hasRoughFigures } from '../../../shared/incidents/reassessment';
import { actorName } from '../../../shared/log/entry';
import { changedFields } from '../../../shared/record/changed-fields';
import { MINUTE } from '../../../shared/text/dates';
import { useNow } from '../../app/clock';
import { useSender } from '../../app/commands';
import { useDraft } from '../../app/draft';
import { useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { Choice, Segments } from '../../ui/Choice';
import { Form } from '../../ui/Form';
import { Section } from '../../ui/layout';
import { Note, RefusalNote } from '../../ui/Note';
import { Boxes } from '../../ui/ReadOnly';
import { FigureFields } from './FigureFields';
import { Proposal } from './Proposal';
import { readFigures, typedFigures } from './typed-figures';

interface DeclareProps {
  incident: Incident;
  proposed: Level;
  /** Saves what is typed above, since a declaration is judged against the saved figures. */
  saveFigures(): Promise<boolean>;
}

function Declare({ incident, proposed, saveFigures }: DeclareProps): ReactNode {
  const words = useWords();
  const last = incident.declarations.at(-1);
  // An override stands until the proposal that it overrode has changed.
  const standing = last?.proposed === proposed ? last : undefined;
  const draft = useDraft<{ level: Level; basis: OverrideBasis; reason: string }>(
    `incident/${incident.id}/declare`,
    {
      level: standing?.level ?? proposed,
      basis: standing?.basis ?? 'judgement',
      reason: standing?.reason ?? '',
    },
  );
  const { send, refusal } = useSender(draft);
  const [hasTried, setHasTried] = useState(false);
  const { level, basis, reason } = draft.values;
  const isOverride = level !== proposed;
  const lacksReason = isOverride && reason.trim() === '';

  async function submit(): Promise<void> {
    setHasTried(lacksReason);
    if (lacksReason || !(await saveFigures())) return;
    if (await send(declareLevel, { incidentId: incident.id, level, basis, reason: isOverride ? reason : '' }))
      draft.clear();
  }

  return (
    <Form
      submitLabel={words.t(last?.level === level ? 'incident.confirm' : 'incident.declare', { level })}
      refusal={refusal}
      onSubmit={submit}
    >
      {last && last.proposed !== proposed && last.level !== proposed && (
        <Note tone="warning">{words.t('incident.proposalMoved', { level: proposed })}</Note>
      )}
      <Segments
        hideLabel
        label={words.t('incident.level')}
        value={level}
        options={levels}
        titleOf={(option) => option}
        onChange={(chosen) => draft.set({ level: chosen })}
      />
      {isOverride && (
        <div className="override">
          <Choice
            label={words.t('incident.basis')}
            value={basis}
            options={overrideBases}
            titleOf={(option) => words.t(`basis.${option}`)}
            onChange={(chosen) => draft.set({ basis: chosen })}
          />
          <TextInput
            label={words.t('incident.overrideReason')}
            error={hasTried && lacksReason && words.t('refusal.level.reasonNeeded', { level, proposed })}
            {...draft.field('reason')}
          />
        </div>
      )}
    </Form>
  );
}

export function Assessment({ incident }: { incident: Incident }): ReactNode {
  const words = useWords();
  const draft = useDraft(`incident/${incident.id}/figures`, typedFigures(incident.figures, words));
  const { send, refusal } = useSender(draft);
  const { figures, isValid } = readFigures(draft.values, words);
  const edited = Object.fromEntries(Object.entries(figures).filter(([name]) => name in draft.edits));
  const changes = changedFields(incident.figures, edited);
  const isChanged = Object.keys(changes).length > 0 || !isValid;
  const totals = useSelect((state) => totalsOf(state, incident.id));
  const graded = withCounted(figures, totals);
  const grading = grade(graded, useSelect(ownStartsOf));
  const isRough = hasRoughFigures(incident.startedAt, useNow(MINUTE)) && !incident.endedAt;
  const last = incident.declarations.at(-1);

  async function saveFigures(): Promise<boolean> {
    if (
      !isValid ||
      (isChanged && !(await send(reportFigures, { incidentId: incident.id, figures: changes })))
    )
      return false;
    draft.clear();
    return true;
  }

  return (
    <>
      <Section>
        <form
          className="stack"
          aria-label={words.t('incident.figures')}
          onSubmit={(event) => {
            event.preventDefault();
            void saveFigures();
          }}
        >
          <Boxes>
            <FigureFields
              typed={draft.values}
              onChange={draft.set}
              hasMagnitude={incident.hazard === 'earthquake'}
              graded={graded}
            />
          </Boxes>
          {isChanged && (
            <div className="row">
              <span className="grow dim">{words.t('incident.unsavedFigures')}</span>
              <Button type="submit">{words.t('incident.saveFigures')}</Button>
              <Button variant="default" onClick={draft.clear}>
                {words.t('action.cancel')}
              </Button>
            </div>
          )}
          <RefusalNote refusal={refusal} />
        </form>
        {(graded.deaths !== figures.deaths || graded.injured !== figures.injured) && (
          <Note>{words.t('flow.counted', { dead: totals.black, injured: totals.living })}</Note>
        )}
        <Proposal grading={grading} isRough={isRough} />
      </Section>
      {!incident.endedAt && (
        <Section
          title={words.t('incident.level')}
          action={
            last && (
              <span className="dim clip">
                {words.t('incident.declaredBy', {
                  level: last.level,
                  actor: actorName(last.actor, words),
                  time: words.dateTime(last.at),
                })}
              </span>
            )
          }
        >
          <Declare incident={incident} proposed={grading.proposal.level} saveFigures={saveFigures} />
        </Section>
      )}
    </>
  );
}
