import { Button } from '@mantine/core';
import { useEffect, type ReactNode } from 'react';
import { rapidAssessmentsOf, teamUnits, versionsOf } from '../../../shared/assessments/rapid';
import { rapidPaper } from '../../../shared/assessments/rapid-paper';
import type { Incident } from '../../../shared/incidents/incident';
import { useDraft } from '../../app/draft';
import { currentState, useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { PaperView } from '../../paper/PaperView';
import { Choice } from '../../ui/Choice';
import { Empty, Section } from '../../ui/layout';
import { drawSketch } from './draw-sketch';
import { RapidForm } from './RapidForm';

export function RapidView({ incident }: { incident: Incident }): ReactNode {
  const words = useWords();
  const { t } = words;
  const standing = useSelect((state) => rapidAssessmentsOf(state, incident.id));
  const view = useDraft(`rapid-view/${incident.id}`, { shownId: '', writing: '' });
  const { shownId, writing } = view.values;
  // The form is long: what follows it must not open scrolled past its buttons.
  useEffect(() => void document.getElementById('panel')?.scrollTo(0, 0), [writing]);
  const all = standing.flatMap(({ firstId }) => versionsOf(currentState(), firstId)).reverse();
  const find = (wanted: string) => all.find(({ id }) => id === wanted);
  if (writing)
    return (
      <RapidForm
        incident={incident}
        corrected={find(writing)}
        onClose={(filedId) => view.set({ writing: '', shownId: filedId ?? shownId })}
      />
    );

  const shown = find(shownId) ?? all[0];
  const newButton = <Button onClick={() => view.set({ writing: 'new' })}>{t('rapid.new')}</Button>;
  if (!shown)
    return (
      <Section>
        <Empty>{t('rapid.none')}</Empty>
        <div className="row">{newButton}</div>
      </Section>
    );
  const isReplaced = !standing.includes(shown);
  const absent = teamUnits.filter((unit) => !shown.team[unit]).map((unit) => t(`rapidTeam.${unit}`));
  const titleOf = (id: string): string => {
    const { number, version, assessedAt, place } = find(id) ?? shown;
    return [t('rapid.numbered', { number, version }), words.dateTime(assessedAt), place]
      .filter(Boolean)
      .join(' — ');
  };
  return (
    <Section>
      <div className="row">
        <div className="grow">
          <Choice
            hideLabel
            label={t('rapid.filed')}
            value={shown.id}
            options={all.map(({ id }) => id)}
            titleOf={titleOf}
            onChange={(id) => view.set({ shownId: id })}
          />
        </div>
        {newButton}
      </div>
      {absent.length > 0 && <p className="dim">{t('rapid.notJoint', { units: words.list(absent) })}</p>}
      <PaperView
        fileName={`rapid-assessment-${shown.number}-${shown.version}`}
        make={(inWords) =>
          rapidPaper(shown, { incident, isReplaced, sketch: drawSketch(shown, inWords) }, inWords)
        }
      >
        {!isReplaced && (
          <Button variant="default" onClick={() => view.set({ writing: shown.id })}>
            {t('rapid.correct')}
          </Button>
        )}
      </PaperView>
    </Section>
  );
}
