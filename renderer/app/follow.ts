import { Entities } from '../../shared/record/entities';
import {
  HEARTBEAT_MS,
  LIVE_PROTOCOL,
  TOKEN_PROTOCOL_PREFIX,
  type LiveMessage,
} from '../../shared/record/live';
import { useSession } from './api';
import { parseForShowing } from './shown-text';

const RETRY_MS = 700;
const SILENCE_MS = 3 * HEARTBEAT_MS;

interface Follower {
  /** `state` already holds the message's changes. */
  onMessage(state: Entities, message: LiveMessage): void;
  onLoss?(): void;
}

/** Keeps a copy of a record, reconnecting whenever the host goes away or falls silent. Returns how to stop. */
export function follow(path: string, { onMessage, onLoss }: Follower): () => void {
  let socket: WebSocket;
  let timer: number;
  let state = new Entities();

  function hangUp(): void {
    clearTimeout(timer);
    socket.onmessage = socket.onclose = null;
    socket.close();
  }
  function lose(): void {
    hangUp();
    timer = window.setTimeout(dial, RETRY_MS);
    onLoss?.();
  }
  function hear({ data }: MessageEvent<string>): void {
    clearTimeout(timer);
    timer = window.setTimeout(lose, SILENCE_MS);
    const message = parseForShowing(data) as LiveMessage;
    if (message.type === 'state') state = new Entities();
    for (const change of message.changes) state.put(change);
    onMessage(state, message);
  }
  function dial(): void {
    socket = new WebSocket(`${location.origin.replace(/^http/, 'ws')}/api${path}`, [
      LIVE_PROTOCOL,
      TOKEN_PROTOCOL_PREFIX + useSession.getState().token,
    ]);
    timer = window.setTimeout(lose, SILENCE_MS);
    socket.onclose = lose;
    socket.onmessage = hear;
  }

  dial();
  return hangUp;
}
