import { Option, type Command } from 'commander';
import open from 'open';
import { describeRecovery } from '../../shared/log/notice';
import { english } from '../../shared/text/words';
import { DEFAULT_PORT, startHost, type Host } from '../host/host';
import { hubFromEnvironment } from '../host/link/settings';
import { addDesksOptions, desksFlags, reportDesks, type DesksOptions } from './desks-options';
import { openDesktop } from './desktop';
import { addHubOptions, hubEnvironment, type HubOptions } from './hub-options';
import { dataOption, jsonOption, wholeNumberUpTo, type RecordOptions } from './options';
import { print } from './output';

interface ServeOptions extends RecordOptions, DesksOptions, HubOptions {
  port?: number;
}

function portOption(): Option {
  return new Option(
    '--port <n>',
    `the port on loopback; 0 picks a free one (default: ${DEFAULT_PORT} if free)`,
  ).argParser(wholeNumberUpTo(65_535));
}

const pageOf = ({ url, token }: Host): string => `${url}/#token=${token}`;

async function stop(host: Host): Promise<never> {
  try {
    await host.close();
  } catch (error) {
    console.error(error instanceof Error ? error.message : error);
    process.exit(1);
  }
  process.exit(0);
}

async function serve(options: ServeOptions): Promise<Host> {
  const link = { given: hubFromEnvironment(hubEnvironment(options)) };
  const host = await startHost({
    dataDir: options.data,
    port: options.port,
    link,
    desks: desksFlags(options),
  });
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => void stop(host));
  for (const recovery of host.recoveries) console.error(describeRecovery(recovery, english));
  reportDesks(host.desks());
  print(
    options,
    { url: host.url, token: host.token },
    () => `EOC Console is at ${pageOf(host)}\nPress Ctrl+C to stop it.`,
  );
  return host;
}

async function openConsole(options: ServeOptions & { browser?: boolean }): Promise<void> {
  if (!options.browser) {
    const desktop = await openDesktop({ ...options, env: hubEnvironment(options) });
    if (desktop.opened) return void (process.exitCode = desktop.exitCode);
    console.error(`${desktop.why.replace(/\.$/, '')}; serving the console to a browser instead.`);
  }
  const host = await serve(options);
  const hasScreen = process.platform !== 'linux' || process.env.DISPLAY || process.env.WAYLAND_DISPLAY;
  // The address is already printed, so a browser that will not open is no failure.
  if (hasScreen)
    await open(pageOf(host)).then(
      (child) => child.on('error', () => undefined),
      () => undefined,
    );
}

export function registerServe(program: Command): void {
  addHubOptions(program)
    .option('--browser', 'serve to a browser instead of opening the desktop window')
    .addOption(dataOption())
    .addOption(portOption())
    .addOption(jsonOption())
    .allowExcessArguments()
    .action(async (options: ServeOptions) => {
      if (program.args.length > 0) program.error(`error: unknown command '${program.args[0]}'`);
      await openConsole(options);
    });

  addHubOptions(addDesksOptions(program.command('serve')))
    .description('serve the console and its API on loopback')
    .allowExcessArguments(false)
    .addOption(dataOption())
    .addOption(portOption())
    .addOption(jsonOption())
    .action(async (options: ServeOptions) => void (await serve(options)));
}
