import { expect } from '../desk';

export async function openAssessments(desk, tab) {
  await desk.open('sitrep.panel');
  await desk.choose(desk.t(tab), desk.panel);
}

export async function fileRapidAssessment(desk, { injured, leader = 'Dr Karimi' }) {
  await openAssessments(desk, 'rapid.title');
  await desk.button('rapid.new').click();
  await desk.field('rapid.leader').fill(leader);
  await desk.field('rapid.injured').fill(desk.words.digits(String(injured)));
  await desk.button('rapid.file').click();
  await expect(desk.panel.getByRole('article')).toContainText(
    `${desk.t('rapid.injured')}${desk.words.number(injured)}`,
  );
}

export async function recordHospitalDamage(desk, { name, structural, canServe }) {
  await openAssessments(desk, 'damage.title');
  await desk.button('damage.add').click();
  await desk.field('damage.name').fill(name);
  await desk.page.getByRole('option').filter({ hasText: name }).first().click();
  await desk.field('damage.structural').fill(desk.words.digits(String(structural)));
  await desk.field('damage.canServe').selectOption(canServe ? 'yes' : 'no');
  await desk.button('action.save').click();
  await expect(desk.panel.getByRole('row').filter({ hasText: name })).toBeVisible();
}
