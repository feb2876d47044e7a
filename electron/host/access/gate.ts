import { setTimeout as sleep } from 'node:timers/promises';
import type { HttpBindings } from '@hono/node-server';
import type { Context, MiddlewareHandler } from 'hono';
import { matchedRoutes } from 'hono/route';
import { may, type Right } from '../../../shared/access/rights';
import { isExerciseRecord } from '../../../shared/record/live';
import { bearerToken, isOwnListener } from '../http/guard';
import type { Access } from './access';
import { requireRight, type Caller, type CallerEnv } from './caller';
import { rightForRoute } from './route-rights';

type Env = CallerEnv & { Bindings: HttpBindings };

/** Only another desk's commands are paced, and never a commander's or those of an exercise. */
function isPaced({ req, env }: Context<Env>, { roles }: Caller): boolean {
  const { socket } = env.incoming;
  const command = /^\/api(?:\/records\/([^/]+))?\/commands$/.exec(req.path);
  const isOwnMachine = isOwnListener(socket) || socket.remoteAddress === socket.localAddress;
  return (
    command !== null && !isExerciseRecord(command[1] ?? '') && !isOwnMachine && !roles.includes('commander')
  );
}

/** Lets a request under /api through only if its caller holds the right for every route that it matches. */
export function gate(access: Access): MiddlewareHandler<Env> {
  return async (context, next) => {
    const { req, env } = context;
    if (req.method === 'POST' && req.path === '/api/sessions') return next();
    const token = bearerToken(req.header('authorization'));
    const caller = access.callerOf(token, isOwnListener(env.incoming.socket));
    const listed = matchedRoutes(context)
      .filter(({ method, path }) => method !== 'ALL' && path.startsWith('/api/'))
      .map(({ method, path }) => rightForRoute(method, path));
    const needed: Right[] = listed.length > 0 ? listed : ['administer'];
    if (req.queries('view')?.includes('controller')) needed.push('controlExercises');
    for (const right of needed) requireRight(caller, right);
    context.set('caller', caller);

    // A body that is sent slowly must not carry a right past its withdrawal.
    const hasBody = !['GET', 'HEAD', 'DELETE'].includes(req.method);
    const recheck = (): void => {
      if (hasBody && !env.incoming.complete && !needed.every((right) => may(caller.roles, right)))
        env.incoming.destroy();
    };
    access.on('change', recheck);
    try {
      const { account } = caller;
      const wait =
        account && isPaced(context, caller) ? access.pace.turnOf(account.id, performance.now()) : 0;
      if (wait > 0) await sleep(wait);
      await next();
    } finally {
      access.off('change', recheck);
    }
  };
}
