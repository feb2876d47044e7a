import { renameSync } from 'node:fs';
import { join } from 'node:path';
import config from '../../playwright.config';
import { CROSSING, serveTiles, writePack } from '../support/street-pack';
import { expect, test } from './desk';

const { launchOptions } = config.use;
// WebGL in software, for machines with no graphics card.
const args = [
  ...launchOptions.args,
  '--disable-gpu-compositing',
  '--use-angle=swiftshader',
  '--enable-unsafe-swiftshader',
];
test.use({ launchOptions: { ...launchOptions, args } });

/** The pixels on screen that have the colour of either street, of the label, or of the style's ground. */
async function look(desk) {
  const picture = (await desk.page.screenshot()).toString('base64');
  return desk.page.evaluate(
    async ([picture, box]) => {
      const image = await createImageBitmap(
        new Blob([Uint8Array.from(atob(picture), (c) => c.charCodeAt(0))]),
      );
      const pen = new OffscreenCanvas(image.width, image.height).getContext('2d');
      pen.drawImage(image, 0, 0);
      const [left, top, width, height] = [box.x, box.y, box.width, box.height].map(Math.round);
      const { data } = pen.getImageData(left, top, width, height);
      const [xs, ys, label] = [[], [], []];
      let bright = 0;
      for (let at = 0; at < data.length; at += 4) {
        const [red, green, blue] = [data[at], data[at + 1], data[at + 2]];
        const [x, y] = [left + ((at / 4) % width) + 0.5, top + Math.floor(at / 4 / width) + 0.5];
        if (Math.min(red, blue) - green > 140) xs.push(x);
        else if (Math.min(green, blue) - red > 140) ys.push(y);
        else if (green - Math.max(red, blue) > 140) label.push(x);
        else if (Math.min(red, green, blue) > 180) bright++;
      }
      const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
      const middle = (Math.min(...label) + Math.max(...label)) / 2;
      return {
        x: mean(xs),
        y: mean(ys),
        labelLeft: label.filter((x) => x < middle).length,
        labelRight: label.filter((x) => x > middle).length,
        brightShare: bright / (width * height),
      };
    },
    [picture, await desk.map.boundingBox()],
  );
}

/** Leaflet places the incident's marker, and mapbox-gl the streets that cross there. */
async function expectStreetsUnderMarker(desk) {
  await expect(async () => {
    const marker = await desk.page
      .locator('.map-marker')
      .first()
      .evaluate((it) => it.getBoundingClientRect().toJSON());
    const { x, y } = await look(desk);
    expect(Math.hypot(x - marker.x, y - marker.y)).toBeLessThan(1);
  }).toPass({ timeout: 15_000 });
}

async function beginAtCrossing(desk, preferences) {
  await desk.begin(preferences);
  await desk.host.must({ type: 'incident.open', hazard: 'flood', name: 'Crossing', ...CROSSING });
  await desk.search('Crossing');
  await desk.open('settings.title');
  return desk.section('basemap.title');
}

test('a pack is drawn where Leaflet says, with joined Persian, and gives way when it fails', async ({
  desk,
  page,
}) => {
  const scripts = [];
  page.on('request', (request) => scripts.push(request.url()));
  const folder = writePack(join(desk.folder, 'بستهٔ نقشه'));
  const section = await beginAtCrossing(desk, { language: 'fa' });

  await desk.field('basemap.field.folder').fill(desk.folder);
  await desk.button('basemap.check').click();
  await expect(section.getByRole('alert')).toHaveText(
    desk.t('refusal.basemap.missing', { name: 'style.json' }),
  );
  await desk.field('basemap.field.folder').fill(folder);
  await desk.button('basemap.check').click();
  await expect(section).toContainText(desk.t('basemap.usable'));
  expect(scripts.join()).not.toMatch(/draw-streets/);

  await desk.button('basemap.turnOn').click();
  await expect(section).toContainText(desk.t('basemap.isOn'), { timeout: 30_000 });
  expect(scripts.join()).toMatch(/draw-streets/);
  await expect(page.getByText('© Generated streets', { exact: true })).toBeVisible();
  await expectStreetsUnderMarker(desk);
  await desk.screenshot('pack-fa');

  // The font has only joined forms, and the first letter, which belongs on the right, is the tall one.
  const { labelLeft, labelRight, brightShare } = await look(desk);
  expect(labelLeft).toBeGreaterThan(30);
  expect(labelRight).toBeGreaterThan(2 * labelLeft);
  // The style's white ground stops at the pack's edge.
  expect(brightShare).toBeGreaterThan(0.03);
  expect(brightShare).toBeLessThan(0.3);

  // Off centre, at a fractional zoom beyond the pack's last.
  await page.mouse.move(...(await desk.spot(-90, 70)));
  await page.mouse.wheel(0, -130);
  await expect.poll(async () => (await look(desk)).brightShare).toBeGreaterThan(2 * brightShare);
  await page.setViewportSize({ width: 1401, height: 791 });
  await expectStreetsUnderMarker(desk);
  await desk.screenshot('pack-near-fa');

  await page
    .locator('.streets canvas')
    .evaluate((canvas) => canvas.getContext('webgl').getExtension('WEBGL_lose_context').loseContext());
  await expect(section).toContainText(desk.t('refusal.basemap.contextLost'));
  await expect(page.locator('.streets')).toHaveCount(0);

  renameSync(folder, `${folder}-moved`);
  await page.reload();
  await expect(section).toContainText(desk.t('refusal.basemap.noFolder', { name: folder }));
  await desk.button('basemap.turnOff').click();
  await expect(section).toContainText(desk.t('basemap.isOff'));
});

