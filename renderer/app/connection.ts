import { Entities } from '../../shared/record/entities';
import {
  HEARTBEAT_MS,
  LIVE_PROTOCOL,
  TOKEN_PROTOCOL_PREFIX,
  type LiveMessage,
  type RecordName,
} from '../../shared/record/live';
import { request, useSession } from './api';
import { setPreference } from './preferences';
import { blankRecord, recordPath, useRecord } from './record';

const RETRY_MS = 700;
const SILENCE_MS = 3 * HEARTBEAT_MS;

let hangUp: (() => void) | undefined;

function receive({ type, changes, health, position, now, rate }: LiveMessage): void {
  const view = useRecord.getState();
  const state = type === 'state' ? new Entities() : (view.present ?? view).state;
  for (const change of changes) state.put(change);
  const present = { state, position, clock: { now, heardAt: Date.now(), rate } };
  useRecord.setState({ health, link: 'up', ...(view.present ? { present } : present) });
}

/** Follows the record until told otherwise, reconnecting whenever the host goes away or falls silent. */
export function connect(): void {
  hangUp?.();
  const socket = new WebSocket(`${location.origin.replace(/^http/, 'ws')}/api${recordPath('/live')}`, [
    LIVE_PROTOCOL,
    TOKEN_PROTOCOL_PREFIX + useSession.getState().token,
  ]);
  let timer = window.setTimeout(lose, SILENCE_MS);

  function stop(): void {
    clearTimeout(timer);
    socket.onmessage = socket.onclose = null;
    socket.close();
  }
  function lose(): void {
    stop();
    if (useRecord.getState().link === 'up') useRecord.setState({ link: 'down' });
    // A socket never says why it failed. A plain request does.
    request(recordPath('/log?limit=0')).catch((fault) => useRecord.setState({ fault }));
    timer = window.setTimeout(connect, RETRY_MS);
  }

  socket.onclose = lose;
  socket.onmessage = ({ data }: MessageEvent<string>) => {
    clearTimeout(timer);
    timer = window.setTimeout(lose, SILENCE_MS);
    receive(JSON.parse(data) as LiveMessage);
  };
  hangUp = stop;
}

export function switchRecord(record: RecordName): void {
  useRecord.setState(blankRecord());
  setPreference('record', record);
  connect();
}
