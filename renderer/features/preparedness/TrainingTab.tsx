import type { ReactNode } from 'react';
import { personKind } from '../../../shared/fleet/person';
import { newestFirst } from '../../../shared/preparedness/list';
import { courseColumns, exerciseColumns, participantsColumn } from '../../../shared/preparedness/listings';
import { trainingSheet } from '../../../shared/preparedness/papers';
import { courseLevels, courses, heldExercises, MOST_HOURS } from '../../../shared/preparedness/training';
import { optionsOf } from '../response/form-fields';
import type { EditorField } from './Editor';
import { exerciseFields, heldOnField } from './fields';
import { ListSection } from './lists';
import { Toolbar, useReading } from './parts';

export function TrainingTab(): ReactNode {
  const reading = useReading();
  const { state, today, words } = reading;
  const people: EditorField = { name: 'personIds', type: 'people', staff: state.all(personKind) };
  return (
    <>
      <Toolbar reading={reading} sheet={trainingSheet} name="prep.tab.training">
        <b>{words.t('prep.paper.training')}</b>
      </Toolbar>
      <ListSection
        texts={['prep.exercises', 'prep.addExercise', 'prep.noExercises']}
        reading={reading}
        list={heldExercises}
        rows={newestFirst(heldExercises.all(state))}
        columns={[...exerciseColumns, participantsColumn]}
        nameOf={({ title }) => title}
        initial={{ day: today }}
        fields={[
          ...exerciseFields(words),
          people,
          { name: 'report', label: 'prep.report', type: 'paragraph' },
        ]}
      />
      <ListSection
        texts={['prep.courses', 'prep.addCourse', 'prep.noCourses']}
        reading={reading}
        list={courses}
        rows={newestFirst(courses.all(state))}
        columns={[...courseColumns, participantsColumn]}
        nameOf={({ title }) => title}
        initial={{ day: today }}
        fields={[
          { name: 'title', label: 'prep.heading', isRequired: true },
          heldOnField,
          {
            name: 'level',
            label: 'prep.level',
            type: 'choice',
            isHalf: true,
            options: optionsOf(courseLevels, (level) => words.t(`prep.level.${level}`)),
          },
          { name: 'organiser', label: 'prep.organiser', isHalf: true },
          { name: 'hours', label: 'prep.hours', type: 'number', min: 0.5, max: MOST_HOURS, isHalf: true },
          people,
          { name: 'isAssessed', label: 'prep.isAssessed', type: 'tick' },
        ]}
      />
    </>
  );
}
