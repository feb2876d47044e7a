import type { Domain } from '../record/define';
import { evacuationDomain } from './evacuations';
import { linkDomain } from './links';
import { markDomain } from './marks';
import { meetingDomain } from './meetings';
import { orderDomain } from './orders';
import { requestDomain } from './requests';
import { securityDomain } from './security';
import { statementDomain } from './statements';

export const responseDomains: readonly Domain[] = [
  markDomain,
  meetingDomain,
  orderDomain,
  requestDomain,
  linkDomain,
  securityDomain,
  evacuationDomain,
  statementDomain,
];
