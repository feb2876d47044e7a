import { z } from 'zod';
import { defineCommand, defineOpening, type Domain } from '../record/define';
import type { EntityKind, State } from '../record/entities';
import { reference } from '../record/fields';
import { Refusal } from '../record/refusal';
import { readScenario } from './read-scenario';
import { readText, scenarioSchema, type Scenario } from './scenario';
import { shippedScenarios } from './shipped';

/** One of the centre's own. It has its scenario's id. */
export interface StoredScenario {
  id: string;
  scenario: Scenario;
  savedAt: string;
}
const storedScenarioKind: EntityKind<StoredScenario> = {
  name: 'scenario',
  revision: 1,
  isControllers: true,
};

export const isShipped = (id: string): boolean => shippedScenarios().some((scenario) => scenario.id === id);

/** The last saved comes first. */
export const ownScenarios = (state: State): Scenario[] =>
  state
    .all(storedScenarioKind)
    .toSorted((a, b) => b.savedAt.localeCompare(a.savedAt))
    .map(({ scenario }) => scenario);

const scenarioSaved = defineOpening(storedScenarioKind, {
  type: 'scenario.saved',
  data: z.object({ scenario: scenarioSchema }),
  apply: (_, { scenario }, { entityId, at }) => ({ id: entityId, scenario, savedAt: at }),
  describe: ({ scenario }, { words }) =>
    words.t('log.scenarioSaved', { title: readText(scenario.title, words) }),
});

const scenarioRemoved = defineOpening(storedScenarioKind, {
  type: 'scenario.removed',
  data: z.object({}),
  apply: () => undefined,
  describe: (_, { words }) => words.t('log.scenarioRemoved'),
});

export const saveScenario = defineCommand(
  'scenario.save',
  { scenario: z.unknown(), replace: z.boolean().default(false) },
  (command, { state }) => {
    const scenario = readScenario(command.scenario);
    if (isShipped(scenario.id)) throw new Refusal('scenario.shipped');
    if (!command.replace && state.get(storedScenarioKind, scenario.id)) throw new Refusal('scenario.exists');
    return [scenarioSaved.on(scenario.id, { scenario })];
  },
);

export const removeScenario = defineCommand(
  'scenario.remove',
  { scenarioId: reference },
  ({ scenarioId }, { state }) => {
    if (!state.get(storedScenarioKind, scenarioId))
      throw new Refusal(isShipped(scenarioId) ? 'scenario.shipped' : 'scenario.missing');
    return [scenarioRemoved.on(scenarioId, {})];
  },
);

export const scenarioDomain: Domain = {
  events: [scenarioSaved, scenarioRemoved],
  commands: [saveScenario, removeScenario],
};
