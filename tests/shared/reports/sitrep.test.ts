import { beforeEach, expect, test } from 'vitest';
import { incidentKind } from '../../../shared/incidents/incident';
import { prefillSitrep } from '../../../shared/reports/prefill';
import { sitrepItems, sitrepsOf } from '../../../shared/reports/sitrep';
import { createWords, english } from '../../../shared/text/words';
import { memoryConsole, minute } from '../../support/ledger';

let desk, incidentId;
const issue = (fields = {}) =>
  desk.refusal('sitrep.issue', { incidentId, language: 'en', author: 'Sara', items: {}, ...fields });
const prefill = (words = english) =>
  prefillSitrep(desk.state, desk.state.get(incidentKind, incidentId), words);

beforeEach(() => {
  desk = memoryConsole();
  incidentId = desk.openIncident({ figures: { deaths: 630, injured: 12_900, magnitude: 7.3 } });
});

test('the form has twenty items', () => expect(new Set(sitrepItems).size).toBe(20));

test('reports are numbered within an incident and cover adjoining periods; a correction is a new version', () => {
  issue({ items: { deaths: '12' } });
  issue();
  issue({ corrects: 1, items: { deaths: '2' } });
  issue({ incidentId: desk.openIncident() });
  issue();
  expect(sitrepsOf(desk.state, incidentId)).toMatchObject([
    { number: 1, version: 1, periodFrom: minute(1), periodTo: minute(2), items: { deaths: '12' } },
    { number: 1, version: 2, periodFrom: minute(1), periodTo: minute(2), items: { deaths: '2' } },
    { number: 2, version: 1, periodFrom: minute(2), periodTo: minute(3) },
    { number: 3, version: 1, periodFrom: minute(3), periodTo: minute(7) },
  ]);
});

test('an issued report is frozen', () => {
  issue();
  expect(desk.refusal('log.correct', { entry: desk.log().at(-1).id, reason: 'Slip' })).toBe('entry.fixed');
});

test.each([
  [{ corrects: 4 }, 'sitrep.missing'],
  [{ periodFrom: minute(1), periodTo: minute(0) }, 'sitrep.period'],
  [{ author: '' }, 'field.missing'],
  [{ incidentId: 'none' }, 'incident.missing'],
])('%j is refused: %s', (fields, code) => expect(issue(fields)).toBe(code));

test('the prefill keeps estimates and tagged counts apart, and unknown as unknown', () => {
  for (const category of ['black', 'red', 'green']) desk.run('casualty.tag', { incidentId, category });
  const { deaths, injured, affected, area, level } = prefill();
  expect(deaths.match(/\d+/g)).toEqual(['630', '1']);
  expect(injured).toMatch(/12,900.*\n\D*2\b/);
  expect(affected).toMatch(/unknown/);
  expect(area).toMatch(/Kermanshah/);
  expect(level).toMatch(/E3/);
  expect(prefill(createWords('fa')).injured).toContain('۱۲٬۹۰۰');
});

test("the level is proposed by the centre's own thresholds, with the national one beside it", () => {
  incidentId = desk.openIncident({ figures: { deaths: 5 } });
  expect(prefill().level).not.toMatch(/national/);
  desk.run('thresholds.set', { starts: { deaths: [3, 30, 300] } });
  expect(prefill().level).toMatch(/propose E1.*\n.*national thresholds give E0/);
  desk.run('incident.declare', { incidentId, level: 'E1' });
  expect(prefill().level).toMatch(/^E1.*\n.*national thresholds give E0\.$/);
});
