import { useMemo } from 'react';
import { callKind, type Call } from '../../../shared/calls/call';
import { callOpened } from '../../../shared/calls/call-events';
import { choosePriority, openCall, updateCall } from '../../../shared/calls/take-call';
import type { CommandType, Happening, Situation } from '../../../shared/record/define';
import type { Entity, EntityKind, State } from '../../../shared/record/entities';
import { toInstant } from '../../../shared/text/dates';
import { hostNow } from '../../app/clock';
import { currentState, useRecord } from '../../app/record';
import { useOutbox, type Order } from './outbox';

/** Their events only replace fields of the call. */
const answering: readonly CommandType[] = [updateCall, choosePriority];

function after(call: Call | undefined, { id, command, fields }: Order): Call | undefined {
  const record = currentState();
  const state: State = {
    get: <E extends Entity>(kind: EntityKind<E>, wanted: string) =>
      kind.name === callKind.name && wanted === call?.id ? (call as Entity as E) : record.get(kind, wanted),
    all: record.all.bind(record),
    where: record.where.bind(record),
  };
  const at = toInstant(hostNow());
  const decide = (): object[] =>
    command
      .decide(command.fields.parse(fields), { state, id, at } as Situation)
      .map(({ data }) => data as object);
  try {
    if (call) return answering.includes(command) ? Object.assign({ ...call }, ...decide()) : call;
    if (command !== openCall) return undefined;
    const opening = { entityId: id, at, actor: '', origin: '' } as Happening;
    return callOpened.apply(undefined, callOpened.data.parse(decide()[0]), opening);
  } catch {
    // The host will refuse it too, and say why.
    return call;
  }
}

/** The call as it will be once the host has answered, so that the next key never has to wait for it. */
export function useForeseenCall(callId: string | null): Call | undefined {
  const recorded = useRecord(({ state }) => (callId ? state.get(callKind, callId) : undefined));
  const orders = useOutbox((outbox) => outbox.orders);
  return useMemo(
    () => orders.filter(({ id, fields }) => (fields.callId ?? id) === callId).reduce(after, recorded),
    [recorded, orders, callId],
  );
}
