import type { Feature } from '../app/feature';
import { casualtiesFeature, sceneFeature } from './casualties';
import { centreFeature } from './centre';
import { commandFeature } from './command';
import { distributionFeature } from './distribution';
import { fleetFeature } from './fleet';
import { incidentsFeature } from './incidents';
import { logFeature } from './log';
import { readinessFeature } from './readiness';
import { registersFeature } from './registers';
import { reportsFeature } from './reports';

/** In the order of the rail. */
export const features: readonly [Feature, ...Feature[]] = [
  fleetFeature,
  readinessFeature,
  incidentsFeature,
  commandFeature,
  sceneFeature,
  casualtiesFeature,
  distributionFeature,
  reportsFeature,
  logFeature,
  registersFeature,
  centreFeature,
];
