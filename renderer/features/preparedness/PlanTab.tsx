import type { ReactNode } from 'react';
import { incidentKind, incidentTitle } from '../../../shared/incidents/incident';
import { workshopDuties } from '../../../shared/preparedness/calendar';
import {
  COMPLETE,
  lessons,
  lessonsInOrder,
  planReviews,
  workshops,
} from '../../../shared/preparedness/lessons';
import { newestFirst } from '../../../shared/preparedness/list';
import { lessonColumns, reviewColumns, workshopColumns } from '../../../shared/preparedness/listings';
import { planSheet } from '../../../shared/preparedness/papers';
import { showDay } from '../../../shared/preparedness/years';
import type { Option } from '../response/form-fields';
import { heldOnField, lessonFields } from './fields';
import { ListSection } from './lists';
import { Toolbar, useReading } from './parts';

export function PlanTab(): ReactNode {
  const reading = useReading();
  const { state, today, words } = reading;
  const incidents = state
    .all(incidentKind)
    .toSorted((a, b) => b.startedAt.localeCompare(a.startedAt))
    .map((incident): Option => [
      incident.id,
      `${incidentTitle(incident, words)} · ${words.date(incident.startedAt)}`,
    ]);
  const awaited = workshopDuties(state, today).find(({ doneOn }) => !doneOn);
  return (
    <>
      <Toolbar reading={reading} sheet={planSheet} name="prep.tab.plan">
        <b>{words.t('prep.paper.plan')}</b>
      </Toolbar>
      <ListSection
        texts={['prep.lessons', 'prep.addLesson', 'prep.noLessons']}
        reading={reading}
        list={lessons}
        rows={lessonsInOrder(state)}
        columns={lessonColumns}
        nameOf={({ action }) => action}
        fields={lessonFields(words)}
        laterFields={[
          {
            name: 'progress',
            label: 'prep.progressField',
            type: 'number',
            min: 0,
            max: COMPLETE,
            isWhole: true,
            isRequired: true,
            isHalf: true,
          },
          { name: 'note', label: 'prep.note', isHalf: true },
        ]}
      />
      <ListSection
        texts={['prep.reviews', 'prep.addReview', 'prep.noReviews']}
        reading={reading}
        list={planReviews}
        rows={newestFirst(planReviews.all(state))}
        columns={reviewColumns}
        nameOf={({ day }) => showDay(day, words)}
        initial={{ day: today }}
        fields={[
          { name: 'by', label: 'prep.reviewedBy', isRequired: true, isHalf: true },
          heldOnField,
          { name: 'changes', label: 'prep.changes', type: 'paragraph' },
        ]}
      />
      <ListSection
        texts={['prep.workshops', 'prep.addWorkshop', 'prep.noWorkshops']}
        reading={reading}
        list={workshops}
        rows={newestFirst(workshops.all(state))}
        columns={workshopColumns}
        nameOf={({ title }) => title}
        initial={{ day: today, incidentId: awaited?.incidentId }}
        fields={[
          { name: 'title', label: 'prep.heading', isRequired: true, isHalf: true },
          heldOnField,
          { name: 'incidentId', label: 'prep.incident', type: 'choice', options: [['', '—'], ...incidents] },
          { name: 'findings', label: 'prep.findings', type: 'paragraph' },
        ]}
      />
    </>
  );
}
