import { once } from 'node:events';
import { onTestFinished } from 'vitest';
import { WebSocket } from 'ws';

/** Connects as a window does. Rejects with the status if the host refuses. */
export async function openLive({ url, token }, path = '/live', options = {}) {
  const protocols = ['eoc.live.1', ...(token ? [`bearer.${token}`] : [])];
  const socket = new WebSocket(`${url.replace('http', 'ws')}/api${path}`, protocols, options);
  const messages = [];
  socket.on('message', (data) => messages.push(JSON.parse(data)));
  onTestFinished(() => socket.terminate());
  await once(socket, 'message');
  return {
    socket,
    messages,
    async until(matches) {
      while (!messages.some(matches)) await once(socket, 'message');
      return messages.find(matches);
    },
  };
}
