import { useWindowEvent } from '@mantine/hooks';
import { Button } from '@mantine/core';
import { IconCrosshair } from '@tabler/icons-react';
import type { LatLng, LeafletKeyboardEvent, LeafletMouseEvent } from 'leaflet';
import { useEffect, useState, type ReactNode } from 'react';
import { roundPoint, type Point } from '../../shared/geography/point';
import { describePlace, formatPoint } from '../../shared/geography/describe';
import type { Feature } from '../app/feature';
import { currentState } from '../app/record';
import { useWords } from '../app/words';
import { Code } from '../ui/layout';
import { stopPicking, useMap, useMapRequests } from './map-store';
import { measureTo, stopMeasuring, useMeasuring } from './measuring';
import type { Hit, Spot } from './Sheet';
import { symbolLayerOf } from './symbol-layer';

const MENU_ROOM = { x: 250, y: 170 };

/** What hovering and clicking do: tooltips, picking a place for a form, and the menu of a bare spot. */
export function MapPointer({ actions }: { actions: NonNullable<Feature['actions']> }): ReactNode {
  const map = useMap();
  const words = useWords();
  const picking = useMapRequests((requests) => requests.picking);
  const isMeasuring = useMeasuring(({ points }) => points !== null);
  const [hovered, setHovered] = useState<Hit>();
  const [menu, setMenu] = useState<{ point: Point; spot: Spot }>();

  useEffect(() => {
    const symbols = symbolLayerOf(map);
    const dismiss = (): void => {
      setHovered(undefined);
      setMenu(undefined);
    };
    const choose = (place: LatLng): void => {
      const point = roundPoint({ lat: place.lat, lon: place.lng });
      const spot = map.latLngToContainerPoint(place);
      const hit = symbols.hitAt(spot);
      dismiss();
      if (picking) {
        stopPicking();
        picking.onPick(point);
      } else if (isMeasuring) measureTo(point);
      else if (hit) hit.open();
      else setMenu({ point, spot });
    };
    const hover = ({ containerPoint }: LeafletMouseEvent): void =>
      setHovered(picking ? undefined : symbols.hitAt(containerPoint));
    const handlers = {
      click: ({ latlng }: LeafletMouseEvent) => choose(latlng),
      keydown: ({ originalEvent: event }: LeafletKeyboardEvent) => {
        if (event.key !== 'Enter' || event.target !== map.getContainer()) return;
        event.preventDefault();
        choose(map.getCenter());
      },
      mousemove: hover,
      mouseover: hover,
      mouseout: () => setHovered(undefined),
      movestart: dismiss,
      resize: dismiss,
    };
    map.on(handlers);
    if (isMeasuring) map.doubleClickZoom.disable();
    else map.doubleClickZoom.enable();
    if (picking) map.getContainer().focus();
    return () => void map.off(handlers);
  }, [map, picking, isMeasuring]);

  useEffect(() => {
    map.getContainer().dataset.pointer = picking || isMeasuring ? 'picking' : hovered ? 'over' : '';
  }, [map, picking, isMeasuring, hovered]);

  useWindowEvent('keyup', (event) => {
    if (event.key !== 'Escape') return;
    if (picking) stopPicking();
    else stopMeasuring();
    useMapRequests.setState({ found: null });
    setMenu(undefined);
  });

  const size = map.getSize();
  return (
    <>
      <IconCrosshair className="map-centre" size={34} stroke={1} aria-hidden />
      {hovered && (
        <div
          className="map-tooltip"
          role="tooltip"
          style={{ left: hovered.x, top: hovered.y - hovered.radius }}
        >
          {hovered.tooltip()}
        </div>
      )}
      {picking && (
        <div className="map-prompt row" role="status">
          <div>
            <b>{picking.prompt}</b>
            <div className="dim">{words.t('map.pickKeys')}</div>
          </div>
          <Button variant="default" onClick={stopPicking}>
            {words.t('action.cancel')}
          </Button>
        </div>
      )}
      {menu && !isMeasuring && (
        <div
          key={formatPoint(menu.point)}
          className="map-menu"
          data-flip-x={menu.spot.x > size.x - MENU_ROOM.x}
          data-flip-y={menu.spot.y > size.y - MENU_ROOM.y}
          style={{ left: menu.spot.x, top: menu.spot.y }}
        >
          <b>{describePlace(menu.point, words, currentState())}</b>
          <span className="dim">
            <Code>{formatPoint(menu.point)}</Code>
          </span>
          {actions
            .flatMap(({ atPoint, run }) => (atPoint ? { atPoint, run } : []))
            .map(({ atPoint, run }, index) => (
              <Button
                key={atPoint}
                variant="default"
                autoFocus={index === 0}
                onClick={() => {
                  setMenu(undefined);
                  run(menu.point);
                }}
              >
                {words.t(atPoint)}
              </Button>
            ))}
        </div>
      )}
    </>
  );
}
