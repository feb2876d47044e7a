import { Hono, type Context } from 'hono';
import { may } from '../../../shared/access/rights';
import { basemapSettingSchema, NO_BASEMAP, type BasemapSetting } from '../../../shared/geography/basemap';
import { Refusal } from '../../../shared/record/refusal';
import { validate } from '../../../shared/record/validate';
import type { CallerEnv } from '../access/caller';
import { limitBody, readJson } from '../http/body';
import type { JsonFile } from '../storage/json-file';
import { openBasemap, type OpenBasemap } from './open-basemap';

const DEEPEST_ZOOM = 26;

/** Nothing there is no fault: an error would make mapbox-gl drop a whole tile for want of one letter. */
function send(context: Context, bytes: Buffer | undefined): Response {
  return bytes
    ? context.body(new Uint8Array(bytes), 200, { 'Content-Type': 'application/octet-stream' })
    : context.body(null, 204);
}

/** Only an administrator is told where the map comes from, which its refusals and omissions also say. */
const seesSource = (context: Context<CallerEnv>): boolean => may(context.var.caller.roles, 'administer');

/** The page names a tile, a range of glyphs or the sprite; never a file or an address. */
export function basemapRoutes(file: JsonFile): Hono<CallerEnv> {
  let opened: Promise<OpenBasemap> | undefined;

  const setting = (): BasemapSetting =>
    basemapSettingSchema.safeParse(file.values.get('setting')).data ?? NO_BASEMAP;
  const settingIn = async (context: Context): Promise<BasemapSetting> =>
    validate(basemapSettingSchema, await readJson(context));

  function reopen(): Promise<OpenBasemap> {
    if (!setting().isOn) throw new Refusal('basemap.off');
    const opening = openBasemap(setting());
    opening.catch(() => opened === opening && (opened = undefined));
    return (opened = opening);
  }
  const current = (): Promise<OpenBasemap> => opened ?? reopen();

  return new Hono<CallerEnv>()
    .onError((error, context) => {
      const namesSource = error instanceof Refusal && Object.keys(error.values).length > 0;
      throw namesSource && !seesSource(context) ? new Refusal('access.noStreets') : error;
    })
    .get('/', (context) =>
      context.json(seesSource(context) ? setting() : { ...setting(), folder: '', address: '' }),
    )
    .put('/', limitBody(1), async (context) => {
      const wanted = await settingIn(context);
      if (wanted.isOn) await openBasemap(wanted);
      file.values.set('setting', wanted);
      opened = undefined;
      await file.save();
      return context.json(wanted);
    })
    .post('/check', limitBody(1), async (context) =>
      context.json((await openBasemap(await settingIn(context))).description),
    )
    .get('/style', async (context) => {
      const { description } = await reopen();
      return context.json(seesSource(context) ? description : { ...description, omissions: [] });
    })
    .get('/tiles/:set/:z/:x/:y', async (context) => {
      const [set = NaN, z = NaN, x = NaN, y = NaN] = ['set', 'z', 'x', 'y'].map((name) =>
        Number(context.req.param(name)),
      );
      const tileSet = (await current()).tileSets[set];
      const isTile = [z, x, y].every((number) => Number.isInteger(number) && number >= 0);
      if (!tileSet || !isTile || z > DEEPEST_ZOOM || Math.max(x, y) >= 2 ** z)
        throw new Refusal('request.notFound');
      return send(context, await tileSet.tile(z, x, y));
    })
    .get('/glyphs/:stack/:range', async (context) => {
      const { stack, range } = context.req.param();
      if (!/^\d+-\d+$/.test(range) || /[/\\]|\.\./.test(stack)) throw new Refusal('request.notFound');
      return send(context, await (await current()).glyphs(stack, range));
    })
    .get('/icons/:name', async (context) => {
      const suffix = /^sprite((?:@2x)?\.(?:json|png))$/.exec(context.req.param('name'))?.[1];
      if (!suffix) throw new Refusal('request.notFound');
      return send(context, await (await current()).sprite(suffix));
    });
}
