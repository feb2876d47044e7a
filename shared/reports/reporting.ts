import { z } from 'zod';
import { requireCommander } from '../command/approval';
import { figureLimits, type Figures } from '../incidents/figures';
import { figuresReported, requireIncident, requireOpenIncident, type Incident } from '../incidents/incident';
import { defineCommand, defineOpening } from '../record/define';
import type { EntityKind, State } from '../record/entities';
import { reference } from '../record/fields';
import { Refusal } from '../record/refusal';
import type { Words } from '../text/words';
import { consolidate, peopleFigures, type Consolidated } from './consolidate';

/** How an incident reports. It has its incident's id. */
interface Reporting {
  id: string;
  /** Hours between SitReps. Null is the default, and 0 is none. */
  hours: number | null;
  /** Each time that the units' figures were adopted. */
  adoptedAt: string[];
}

const reportingKind: EntityKind<Reporting> = { name: 'reporting', revision: 1 };
const blank: Reporting = { id: '', hours: null, adoptedAt: [] };

export const reportingOf = (state: State, incidentId: string): Reporting =>
  state.get(reportingKind, incidentId) ?? blank;

export function describeInterval(hours: number | null, words: Words): string {
  if (hours === null) return words.t('sitrep.intervalDefault');
  if (hours === 0) return words.t('sitrep.intervalNone');
  return hours === 1 ? words.t('sitrep.hourly') : words.t('sitrep.everyHours', { hours });
}

const intervalSet = defineOpening(reportingKind, {
  type: 'reporting.intervalSet',
  data: z.object({ hours: z.int().nullable() }),
  correctable: 'strike',
  apply: (reporting = blank, { hours }, { entityId }) => ({ ...reporting, id: entityId, hours }),
  describe: ({ hours }, { words }) =>
    words.t('log.sitrepInterval', { interval: describeInterval(hours, words) }),
});

const figuresAdopted = defineOpening(reportingKind, {
  type: 'reporting.figuresAdopted',
  data: z.object({}),
  apply: (reporting = blank, _, { entityId, at }) => ({
    ...reporting,
    id: entityId,
    adoptedAt: [...reporting.adoptedAt, at],
  }),
  describe: (_, { words }) => words.t('log.figuresAdopted'),
});

export const reportingEvents = [intervalSet, figuresAdopted];

export const setSitrepInterval = defineCommand(
  'sitrep.setInterval',
  { incidentId: reference, hours: z.int().min(0).max(720).nullable() },
  ({ incidentId, hours }, { state }) => {
    requireOpenIncident(state, incidentId);
    requireCommander(state, incidentId);
    if (reportingOf(state, incidentId).hours === hours) throw new Refusal('command.noChange');
    return [intervalSet.on(incidentId, { hours }, incidentId)];
  },
);

/** The units' figures that differ from the incident's. A zero cannot be told from an empty box, so it replaces nothing. */
export function figuresToAdopt({ figures }: Incident, { totals }: Consolidated): Figures {
  return Object.fromEntries(
    peopleFigures.flatMap((name) =>
      totals[name] && totals[name] !== figures[name]
        ? [[name, Math.min(totals[name], figureLimits.people)]]
        : [],
    ),
  );
}

export const adoptUnitFigures = defineCommand(
  'unitReport.adopt',
  { incidentId: reference },
  ({ incidentId }, { state }) => {
    const figures = figuresToAdopt(requireIncident(state, incidentId), consolidate(state, incidentId));
    if (Object.keys(figures).length === 0) throw new Refusal('command.noChange');
    return [
      figuresAdopted.on(incidentId, {}, incidentId),
      figuresReported.on(incidentId, figures, incidentId),
    ];
  },
);
