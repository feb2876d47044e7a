import type { ReactNode } from 'react';
import { roundPoint, type Point } from '../../../shared/geography/point';
import {
  centreOf,
  edgesOf,
  meanOf,
  metresBetween,
  MOST_CORNERS,
  movedTo,
  pointAt,
  radiusLimits,
  type Shape,
} from '../../../shared/scene/shape';
import { useWords } from '../../app/words';
import { pickOnMap, useMap } from '../../map/map-store';
import { MapMarker } from '../../map/MapMarker';
import { useLayoutView } from './layout-view';
import { MarkerButton } from '../../map/MarkerButton';

interface Grip {
  kind: 'centre' | 'edge' | 'corner' | 'side';
  label: string;
  point: Point;
  /** The shape, were this handle at the point. */
  shapeAt(point: Point): Shape;
  /** The shape without this corner. */
  without?: Shape;
}

type Reshape = (shape: Shape) => Promise<unknown>;

/** Dragged with a pointer. From the keyboard, Enter asks for its new position on the map. */
function Handle({ grip, onReshape }: { grip: Grip; onReshape: Reshape }): ReactNode {
  const map = useMap();
  const { t } = useWords();
  const { kind, label, point, shapeAt, without } = grip;
  const move = (to: Point): Promise<unknown> => onReshape(shapeAt(to));

  const previewDrag = (): void => {
    const drag = new AbortController();
    const follow = (event: PointerEvent): void => {
      const { lat, lng } = map.mouseEventToLatLng(event);
      useLayoutView.setState({ preview: shapeAt(roundPoint({ lat, lon: lng })) });
    };
    const end = (): void => {
      drag.abort();
      useLayoutView.setState({ preview: null });
    };
    window.addEventListener('pointermove', follow, { signal: drag.signal });
    for (const type of ['pointerup', 'pointercancel'])
      window.addEventListener(type, end, { signal: drag.signal });
  };

  return (
    <MapMarker point={point} onDrag={move} lift={1500}>
      <MarkerButton
        onClick={({ detail }) => detail === 0 && pickOnMap(t('scene.placing', { place: label }), move)}
        className="shape-handle"
        data-kind={kind}
        aria-label={label}
        title={label}
        onPointerDown={(event) => event.button === 0 && previewDrag()}
        onKeyDown={(event) => event.key === 'Delete' && without && onReshape(without)}
        onContextMenu={(event) => {
          event.preventDefault();
          if (without) void onReshape(without);
        }}
      />
    </MapMarker>
  );
}

interface HandlesProps {
  shape: Shape;
  onReshape: Reshape;
  /** Its own marker moves it, so it needs no handle at the centre. */
  hasMarker?: boolean;
}

export function Handles({ shape, onReshape, hasMarker }: HandlesProps): ReactNode {
  const { t } = useWords();
  const grips: Grip[] = hasMarker
    ? []
    : [
        {
          kind: 'centre',
          label: t('handle.centre'),
          point: centreOf(shape),
          shapeAt: (to) => movedTo(shape, to),
        },
      ];
  if ('corners' in shape) {
    const { corners } = shape;
    for (const [index, side] of edgesOf(corners).entries()) {
      const values = { number: index + 1 };
      grips.push({
        kind: 'corner',
        label: t('handle.corner', values),
        point: side[0],
        shapeAt: (to) => ({ corners: corners.with(index, to) }),
        without: corners.length > 3 ? { corners: corners.toSpliced(index, 1) } : undefined,
      });
      if (corners.length < MOST_CORNERS)
        grips.push({
          kind: 'side',
          label: t('handle.side', values),
          point: meanOf(side),
          shapeAt: (to) => ({ corners: corners.toSpliced(index + 1, 0, to) }),
        });
    }
  } else {
    grips.push({
      kind: 'edge',
      label: t('handle.edge'),
      point: pointAt(shape, [0, shape.radius]),
      shapeAt: (to) => ({
        ...shape,
        radius: Math.min(radiusLimits.max, Math.max(radiusLimits.min, Math.round(metresBetween(shape, to)))),
      }),
    });
  }
  return grips.map((grip) => <Handle key={grip.label} grip={grip} onReshape={onReshape} />);
}
