import roadCrash from '../../resources/scenarios/road-crash.json' with { type: 'json' };
import { scenarioSchema, type Scenario } from './scenario';

export const shippedScenarios: readonly Scenario[] = [roadCrash].map((file) => scenarioSchema.parse(file));
