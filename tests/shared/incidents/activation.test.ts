import { expect, test } from 'vitest';
import { assessmentDeadlines } from '../../../shared/assessments/deadlines';
import { callDeadlines } from '../../../shared/callout/deadlines';
import { writeBriefing } from '../../../shared/command/briefing';
import { incidentKind } from '../../../shared/incidents/incident';
import { sitrepsDue } from '../../../shared/reports/due';
import { DAY, MINUTE } from '../../../shared/text/dates';
import { english } from '../../../shared/text/words';
import { memoryConsole, minute, START } from '../../support/ledger';

const times = (deadlines) => deadlines.map(({ dueAt }) => dueAt);

test('a presumed E3 starts every clock, and is handed over as presumed', () => {
  const desk = memoryConsole();
  desk.run('centre.configure', { tier: 'university', macroRegion: 3, university: 'kermanshah' });
  desk.run('person.add', { name: 'Sara' });
  const incidentId = desk.openIncident({ startedAt: minute(-40), figures: { magnitude: 7.3 } });
  const { state, now } = desk;
  expect(times(sitrepsDue(state))).toEqual([now + DAY]);
  expect(times(assessmentDeadlines(state))).toEqual([START - 40 * MINUTE + DAY]);
  expect(times(callDeadlines(state))).toEqual([now + 15 * MINUTE]);
  const briefing = writeBriefing(state, state.get(incidentKind, incidentId), undefined, [], english);
  expect(briefing).toContain(english.t('level.presumed'));
});

test('daily SitReps begin again when an incident flares up after its first week', () => {
  const desk = memoryConsole();
  const incidentId = desk.openIncident();
  const declare = (level) => desk.run('incident.declare', { incidentId, level, reason: 'Judged' });
  declare('E1');
  declare('E0');
  desk.now += 10 * DAY;
  declare('E2');
  desk.run('sitrep.issue', { incidentId, language: 'en', author: 'Sara', items: {} });
  expect(times(sitrepsDue(desk.state))).toEqual([desk.now + DAY]);
});
