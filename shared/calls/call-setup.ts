import { z } from 'zod';
import { findPackFile, packKey, packRefSchema, requirePack, type PackInUse } from '../protocols/packs';
import { requireChange } from '../record/changed-fields';
import { defineCommand, defineOpening, type Domain } from '../record/define';
import type { EntityKind, State } from '../record/entities';

const settingsSchema = z.object({
  pack: packRefSchema,
  /** The time within which a unit should arrive, where the pack names none. */
  standardMinutes: z.int().min(1).max(240),
  /** What a pack's time limits are counted from. */
  limitFrom: z.enum(['received', 'sent']),
});
export type CallSetup = z.infer<typeof settingsSchema> & { id: string };

const callSetupKind: EntityKind<CallSetup> = { name: 'call-setup', revision: 1, isLocal: true };
const usual: CallSetup = {
  id: 'record',
  pack: { id: 'ir', version: '' },
  standardMinutes: 15,
  limitFrom: 'received',
};

export const callSetupOf = (state: State): CallSetup => state.get(callSetupKind, usual.id) ?? usual;

export function centrePack(state: State): PackInUse {
  const { pack } = callSetupOf(state);
  return requirePack(state, findPackFile(state, pack) ? pack : usual.pack);
}

const callsConfigured = defineOpening(callSetupKind, {
  type: 'calls.configured',
  data: settingsSchema.partial(),
  apply: (setup = usual, changes) => ({ ...setup, ...changes }),
  describe: ({ pack, standardMinutes, limitFrom }, { words }) =>
    words.list(
      [
        pack && words.t('log.packChosen', { pack: packKey(pack) }),
        standardMinutes && words.t('log.standardTime', { minutes: standardMinutes }),
        limitFrom && words.t(`log.limitFrom.${limitFrom}`),
      ].flatMap((part) => part || []),
    ),
});

export const configureCalls = defineCommand(
  'calls.configure',
  settingsSchema.partial().shape,
  (changes, { state }) => {
    const chosen = changes.pack && requirePack(state, changes.pack);
    const pack = chosen && { id: chosen.id, version: chosen.version };
    return [callsConfigured.on(usual.id, requireChange(callSetupOf(state), { ...changes, pack }))];
  },
);

export const callSetupDomain: Domain = { events: [callsConfigured], commands: [configureCalls] };
