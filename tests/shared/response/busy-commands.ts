import { hospitalKind } from '../../../shared/fleet/hospital';
import { evacuationKind } from '../../../shared/response/evacuation';
import { linkKind } from '../../../shared/response/links';
import { orderKind } from '../../../shared/response/orders';
import { requestKind } from '../../../shared/response/requests';
import { statementKind, statementStatus } from '../../../shared/response/statements';

/** The response commands' part of the busy day. */
export function responseCommands({ state }, { pick, whole }, incidentId) {
  const any = (kind) => pick(state.all(kind))?.id;
  const [linkId, evacuationId, statementId] = [any(linkKind), any(evacuationKind), any(statementKind)];
  const code = pick(['M1', 'S1-7']);
  const wording = { title: 'News', text: pick(['One', 'One', 'Two']) };
  const inStatus = (status) =>
    pick(state.all(statementKind).filter((each) => statementStatus(each) === status));
  const draft = inStatus('draft');
  return {
    'function.set': { incidentId, code, status: pick(['done', null]), owner: pick(['', 'Sara']) },
    'function.rate': { incidentId, code, rating: pick(['right', 'wrong']), advice: 'Sooner' },
    'meeting.record': { incidentId, chair: 'Sara', decisions: 'Go on' },
    'order.issue': { incidentId, to: 'Reza', text: 'Go' },
    'order.advance': { orderId: any(orderKind), status: pick(['acknowledged', 'done']) },
    'request.make': { incidentId, kind: 'power', what: 'Generator' },
    'request.advance': { requestId: any(requestKind), status: pick(['sent', 'delivered', 'cancelled']) },
    'link.save': { incidentId, party: 'Post', layer: pick(['primary', 'alternate']), medium: 'radio' },
    'link.check': { linkId, condition: pick(['working', 'down']) },
    'link.remove': { linkId },
    'security.check': { incidentId, item: 'doors', status: pick(['done', 'open']) },
    'evacuation.order': {
      incidentId,
      hospitalId: any(hospitalKind),
      facility: 'Clinic',
      reason: 'Fire',
      assemblyPoint: 'Yard',
    },
    'evacuation.count': { evacuationId, counted: whole(8, 10), expected: 10 },
    'evacuation.end': { evacuationId, note: 'Over', isReceiving: true },
    'statement.write': { incidentId, statementId: pick([undefined, statementId]), ...wording },
    'statement.approve': { statementId: draft?.id, title: draft?.title, text: draft?.text },
    'statement.release': { statementId: inStatus('approved')?.id, outlets: 'Radio' },
    'statement.withdraw': { statementId, reason: 'Wrong' },
  };
}
