import { beforeEach, expect, test } from 'vitest';
import { incidentKind } from '../../../shared/incidents/incident';
import { describeChanges } from '../../../shared/reports/changes';
import { sitrepsDue } from '../../../shared/reports/due';
import { breakdownTable, sourcesTable } from '../../../shared/reports/figure-tables';
import { prefillSitrep } from '../../../shared/reports/prefill';
import { shortSitrep, smsParts } from '../../../shared/reports/short-text';
import { sitrepKind } from '../../../shared/reports/sitrep';
import { sitrepPaper } from '../../../shared/reports/sitrep-paper';
import { DAY, HOUR } from '../../../shared/text/dates';
import { createWords, english } from '../../../shared/text/words';
import { memoryConsole } from '../../support/ledger';

const persian = createWords('fa');
let desk, incidentId;
const run = (type, fields) => desk.run(type, { incidentId, ...fields });
const stored = (id) => desk.state.get(sitrepKind, id);
const issue = (fields = {}) =>
  stored(run('sitrep.issue', { language: 'en', author: 'Sara', items: {}, ...fields }).id);
const incident = () => desk.state.get(incidentKind, incidentId);
const shown = (sitrep) => ({ sitrep, incident: incident(), isSuperseded: false });
const appoint = () => run('ics.fill', { position: 'commander', name: 'Maryam' });
const dueAt = () => sitrepsDue(desk.state)[0]?.dueAt;

beforeEach(() => {
  desk = memoryConsole();
  incidentId = desk.openIncident({ figures: { deaths: 12, injured: 90 }, actor: 'Reza' });
});

test('the tagged are broken down by scene, sex and age, with unknowns, and each figure names its source', () => {
  const sceneId = run('scene.add', { name: 'Ezgeleh', lat: 34.8, lon: 45.8 }).id;
  run('casualty.tag', { category: 'red', card: { sex: 'female', age: 0 } });
  run('casualty.tag', { category: 'green' });
  run('casualty.tag', { category: 'yellow', sceneId, card: { sex: 'male', age: 65 } });
  run('casualty.tag', { category: 'black', sceneId, card: { age: 14.5 } });
  run('unitReport.file', { unit: 'pre-hospital', author: 'Ali', areas: [{ injured: { total: 7 } }] });
  const { facts } = issue();
  expect(breakdownTable(facts.tagged, english).rows.map((row) => row.join(' '))).toEqual([
    'Deaths Ezgeleh 1 0 0 1 0 1 0 0 0',
    'Injured Main scene 2 1 0 1 1 0 0 0 1',
    'Injured Ezgeleh 1 0 1 0 0 0 0 1 0',
    'Injured All areas 3 1 1 1 1 0 0 1 1',
  ]);
  expect(sourcesTable(facts, english).rows.slice(0, 3)).toEqual([
    ['Estimate entered by Reza', '2025-03-20 11:31', '12', '90', '—'],
    ['Count of triage tags', '2025-03-20 11:38', '1', '3', '—'],
    ['Pre-hospital, reported by Ali', '2025-03-20 11:37', '0', '7', '—'],
  ]);
});

test('nothing done later changes a report; a correction keeps its figures unless asked', () => {
  issue({ items: { other: 'Rain' } });
  run('incident.reportFigures', { figures: { deaths: 20 } });
  const second = issue({ items: { other: 'Snow' } });
  const paper = sitrepPaper(shown(second), english);
  expect(describeChanges(second, english)).toEqual([
    'Deaths: from 12 to 20 (up 8)',
    'Items that changed: 20',
  ]);

  run('incident.edit', { name: 'Renamed', hazard: 'flood', lat: 30, lon: 50 });
  run('incident.reportFigures', { figures: { deaths: 31 } });
  expect(issue({ corrects: 1 }).facts.figures.deaths).toBe(12);
  expect(issue({ corrects: 1, refresh: true }).facts.figures.deaths).toBe(31);
  expect(sitrepPaper(shown(stored(second.id)), english)).toEqual(paper);
  expect(issue().trend.map(({ deaths }) => deaths)).toEqual([31, 20]);
});

test('a report stored with no facts still prints and can be read out', () => {
  const { facts, trend, changedItems, ...old } = issue({ items: { deaths: 'About 40' } });
  const tables = sitrepPaper(shown(old), persian).blocks.filter(({ kind }) => kind === 'table');
  expect(tables.map(({ rows }) => [rows.length, rows[3][2]])).toEqual([[20, 'About 40']]);
  expect(shortSitrep(shown(old), english)).toContain('Deaths: About 40');
  expect(shortSitrep(shown(old), english, 'exercise')).toMatch(/^EXERCISE/);
});

test("approval is the commander's, and belongs to one version", () => {
  const approve = ({ id }) => desk.refusal('sitrep.approve', { sitrepId: id });
  const stamps = ({ id }) => sitrepPaper(shown(stored(id)), english).stamps;
  const first = issue();
  expect(approve(first)).toBe('approval.noCommander');
  appoint();
  expect([approve(first), approve(first)]).toEqual([undefined, 'sitrep.approved']);
  const second = issue({ corrects: 1 });
  expect([stamps(first), stamps(second)]).toEqual([[], [english.t('sitrep.unapproved')]]);
  issue({ corrects: 1 });
  expect(approve(second)).toBe('sitrep.superseded');
});

test('a SitRep is due daily for a week from the declaration, or as the commander sets', () => {
  expect(dueAt()).toBeUndefined();
  run('incident.declare', { level: 'E2', reason: 'Order' });
  expect(dueAt()).toBe(desk.now + DAY);
  desk.now += 5 * DAY;
  issue();
  const issuedAt = desk.now;
  issue({ corrects: 1 });
  expect(dueAt()).toBe(issuedAt + DAY);
  desk.now += DAY;
  issue();
  const lastAt = desk.now;
  expect(dueAt()).toBeUndefined();
  expect(desk.refusal('sitrep.setInterval', { incidentId, hours: 6 })).toBe('approval.noCommander');
  appoint();
  run('sitrep.setInterval', { hours: 6 });
  expect(dueAt()).toBe(lastAt + 6 * HOUR);
  run('incident.end');
  expect(dueAt()).toBeUndefined();
});

test("units' text and open requests reach their items", () => {
  run('unitReport.file', { unit: 'nutrition', author: 'Ali', items: { publicHealthNeeds: 'Formula' } });
  const requestId = run('request.make', { kind: 'power', what: 'Generator' }).id;
  const prefill = () => prefillSitrep(desk.state, incident(), english);
  expect(prefill()).toMatchObject({
    publicHealthNeeds: 'Nutrition: Formula',
    urgentNeeds: expect.stringContaining('Generator'),
  });
  desk.run('request.advance', { requestId, status: 'delivered' });
  expect(prefill().urgentNeeds).toBe('');
});

test("the short text has nothing invisible, keeps the author's figure, and says where it was cut", () => {
  const items = { deaths: '\u2067۱۵\u2069 نفر\u200f\u0007', urgentNeeds: 'پتو\u200cها 1000 '.repeat(40) };
  const text = shortSitrep(shown(issue({ language: 'fa', items })), persian);
  expect(text.replaceAll('\n', '')).not.toMatch(/\p{C}/u);
  expect(text).toContain('تعداد فوتی: ۱۵ نفر\nتعداد مصدوم: ۹۰\n');
  expect(text).toMatch(/(1000|ها|پتو) \.\.\. \(/);
  expect(['a'.repeat(160), 'a'.repeat(161), 'ب'.repeat(70), 'ب'.repeat(135)].map(smsParts)).toEqual([
    1, 2, 1, 3,
  ]);
});
