import { z } from 'zod';
import { defineChange, defineCommand, type Domain } from '../record/define';
import { reference } from '../record/fields';
import { Refusal } from '../record/refusal';
import { describeFigure } from './explanation';
import { figureLimits } from './figures';
import { figuresReported, helpScopes, incidentKind, requireIncident } from './incident';

const scopeSchema = z.object({ scope: z.enum(helpScopes) });

const scopeSet = defineChange(incidentKind, {
  type: 'incident.scopeSet',
  data: scopeSchema,
  correctable: 'strike',
  apply: (incident, { scope }) => ({ ...incident, scope }),
  describe: ({ scope }, { words }) => `${words.t('scope.title')}: ${words.t(`scope.${scope}`)}.`,
});

export const setScope = defineCommand(
  'incident.setScope',
  { incidentId: reference, ...scopeSchema.shape },
  ({ incidentId, scope }, { state }) => [
    scopeSet.on(requireIncident(state, incidentId).id, { scope }, incidentId),
  ],
);

const tomanSchema = z.object({
  toman: z.number().min(0).max(1e20),
  tomanPerDollar: z.number().min(1).max(1e9),
});

export const inDollars = ({ toman, tomanPerDollar }: z.infer<typeof tomanSchema>): number =>
  Math.round(toman / tomanPerDollar);

const damageConverted = defineChange(incidentKind, {
  type: 'incident.damageConverted',
  data: tomanSchema,
  apply: (incident, { tomanPerDollar }) => ({ ...incident, tomanPerDollar }),
  describe: ({ toman, tomanPerDollar }, { words }) =>
    words.t('log.damageConverted', { toman: describeFigure(toman, words), rate: tomanPerDollar }),
});

/** The directive's own rate is long out of date, so the operator always gives one. */
export const reportDamageInToman = defineCommand(
  'incident.reportDamageInToman',
  { incidentId: reference, ...tomanSchema.shape },
  ({ incidentId, ...damage }, { state }) => {
    requireIncident(state, incidentId);
    const damageUsd = inDollars(damage);
    if (damageUsd > figureLimits.damageUsd)
      throw new Refusal('field.tooBig', { field: 'damageUsd', limit: figureLimits.damageUsd });
    return [
      damageConverted.on(incidentId, damage, incidentId),
      figuresReported.on(incidentId, { damageUsd }, incidentId),
    ];
  },
);

export const scopeAndTomanDomain: Domain = {
  events: [scopeSet, damageConverted],
  commands: [setScope, reportDamageInToman],
};
