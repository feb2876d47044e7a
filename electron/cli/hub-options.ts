import { InvalidArgumentError, type Command } from 'commander';

export interface HubOptions {
  hub?: string;
  hubCa?: string;
  hubCreds?: string;
}

function given(typed: string): string {
  if (typed.trim() === '') throw new InvalidArgumentError('It cannot be empty.');
  return typed;
}

export function addHubOptions(command: Command): Command {
  return command
    .option(
      '--hub <url>',
      'share the record through nats://HOST:PORT or tls://HOST:PORT, for this run',
      given,
    )
    .option('--hub-ca <file>', "the PEM certificate that signed the hub's", given)
    .option('--hub-creds <file>', 'a NATS .creds file', given);
}

/** The environment with these options laid over it. */
export function hubEnvironment({ hub, hubCa, hubCreds }: HubOptions): NodeJS.ProcessEnv {
  if ((hubCa || hubCreds) && !hub && !process.env.EOC_HUB)
    throw new Error('--hub-ca and --hub-creds need --hub.');
  return {
    ...process.env,
    ...(hub && { EOC_HUB: hub }),
    ...(hubCa && { EOC_HUB_CA: hubCa }),
    ...(hubCreds && { EOC_HUB_CREDS: hubCreds }),
  };
}
