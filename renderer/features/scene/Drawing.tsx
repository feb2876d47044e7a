import type { LeafletKeyboardEvent } from 'leaflet';
import { useCallback, useEffect, useEffectEvent, useState, type ReactNode } from 'react';
import type { Scene } from '../../../shared/casualties/scene';
import type { Point } from '../../../shared/geography/point';
import { drawZone, type ZoneType } from '../../../shared/scene/zone';
import type { Sender } from '../../app/commands';
import { useWords } from '../../app/words';
import { pickOnMap, stopPicking, useMap, useMapRequests } from '../../map/map-store';
import { paintOrder, usePainter } from '../../map/symbol-layer';
import { useLayoutView } from './layout-view';
import { paintSketch } from './paint-scene';

const SAME_SPOT_PIXELS = 10;

/** Takes a polygon's corners one by one. A refused polygon stays, to be mended. */
export function Drawing({
  scene,
  zone,
  send,
}: {
  scene: Scene;
  zone: ZoneType;
  send: Sender['send'];
}): ReactNode {
  const map = useMap();
  const { t } = useWords();
  const [corners, setCorners] = useState<Point[]>([]);

  const take = async (point: Point): Promise<void> => {
    const spot = map.latLngToContainerPoint([point.lat, point.lon]);
    const isAgain = [...corners.slice(0, 1), ...corners.slice(-1)].some(
      ({ lat, lon }) => map.latLngToContainerPoint([lat, lon]).distanceTo(spot) < SAME_SPOT_PIXELS,
    );
    if (!isAgain) return setCorners([...corners, point]);
    if (corners.length < 3) return;
    const zoneId = await send(drawZone, {
      incidentId: scene.incidentId,
      sceneId: scene.id,
      zone,
      shape: { corners },
    });
    if (zoneId) useLayoutView.setState({ drawing: null, zoneId });
  };
  const prompt = t(corners.length < 3 ? 'layout.drawCorners' : 'layout.drawFinish', {
    zone: t(`hazardZone.${zone}`),
  });
  const ask = useEffectEvent(() =>
    pickOnMap(prompt, function onPick(point) {
      pickOnMap(prompt, onPick);
      void take(point);
    }),
  );
  useEffect(() => ask(), [corners]);

  useEffect(() => {
    const onKey = ({ originalEvent }: LeafletKeyboardEvent): void => {
      if (originalEvent.key === 'Backspace') setCorners((placed) => placed.slice(0, -1));
    };
    map.on('keydown', onKey);
    // The map stops picking at every corner too, but is then asked again at once.
    const unsubscribe = useMapRequests.subscribe(() =>
      queueMicrotask(() => useMapRequests.getState().picking ?? useLayoutView.setState({ drawing: null })),
    );
    return () => {
      map.off('keydown', onKey);
      unsubscribe();
      stopPicking();
    };
  }, [map]);

  usePainter(
    paintOrder.measure,
    useCallback(
      (sheet) => {
        paintSketch(sheet, corners);
        for (const corner of corners)
          sheet.circle(sheet.spotOf(corner), 5, {
            fill: sheet.palette.surface,
            stroke: sheet.palette.accent,
            width: 2,
          });
      },
      [corners],
    ),
  );
  return null;
}
