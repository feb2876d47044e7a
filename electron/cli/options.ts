import { InvalidArgumentError, Option } from 'commander';
import { toLatinDigits } from '../../shared/text/normalize';
import { defaultDataDir } from '../host/paths';

export interface RecordOptions {
  data: string;
  json?: boolean;
}

// An unset shell variable gives an empty name, which would put a record in the current folder.
function parseFolder(typed: string): string {
  if (typed.trim() === '') throw new InvalidArgumentError('Give the name of a folder.');
  return typed;
}

export function dataOption(): Option {
  return new Option('--data <dir>', 'the folder of the record, created if absent')
    .argParser(parseFolder)
    .default(defaultDataDir());
}

export function jsonOption(): Option {
  return new Option('--json', 'print only JSON');
}

export function wholeNumberUpTo(most: number): (typed: string) => number {
  return (typed) => {
    const digits = toLatinDigits(typed);
    if (/^\d+$/.test(digits) && Number(digits) <= most) return Number(digits);
    throw new InvalidArgumentError(`Give a whole number from 0 to ${most}.`);
  };
}
