import { randomUUID } from 'node:crypto';
import { functionTitle } from '../../shared/response/functions';
import { HOUR } from '../../shared/text/dates';
import { expect, test } from './desk';
import { deliverRequest, entryOf, fillIn, openResponse, requestResource } from './steps/response';

const SITE = { lat: 34.31, lon: 47.07 };

async function activate(desk, preferences) {
  await desk.begin(preferences);
  const incidentId = randomUUID();
  await desk.host.must({
    id: incidentId,
    type: 'incident.open',
    hazard: 'earthquake',
    ...SITE,
    figures: { injured: 20 },
  });
  await desk.host.must({
    type: 'incident.declare',
    incidentId,
    level: 'E1',
    basis: 'judgement',
    reason: 'Seen',
  });
  await desk.host.must({ type: 'ics.fill', incidentId, position: 'commander', name: 'سارا احمدی' });
}

const row = (desk, code) => desk.panel.getByRole('listitem', { name: functionTitle(code, desk.words) });
const follow = (desk, code) => desk.button(`function.${code}`, {}, desk.panel).click();

test('requests, orders, meetings and links tick the checklist', async ({ desk }) => {
  const { t, panel } = desk;
  await activate(desk, { language: 'en' });
  await requestResource(desk, 'Generator');
  await desk.moveClock(2 * HOUR);
  await expect(entryOf(desk, 'Generator')).toContainText('Overdue', { timeout: 12_000 });
  await desk.screenshot('requests');
  await deliverRequest(desk, 'Generator');

  await desk.choose(t('coordination.title'), panel);
  await fillIn(desk, 'order.new', {
    'order.text': 'Open a second post',
    'order.to': 'Reza',
    'response.dueAt': '18:00',
  });
  await expect(entryOf(desk, 'Open a second post')).not.toContainText('Overdue');
  await fillIn(desk, 'meeting.new', { 'meeting.decisions': 'Twelve-hour shifts' });
  await desk.screenshot('coordination');

  await desk.choose(t('checklist.title'), panel);
  await expect(row(desk, 'M7')).toContainText('Meetings held: 1');
  await expect(row(desk, 'M9')).toContainText('Done');
  await expect(row(desk, 'M1')).toContainText('Overdue');
  await fillIn(desk, 'response.change', { 'response.state': { value: 'not-needed' } }, row(desk, 'M1'));
  await expect(row(desk, 'M1')).toContainText('Not needed');
  await desk.screenshot('checklist');

  await follow(desk, 'M10');
  await fillIn(desk, 'comms.new', {
    'comms.party': 'North post',
    'comms.address': 'Channel 2',
    'comms.every': '30',
  });
  await desk.button('linkCondition.down', {}, panel).click();
  await expect(panel).toContainText(t('comms.cutOff'));
  await fillIn(desk, 'comms.addLayer', { 'comms.medium': { value: 'satellite' } });
  await expect(panel).toContainText('Use: Satellite phone');
  await desk.screenshot('links');
});

test('an evacuation, a statement and a rating, in Persian', async ({ desk }) => {
  const { t, panel, dialog } = desk;
  await activate(desk, { language: 'fa' });
  await desk.host.must({ type: 'hospital.add', name: 'طالقانی', ...SITE });
  await openResponse(desk, 'evacuation.title');
  await fillIn(desk, 'evacuation.new', {
    'evacuation.hospital': { label: 'طالقانی' },
    'response.reason': 'ترک ستون‌ها',
    'evacuation.assemblyPoint': 'پارکینگ',
    'evacuation.expected': '۴۰',
  });
  await expect(panel).toContainText(t('evacuation.notReceiving'));
  await fillIn(desk, 'evacuation.count', { 'evacuation.counted': '۳۸' });
  await expect(panel).toContainText(t('evacuation.missing', { counted: 38, expected: 40, missing: 2 }));
  await desk.screenshot('evacuation');

  await desk.choose(t('statement.title'), panel);
  await fillIn(desk, 'statement.new');
  await expect(panel).toContainText('۲۰');
  await fillIn(desk, 'statement.approve');
  await fillIn(desk, 'response.change', { 'statement.text': 'راه را برای آمبولانس‌ها باز بگذارید.' });
  await expect(panel).toContainText(t('statementStatus.draft'));
  await fillIn(desk, 'statement.approve');
  await fillIn(desk, 'statement.release', { 'statement.outlets': 'صدا و سیما' });
  await desk.screenshot('statement');

  await desk.choose(t('safety.title'), panel);
  await desk.button('functionState.done', {}, entryOf(desk, t('securityItem.doors'))).click();
  await desk.screenshot('safety');
  await desk.choose(t('evaluation.title'), panel);
  await fillIn(
    desk,
    'evaluation.rate',
    { 'evaluation.rating': { value: 'wrong' }, 'evaluation.advice': 'فهرست کشیک به‌روز شود' },
    row(desk, 'M2'),
  );
  await expect(row(desk, 'M2')).toContainText(t('rating.wrong'));
  await desk.screenshot('evaluation');

  await desk.choose(t('checklist.title'), panel);
  await desk.screenshot('checklist');
  await desk.button('paper.show', {}, panel).click();
  await expect(dialog).toContainText(t('evidence.statements', { count: 1, total: 1 }));
  await expect(dialog).toContainText(t('evidence.security', { count: 1, total: 10 }));
  await desk.screenshot('paper');
});
