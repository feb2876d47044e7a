import { useMemo } from 'react';
import { isInScope, type Scope } from '../../../shared/fleet/scope';
import type { Unit } from '../../../shared/fleet/unit';
import { currentState } from '../../app/record';
import { frameOnMap, parentOf, useFocus, type Focus } from '../fleet/focus';

/** What the readiness views are about. It is the region panel's own choice, so the two stay in step. */
export type Area = Scope | { kind: 'station'; id: string };

function areaOf(focus: Focus): Area {
  if (focus.kind === 'station') return { kind: 'station', id: focus.id };
  if (focus.kind === 'country' || focus.kind === 'macro-region' || focus.kind === 'zone') return focus;
  return areaOf(parentOf(focus, currentState()) ?? { kind: 'country' });
}

export function useArea(): Area {
  const focus = useFocus((view) => view.focus);
  return useMemo(() => areaOf(focus), [focus]);
}

export function isInArea(unit: Unit, area: Area): boolean {
  return area.kind === 'station' ? unit.station === area.id : isInScope(unit.id, area);
}

/** Moves the map and the views there without leaving the panel. */
export function drillTo(focus: Focus): void {
  useFocus.setState({ focus });
  frameOnMap(focus);
}
