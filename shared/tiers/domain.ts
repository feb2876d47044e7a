import type { Domain } from '../record/define';
import { announceCentre } from './announce';
import { centreAnnounced } from './directory';
import { answerRequest } from './help';
import { lendUnits, returnUnit } from './lending';
import { loanMade, loanReturned } from './loan';
import { acknowledgeMessage, messageAcknowledged, messageSent } from './message';
import { orderLevel } from './orders';

export const tiersDomain: Domain = {
  events: [centreAnnounced, messageSent, messageAcknowledged, loanMade, loanReturned],
  commands: [announceCentre, orderLevel, answerRequest, lendUnits, returnUnit, acknowledgeMessage],
};
