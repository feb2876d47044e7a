import { validate } from '../record/validate';
import { scenarioSchema, type Scenario } from './scenario';

export const readScenario = (file: unknown): Scenario => validate(scenarioSchema, file);
