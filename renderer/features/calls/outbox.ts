import { create } from 'zustand';
import type { CommandInput, CommandType } from '../../../shared/record/define';
import { Refusal } from '../../../shared/record/refusal';
import { toInstant } from '../../../shared/text/dates';
import { hostNow } from '../../app/clock';
import { Collided, collisionIn, isCollision } from '../../app/collided';
import { postCommand } from '../../app/commands';
import type { Editing } from '../../app/draft';
import { isReplaying, recordPath } from '../../app/record';

const RETRY_MS = 700;
const LATE_MS = 5000;

export interface Order {
  id: string;
  command: CommandType;
  fields: { callId?: string };
  editing?: Box | undefined;
}

/** The box that an order came from. */
export interface Box extends Editing {
  saveAgain(): void;
}

/** Commands that the host has yet to answer, oldest first, and the last one that it refused. */
export const useOutbox = create(() => ({ orders: [] as Order[], refusal: null as Refusal | null }));

export const dismissRefusal = (): void => useOutbox.setState({ refusal: null });

/** What the refused command was about. The same, put right, takes the refusal away. */
let refusedSubject = '';

function withChoices(collision: Refusal, editing: Box): Collided {
  const { seen, paths } = collisionIn(collision);
  const settle = (then: () => void) => (): void => {
    editing.moveSeen(seen);
    dismissRefusal();
    then();
  };
  return new Collided(collision, {
    keepMine: settle(() => editing.saveAgain()),
    takeTheirs: settle(() => editing.giveWay(paths)),
  });
}

/** The id stays the same on every try, so the host records it once. */
async function deliver(
  path: string,
  { id, command, fields, editing }: Order,
  orderedAt: number,
): Promise<boolean> {
  const seen = editing?.seen();
  const subject = [command.type, fields.callId, ...Object.keys(fields)].join();
  for (;;) {
    try {
      // The queue goes by the time received, so a call taken while the host was away keeps its own.
      const isLate = command.type === 'call.open' && hostNow() - orderedAt > LATE_MS;
      await postCommand(path, id, command.type, {
        ...fields,
        seen,
        ...(isLate && { at: toInstant(orderedAt) }),
      });
      if (subject === refusedSubject) dismissRefusal();
      return true;
    } catch (error) {
      const refusal = error as Refusal;
      if (refusal.code === 'command.noChange') return true;
      if (refusal.code !== 'request.unanswered') {
        refusedSubject = subject;
        useOutbox.setState({
          refusal: editing && isCollision(refusal) ? withChoices(refusal, editing) : refusal,
        });
        return false;
      }
      await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
    }
  }
}

let last: Promise<unknown> = Promise.resolve();

/** Sends after all that came before, waiting for the host if it is away. Resolves to whether it was accepted. */
export function order<Type extends CommandType>(
  command: Type,
  fields: CommandInput<Type>,
  id: string = crypto.randomUUID(),
  editing?: Box,
): Promise<boolean> {
  if (isReplaying()) {
    useOutbox.setState({ refusal: new Refusal('replay.readOnly') });
    return Promise.resolve(false);
  }
  const path = recordPath('/commands');
  const orderedAt = hostNow();
  const added: Order = { id, command, fields, editing };
  useOutbox.setState(({ orders }) => ({ orders: [...orders, added] }));
  const delivered = last
    .then(() => deliver(path, added, orderedAt))
    .finally(() => useOutbox.setState(({ orders }) => ({ orders: orders.filter((each) => each !== added) })));
  last = delivered;
  return delivered;
}
