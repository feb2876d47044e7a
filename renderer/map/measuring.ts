import { create } from 'zustand';
import type { Point } from '../../shared/geography/point';
import { stopPicking } from './map-store';

/** The corners of the line being measured; null when nothing is. */
export const useMeasuring = create<{ points: readonly Point[] | null }>(() => ({ points: null }));

export function startMeasuring(): void {
  stopPicking();
  useMeasuring.setState({ points: [] });
}

export function stopMeasuring(): void {
  useMeasuring.setState({ points: null });
}

export function measureTo(point: Point): void {
  const { points } = useMeasuring.getState();
  const last = points?.at(-1);
  if (points && (last?.lat !== point.lat || last.lon !== point.lon))
    useMeasuring.setState({ points: [...points, point] });
}

export function undoLeg(): void {
  useMeasuring.setState(({ points }) => ({ points: points && points.slice(0, -1) }));
}
