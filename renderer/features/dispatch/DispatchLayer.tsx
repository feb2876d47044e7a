import { useCallback, type ReactNode } from 'react';
import type { Call } from '../../../shared/calls/call';
import { activeMissionsOf, isAfter, missionKind } from '../../../shared/dispatch/mission';
import { standingOf } from '../../../shared/dispatch/queue';
import { hospitalKind } from '../../../shared/fleet/hospital';
import { fixKind } from '../../../shared/fleet/position';
import { unitKind } from '../../../shared/fleet/unit';
import type { Colour } from '../../../shared/protocols/pack-schema';
import type { State } from '../../../shared/record/entities';
import type { Words } from '../../../shared/text/words';
import { usePreference } from '../../app/preferences';
import { currentState, useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { useLayer } from '../../map/layers';
import { LegendRow } from '../../map/LegendRow';
import { shifted, type Sheet, type Spot } from '../../map/Sheet';
import { paintOrder, usePainter, useRepaintOn } from '../../map/symbol-layer';
import { placeOfUnit } from '../fleet/focus';
import { complaintOf } from './parts';
import { callsWithDispatch, selectCall, useDispatchView } from './view';

const fills = { red: '#d32a2f', yellow: '#f6d32d', green: '#1b8347', white: '#dfe7ed' };
/** The same shapes as a priority's badge; the others are round. */
const corners: Partial<Record<Colour, [number, number][]>> = {
  red: [
    [0, -8],
    [9, 7],
    [-9, 7],
  ],
  yellow: [
    [0, -9],
    [9, 0],
    [0, 9],
    [-9, 0],
  ],
};

function paintCall(sheet: Sheet, spot: Spot, colour: Colour, isWaiting: boolean): void {
  const { pen } = sheet;
  const shape = corners[colour];
  // On a dark plate in either theme, or a green call would pass for a ready unit.
  sheet.square(spot, 12, { fill: '#111', stroke: '#fff', width: 1.5 });
  pen.beginPath();
  if (shape) for (const [dx, dy] of shape) pen.lineTo(spot.x + dx, spot.y + dy);
  else pen.arc(spot.x, spot.y, 7, 0, 2 * Math.PI);
  pen.closePath();
  if (isWaiting) sheet.finish(fills[colour], '#fff', 1);
  else sheet.finish(undefined, fills[colour], 2.5);
}

function paintLeg(sheet: Sheet, from: Spot, to: Spot, isToHospital: boolean): void {
  sheet.pen.setLineDash(isToHospital ? [3, 4] : []);
  sheet.line(from, to, sheet.palette.accent, 2);
  sheet.pen.setLineDash([]);
}

function paintMissions(sheet: Sheet, state: State, { id, place }: Call): void {
  if (!place) return;
  for (const { unit: code, step, hospitalId } of activeMissionsOf(state, id)) {
    const unit = state.get(unitKind, code);
    const isToHospital = isAfter(step, 'on-scene');
    const end = isToHospital ? state.get(hospitalKind, hospitalId ?? '') : unit && placeOfUnit(unit, state);
    if (end) paintLeg(sheet, sheet.spotOf(end), sheet.spotOf(place), isToHospital);
  }
}

function paintCalls(sheet: Sheet, calls: readonly Call[], chosenId: string, words: Words): void {
  const state = currentState();
  for (const call of calls) paintMissions(sheet, state, call);
  // The head of the queue last, so that it lies on top.
  for (const call of calls.toReversed()) {
    const { id, place, grade, number } = call;
    if (!place || !grade || !sheet.isInView(place)) continue;
    const spot = sheet.spotOf(place);
    if (id === chosenId)
      sheet.circle(spot, 21, { fill: sheet.palette.ground, stroke: sheet.palette.accent, width: 3 });
    paintCall(sheet, spot, grade.colour, standingOf(state, call) !== 'dispatched');
    const title = words.t('dispatch.call', { number });
    sheet.addHit({
      ...spot,
      radius: 13,
      tooltip: () => [title, grade.name[words.language], complaintOf(call, words)].join(' · '),
      open: () => selectCall(id),
    });
    sheet.label(title, [shifted(spot, 0, 31), shifted(spot, 0, -31)], {
      colour: sheet.palette.text,
      weight: 700,
      isForced: id === chosenId,
    });
  }
}

function Calls({ calls }: { calls: readonly Call[] }): ReactNode {
  const words = useWords();
  const isOpen = usePreference('panel') === 'dispatch';
  const chosenId = useDispatchView(({ callId }) => (isOpen ? callId : ''));
  useRepaintOn(missionKind);
  useRepaintOn(fixKind);
  usePainter(
    paintOrder.names,
    useCallback((sheet) => paintCalls(sheet, calls, chosenId, words), [calls, chosenId, words]),
  );
  return null;
}

export function DispatchLayer(): ReactNode {
  const calls = useSelect(callsWithDispatch);
  return useLayer('calls') && calls.length > 0 && <Calls calls={calls} />;
}

const sampleCall = (colour: Colour, isWaiting: boolean) => (sheet: Sheet, spot: Spot) =>
  paintCall(sheet, spot, colour, isWaiting);
const sampleLeg = (isToHospital: boolean) => (sheet: Sheet, spot: Spot) =>
  paintLeg(sheet, shifted(spot, -13, 0), shifted(spot, 13, 0), isToHospital);
const legend = [
  ['dispatch.legend.red', sampleCall('red', true)],
  ['dispatch.legend.yellow', sampleCall('yellow', true)],
  ['dispatch.legend.green', sampleCall('green', true)],
  ['dispatch.legend.served', sampleCall('red', false)],
  ['dispatch.legend.toCall', sampleLeg(false)],
  ['dispatch.legend.toHospital', sampleLeg(true)],
] as const;

export function DispatchLegend(): ReactNode {
  const { t } = useWords();
  return legend.map(([label, paint]) => (
    <LegendRow key={label} paint={paint}>
      {t(label)}
    </LegendRow>
  ));
}
