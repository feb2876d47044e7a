import { Command, CommanderError } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { registerBackup } from './backup';
import { registerBundle } from './bundle';
import { registerClassify } from './classify';
import { registerCode } from './code';
import { registerDistribute } from './distribute';
import { registerExercise } from './exercise';
import { registerExport } from './export';
import { registerImport } from './import';
import { registerProtocols } from './protocols';
import { registerSample } from './sample';
import { registerServe } from './serve';
import { registerTriage } from './triage';
import { registerVerify } from './verify';

const EXIT_REFUSED = 1;
const EXIT_WRONG_USAGE = 2;

// A reader such as `head` may close the pipe early; that is no fault of ours.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

const program = new Command('eoc')
  .description('EOC Console. With no command, opens the desktop window.')
  .version(manifest.version)
  .helpCommand(true)
  .enablePositionalOptions()
  .showHelpAfterError('Add --help for usage.')
  .exitOverride();

// `registerServe` comes last: it sets the bare command's options, which later commands would inherit.
for (const register of [
  registerCode,
  registerClassify,
  registerTriage,
  registerDistribute,
  registerProtocols,
  registerExercise,
  registerImport,
  registerExport,
  registerBundle,
  registerBackup,
  registerSample,
  registerVerify,
  registerServe,
])
  register(program);

// Without this, `eoc --data DIR verify` would quietly work on the default record.
program.hook('preSubcommand', (_, command) => {
  const early = program.options.find(
    (option) => program.getOptionValueSource(option.attributeName()) === 'cli',
  );
  if (early) program.error(`error: put ${early.long} after '${command.name()}'`);
});

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : EXIT_WRONG_USAGE;
  } else {
    console.error(error instanceof Error ? error.message : error);
    process.exitCode = EXIT_REFUSED;
  }
}
