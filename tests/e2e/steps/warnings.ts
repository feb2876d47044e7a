import { expect } from '../desk';

export async function openWarnings(desk, tab = 'warnings.list') {
  await desk.open('warnings.title');
  await desk.choose(desk.t(tab), desk.panel);
}

/** Types a warning in. It stays open in its panel, for the steps that follow. */
export async function receiveWarning(
  desk,
  { town, headline, source = 'Red Crescent', hazard = 'earthquake', magnitude },
) {
  await openWarnings(desk);
  await expect(desk.button('warnings.back').or(desk.button('warnings.new'))).toBeVisible();
  if (await desk.button('warnings.back').isVisible()) await desk.button('warnings.back').click();
  await desk.button('warnings.new').click();
  await desk.field('warnings.headline').fill(headline);
  await desk.field('warnings.source').fill(source);
  await desk.field('warnings.hazard').selectOption(hazard);
  await desk.panel.getByRole('combobox', { name: desk.t('where.town') }).fill(town);
  await desk.page.getByRole('option').filter({ hasText: town }).first().click();
  if (magnitude) await desk.field('figure.magnitude').fill(String(magnitude));
  await desk.button('warnings.save').click();
  await expect(desk.panel.getByRole('heading', { name: headline })).toBeVisible();
}

export async function confirmWarning(desk) {
  await openWarnings(desk);
  await desk.button('warnings.confirm', {}, desk.panel).click();
  await expect(desk.section('warnings.confirmation')).toContainText(desk.t('warnings.phase.confirmed'));
}

/** Ends in the Incident panel, on the new incident. */
export async function openIncidentFromWarning(desk) {
  await openWarnings(desk);
  await desk.button('warnings.openIncident').click();
  await expect(desk.panel.getByRole('heading', { name: desk.t('warnings.title'), exact: true })).toBeHidden();
}
