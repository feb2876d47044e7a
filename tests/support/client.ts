import { randomUUID } from 'node:crypto';

/** A script's view of a running host. */
export function client({ url, token }) {
  const request = async (path, init = {}) => {
    const response = await fetch(`${url}/api${path}`, {
      ...init,
      headers: { Authorization: `Bearer ${token}`, ...init.headers },
    });
    return { status: response.status, body: await response.json() };
  };
  const command = (fields, base = '') =>
    request(`${base}/commands`, { method: 'POST', body: JSON.stringify({ id: randomUUID(), ...fields }) });
  return {
    url,
    token,
    port: Number(new URL(url).port),
    request,
    command,
    get: async (path) => (await request(path)).body,
    /** Sends a command that must be accepted, and returns its id. */
    async must(fields, base = '') {
      const { status, body } = await command(fields, base);
      if (status !== 200) throw new Error(`${fields.type} was refused: ${body.error.message}`);
      return body.id;
    },
  };
}
