import { z } from 'zod';
import { textSchema } from '../calls/call';
import { centrePack } from '../calls/call-setup';
import { requireCode } from '../coding/parse-code';
import { requireUnit, type Unit } from '../fleet/unit';
import type { Pack } from '../protocols/pack-schema';
import { defineCommand, defineOpening, type Domain } from '../record/define';
import type { EntityKind, State } from '../record/entities';
import { reference } from '../record/fields';
import { Refusal } from '../record/refusal';

/** The team that a unit's crew makes, where its vehicle does not tell. It has the unit's code as its id. */
export interface UnitTeam {
  id: string;
  team: string;
}
export const unitTeamKind: EntityKind<UnitTeam> = { name: 'unit-team', revision: 1 };

export function teamOf(state: State, { teams }: Pack, unit: Unit): string | null {
  const set = state.get(unitTeamKind, unit.id)?.team;
  const team =
    teams.find(({ id }) => id === set) ?? teams.find(({ vehicles }) => vehicles.includes(unit.vehicle));
  return team?.id ?? null;
}

const teamSet = defineOpening(unitTeamKind, {
  type: 'unit.teamSet',
  data: z.object({ team: z.string(), name: textSchema }),
  apply: (_, { team }, { entityId }) => ({ id: entityId, team }),
  describe: ({ name }, { words, entityId }) => words.t('log.unitTeam', { code: entityId, name }),
});

export const setUnitTeam = defineCommand(
  'unit.setTeam',
  { code: reference, team: reference },
  (command, { state }) => {
    const unit = requireUnit(state, requireCode(command.code, 'unit').code);
    const team = centrePack(state).teams.find(({ id }) => id === command.team);
    if (!team) throw new Refusal('call.notInPack', { id: command.team });
    return [teamSet.on(unit.id, { team: team.id, name: { en: team.en, fa: team.fa } })];
  },
);

export const teamDomain: Domain = { events: [teamSet], commands: [setUnitTeam] };
