import {
  IconAmbulance,
  IconBus,
  IconHelicopter,
  IconMotorbike,
  IconReplace,
  IconSailboat,
  IconStar,
  IconStethoscope,
  type Icon,
} from '@tabler/icons-react';
import { createElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import type { VehicleType } from '../../../shared/coding/scheme';
import { readinessOf } from '../../../shared/fleet/readiness';
import type { Unit, UnitStatus } from '../../../shared/fleet/unit';
import { shifted, type Sheet, type Spot, type Stamp } from '../../map/Sheet';

export const UNIT_RADIUS = 11.5;
const ICON_GRID = 24;
const ICON_SIZE = 17;

/** An icon's strokes, for a canvas. The icon set gives them only as a component. */
function outlineOf(icon: Icon): Path2D {
  const holder = document.createElement('div');
  const root = createRoot(holder);
  flushSync(() => root.render(createElement(icon)));
  const outline = new Path2D();
  for (const path of holder.querySelectorAll('path'))
    outline.addPath(new Path2D(path.getAttribute('d') ?? ''));
  root.unmount();
  return outline;
}

const pictures: Record<VehicleType, Path2D> = {
  'physician-ambulance': outlineOf(IconStethoscope),
  ambulance: outlineOf(IconAmbulance),
  motorlance: outlineOf(IconMotorbike),
  'special-ambulance': outlineOf(IconStar),
  spare: outlineOf(IconReplace),
  bus: outlineOf(IconBus),
  boat: outlineOf(IconSailboat),
  air: outlineOf(IconHelicopter),
};

/** Filled shapes for a busy unit's tag, which is too small for an icon's strokes. */
const tags: Partial<Record<UnitStatus, Path2D>> = {
  'en-route': new Path2D('M-3-4L4.5 0L-3 4z'),
  'on-scene': new Path2D('M0-3.5a3.5 3.5 0 1 0 .01 0z'),
  transporting: new Path2D('M-1-4h2v3h3v2h-3v3h-2v-3h-3v-2h3z'),
  'at-hospital': new Path2D('M-4-4h2v3h4v-3h2v8h-2v-3h-4v3h-2z'),
  returning: new Path2D('M3-4L-4.5 0L3 4z'),
  'on-break': new Path2D('M-4-1h8v2h-8z'),
};

function drawUnit(sheet: Sheet, spot: Spot, vehicle: VehicleType, status: UnitStatus, isOld: boolean): void {
  const { pen, palette } = sheet;
  const readiness = readinessOf(status);
  const colour = palette[readiness];
  const isReady = readiness === 'ready';
  pen.save();
  if (isOld) {
    pen.setLineDash([3, 3]);
    sheet.circle(spot, UNIT_RADIUS + 3, { stroke: palette.text, width: 1.5 });
    pen.setLineDash([]);
    pen.globalAlpha = 0.6;
  }
  const radius = isOld ? UNIT_RADIUS - 1 : UNIT_RADIUS;
  sheet.circle(spot, radius, { fill: isReady ? colour : palette.surface, stroke: colour, width: 1.5 });

  pen.save();
  pen.translate(spot.x - ICON_SIZE / 2, spot.y - ICON_SIZE / 2);
  pen.scale(ICON_SIZE / ICON_GRID, ICON_SIZE / ICON_GRID);
  const ink = { ready: palette.surface, busy: palette.text, out: palette.dim }[readiness];
  Object.assign(pen, { strokeStyle: ink, lineWidth: 2, lineCap: 'round' });
  pen.stroke(pictures[vehicle]);
  pen.restore();

  if (readiness === 'out') sheet.line(shifted(spot, -10, 10), shifted(spot, 10, -10), palette.text, 2);
  const tag = tags[status];
  if (tag) {
    const corner = shifted(spot, 11, 6.5);
    sheet.square(corner, 6, { fill: palette.surface, stroke: colour });
    pen.translate(corner.x, corner.y);
    pen.fillStyle = palette.text;
    pen.fill(tag);
  }
  pen.restore();
}

/** To the far corner of the tag. */
const UNIT_REACH = 18;
const stamps = new Map<string, Stamp>();

/** The picture tells the vehicle. The disc is solid if ready, tagged if busy, and struck through if out of service. */
export function paintUnit(
  sheet: Sheet,
  spot: Spot,
  { vehicle, status }: Pick<Unit, 'vehicle' | 'status'>,
  isOld = false,
): void {
  const key = `${vehicle} ${status} ${isOld}`;
  let stamp = stamps.get(key);
  if (!stamp) {
    stamp = { reach: UNIT_REACH, paint: (blank, middle) => drawUnit(blank, middle, vehicle, status, isOld) };
    stamps.set(key, stamp);
  }
  sheet.stamp(stamp, spot);
}
