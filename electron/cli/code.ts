import type { Command } from 'commander';
import { codeWarning, explainCode } from '../../shared/coding/explain-code';
import { parseCode } from '../../shared/coding/parse-code';
import { english } from '../../shared/text/words';
import { jsonOption } from './options';
import { print } from './output';

function report(input: string) {
  const parsed = parseCode(input);
  const valid = parsed.kind !== 'invalid';
  const explanation = explainCode(parsed, english);
  const warning = codeWarning(parsed, english) ?? null;
  return {
    input,
    valid,
    code: valid ? parsed.code : null,
    kind: valid ? parsed.kind : null,
    macroRegion: 'zone' in parsed ? parsed.zone.macroRegion : null,
    zone: 'zone' in parsed ? parsed.zoneDigit : null,
    vehicle: parsed.kind === 'unit' ? parsed.vehicle : null,
    reason: valid ? warning : explanation,
    meaning: valid ? explanation : null,
    warning,
  };
}

export function registerCode(program: Command): void {
  program
    .command('code')
    .description('check and explain national codes: stations, units, officials, centres and radio codes')
    .argument('<code...>', 'for example M-6073, 002 or 10-97')
    .addOption(jsonOption())
    .action((inputs: string[], options: { json?: boolean }) => {
      const reports = inputs.map(report);
      print(options, reports, () =>
        reports
          .map(
            ({ input, code, meaning, reason }) =>
              `${code ?? input}\t${[meaning ?? 'Invalid', reason].filter(Boolean).join('. ')}`,
          )
          .join('\n'),
      );
      for (const { input, reason } of reports.filter(({ valid }) => !valid)) {
        console.error(`${input}: ${reason}`);
        process.exitCode = 1;
      }
    });
}
