import { expect, test } from './desk';

test('the land fills the view after a zoom, and in the middle of a long drag', async ({ desk, page }) => {
  await desk.begin();
  await desk.search('Yazd');
  const view = await page.getByRole('application').boundingBox();
  const corners = [view.x + 5, view.x + view.width - 5].flatMap((x) =>
    [view.y + 5, view.y + view.height - 5].map((y) => [x, y]),
  );
  const opacities = () =>
    page.locator('canvas.outlines').evaluate((canvas, spots) => {
      const { left, top } = canvas.getBoundingClientRect();
      return spots.map(([x, y]) => canvas.getContext('2d').getImageData(x - left, y - top, 1, 1).data[3]);
    }, corners);
  await desk.button('map.zoomIn').click();
  await expect.poll(opacities).toEqual([255, 255, 255, 255]);
  await page.mouse.move(view.x + 60, view.y + 60);
  await page.mouse.down();
  await page.mouse.move(view.x + view.width - 80, view.y + view.height - 80, { steps: 6 });
  await expect.poll(opacities).toEqual([255, 255, 255, 255]);
});
