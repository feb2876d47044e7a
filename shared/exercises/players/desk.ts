import { incidentKind, type Incident } from '../../incidents/incident';
import { openIncident } from '../../incidents/incident-commands';
import type { CommandInput, CommandType } from '../../record/define';
import type { View } from '../world/view';

/** Unattended players at one minute of an exercise. */
export interface Desk extends View {
  now: number;
  /** Gives the command's id, which names what it made; undefined if it was refused. */
  run<Type extends CommandType>(type: Type, fields: CommandInput<Type>): string | undefined;
}

/** What they type wherever a form wants a person's words. */
export const UNATTENDED = 'اجرای خودکار · Unattended play';

export const incidentAt = ({ state }: Desk): Incident | undefined => state.all(incidentKind)[0];

/** They keep one incident, at the scenario's place, and open it when they first need it. */
export function incidentIdFor(desk: Desk): string {
  const { hazard, place } = desk.scenario;
  return incidentAt(desk)?.id ?? desk.run(openIncident, { hazard, ...place }) ?? '';
}
