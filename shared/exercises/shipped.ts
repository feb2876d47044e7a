import chemicalRelease from '../../resources/scenarios/chemical-release.json' with { type: 'json' };
import earthquake from '../../resources/scenarios/earthquake.json' with { type: 'json' };
import flood from '../../resources/scenarios/flood.json' with { type: 'json' };
import roadCrash from '../../resources/scenarios/road-crash.json' with { type: 'json' };
import { scenarioSchema, type Scenario } from './scenario';

export const shippedScenarios: readonly Scenario[] = [roadCrash, chemicalRelease, flood, earthquake].map(
  (file) => scenarioSchema.parse(file),
);
