import { z } from 'zod';
import { requireOpenIncident } from '../incidents/incident';
import { defineCommand, defineOpening, type Domain } from '../record/define';
import type { EntityKind, State } from '../record/entities';
import { supersedes } from '../record/event';
import { reference } from '../record/fields';
import { Refusal } from '../record/refusal';

/** The duties that the plan lists under M12. */
export const securityItems = [
  'guards',
  'doors',
  'identity',
  'crowds',
  'police',
  'belongings',
  'crime-scene',
  'evacuation',
  'fire',
  'badges',
] as const;
export type SecurityItem = (typeof securityItems)[number];
export const securityStates = ['open', 'done', 'not-needed'] as const;

const checkSchema = z.object({ item: z.enum(securityItems), status: z.enum(securityStates) });
export type SecurityCheck = z.infer<typeof checkSchema> & { id: string; at?: string };

const securityKind: EntityKind<SecurityCheck> = { name: 'security', revision: 1 };

function checkOf(state: State, incidentId: string, item: SecurityItem): SecurityCheck {
  const id = `${incidentId}.${item}`;
  return state.get(securityKind, id) ?? { id, item, status: 'open' };
}

export const securityOf = (state: State, incidentId: string): SecurityCheck[] =>
  securityItems.map((item) => checkOf(state, incidentId, item));

const securityChecked = defineOpening(securityKind, {
  type: 'security.checked',
  data: checkSchema,
  correctable: 'strike',
  apply: (check, data, event) =>
    supersedes(event, check?.at) ? { id: event.entityId, at: event.at, ...data } : check,
  describe: ({ item, status }, { words }) =>
    words.t('log.securityChecked', {
      item: words.t(`securityItem.${item}`),
      status: words.t(`functionState.${status}`),
    }),
});

export const checkSecurity = defineCommand(
  'security.check',
  { incidentId: reference, ...checkSchema.shape },
  ({ incidentId, ...check }, { state }) => {
    requireOpenIncident(state, incidentId);
    const { id, status } = checkOf(state, incidentId, check.item);
    if (status === check.status) throw new Refusal('command.noChange');
    return [securityChecked.on(id, check, incidentId)];
  },
);

export const securityDomain: Domain = { events: [securityChecked], commands: [checkSecurity] };
