import { expect, test } from 'vitest';
import { incidentKind } from '../../../shared/incidents/incident';
import { planDeadlines } from '../../../shared/plans/deadlines';
import { planPaper } from '../../../shared/plans/paper';
import { awaitsApproval, planRevisionsOf } from '../../../shared/plans/plan';
import { HOUR, parseDeadline, toInstant } from '../../../shared/text/dates';
import { english } from '../../../shared/text/words';
import { memoryConsole, minute, START } from '../../support/ledger';

function withObjective() {
  const desk = memoryConsole();
  const incidentId = desk.openIncident();
  const objective = {
    incidentId,
    action: 'Clear the scene',
    area: 'North',
    function: 'S1-6',
    dueAt: minute(120),
  };
  const objectiveId = desk.run('objective.set', objective).id;
  const activity = { objectiveId, what: 'Send buses', owner: 'Sara', dueAt: minute(60) };
  return { desk, state: desk.state, incidentId, activity };
}

test('approval needs an activity for each objective, and a commander', () => {
  const { desk, incidentId, activity } = withObjective();
  expect(desk.refusal('actionPlan.approve', { incidentId })).toBe('actionPlan.noActivity');
  desk.run('activity.set', activity);
  expect(desk.refusal('actionPlan.approve', { incidentId })).toBe('approval.noCommander');
  expect(desk.refusal('actionPlan.circulate', { incidentId, to: 'Hospitals' })).toBe('actionPlan.unapproved');
});

test('an approved revision is frozen; progress needs no new approval, but a change does', () => {
  const { desk, state, incidentId, activity } = withObjective();
  const activityId = desk.run('activity.set', activity).id;
  desk.run('ics.fill', { incidentId, position: 'commander', name: 'Reza' });
  desk.run('actionPlan.approve', { incidentId });
  desk.run('activity.reportProgress', { activityId, progress: 'under-way' });
  expect(desk.refusal('actionPlan.approve', { incidentId })).toBe('command.noChange');
  desk.run('activity.set', { ...activity, activityId, what: 'Send trains' });
  expect(awaitsApproval(state, incidentId)).toBe(true);
  desk.run('actionPlan.approve', { incidentId });

  const papers = planRevisionsOf(state, incidentId).map((plan) =>
    planPaper(state, state.get(incidentKind, incidentId), plan, english),
  );
  expect(
    papers.map(({ stamps, blocks }) => [stamps, blocks.find(({ kind }) => kind === 'table').rows]),
  ).toEqual([
    [['Replaced by a later revision'], [['Send buses', 'Sara', '2025-03-20 12:30', 'Under way']]],
    [[], [['Send trains', 'Sara', '2025-03-20 12:30', 'Under way']]],
  ]);
});

test('an activity is due until done, and the plan from the first SitRep', () => {
  const { desk, state, incidentId, activity } = withObjective();
  const activityId = desk.run('activity.set', activity).id;
  const due = () => planDeadlines(state).map(({ dueAt, title }) => [title(english), dueAt]);
  expect(due()).toEqual([['Send buses (Sara)', START + HOUR]]);
  desk.run('activity.reportProgress', { activityId, progress: 'done' });
  desk.run('sitrep.issue', { incidentId, language: 'en', author: 'Sara', items: {} });
  expect(due()).toEqual([['Approve the action plan', desk.now + 6 * HOUR]]);
  desk.run('incident.end', { incidentId });
  expect(due()).toEqual([]);
});

test.each([
  ['+2', '2025-03-20T10:00:00.000Z'],
  ['+۱٫۵', '2025-03-20T09:30:00.000Z'],
  ['14:00', '2025-03-20T10:30:00.000Z'],
  ['09:00', '2025-03-21T05:30:00.000Z'],
  ['۱۴۰۴/۰۱/۰۲ ۰۸:۰۰', '2025-03-22T04:30:00.000Z'],
])('at 11:30 in Tehran, the deadline %s', (typed, instant) => {
  expect(toInstant(parseDeadline(typed, 'Asia/Tehran', START))).toBe(instant);
});
