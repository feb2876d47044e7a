import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { Agent, request as httpsRequest } from 'node:https';
import { text as readText } from 'node:stream/consumers';
import { WebSocket } from 'ws';

export const PASSWORD = 'a long enough password';

export const send = (host, method, path, body) => host.request(path, { method, body: JSON.stringify(body) });

/** Another desk's view of a host, trusting only the certificate that `status` shows. */
export function deskAt(
  status,
  token = '',
  agent = new Agent({ ca: status.certificate.pem, keepAlive: true }),
) {
  const port = Number(new URL(status.urls[0]).port);
  const request = (path, { body, headers, ...options } = {}) =>
    new Promise((resolve, reject) => {
      const onResponse = async (response) => {
        const text = await readText(response);
        const isJson = response.headers['content-type']?.startsWith('application/json');
        resolve({ status: response.statusCode, text, body: isJson && text ? JSON.parse(text) : undefined });
      };
      const length = body === undefined ? {} : { 'Content-Length': Buffer.byteLength(body) };
      const all = { Authorization: `Bearer ${token}`, ...length, ...headers };
      // With no server name the certificate is checked against the address, whatever Host says.
      const target = { host: '127.0.0.1', servername: '', port, path: `/api${path}`, agent, headers: all };
      httpsRequest({ ...target, ...options }, onResponse)
        .on('error', reject)
        .end(body);
    });
  const desk = {
    port,
    token,
    request,
    get: async (path) => (await request(path)).body,
    command: (fields, base = '') => send(desk, 'POST', `${base}/commands`, { id: randomUUID(), ...fields }),
    withToken: (other) => deskAt(status, other, agent),
    trySignIn: (name, password = PASSWORD) => send(desk, 'POST', '/sessions', { name, password }),
    async signIn(name, password) {
      const { body } = await desk.trySignIn(name, password);
      if (body.error) throw new Error(body.error.message);
      return { ...desk.withToken(body.token), account: body.me.account };
    },
    /** Rejects with the status if the host refuses. */
    async live(path = '/live', headers = {}) {
      const url = `wss://127.0.0.1:${port}/api${path}`;
      const options = { ca: status.certificate.pem, servername: '', headers };
      const socket = new WebSocket(url, ['eoc.live.1', `bearer.${token}`], options);
      const texts = [];
      socket.on('message', (data) => texts.push(String(data)));
      const closed = new Promise((resolve) => socket.on('close', resolve));
      const until = async (part) => {
        while (!texts.some((text) => text.includes(part))) await once(socket, 'message');
      };
      await once(socket, 'message');
      return { socket, texts, closed, until };
    },
  };
  return desk;
}

/** Switches desks on, on loopback. `join` adds an account and signs it in there. */
export async function openDesks(host) {
  const { body: status } = await send(host, 'PUT', '/desks', { isOn: true, address: '127.0.0.1', port: 0 });
  const door = deskAt(status);
  async function join(name, roles = [name]) {
    await send(host, 'POST', '/accounts', { name, password: PASSWORD, roles });
    return door.signIn(name);
  }
  return { status, door, join };
}
