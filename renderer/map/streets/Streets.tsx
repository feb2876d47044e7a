import './streets.css';
import type { Map as LeafletMap } from 'leaflet';
import { useEffect, type ReactNode } from 'react';
import type { Basemap, BasemapSetting } from '../../../shared/geography/basemap';
import { Refusal } from '../../../shared/record/refusal';
import { getJson } from '../../app/api';
import { useMap } from '../map-store';
import { checkStreets, refreshStreets, useStreets } from './streets-store';

const REFRESH_MS = 30_000;

function hasWebGl(): boolean {
  const context = document.createElement('canvas').getContext('webgl');
  // A page may hold only a few contexts.
  context?.getExtension('WEBGL_lose_context')?.loseContext();
  return context !== null;
}

function start(map: LeafletMap, setting: BasemapSetting): () => void {
  let isOver = false;
  let erase: (() => void) | undefined;

  function stop(): void {
    if (isOver) return;
    isOver = true;
    // mapbox-gl cannot be taken down from inside one of its own events.
    queueMicrotask(() => erase?.());
    useStreets.setState({ drawn: null });
  }

  function fail(error: unknown): void {
    if (isOver) return;
    stop();
    const problem = error instanceof Refusal ? error : new Refusal('basemap.notDrawn');
    useStreets.setState({ problem });
    if (problem.code !== 'basemap.notDrawn') return;
    // mapbox-gl knows only that a request failed; the host can say why.
    checkStreets(setting).catch((cause: Refusal) => {
      if (useStreets.getState().problem === problem) useStreets.setState({ problem: cause });
    });
  }

  async function draw(): Promise<void> {
    const basemap = await getJson<Basemap>('/basemap/style');
    if (!hasWebGl()) throw new Refusal('basemap.noWebGl');
    const { drawStreets } = await import('./draw-streets');
    if (isOver) return;
    erase = drawStreets(map, basemap, {
      onDrawn: () => !isOver && useStreets.setState({ drawn: basemap, problem: null }),
      onFailure: fail,
    });
  }

  draw().catch(fail);
  return stop;
}

/** The optional street map. Whatever goes wrong with it, the built-in map is still there beneath. */
export function Streets(): ReactNode {
  const map = useMap();
  const setting = useStreets((streets) => streets.setting);
  const attribution = useStreets((streets) => streets.drawn?.attribution);

  useEffect(() => {
    void refreshStreets();
    const timer = setInterval(refreshStreets, REFRESH_MS);
    return () => clearInterval(timer);
  }, []);
  useEffect(() => (setting.isOn ? start(map, setting) : undefined), [map, setting]);

  return (
    attribution && (
      <div className="streets-credit">
        <bdi>{attribution}</bdi>
      </div>
    )
  );
}
