import { dispatchCommands } from '../dispatch/assign';
import { missionEvents } from '../dispatch/mission';
import { missionCommands } from '../dispatch/mission-commands';
import { handOverCall } from '../dispatch/out-of-area';
import { surgeDomain } from '../dispatch/surge';
import { teamDomain } from '../dispatch/teams';
import { packDomain } from '../protocols/pack-commands';
import type { Domain } from '../record/define';
import { callEvents } from './call-events';
import { callSetupDomain } from './call-setup';
import { endingCommands } from './end-call';
import { acknowledgeCallAlert, makeIncident } from './escalate';
import { callNotesDomain } from './notes';
import { linkCall } from './repeats';
import { takingCommands } from './take-call';

export const callDomains: readonly Domain[] = [
  packDomain,
  callSetupDomain,
  callNotesDomain,
  surgeDomain,
  teamDomain,
  {
    events: callEvents,
    commands: [
      ...takingCommands,
      ...endingCommands,
      linkCall,
      acknowledgeCallAlert,
      makeIncident,
      handOverCall,
    ],
  },
  { events: missionEvents, commands: [...dispatchCommands, ...missionCommands] },
];
