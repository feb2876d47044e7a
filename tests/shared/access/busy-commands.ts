import { accessNoted } from '../../../shared/access/access-log';
import { commandId } from '../../support/ledger';

/** No command writes these: the host does. */
export function accessChains({ ledger, now }) {
  const note = { what: 'account-added', name: 'Sara', roles: ['dispatcher'] };
  ledger.write([accessNoted.on(commandId(), note)], { commandId: commandId(), now, actor: '@console' });
  ledger.commit();
}
