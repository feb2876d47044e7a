import type { Feature } from '../app/feature';
import { casualtiesFeature } from './casualties';
import { centreFeature } from './centre';
import { commandFeature } from './command';
import { fleetFeature } from './fleet';
import { incidentsFeature } from './incidents';
import { logFeature } from './log';
import { reportsFeature } from './reports';

/** In the order of the rail. */
export const features: readonly [Feature, ...Feature[]] = [
  fleetFeature,
  incidentsFeature,
  commandFeature,
  casualtiesFeature,
  reportsFeature,
  logFeature,
  centreFeature,
];