test('a tile server is drawn through the host, and holds nothing up when it hangs', async ({
  desk,
  page,
  context,
}) => {
  const server = await serveTiles(join(desk.folder, 'server'));
  try {
    const addresses = [];
    context.on('request', (request) => addresses.push(request.url()));
    const section = await beginAtCrossing(desk, { theme: 'light' });
    await desk.choose(desk.t('basemap.from.server'));
    await desk.field('basemap.field.address').fill(server.address);
    await desk.button('basemap.turnOn').click();
    await expect(section).toContainText(desk.t('basemap.isOn'), { timeout: 30_000 });
    await expectStreetsUnderMarker(desk);
    await desk.screenshot('server-en');
    expect(addresses.filter((address) => address.startsWith(server.url))).toEqual([]);

    // More hanging tiles than the six connections that a browser gives a host.
    const hanging = [];
    const tileJson = JSON.stringify({ tiles: ['/hang/{z}/{x}/{y}'] });
    const style = { version: 8, sources: {}, layers: [] };
    for (const id of ['a', 'b', 'c', 'd', 'e', 'f', 'g']) {
      style.sources[id] = { type: 'vector', url: '/everywhere.json' };
      style.layers.push({ id, type: 'line', source: id, 'source-layer': 'streets' });
    }
    server.intercept = ({ url }, response) => {
      if (url === '/style.json') return response.end(JSON.stringify(style));
      if (url === '/everywhere.json') return response.end(tileJson);
      return url !== '/hang/0/0/0' && hanging.push(response);
    };
    await desk.field('centre.name').fill('Still working');
    await desk.button('basemap.apply').click();
    await expect.poll(() => hanging.length).toBeGreaterThanOrEqual(6);
    const saved = page.waitForResponse(/commands$/);
    await desk.button('action.save', {}, desk.section('settings.centre')).click();
    expect((await saved).ok()).toBe(true);
    expect(hanging.filter((response) => response.closed)).toEqual([]);

    server.close();
    await expect(section).toContainText('cannot be reached');
    await expect(page.locator('.streets')).toHaveCount(0);
    await desk.screenshot('server-down-en');
  } finally {
    server.close();
  }
});

test('without WebGL the built-in map remains, and settings says why', async ({ desk, page }) => {
  await page.addInitScript(() => {
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
      return kind.includes('webgl') ? null : getContext.call(this, kind, ...rest);
    };
  });
  const setting = { kind: 'pack', folder: writePack(join(desk.folder, 'pack')), isOn: true };
  await desk.host.request('/basemap', { method: 'PUT', body: JSON.stringify(setting) });
  await desk.begin();
  await desk.open('settings.title');
  await expect(desk.section('basemap.title')).toContainText(desk.t('refusal.basemap.noWebGl'));
  await expect(page.locator('.streets')).toHaveCount(0);
  const opacityOfLand = await page
    .locator('.leaflet-overlay-pane canvas')
    .evaluate(
      (canvas) => canvas.getContext('2d').getImageData(canvas.width / 2, canvas.height / 2, 1, 1).data[3],
    );
  expect(opacityOfLand).toBe(255);
});
