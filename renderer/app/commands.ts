import { useEffect, useRef, useState } from 'react';
import type { CommandInput, CommandType } from '../../shared/record/define';
import { POSITION_HEADER } from '../../shared/record/live';
import { Refusal } from '../../shared/record/refusal';
import { request } from './api';
import { Collided, collisionIn, isCollision } from './collided';
import type { Editing } from './draft';
import { preference } from './preferences';
import { isReplaying, recordPath, useRecord } from './record';
import { asStored } from './shown-text';

const CATCH_UP_MS = 1500;

/** Commands with no answer yet. Sending the same again reuses the id, so the host records it once. */
const unanswered = new Map<string, { id: string; isInFlight: boolean }>();

function caughtUpTo(position: number): Promise<void> {
  return new Promise((resolve) => {
    const finish = (): void => {
      unsubscribe();
      resolve();
    };
    const unsubscribe = useRecord.subscribe((view) => view.position >= position && finish());
    setTimeout(finish, useRecord.getState().position >= position ? 0 : CATCH_UP_MS);
  });
}

function countInFlight(change: number): void {
  useRecord.setState(({ commandsInFlight }) => ({
    commandsInFlight: Math.max(0, commandsInFlight + change),
  }));
}

type Fields<Type extends CommandType> = CommandInput<Type> & { at?: string };

/** Resolves once the command is durable and on screen. */
export async function postCommand(path: string, id: string, type: string, fields: object): Promise<void> {
  countInFlight(1);
  try {
    const actor = preference('operator').replace(/^[@\s]+/, '') || undefined;
    const response = await request(path, {
      method: 'POST',
      body: JSON.stringify({ id, type, actor, ...fields }, asStored),
    });
    await caughtUpTo(Number(response.headers.get(POSITION_HEADER)));
  } finally {
    countInFlight(-1);
  }
}

/** Resolves to the command's id once it is durable and on screen; to undefined if it repeats one in flight. */
async function sendCommand<Type extends CommandType>(
  { type }: Type,
  fields: Fields<Type>,
  seen: number | undefined,
): Promise<string | undefined> {
  if (isReplaying()) throw new Refusal('replay.readOnly');
  const path = recordPath('/commands');
  const key = JSON.stringify([path, type, fields]);
  const attempt = unanswered.get(key) ?? { id: crypto.randomUUID(), isInFlight: false };
  if (attempt.isInFlight) return undefined;
  unanswered.set(key, { ...attempt, isInFlight: true });
  try {
    await postCommand(path, attempt.id, type, { ...fields, seen });
    unanswered.delete(key);
    return attempt.id;
  } catch (error) {
    if ((error as Refusal).code === 'request.unanswered') unanswered.set(key, attempt);
    else unanswered.delete(key);
    throw error;
  }
}

export interface Sender {
  /** The command's id if it was accepted; otherwise undefined, with the cause in `refusal` or given to `onRefusal`. */
  send<Type extends CommandType>(
    type: Type,
    fields: Fields<Type>,
    onRefusal?: (refusal: Refusal) => void,
  ): Promise<string | undefined>;
  refusal: Refusal | null;
  dismiss(): void;
}

/** Given the draft of a form that edits something, it overwrites no other desk's change without asking. */
export function useSender(draft?: Editing): Sender {
  const [refusal, setRefusal] = useState<Refusal | null>(null);
  // The choice is made later, against the record as it stands then.
  const latest = useRef(draft);
  useEffect(() => {
    latest.current = draft;
  });

  function withChoices(collision: Refusal, sendAgain: () => void): Collided {
    const { seen, paths } = collisionIn(collision);
    const settle = (): void => {
      latest.current?.moveSeen(seen);
      setRefusal(null);
    };
    return new Collided(collision, {
      keepMine: (isInForm) => {
        settle();
        if (!isInForm) sendAgain();
      },
      takeTheirs: () => {
        settle();
        latest.current?.giveWay(paths);
      },
    });
  }

  const send: Sender['send'] = (type, fields, onRefusal = setRefusal) => {
    setRefusal(null);
    return sendCommand(type, fields, draft?.seen()).catch((error: Refusal) => {
      onRefusal(isCollision(error) ? withChoices(error, () => void send(type, fields, onRefusal)) : error);
      return undefined;
    });
  };
  return { refusal, dismiss: () => setRefusal(null), send };
}
