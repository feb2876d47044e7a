import { useEffect, useRef, type ReactNode } from 'react';
import { usePreference } from '../app/preferences';
import { useMap } from './map-store';
import { currentPalette } from './palette';
import { Sheet, type Spot } from './Sheet';

const [WIDTH, HEIGHT] = [36, 26];

type PaintSample = (sheet: Sheet, centre: Spot) => void;

function Sample({ paint }: { paint: PaintSample }): ReactNode {
  const map = useMap();
  const theme = usePreference('theme');
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    // The theme's variables are in place by the next frame.
    const frame = requestAnimationFrame(() => {
      const pen = canvas.current?.getContext('2d');
      if (!pen) return;
      pen.reset();
      pen.scale(devicePixelRatio, devicePixelRatio);
      Object.assign(pen, { textAlign: 'center', textBaseline: 'middle', lineJoin: 'round' });
      paint(new Sheet(map, pen, currentPalette()), { x: WIDTH / 2, y: HEIGHT / 2 });
    });
    return () => cancelAnimationFrame(frame);
  }, [map, paint, theme]);
  return (
    <canvas
      ref={canvas}
      width={WIDTH * devicePixelRatio}
      height={HEIGHT * devicePixelRatio}
      style={{ inlineSize: WIDTH, blockSize: HEIGHT }}
    />
  );
}

interface LegendRowProps {
  /** Draws the symbol with the code that draws it on the map, so that the two cannot differ. */
  paint?: PaintSample;
  /** For a symbol that is an element. */
  symbol?: ReactNode;
  /** Takes a whole line of the legend. */
  isWide?: boolean;
  children: ReactNode;
}

/** One symbol and what it means. */
export function LegendRow({ paint, symbol, isWide, children }: LegendRowProps): ReactNode {
  return (
    <li className="legend-row" data-wide={isWide}>
      <span aria-hidden>{paint ? <Sample paint={paint} /> : symbol}</span>
      {children}
    </li>
  );
}
