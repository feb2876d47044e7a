import { may, type Right } from '../../shared/access/rights';
import type { Role } from '../../shared/access/roles';
import type { TextKey } from '../../shared/text/catalogue';

interface Use {
  /** Any of these gives something to do there. */
  by: readonly Right[];
  /** Who else is shown it, without its forms. Watchers follow the whole response and run none of it. */
  readBy?: 'all' | 'watchers';
}

const watchers: readonly Role[] = ['viewer', 'exercise-controller'];

/** Panels by id; tabs and actions by label. What is not listed goes with the panel that it is in. */
const uses: Partial<Record<string, Use>> = {
  region: { by: ['reportUnits'], readBy: 'all' },
  readiness: { by: ['reportUnits'], readBy: 'watchers' },
  warnings: { by: ['coordinate'], readBy: 'watchers' },
  incident: { by: ['scene'], readBy: 'all' },
  command: { by: ['coordinate'], readBy: 'watchers' },
  response: { by: ['scene'], readBy: 'watchers' },
  scene: { by: ['scene'] },
  casualties: { by: ['scene'], readBy: 'watchers' },
  hospitals: { by: ['reportUnits'], readBy: 'watchers' },
  reports: { by: ['scene'], readBy: 'watchers' },
  calls: { by: ['passOnCalls'] },
  dispatch: { by: ['passOnCalls'], readBy: 'watchers' },
  exercises: { by: ['note'] },
  preparedness: { by: ['registers'] },
  log: { by: ['note'], readBy: 'all' },
  registers: { by: ['registers'] },
  centres: { by: ['moveUnits'], readBy: 'watchers' },
  ...({
    'fleet.add': { by: ['registers'] },
    'incident.new': { by: ['coordinate'] },
    'taking.new': { by: ['takeCalls'] },
    'warnings.new': { by: ['coordinate'] },
    'warnings.feeds': { by: ['coordinate'] },
    'warnings.files': { by: ['coordinate'] },
    'radio.title': { by: ['reportUnits'] },
    'find.title': { by: ['casualtyIdentities'] },
    'casualties.tags': { by: ['scene'] },
    'casualties.files': { by: ['coordinate'] },
    'plan.title': { by: ['scene'] },
    'sitrep.tab': { by: ['coordinate'], readBy: 'all' },
    'statement.title': { by: ['coordinate'], readBy: 'watchers' },
    'evaluation.title': { by: ['coordinate'], readBy: 'watchers' },
    'packs.tab.pack': { by: ['command'] },
    'scenarios.title': { by: ['controlExercises'] },
    'replay.title': { by: ['export'] },
    'afterAction.title': { by: ['export'] },
    'settings.desks': { by: ['administer'] },
    'settings.accounts': { by: ['administer'] },
    'hub.tab': { by: ['administer'] },
    'care.tab': { by: ['read'] },
  } satisfies Partial<Record<TextKey, Use>>),
};

export function mayWorkIn(roles: readonly Role[], view: string): boolean {
  return uses[view]?.by.some((right) => may(roles, right)) ?? true;
}

export function isShownTo(roles: readonly Role[], view: string): boolean {
  const readBy = uses[view]?.readBy;
  const isWatcher = roles.some((role) => watchers.includes(role));
  return mayWorkIn(roles, view) || readBy === 'all' || (readBy === 'watchers' && isWatcher);
}

const posts: Partial<Record<Role, string>> = {
  'call-taker': 'calls',
  dispatcher: 'dispatch',
  'scene-officer': 'scene',
  'exercise-controller': 'exercises',
};

/** Where someone starts on signing in. Roles come with the widest first. */
export const homeOf = ([first]: readonly Role[]): string => (first && posts[first]) ?? 'region';
