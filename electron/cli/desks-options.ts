import type { Command } from 'commander';
import { DEFAULT_DESKS_PORT, type DesksStatus } from '../../shared/access/api';
import type { DesksFlags } from '../host/access/desks';
import { wholeNumberUpTo } from './options';

export interface DesksOptions {
  desks?: string;
  desksPort?: number;
  desksName?: string[];
  desksCert?: string;
  desksKey?: string;
}

export function addDesksOptions(command: Command): Command {
  return command
    .option(
      '--desks <address>',
      'for this run, let other desks join over TLS on this IP address (0.0.0.0: all)',
    )
    .option(
      '--desks-port <n>',
      `their port; 0 picks a free one (default: ${DEFAULT_DESKS_PORT})`,
      wholeNumberUpTo(65_535),
    )
    .option('--desks-name <name...>', 'further names by which they reach this machine')
    .option('--desks-cert <file>', "the centre's certificate as PEM, instead of a generated one")
    .option('--desks-key <file>', "its key, if that is not in the certificate's file")
    .hook('preAction', () => {
      const { desks, desksPort, desksName, desksCert, desksKey } = command.opts<DesksOptions>();
      if (desks === undefined && (desksPort ?? desksName ?? desksCert ?? desksKey) !== undefined)
        command.error('error: the --desks-… options need --desks <address>');
      if (desksKey && !desksCert) command.error('error: --desks-key needs --desks-cert');
    });
}

export function desksFlags(options: DesksOptions): DesksFlags | undefined {
  const { desks: address, desksPort: port, desksName: names, desksCert, desksKey } = options;
  return address === undefined
    ? undefined
    : { address, port, names, certificateFile: desksCert, keyFile: desksKey };
}

/** It goes to standard error, so that standard output keeps its one line. */
export function reportDesks({ urls, certificate, problem }: DesksStatus): void {
  if (certificate)
    console.error(`Desks join at ${urls.join(' or ')}\nCertificate SHA-256: ${certificate.fingerprint}`);
  if (problem) console.error(`${certificate ? 'Desks' : 'Desks cannot join'}: ${problem.message}`);
}
