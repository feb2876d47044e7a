import { isIPv6, type Socket } from 'node:net';
import { hostname, networkInterfaces } from 'node:os';
import type { DesksSetting } from '../../../shared/access/api';

/** A listener on "::" sees an IPv4 address in this wrapping. */
export const plainAddress = (address = ''): string => address.replace(/^::ffff:(?=\d+\.)/, '');

export const addressOf = (socket: Socket): string => plainAddress(socket.remoteAddress);

/** IPv4 only: a machine's IPv6 addresses come and go, and each change would need a new certificate. */
export function machineAddresses(): string[] {
  return Object.values(networkInterfaces())
    .flatMap((each) => each ?? [])
    .filter(({ family }) => family === 'IPv4')
    .sort((a, b) => Number(a.internal) - Number(b.internal))
    .map(({ address }) => address);
}

/** The names and addresses that desks are expected to type. */
export function namesFor({ address, names }: DesksSetting): string[] {
  const isEverywhere = address === '0.0.0.0' || address === '::';
  const own = /^[a-z\d][a-z\d.-]*$/.exec(hostname().toLowerCase()) ?? [];
  return [...new Set([...names, ...(isEverywhere ? [...machineAddresses(), ...own] : [address])])];
}

export const urlOf = (name: string, port: number): string =>
  new URL(`https://${isIPv6(name) ? `[${name}]` : name}:${port}`).origin;
