import { conflictsOf } from '../../../shared/conflicts/conflicts';
import { requestKind } from '../../../shared/response/requests';
import { loanKind } from '../../../shared/tiers/loan';
import { messageKind } from '../../../shared/tiers/message';
import { centre, exchange } from './country';

export function tierCommands({ state }, { pick }, { incidentId, code }) {
  const any = (kind) => pick(state.all(kind))?.id;
  return {
    'centre.announce': {},
    'centre.orderLevel': { incidentId, level: 'E2', reason: 'Wider than reported' },
    'centre.answerRequest': { requestId: any(requestKind), answer: 'granted' },
    'centre.lendUnits': { incidentId, codes: [code] },
    'centre.returnUnit': { loanId: any(loanKind) },
    'centre.acknowledge': { messageId: any(messageKind) },
    'conflict.settle': { conflictId: pick(conflictsOf(state))?.id, reason: 'Both are right' },
  };
}

/** Two more centres lend, split and settle, and the desk receives what they did. */
export function tierChains(desk) {
  const [above, below] = [centre('ministry'), centre('sarpol')];
  const incidentId = below.openIncident();
  above.addUnit('H-2613');
  exchange(above, below);
  const loanId = `${above.run('centre.lendUnits', { incidentId, codes: ['H-2613'] }).id}.1`;
  above.openIncident();
  for (const each of [above, below]) {
    each.run('casualty.tag', { incidentId, tag: '7', category: 'red' });
    each.run('sitrep.issue', { incidentId, language: 'en', author: 'Sara', items: {} });
  }
  exchange(above, below);
  below.run('centre.acknowledge', { messageId: below.state.all(messageKind)[0].id });
  below.run('centre.returnUnit', { loanId });
  for (const conflict of conflictsOf(below.state))
    below.run('conflict.settle', { conflictId: conflict.id, remedy: conflict.remedies()[0].id });
  desk.receive(below.events().filter(({ stream }) => !stream.startsWith('setup/')));
}
