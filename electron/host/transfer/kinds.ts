import type { FileKind } from '../../../shared/transfer/kinds';
import type { Kind } from './kind';
import { hospitals } from './kinds/hospitals';
import { log } from './kinds/log';
import { personnel } from './kinds/personnel';
import { stations } from './kinds/stations';
import { units } from './kinds/units';

export const kinds: Record<FileKind, Kind> = {
  stations,
  units,
  hospitals,
  personnel,
  log,
};
