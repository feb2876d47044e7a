import chemicalRelease from '../../resources/scenarios/chemical-release.json' with { type: 'json' };
import earthquake from '../../resources/scenarios/earthquake.json' with { type: 'json' };
import flood from '../../resources/scenarios/flood.json' with { type: 'json' };
import roadCrash from '../../resources/scenarios/road-crash.json' with { type: 'json' };
import { scenarioSchema, type Scenario } from './scenario';

let checked: readonly Scenario[] | undefined;

/** Checked when first asked for, as most starts never need them. */
export function shippedScenarios(): readonly Scenario[] {
  return (checked ??= [roadCrash, chemicalRelease, flood, earthquake].map((file) =>
    scenarioSchema.parse(file),
  ));
}
