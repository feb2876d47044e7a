import type { FileKind } from '../../../shared/transfer/kinds';
import type { Kind } from './kind';
import { alerts } from './kinds/alerts';
import { casualties } from './kinds/casualties';
import { counties } from './kinds/counties';
import { hospitals } from './kinds/hospitals';
import { log } from './kinds/log';
import { personnel } from './kinds/personnel';
import { places } from './kinds/places';
import { stations } from './kinds/stations';
import { units } from './kinds/units';

export const kinds: Record<FileKind, Kind> = {
  stations,
  units,
  hospitals,
  personnel,
  counties,
  places,
  casualties,
  alerts,
  log,
};
