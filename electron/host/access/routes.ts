import type { HttpBindings } from '@hono/node-server';
import { Hono, type Context } from 'hono';
import type { z } from 'zod';
import {
  accountChangeSchema,
  desksChangeSchema,
  newAccountSchema,
  passwordChangeSchema,
  signInSchema,
  type Me,
} from '../../../shared/access/api';
import { validate } from '../../../shared/record/validate';
import { limitBody, readJson } from '../http/body';
import type { Access } from './access';
import { Accounts } from './accounts';
import { addressOf } from './addresses';
import { actorOf, type CallerEnv } from './caller';
import type { DeskFiles } from './desk-files';
import type { Desks } from './desks';
import { Sessions } from './sessions';

type Env = CallerEnv & { Bindings: HttpBindings };

/** Anyone on the network may send a sign-in, so its body is kept small. */
const SIGN_IN_MEGABYTES = 0.01;

async function bodyOf<Schema extends z.ZodType>(context: Context, schema: Schema): Promise<z.output<Schema>> {
  return validate(schema, await readJson(context));
}

export function accessRoutes(access: Access, deskFiles: DeskFiles, desks: Desks): Hono<Env> {
  const sessions = new Sessions(access);
  const accounts = new Accounts(access, deskFiles);
  return new Hono<Env>()
    .get('/me', (context) => {
      const { account, roles } = context.var.caller;
      return context.json({ account, roles } satisfies Me);
    })
    .post('/me/password', limitBody(1), async (context) => {
      const address = addressOf(context.env.incoming.socket);
      const { current, password } = await bodyOf(context, passwordChangeSchema);
      await sessions.changePassword(context.var.caller, current, password, address);
      return context.json({});
    })
    .post('/sessions', limitBody(SIGN_IN_MEGABYTES), async (context) => {
      const address = addressOf(context.env.incoming.socket);
      const { name, password } = await bodyOf(context, signInSchema);
      return context.json(await sessions.open(name, password, address));
    })
    .get('/sessions', (context) => context.json(sessions.list(context.var.caller)))
    .delete('/sessions/:id', async (context) => {
      await sessions.end(context.var.caller, context.req.param('id'));
      return context.json({});
    })
    .get('/accounts', (context) => context.json(accounts.list()))
    .post('/accounts', limitBody(1), async (context) =>
      context.json(await accounts.add(context.var.caller, await bodyOf(context, newAccountSchema))),
    )
    .patch('/accounts/:id', limitBody(1), async (context) => {
      const change = await bodyOf(context, accountChangeSchema);
      return context.json(await accounts.change(context.var.caller, context.req.param('id'), change));
    })
    .delete('/accounts/:id', async (context) => {
      await accounts.remove(context.var.caller, context.req.param('id'));
      return context.json({});
    })
    .get('/desks', (context) => context.json(desks.status()))
    .put('/desks', limitBody(1), async (context) => {
      const change = await bodyOf(context, desksChangeSchema);
      const wasOn = desks.status().isOn;
      await desks.change(change);
      const status = desks.status();
      const actor = actorOf(context.var.caller);
      if (status.isOn) access.note(actor, { what: 'desks-on', address: status.urls[0] });
      else if (wasOn) access.note(actor, { what: 'desks-off' });
      return context.json(status);
    });
}
