import type { ComponentType } from 'react';
import type { TextKey } from '../../shared/text/catalogue';
import { keepOnDesk, useDesk } from '../app/desk';

/** Something on the map that the operator can switch off. */
export interface Layer {
  id: string;
  label: TextKey;
  /** Hidden until the operator switches it on. */
  startsOff?: boolean;
  /** Explains its symbols, as `LegendRow`s. */
  Legend?: ComponentType;
}

const startingOff = new Set<string>();
const deskKey = (id: string): string => `layer/${id}`;

/** The frame calls this once, with every feature's layers. */
export function declareLayers(layers: readonly Layer[]): void {
  for (const { id, startsOff } of layers) if (startsOff) startingOff.add(id);
}

export function useLayer(id: string): boolean {
  return useDesk(({ values }) => Boolean(values[deskKey(id)] ?? !startingOff.has(id)));
}

export function setLayer(id: string, isShown: boolean): void {
  keepOnDesk(deskKey(id), isShown);
}

/** Hidden, although it is normally shown. */
export function isSwitchedOff({ id, startsOff }: Layer): boolean {
  return !startsOff && useDesk.getState().values[deskKey(id)] === false;
}
