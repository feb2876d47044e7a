import type { Domain } from '../record/define';
import { admitted } from './admission';
import { victimReached, victimWorsened } from './sighting';

/** No command writes these: only an exercise's world does. */
export const worldDomain: Domain = { events: [victimReached, victimWorsened, admitted], commands: [] };
