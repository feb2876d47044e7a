import { randomUUID } from 'node:crypto';

export const MB = 2 ** 20;
export const ACCEPTED = 'accepted';
export const json = JSON.stringify;
export const place = { lat: 34.31, lon: 47.07 };

export const many = (length, make) => Array.from({ length }, (_, index) => make(index));
export const nested = (levels) => '['.repeat(levels) + ']'.repeat(levels);
export const padded = (text, bytes) => Buffer.concat([Buffer.from(text), Buffer.alloc(bytes, ' ')], bytes);
export const command = (type, fields) => json({ id: randomUUID(), type, ...fields });

/** A closed ring: its last corner is its first. */
export const circle = (corners, radius = 1, decimals = 3) =>
  many(corners, (index) => {
    const angle = (2 * Math.PI * index) / (corners - 1);
    const corner = [47 + radius * Math.cos(angle), 34 + radius * Math.sin(angle)];
    return corner.map((degrees) => Number(degrees.toFixed(decimals)));
  });

export const post =
  (path, make, method = 'POST') =>
  async (size, { send }) =>
    send(method, path, await make(size));
export const importing = (kind, make) => post(`/import/${kind}?dryRun=true`, make);
export const cli =
  (args, make) =>
  async (size, { eoc }) =>
    eoc(args, await make(size));
