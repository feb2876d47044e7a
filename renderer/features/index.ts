import { takeDeadlinesFrom } from '../app/due/sources';
import type { Feature } from '../app/feature';
import { callsFeature } from './calls';
import { casualtiesFeature, sceneFeature } from './casualties';
import { centreFeature } from './centre';
import { centresFeature } from './centres';
import { commandFeature } from './command';
import { dispatchFeature } from './dispatch';
import { distributionFeature } from './distribution';
import { exercisesFeature } from './exercises';
import { fleetFeature } from './fleet';
import { incidentsFeature } from './incidents';
import { logFeature } from './log';
import { preparednessFeature } from './preparedness';
import { readinessFeature } from './readiness';
import { registersFeature } from './registers';
import { reportsFeature } from './reports';
import { responseFeature } from './response';
import { warningsFeature } from './warnings';

/** In the order of the rail. */
export const features: readonly [Feature, ...Feature[]] = [
  fleetFeature,
  readinessFeature,
  warningsFeature,
  incidentsFeature,
  commandFeature,
  responseFeature,
  sceneFeature,
  casualtiesFeature,
  distributionFeature,
  reportsFeature,
  callsFeature,
  dispatchFeature,
  exercisesFeature,
  preparednessFeature,
  centresFeature,
  logFeature,
  registersFeature,
  centreFeature,
];

takeDeadlinesFrom(features);
