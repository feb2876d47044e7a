import { z } from 'zod';
import { casualtyKind } from '../casualties/casualty';
import { incidentKind } from '../incidents/incident';
import { defineChange } from '../record/define';
import { sitrepKind } from '../reports/sitrep';
import { titleAt } from '../tiers/relations';

// Changes that only the settling of a conflict makes.

export const casualtyRetagged = defineChange(casualtyKind, {
  type: 'casualty.retagged',
  data: z.object({ tag: z.string(), was: z.string() }),
  apply: (casualty, { tag }) => ({ ...casualty, tag }),
  describe: (data, { words }) => words.t('conflict.log.retagged', data),
});

export const sitrepRenumbered = defineChange(sitrepKind, {
  type: 'sitrep.renumbered',
  data: z.object({ number: z.int(), was: z.int() }),
  apply: (sitrep, { number }) => ({ ...sitrep, number }),
  describe: (data, { words }) => words.t('conflict.log.renumbered', data),
});

export const incidentJoined = defineChange(incidentKind, {
  type: 'incident.joined',
  data: z.object({ console: z.string() }),
  apply: (incident, data) => ({ ...incident, joinedBy: [...(incident.joinedBy ?? []), data.console] }),
  describe: (data, { words, state }) =>
    words.t('conflict.log.joined', { centre: titleAt(state, data.console, words) }),
});
