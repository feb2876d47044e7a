import type { CommandInput, CommandType } from '../record/define';

/** A command and the time at which the generated history gives it. */
export interface Step {
  time: number;
  command: { type: string; id?: string };
}

export function step<Type extends CommandType>(
  time: number,
  { type }: Type,
  fields: CommandInput<Type> & { id?: string },
): Step {
  return { time: Math.round(time), command: { type, ...fields } };
}
