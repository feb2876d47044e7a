import type { HttpBindings } from '@hono/node-server';
import { Hono } from 'hono';
import { ownScenarios } from '../../../shared/exercises/stored-scenarios';
import { POSITION_HEADER } from '../../../shared/record/live';
import { Refusal } from '../../../shared/record/refusal';
import type { Access } from '../access/access';
import type { DeskFiles } from '../access/desk-files';
import type { Desks } from '../access/desks';
import { gate } from '../access/gate';
import { accessRoutes } from '../access/routes';
import type { Feeds } from '../alerts/feeds';
import { feedRoutes } from '../alerts/routes';
import { archiveRoutes } from '../archive/routes';
import type { Backups } from '../backup/backups';
import { careRoutes, type Replace } from '../backup/routes';
import { basemapRoutes } from '../basemap/routes';
import { bundleRoutes } from '../bundles/routes';
import { exerciseRoutes } from '../exercises/routes';
import type { Link } from '../link/link';
import { linkRoutes } from '../link/routes';
import type { Records } from '../records';
import { afterActionRoutes } from '../review/after-action-routes';
import { replayRoutes } from '../review/replay-routes';
import type { JsonFile } from '../storage/json-file';
import { transferRoutes } from '../transfer/routes';
import { deskRoutes } from './desk-routes';
import { statusOf, toRefusal } from './errors';
import { bearerToken, requireOwnOrigin, securityHeadersFor } from './guard';
import { servePage } from './page';
import { planRoutes } from './plan-routes';
import { positionRoutes } from './position-routes';
import { readinessRoutes } from './readiness-routes';
import { recordRoutes, type RecordEnv } from './record-routes';
import type { Tokens } from './tokens';

export interface Services {
  records: Records;
  tokens: Tokens;
  access: Access;
  desks: Desks;
  deskFiles: DeskFiles;
  basemap: JsonFile;
  feeds: Feeds;
  link: Link;
  backups: Backups;
  replace: Replace;
  pageDir: string;
}

export function createApp({
  records,
  tokens,
  access,
  desks,
  deskFiles,
  basemap,
  feeds,
  link,
  backups,
  replace,
  pageDir,
}: Services): Hono<RecordEnv & { Bindings: HttpBindings }> {
  const app = new Hono<RecordEnv & { Bindings: HttpBindings }>();

  app.use((context, next) => {
    for (const [name, value] of Object.entries(securityHeadersFor(context.req.path)))
      context.header(name, value);
    requireOwnOrigin(context.env.incoming, desks);
    return next();
  });
  app.use('/api/*', gate(access));
  app.use('/api/*', (context, next) => {
    context.set('store', records.main);
    return next();
  });
  app.use('/api/records/:record/*', async (context, next) => {
    context.set('store', await records.get(context.req.param('record')));
    await next();
  });

  app.post('/api/sign-ins', async (context) => {
    if (!tokens.isLaunchToken(bearerToken(context.req.header('authorization'))))
      throw new Refusal('request.token');
    return context.json({ token: await tokens.signIn() });
  });
  app.route('/api', accessRoutes(access, deskFiles, desks));
  app.route('/api/desk', deskRoutes(deskFiles));
  app.route('/api/basemap', basemapRoutes(basemap));
  app.route('/api/exercises', exerciseRoutes(records.exercises, deskFiles));
  app.get('/api/scenarios', (context) =>
    context.json(ownScenarios(records.main.state), 200, { [POSITION_HEADER]: String(records.main.position) }),
  );
  app.route('/api/feeds', feedRoutes(feeds));
  app.route('/api', careRoutes(backups, replace));
  app.route('/api/link', linkRoutes(link));
  app.route('/api/records/:record/readiness', readinessRoutes);
  app.route('/api/readiness', readinessRoutes);
  for (const base of ['/api/records/:record', '/api']) app.route(base, planRoutes);
  for (const base of ['/api/records/:record', '/api'])
    app.route(base, replayRoutes).route(base, afterActionRoutes).route(base, archiveRoutes);
  app.route('/api/records/:record', recordRoutes);
  app.route('/api', recordRoutes);
  app.route('/api/records/:record', transferRoutes);
  app.route('/api', transferRoutes);
  for (const base of ['/api/records/:record', '/api']) app.route(base, bundleRoutes);
  for (const base of ['/api/records/:record', '/api']) app.route(base, positionRoutes(records));
  // The page itself holds no data, and a browser cannot send a token when it navigates.
  app.get('*', servePage(pageDir));
  app.all('*', () => Promise.reject(new Refusal('request.notFound')));

  app.onError((error, context) => {
    // A sender that hung up in the middle of its request is no fault of the host's.
    const { complete, destroyed } = context.env.incoming;
    const refusal = destroyed && !complete ? new Refusal('request.malformed') : toRefusal(error);
    const { code, message, values } = refusal;
    return context.json({ error: { code, message, values } }, statusOf(refusal));
  });
  return app;
}
