import type { Right } from '../../../shared/access/rights';

/** The rights that each route needs, without `/api` or `/records/:record`. One that is not listed is the administrator's. */
const routesByRight: Partial<Record<Right, readonly string[]>> = {
  read: [
    ...['GET /me', 'POST /me/password', 'GET /sessions', 'DELETE /sessions/:id', 'GET /desk', 'PATCH /desk'],
    // Each command is then checked by itself.
    'POST /commands',
    ...['GET /log', 'GET /stations', 'GET /units', 'GET /readiness/history', 'GET /plan'],
    ...['GET /replay', 'GET /replay/state', 'GET /after-action', 'GET /after-action/advised'],
    ...['GET /archive', 'POST /archive/:id/open', 'GET /response-times'],
    ...['GET /exercises', 'GET /templates/:kind', 'GET /health'],
    // Without the folder or the address, for all but an administrator.
    ...['GET /basemap', 'GET /basemap/style', 'GET /basemap/tiles/:set/:z/:x/:y'],
    ...['GET /basemap/glyphs/:stack/:range', 'GET /basemap/icons/:name'],
  ],
  export: ['GET /export/:kind'],
  // See `importRights`.
  scene: ['POST /import/:kind'],
  // With only the host name of each address, for all but an administrator.
  coordinate: ['GET /feeds'],
  moveUnits: ['POST /positions'],
  controlExercises: [
    ...['GET /scenarios', 'POST /exercises', 'DELETE /exercises/:record'],
    ...['POST /exercises/:record/skip', 'POST /exercises/:record/fire'],
  ],
};

/** By kind of file, besides the route's right. Each command that an import makes is checked too. */
export const importRights: Partial<Record<string, Right>> = {
  ...{ stations: 'registers', units: 'registers', hospitals: 'registers', personnel: 'registers' },
  ...{ counties: 'registers', places: 'registers', casualties: 'casualtyIdentities', alerts: 'coordinate' },
};

/** By kind of file, besides the route's right. A casualty's row holds free text even without identities. */
export const exportRights: Partial<Record<string, Right>> = {
  ...{ stations: 'read', units: 'read', hospitals: 'read', counties: 'read', places: 'read' },
  ...{ alerts: 'read', log: 'read', personnel: 'registers', casualties: 'casualtyIdentities' },
};

const routeRights = new Map(
  Object.entries(routesByRight).flatMap(([right, routes]) => routes.map((route) => [route, right as Right])),
);

export function rightForRoute(method: string, path: string): Right {
  return routeRights.get(`${method} ${path.replace(/^\/api(\/records\/:record)?/, '')}`) ?? 'administer';
}
