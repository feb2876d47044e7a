import { readFileSync } from 'node:fs';
import { expect, test } from './desk';
import { fillIn, openScenarios } from './steps/scenarios';

// These two do not send through `useSender`. The other person is a script here; desks.spec.ts has two browsers.
test('a call’s notes and a scenario are not overwritten unseen', async ({ desk, page }) => {
  const { host, field, button, panel } = desk;
  const scenario = JSON.parse(readFileSync(new URL('../fixtures/scenario-v1.json', import.meta.url), 'utf8'));
  await host.must({ type: 'scenario.save', scenario });
  await desk.begin();

  await page.keyboard.press('F10');
  const address = field('taking.field.location');
  const addressed = async () => (await host.request('/log?type=call.noted')).body;
  await address.fill('Azadi Square');
  await expect.poll(addressed).toHaveLength(1);
  const callId = (await addressed())[0].stream.split('/')[1];
  const note = (text) => host.must({ type: 'call.note', actor: 'Sara', callId, address: text });
  await note('Ferdowsi Square');
  await address.fill('Azadi Square, north');
  await expect(panel.getByRole('alert')).toContainText('Ferdowsi Square');
  await button('collision.keepMine').click();
  await expect.poll(addressed).toHaveLength(3);
  await note('The bazaar');
  await address.fill('Azadi Square, south');
  await button('collision.takeTheirs').click();
  await expect(address).toHaveValue('The bazaar');

  await openScenarios(desk);
  await panel.getByRole('button', { name: scenario.title.en }).click();
  await button('scenarios.edit').click();
  await fillIn(desk, { 'scenarioField.title': 'Mine', 'scenarioField.seed': '77' });
  const theirs = { ...scenario, title: { ...scenario.title, en: 'Theirs' }, reachKm: 33 };
  await host.must({ type: 'scenario.save', actor: 'Sara', scenario: theirs, replace: true });
  await button('action.save').click();
  await expect(panel.getByRole('alert')).toContainText(/Sara.*“Theirs”/);
  await button('collision.keepMine').click();
  await expect
    .poll(async () => (await host.request('/scenarios')).body[0])
    .toMatchObject({ title: { en: 'Mine' }, seed: 77, reachKm: 33 });
});
